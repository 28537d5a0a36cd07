import { PersistentMap, type Reference, type Term } from "@bantam/kernel";
import { defineSlot, type Scope, type State } from "@bantam/kernel/host";
import { shortestName } from "../names/table.ts";
import { headBetaIotaZeta } from "../reduction/rules.ts";
import { bareSpine } from "../terms/structure.ts";
import { referenceKey } from "./references.ts";

export type CoercionClass = "FUNCLASS" | "SORTCLASS" | Reference;

export interface ClassDeclaration {
  readonly head: CoercionClass;
  readonly parameterCount: number;
}

export interface Coercion {
  readonly reference: Reference;
  readonly source: CoercionClass;
  readonly target: CoercionClass;
  /** How many arguments come before the coerced one. */
  readonly parameterCount: number;
  /** An identity coercion changes the type of a term and leaves the term alone. */
  readonly identity: boolean;
}

export interface CoercionPath {
  readonly source: CoercionClass;
  readonly target: CoercionClass;
  readonly steps: readonly Coercion[];
}

/** A map that remembers the order in which its values came. */
interface Register<Value> {
  readonly byKey: PersistentMap<string, Value>;
  readonly newestFirst: readonly Value[];
}

/** The inheritance graph, closed under composition. Between two classes it keeps the oldest path alone. */
export interface InheritanceGraph {
  readonly classes: Register<ClassDeclaration>;
  readonly coercions: Register<Coercion>;
  readonly paths: Register<CoercionPath>;
}

function emptyRegister<Value>(): Register<Value> {
  return { byKey: PersistentMap.empty(), newestFirst: [] };
}

function register<Value>(known: Register<Value>, key: string, value: Value): Register<Value> {
  if (known.byKey.has(key)) return known;
  return { byKey: known.byKey.set(key, value), newestFirst: [value, ...known.newestFirst] };
}

export function classKey(head: CoercionClass): string {
  return typeof head === "string" ? `<${head}>` : referenceKey(head);
}

export function sameClass(a: CoercionClass, b: CoercionClass): boolean {
  return classKey(a) === classKey(b);
}

function pathKey(source: CoercionClass, target: CoercionClass): string {
  return `${classKey(source)} ${classKey(target)}`;
}

export function withClass(graph: InheritanceGraph, declaration: ClassDeclaration): InheritanceGraph {
  return { ...graph, classes: register(graph.classes, classKey(declaration.head), declaration) };
}

export const inheritanceGraph = defineSlot<InheritanceGraph>(
  "inheritance graph",
  (["FUNCLASS", "SORTCLASS"] as const).reduce<InheritanceGraph>(
    (graph, head) => withClass(graph, { head, parameterCount: 0 }),
    { classes: emptyRegister(), coercions: emptyRegister(), paths: emptyRegister() },
  ),
);

export function findClass(state: State, head: CoercionClass): ClassDeclaration | undefined {
  return state.get(inheritanceGraph).classes.byKey.get(classKey(head));
}

export function findCoercionPath(state: State, source: CoercionClass, target: CoercionClass): CoercionPath | undefined {
  return state.get(inheritanceGraph).paths.byKey.get(pathKey(source, target));
}

/** The graph with a coercion and the paths through it, and those of the paths that lost to an older one. */
export function withCoercion(
  graph: InheritanceGraph,
  coercion: Coercion,
): { graph: InheritanceGraph; ambiguous: CoercionPath[] } {
  const ambiguous: CoercionPath[] = [];
  const coercions = register(graph.coercions, referenceKey(coercion.reference), coercion);
  const parametersOf = (head: CoercionClass): number => graph.classes.byKey.get(classKey(head))?.parameterCount ?? 0;
  let { paths } = graph;
  const offer = (path: CoercionPath): boolean => {
    // A cycle is of use only where it can change the parameters.
    if (sameClass(path.source, path.target) && parametersOf(path.source) === 0) return false;
    const before = paths;
    paths = register(paths, pathKey(path.source, path.target), path);
    if (paths === before) ambiguous.unshift(path);
    return paths !== before;
  };
  // A coercion that took more parameters from its section than its source did can no longer be inserted.
  const isUniform = coercion.parameterCount === parametersOf(coercion.source);
  const edge = { source: coercion.source, target: coercion.target, steps: [coercion] };
  if (coercions !== graph.coercions && isUniform && offer(edge))
    for (const path of pathsThrough(edge, graph.paths.newestFirst)) offer(path);
  return { graph: { ...graph, coercions, paths }, ambiguous };
}

function pathsThrough(edge: CoercionPath, known: readonly CoercionPath[]): CoercionPath[] {
  const acyclic = known.filter(({ source, target }) => !sameClass(source, target));
  const onward = acyclic.filter(({ source }) => sameClass(source, edge.target));
  return acyclic.flatMap((path) => {
    const found: CoercionPath[] = [];
    if (sameClass(path.target, edge.source)) {
      const arriving = compose(path, edge);
      found.push(arriving, ...onward.filter((next) => next !== path).map((next) => compose(arriving, next)));
    }
    if (sameClass(path.source, edge.target)) found.push(compose(edge, path));
    return found;
  });
}

function compose(first: CoercionPath, second: CoercionPath): CoercionPath {
  return { source: first.source, target: second.target, steps: [...first.steps, ...second.steps] };
}

export interface ClassInstance {
  readonly head: CoercionClass;
  readonly args: readonly Term[];
}

/** The class that a type belongs to as it is written, whether or not that class was declared. */
export function classAtHead(scope: Scope, type: Term): ClassInstance | undefined {
  const { head, args } = bareSpine(headBetaIotaZeta(scope, type));
  switch (head.kind) {
    case "variable":
    case "constant":
    case "inductive":
      return { head, args };
    case "product":
      return { head: "FUNCLASS", args: [] };
    case "sort":
      return { head: "SORTCLASS", args: [] };
    default:
      return undefined;
  }
}

export function showClass(state: State, head: CoercionClass): string {
  return typeof head === "string" ? head : shortestName(state, head);
}

export function showCoercionPath(state: State, { source, target, steps }: CoercionPath): string {
  const names = steps.map(({ reference }) => shortestName(state, reference));
  return `[${names.join("; ")}] : ${showClass(state, source)} >-> ${showClass(state, target)}`;
}
