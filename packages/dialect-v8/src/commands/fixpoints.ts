// `Fixpoint` and `CoFixpoint`.
import {
  type CommandDefinition,
  childAt,
  claimName,
  declareConstant,
  expectName,
  expectNode,
  expectString,
  isNode,
  lambdaOver,
  type Node,
  occursBound,
  productOver,
  Refusal,
  runCommand,
  type Span,
  type Term,
  type Tree,
  type Workspace,
} from "@bantam/sdk";
import {
  type ArgumentMark,
  announcement,
  checkDistinct,
  finishElaboration,
  guessDecreasing,
  implicitsOfType,
  localityOf,
  makeCoFix,
  makeFix,
  newTypeExistential,
  startElaboration,
} from "@bantam/sdk/dialect";
import {
  optionIn,
  readTerm,
  readType,
  type Setting,
  settingOf,
  type TypedBinders,
  typeBinders,
  withBinder,
} from "./binders.ts";
import { declareLet } from "./definitions.ts";
import { keepNotations, notationsIn, withNotations } from "./where-clauses.ts";

interface FunctionSyntax {
  readonly name: string;
  readonly span: Span | undefined;
  readonly binders: readonly Tree[];
  readonly annotation: Tree;
  readonly result: Tree | undefined;
  readonly body: Tree;
  readonly notations: readonly Tree[];
}

interface Signature {
  readonly parameters: TypedBinders;
  readonly result: Term;
  readonly type: Term;
  readonly marks: readonly ArgumentMark[];
}

interface Defined {
  readonly name: string;
  readonly type: Term;
  /** It lies under one binder for each function of the block. */
  readonly body: Term;
}

function functionSyntax(tree: Tree): FunctionSyntax {
  const [name, binders, annotation, type, body, notations] = expectNode(tree).children;
  return {
    name: expectName(name),
    span: name.span,
    binders: expectNode(binders).children,
    annotation,
    result: optionIn(type),
    body,
    notations: notationsIn(notations),
  };
}

function readSignature(outer: Setting, { name, span, binders, result: tree }: FunctionSyntax): Signature {
  const pattern = binders.find((binder) => isNode(binder, "BINDER_PATTERN"));
  if (pattern) throw new Refusal("A recursive definition cannot have a pattern among its parameters.", pattern.span);
  const parameters = typeBinders(outer, binders);
  const written = tree && readType(parameters, tree);
  const result =
    written?.term ??
    newTypeExistential(parameters.scope, span, { kind: "described", description: `the result type of ${name}` });
  const marks = [...parameters.marks, ...(written?.marks ?? [])];
  return { parameters, result, type: productOver(parameters.binders, result), marks };
}

/** The position, from 0, that `{struct x}` gives. */
function annotatedPosition({ name, annotation }: FunctionSyntax, { parameters }: Signature): number | undefined {
  const tree = optionIn(annotation);
  if (!tree) return undefined;
  const wanted = expectName(tree);
  const position = parameters.binders.filter(({ value }) => !value).findLastIndex((binder) => binder.name === wanted);
  if (position < 0) throw new Refusal(`No parameter of ${name} is named ${wanted}.`, tree.span);
  return position;
}

function elaborateBlock(
  workspace: Workspace,
  functions: readonly FunctionSyntax[],
): { signatures: Signature[]; block: Defined[] } {
  const scope = workspace.scope();
  const start = startElaboration(scope);
  const signatures = functions.map((syntax) => readSignature(settingOf(scope), syntax));
  const recursive = signatures.reduce(
    (setting: Setting, { type, marks }, index) =>
      withBinder(setting, { name: functions[index].name, type }, implicitsOfType(scope, type, marks)),
    settingOf(scope),
  );
  const bodies = signatures.map(({ parameters, result }, index) => {
    const inner = parameters.binders.reduce(
      (setting, binder) => withBinder(setting, binder, parameters.implicits.get(binder.name ?? "") ?? []),
      recursive,
    );
    return lambdaOver(parameters.binders, readTerm(inner, functions[index].body, result).term);
  });
  const finished = finishElaboration(scope, start, [...signatures.map(({ type }) => type), ...bodies]);
  const block = functions.map(({ name }, index) => ({
    name,
    type: finished[index],
    body: finished[functions.length + index],
  }));
  return { signatures, block };
}

function defineBlock(workspace: Workspace, node: Node): void {
  const isLet = expectString(childAt(node, 0)) === "Let";
  const isCoFixpoint = expectString(childAt(node, 1)) === "CoFixpoint";
  const functions = node.children.slice(2).map(functionSyntax);
  for (const { annotation } of functions) if (isNode(annotation, "MISSING")) runCommand(workspace, annotation);
  checkDistinct(functions);
  if (!isLet) for (const { name, span } of functions) claimName(workspace.state, name, span);
  const names = functions.map(({ name }) => name);
  const notations = functions.flatMap((syntax) => syntax.notations);
  const { signatures, block } = withNotations(workspace, notations, names, () => elaborateBlock(workspace, functions));
  if (!block.some(({ body }) => occursBound(body, 0, block.length)))
    workspace.warn(`Not a truly recursive ${isCoFixpoint ? "cofixpoint" : "fixpoint"}. [non-recursive,fixpoints]`);
  const annotated = functions.map((syntax, index) => annotatedPosition(syntax, signatures[index]));
  const decreasing = isCoFixpoint ? undefined : guessDecreasing(workspace.scope(), block, annotated, node.span);
  const isLocal = localityOf(node) === "local";
  functions.forEach(({ name, span }, index) => {
    const body = decreasing ? makeFix(block, decreasing, index) : makeCoFix(block, index);
    const definition = { name, span, body, marks: signatures[index].marks, isLocal };
    if (isLet) declareLet(workspace, definition);
    else declareConstant(workspace, definition);
    workspace.notice(`${name} is defined`);
  });
  workspace.notice(() => announcement(names, decreasing ? recursionOn(decreasing) : "corecursively defined"));
  keepNotations(workspace, notations);
}

function ordinal(number: number): string {
  const isTeen = number % 100 > 10 && number % 100 < 14;
  return `${number}${(!isTeen && [undefined, "st", "nd", "rd"][number % 10]) || "th"}`;
}

function recursionOn(decreasing: readonly number[]): string {
  const positions = decreasing.map((position) => ordinal(position + 1)).join(", ");
  const guard = decreasing.length === 1 ? `on ${positions} argument` : `respectively on ${positions} arguments`;
  return `recursively defined (guarded ${guard})`;
}

export const fixpointCommand: CommandDefinition = { name: "Fixpoints", run: defineBlock };
