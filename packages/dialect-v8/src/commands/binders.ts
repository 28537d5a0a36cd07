// The binders of a declaration, typed one by one so that each part after them can be read against an expected type.
import {
  type Binder,
  expectNode,
  isNode,
  nodeTree,
  productOver,
  type Scope,
  type Term,
  type Tree,
  under,
} from "@bantam/sdk";
import {
  type ArgumentMark,
  bindersTree,
  type Expression,
  finishElaboration,
  type Implicit,
  implicitsOfType,
  resolveTerm,
  scopeOfType,
  startElaboration,
  typeExpression,
  typeType,
} from "@bantam/sdk/dialect";

/** A scope, with the implicit arguments of the names that are bound in it. */
export interface Setting {
  readonly scope: Scope;
  readonly implicits: ReadonlyMap<string, readonly Implicit[]>;
}

export interface TypedBinders extends Setting {
  readonly binders: readonly Binder[];
  /** One for each binder that is not a local definition. */
  readonly marks: readonly ArgumentMark[];
}

/** A term that may hold holes, with the marks of the binders that it starts with. */
export interface Marked {
  readonly term: Term;
  readonly marks: readonly ArgumentMark[];
}

export const settingOf = (scope: Scope): Setting => ({ scope, implicits: new Map() });

/** The child of a node such as `(TYPE t?)`, which has one or none. */
export const optionIn = (tree: Tree): Tree | undefined => expectNode(tree).children.at(0);

function marksOf(expression: Expression): ArgumentMark[] {
  const marks: ArgumentMark[] = [];
  for (let rest = expression; ; ) {
    if (rest.kind === "lambda" || rest.kind === "product") marks.push(rest.mark ?? "explicit");
    else if (rest.kind === "fix" || rest.kind === "cofix")
      return [...marks, ...marksOf(rest.functions[rest.index].type)];
    else if (rest.kind !== "let") return marks;
    rest = rest.body;
  }
}

export function withBinder({ scope, implicits }: Setting, binder: Binder, own: readonly Implicit[]): Setting {
  const { name } = binder;
  const changes = name !== undefined && (own.length > 0 || implicits.has(name));
  return { scope: under(scope, binder), implicits: changes ? new Map(implicits).set(name, own) : implicits };
}

/** Binds a name whose own implicit arguments are those that were marked in its type. */
export function withMarkedBinder(setting: Setting, binder: Binder, marks: readonly ArgumentMark[]): Setting {
  return withBinder(setting, binder, implicitsOfType(setting.scope, binder.type, marks, null));
}

/** Types binders among which there is no pattern. Their holes stay open until `finishElaboration`. */
export function typeBinders(outer: Setting, trees: readonly Tree[]): TypedBinders & { ownMarks: ArgumentMark[][] } {
  const binders: Binder[] = [];
  const marks: ArgumentMark[] = [];
  const ownMarks: ArgumentMark[][] = [];
  if (trees.length === 0) return { ...outer, binders, marks, ownMarks };
  let setting = outer;
  const whole = bindersTree("FORALL", trees, nodeTree("PROP"), trees[0].span);
  let rest = resolveTerm(outer.scope, whole, { implicits: outer.implicits });
  for (; rest.kind === "product" || rest.kind === "let"; rest = rest.body) {
    const { scope } = setting;
    const written = rest.kind === "let" ? rest.type : rest.domain;
    const type = written && typeType(scope, written).term;
    const value = rest.kind === "let" ? typeExpression(scope, rest.value, type) : undefined;
    const binder = { name: rest.name, type: (type ?? value?.type) as Term, value: value?.term };
    if (rest.kind === "product") marks.push(rest.mark ?? "explicit");
    binders.push(binder);
    ownMarks.push(marksOf(written ?? (rest.kind === "let" ? rest.value : rest)));
    setting = withMarkedBinder(setting, binder, ownMarks[ownMarks.length - 1]);
  }
  return { ...setting, binders, marks, ownMarks };
}

/** The binders before the first pattern, and the others. Those are a `match`, and so belong to what they lie over. */
export function splitAtPattern(trees: readonly Tree[]): [readonly Tree[], readonly Tree[]] {
  const first = trees.findIndex((tree) => isNode(tree, "BINDER_PATTERN"));
  return first < 0 ? [trees, []] : [trees.slice(0, first), trees.slice(first)];
}

export const boundBy = (kind: "FUN" | "FORALL", binders: readonly Tree[], body: Tree): Tree =>
  binders.length === 0 ? body : bindersTree(kind, binders, body, body.span);

export function readType({ scope, implicits }: Setting, tree: Tree): Marked {
  const expression = resolveTerm(scope, tree, { implicits, notationScope: "type_scope" });
  return { term: typeType(scope, expression).term, marks: marksOf(expression) };
}

export function readTerm({ scope, implicits }: Setting, tree: Tree, expected?: Term): Marked & { type: Term } {
  const notationScope = expected && scopeOfType(scope.workspace.state, expected);
  const expression = resolveTerm(scope, tree, { implicits, notationScope });
  return { ...typeExpression(scope, expression, expected), marks: marksOf(expression) };
}

/** `forall binders, type`, whose holes are still open. `count` is the number of binders before any pattern. */
export function readStatement(outer: Setting, trees: readonly Tree[], tree: Tree): Marked & { count: number } {
  const [plain, patterns] = splitAtPattern(trees);
  const inner = typeBinders(outer, plain);
  const { term, marks } = readType(inner, boundBy("FORALL", patterns, tree));
  return { term: productOver(inner.binders, term), marks: [...inner.marks, ...marks], count: inner.binders.length };
}

/** The statement `forall binders, type`, with its marks and the number of binders that its proof starts with. */
export function elaborateStatement(
  scope: Scope,
  binders: readonly Tree[],
  tree: Tree,
): { type: Term; marks: readonly ArgumentMark[]; binderCount: number } {
  const start = startElaboration(scope);
  const { term, marks, count } = readStatement(settingOf(scope), binders, tree);
  const [type] = finishElaboration(scope, start, [term]);
  return { type, marks, binderCount: count };
}
