import {
  allCoercionPaths,
  classAtHead,
  type CoercionClass,
  declareClass,
  declareCoercion,
  expectReference,
  findClass,
  findCoercionPath,
  fullName,
  baseName,
  inheritanceGraph,
  newestFirst,
  renderMessage,
  shortestName,
  showClass,
  showCoercionPath,
  splitLambdas,
  under,
} from "@bantam/elaborator";
import {
  apply,
  lambdaOver,
  lift,
  makeBound,
  makeCast,
  productOver,
  type Reference,
  stripCasts,
  telescopeArguments,
  type Term,
} from "@bantam/kernel";
import { locating, Refusal, type Workspace } from "@bantam/kernel/host";
import {
  box,
  childAt,
  expectName,
  expectQualifiedName,
  expectString,
  type Node,
  separated,
  space,
  type Tree,
} from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { declareConstant } from "../declarations/declare.ts";

function classNamed(workspace: Workspace, tree: Tree): CoercionClass {
  const name = expectQualifiedName(tree);
  if (name === "FUNCLASS" || name === "SORTCLASS") return name;
  const reference = expectReference(workspace, name, tree.span);
  if (reference.kind === "constructor") throw new Refusal(`The constructor ${name} cannot be a class`, tree.span);
  return reference;
}

function isLocal(node: Node): boolean {
  return expectString(childAt(node, 0)) === "LOCAL";
}

function runCoercion(workspace: Workspace, node: Node): void {
  const subject = childAt(node, 2);
  const local = isLocal(node);
  const source = classNamed(workspace, childAt(node, 3));
  const target = classNamed(workspace, childAt(node, 4));
  locating(subject.span, () => {
    if (expectString(childAt(node, 1)) === "IDENTITY")
      return declareIdentityCoercion(workspace, { name: expectName(subject), source, target, local });
    const name = expectQualifiedName(subject);
    declareCoercion(workspace, expectReference(workspace, name), { source, target, local });
    workspace.notice(`${name} is now a coercion`);
  });
}

interface IdentityCoercion {
  /** By default, `Id_source_target`. */
  readonly name?: string;
  readonly source: CoercionClass;
  readonly target?: CoercionClass;
  readonly local: boolean;
}

/** For `C := [x1:A1]…[xn:An]T`, defines the identity at type `(x1:A1)…(xn:An)(C x1 … xn)->T`: manual 14.4. */
function declareIdentityCoercion(workspace: Workspace, { name, source, target, local }: IdentityCoercion): void {
  const scope = workspace.scope();
  const shown = showClass(workspace.state, source);
  const definition = typeof source === "string" ? undefined : definitionOf(workspace, source);
  if (typeof source === "string" || !definition)
    throw new Refusal(`${shown} must be a transparent constant to be the source of an identity coercion`);
  const { binders, body: annotated } = splitLambdas(definition);
  const body = stripCasts(annotated);
  const unfolded = classAtHead(under(scope, binders), body);
  if (!unfolded) throw new Refusal(`${shown} should unfold to a class: a sort, a product, or a name with arguments`);

  const domain = apply(source, telescopeArguments(binders));
  const identity = lambdaOver([...binders, { name: "x", type: domain }], makeBound(0));
  const type = productOver([...binders, { name: undefined, type: domain }], lift(body, 1));
  const baseOf = (head: CoercionClass): string =>
    typeof head === "string" ? head : baseName(fullName(workspace.state, head));
  const constant = declareConstant(workspace, {
    name: name ?? `Id_${baseOf(source)}_${baseOf(unfolded.head)}`,
    body: makeCast(identity, type),
  });
  declareCoercion(workspace, constant, { source, target, local, identity: true });
}

function definitionOf(workspace: Workspace, reference: Reference): Term | undefined {
  if (reference.kind === "variable") return workspace.scope().context.variable(reference.name)?.value;
  return reference.kind === "constant" ? workspace.environment.constant(reference.name).body : undefined;
}

/** `SubClass C := T` defines `C`, and then makes it a subclass of the class of `T`. */
export function declareSubclass(workspace: Workspace, source: Reference, local: boolean): void {
  declareIdentityCoercion(workspace, { source, local });
}

function runClass(workspace: Workspace, node: Node): void {
  const subject = childAt(node, 1);
  locating(subject.span, () => declareClass(workspace, classNamed(workspace, subject), isLocal(node)));
  workspace.notice(`${expectQualifiedName(subject)} is now a class`);
}

function sayNames(workspace: Workspace, names: readonly string[]): void {
  workspace.say(renderMessage(workspace, box("hov", 0, separated(space, names))));
}

function printClasses(workspace: Workspace): void {
  const classes = newestFirst(workspace.get(inheritanceGraph).classes);
  sayNames(
    workspace,
    classes.map(({ head }) => showClass(workspace.state, head)),
  );
}

function printCoercions(workspace: Workspace): void {
  const coercions = newestFirst(workspace.get(inheritanceGraph).coercions);
  sayNames(
    workspace,
    coercions.map(({ reference }) => shortestName(workspace.state, reference)),
  );
}

function printGraph(workspace: Workspace): void {
  const paths = allCoercionPaths(workspace.state);
  workspace.say(paths.map((path) => showCoercionPath(workspace.state, path)).join("\n"));
}

function printPath(workspace: Workspace, node: Node): void {
  const { state } = workspace;
  const [source, target] = [childAt(node, 0), childAt(node, 1)].map((tree) => {
    const head = classNamed(workspace, tree);
    if (!findClass(state, head)) throw new Refusal(`${showClass(state, head)} is not a class`, tree.span);
    return head;
  });
  const path = findCoercionPath(state, source, target);
  if (!path) throw new Refusal(`No coercion leads from ${showClass(state, source)} to ${showClass(state, target)}`);
  workspace.say(showCoercionPath(state, path));
}

export const coercionCommands: readonly CommandDefinition[] = [
  { name: "COERCION", run: runCoercion },
  { name: "CLASS", run: runClass },
  { name: "PrintCLASSES", run: printClasses },
  { name: "PrintCOERCIONS", run: printCoercions },
  { name: "PrintGRAPH", run: printGraph },
  { name: "PrintPATH", run: printPath },
];
