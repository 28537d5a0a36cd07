import { exposeProducts, type Reference, stripCasts, type Term } from "@bantam/kernel";
import {
  addObject,
  type ClosedSection,
  defineObjectKind,
  defineSlot,
  type OptionDefinition,
  Refusal,
  type Scope,
  type State,
  type TableDefinition,
  type Workspace,
} from "@bantam/kernel/host";
import { shortestName } from "../names/table.ts";
import { hasPolicy } from "../policies.ts";
import { splitAssumptions, under } from "../terms/structure.ts";
import { typeOf } from "../terms/typing.ts";
import {
  classAtHead,
  type ClassDeclaration,
  type Coercion,
  type CoercionClass,
  findClass,
  inheritanceGraph,
  sameClass,
  showClass,
  showCoercionPath,
  withClass,
  withCoercion,
} from "./coercion-graph.ts";
import { ambiguousPaths } from "./coercion-paths.ts";
import { referenceKey } from "./references.ts";
import { infersSimply } from "./simple-inference.ts";

/** What is local ends with the section in which it is declared. */
interface Locality {
  readonly local: boolean;
}

function renameClass(section: ClosedSection, head: CoercionClass): CoercionClass | undefined {
  return typeof head === "string" ? head : section.rename(head);
}

export const classKind = defineObjectKind<ClassDeclaration & Locality>({
  name: "class",
  open: (workspace, declaration) => workspace.update(inheritanceGraph, (graph) => withClass(graph, declaration)),
  discharge({ head, parameterCount, local }, section) {
    if (local || typeof head === "string") return undefined;
    const outside = section.rename(head);
    return outside && { head: outside, parameterCount: parameterCount + section.parametersOf(head).length, local };
  },
});

export const coercionKind = defineObjectKind<Coercion & Locality & { readonly endsWithModule?: true }>({
  name: "coercion",
  isLocal: ({ endsWithModule }) => endsWithModule === true,
  open(workspace, coercion) {
    // Its classes may have been declared by a module that was required and not exported.
    const classes = [coercion.source, coercion.target].filter((head) => !findClass(workspace.state, head));
    const declarations = classes.map((head) => describeClass(workspace.scope(), head));
    workspace.update(inheritanceGraph, (graph) => withCoercion(declarations.reduce(withClass, graph), coercion));
  },
  discharge(coercion, section, workspace) {
    const reference = section.rename(coercion.reference);
    const source = renameClass(section, coercion.source);
    const target = renameClass(section, coercion.target);
    if (coercion.local || !reference || !source || !target) return undefined;
    if (!findClass(workspace.state, source) || !findClass(workspace.state, target)) return undefined;
    const parameterCount = coercion.parameterCount + section.parametersOf(coercion.reference).length;
    return { ...coercion, reference, source, target, parameterCount };
  },
});

function describeClass(scope: Scope, head: CoercionClass): ClassDeclaration {
  if (typeof head === "string") return { head, parameterCount: 0 };
  const { binders, body } = exposeProducts(scope.context, typeOf(scope, head));
  if (body.kind !== "sort")
    throw new Refusal(`${showClass(scope.workspace.state, head)} cannot be a class: its type does not end with a sort`);
  return { head, parameterCount: binders.filter(({ value }) => !value).length };
}

export function declareClass(workspace: Workspace, head: CoercionClass, local: boolean): void {
  if (findClass(workspace.state, head)) throw new Refusal(`${showClass(workspace.state, head)} is already a class`);
  addObject(workspace, classKind, { ...describeClass(workspace.scope(), head), local });
}

export interface CoercionOptions {
  readonly local?: boolean | undefined;
  /** By default, the class of the last argument. */
  readonly source?: CoercionClass | undefined;
  readonly target?: CoercionClass | undefined;
  readonly identity?: boolean | undefined;
}

export function declareCoercion(workspace: Workspace, reference: Reference, options: CoercionOptions = {}): void {
  const coercion = { ...describeCoercion(workspace.scope(), reference, options), local: options.local ?? false };
  for (const head of [coercion.source, coercion.target])
    if (!findClass(workspace.state, head)) declareClass(workspace, head, false);
  const ambiguous = workspace.listener.verbose ? ambiguousPaths(workspace.get(inheritanceGraph), coercion) : [];
  const endsWithModule = coercion.local && !hasPolicy(workspace.state, "local coercions are exported");
  addObject(workspace, coercionKind, endsWithModule ? { ...coercion, endsWithModule } : coercion);
  if (ambiguous.length > 0)
    workspace.notice(() =>
      ["Ambiguous paths:", ...ambiguous.map((path) => showCoercionPath(workspace.state, path))].join("\n"),
    );
}

/** A coercion has a type `(x1:A1)…(xn:An)(y:(C x1 … xn))(D u1 … um)`: manual 14.3. */
function describeCoercion(scope: Scope, reference: Reference, options: CoercionOptions): Coercion {
  const { state } = scope.workspace;
  const refusal = (fault: string): Refusal => new Refusal(`${shortestName(state, reference)} ${fault}`);
  if (findCoercion(state, reference)) throw refusal("is already a coercion");
  const { binders, body } = splitAssumptions(typeOf(scope, reference));
  if (binders.length === 0) throw refusal("is not a function, so it cannot be a coercion");

  const classes = binders.map(({ type }, position) => classAtHead(under(scope, binders.slice(0, position)), type));
  const wanted = options.source;
  // A coercion to functions leaves one argument at least, even if that too is of its source class.
  const leavesArgument =
    options.target === "FUNCLASS" &&
    !infersSimply(scope) &&
    classAtHead(under(scope, binders), body)?.head !== "FUNCLASS";
  const candidates = leavesArgument ? classes.slice(0, -1) : classes;
  const position = wanted
    ? candidates.findLastIndex((found) => found !== undefined && sameClass(found.head, wanted))
    : binders.length - 1;
  const source = classes[position];
  if (!source)
    throw refusal(
      wanted
        ? `has no argument in the source class ${showClass(state, wanted)}`
        : "has no source class: the type of its last argument should start with a name",
    );
  const isSimple = infersSimply(scope);
  if (isSimple && typeof source.head === "string")
    throw refusal(`cannot be a coercion: ${source.head} cannot be a source class`);
  if (isSimple && !areAllBinders(source.args, position))
    throw refusal(
      "does not respect the uniform inheritance condition: the arguments before the coerced one " +
        `should be exactly the parameters of ${showClass(state, source.head)}, in order`,
    );

  const target = position < binders.length - 1 ? "FUNCLASS" : classAtHead(under(scope, binders), body)?.head;
  if (!target) throw refusal("has no target class: its result should be a sort, a product, or start with a name");
  if (options.target && !sameClass(options.target, target))
    throw refusal(`has the target class ${showClass(state, target)}, not ${showClass(state, options.target)}`);
  const coercion = {
    reference,
    source: source.head,
    target,
    parameterCount: position,
    identity: options.identity ?? false,
  };
  return isSimple ? coercion : { ...coercion, isUniform: false };
}

function areAllBinders(args: readonly Term[], count: number): boolean {
  const isBinder = (argument: Term, position: number): boolean =>
    argument.kind === "bound" && argument.index === count - 1 - position;
  return args.length === count && args.map(stripCasts).every(isBinder);
}

const printsAll = defineSlot("printing of coercions", false);
const printed = defineSlot<readonly Reference[]>("printed coercions", []);

export const printingCoercionsOption: OptionDefinition = {
  kind: "flag",
  name: "Printing Coercions",
  description: "coercion printing",
  slot: printsAll,
};

export const printingCoercionTable: TableDefinition = {
  name: "Printing Coercion",
  description: "coercions that are printed",
  slot: printed,
  check({ workspace: { state } }, reference) {
    if (!findCoercion(state, reference)) throw new Refusal(`${shortestName(state, reference)} is not a coercion`);
  },
  describe: (name, isMember) => `Printing of coercion ${name} is ${isMember ? "set" : "unset"}`,
};

export function isPrintingCoercions(state: State): boolean {
  return state.get(printsAll);
}

/** If a reference is a coercion: how many arguments precede the coerced one, and whether it was asked to be printed. */
export function findCoercion(
  state: State,
  reference: Reference,
): { readonly parameterCount: number; readonly visible: boolean } | undefined {
  const key = referenceKey(reference);
  const coercion = state.get(inheritanceGraph).coercions.get(key)?.value;
  if (!coercion) return undefined;
  const visible = state.get(printed).some((member) => referenceKey(member) === key);
  return { parameterCount: coercion.parameterCount, visible };
}
