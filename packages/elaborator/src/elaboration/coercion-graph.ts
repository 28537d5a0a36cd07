import { PersistentMap, type Reference, type Term } from "@bantam/kernel";
import { defineSlot, type Scope, type State } from "@bantam/kernel/host";
import { shortestName } from "../names/table.ts";
import { headBetaIotaZeta } from "../reduction/rules.ts";
import { bareSpine } from "../terms/structure.ts";
import { referenceKey } from "./references.ts";
import { spelled } from "../printing/spelling.ts";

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
  /** False if its parameters need not be those of its source class. They are then found by unification. */
  readonly isUniform?: false;
}

export interface CoercionPath {
  readonly source: CoercionClass;
  readonly target: CoercionClass;
  readonly steps: readonly Coercion[];
}

/** A map that remembers the order in which its values came. */
type Register<Value> = PersistentMap<string, { readonly value: Value; readonly rank: number }>;

/** A coercion that can be inserted, between the keys of its classes. */
export interface Edge {
  readonly coercion: Coercion;
  readonly from: string;
  readonly to: string;
  /** An older edge has a lower rank. */
  readonly rank: number;
}

/** The inheritance graph. It holds no paths, since a chain of n coercions has n² of them. */
export interface InheritanceGraph {
  readonly classes: Register<ClassDeclaration>;
  readonly coercions: Register<Coercion>;
  /** By the key of a class, the edges that start or end there. */
  readonly edges: PersistentMap<string, readonly Edge[]>;
}

function register<Value>(known: Register<Value>, key: string, value: Value): Register<Value> {
  return known.has(key) ? known : known.set(key, { value, rank: known.size });
}

export function newestFirst<Value>(known: Register<Value>): Value[] {
  return known
    .values()
    .sort((a, b) => b.rank - a.rank)
    .map(({ value }) => value);
}

export function classKey(head: CoercionClass): string {
  return typeof head === "string" ? `<${head}>` : referenceKey(head);
}

export function sameClass(a: CoercionClass, b: CoercionClass): boolean {
  return classKey(a) === classKey(b);
}

export function withClass(graph: InheritanceGraph, declaration: ClassDeclaration): InheritanceGraph {
  return { ...graph, classes: register(graph.classes, classKey(declaration.head), declaration) };
}

export const inheritanceGraph = defineSlot<InheritanceGraph>(
  "inheritance graph",
  (["FUNCLASS", "SORTCLASS"] as const).reduce<InheritanceGraph>(
    (graph, head) => withClass(graph, { head, parameterCount: 0 }),
    { classes: PersistentMap.empty(), coercions: PersistentMap.empty(), edges: PersistentMap.empty() },
  ),
);

export function findClass(state: State, head: CoercionClass): ClassDeclaration | undefined {
  return state.get(inheritanceGraph).classes.get(classKey(head))?.value;
}

export function parameterCountOf(graph: InheritanceGraph, key: string): number {
  return graph.classes.get(key)?.value.parameterCount ?? 0;
}

/** The edge that a coercion would add to the graph, if any. */
export function edgeFor(graph: InheritanceGraph, coercion: Coercion): Edge | undefined {
  const from = classKey(coercion.source);
  // A coercion that took more parameters from its section than its source did can no longer be inserted.
  const isUsable = coercion.isUniform === false || coercion.parameterCount === parameterCountOf(graph, from);
  if (!isUsable || graph.coercions.has(referenceKey(coercion.reference))) return undefined;
  return { coercion, from, to: classKey(coercion.target), rank: graph.coercions.size };
}

/** A coercion that gives no edge is still recorded, so that it is listed and left out of printed terms. */
export function withCoercion(graph: InheritanceGraph, coercion: Coercion): InheritanceGraph {
  const edge = edgeFor(graph, coercion);
  let { edges } = graph;
  if (edge) for (const key of new Set([edge.from, edge.to])) edges = edges.set(key, [...(edges.get(key) ?? []), edge]);
  return { ...graph, edges, coercions: register(graph.coercions, referenceKey(coercion.reference), coercion) };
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
  return typeof head === "string" ? spelled(state, head) : shortestName(state, head);
}

export function showCoercionPath(state: State, { source, target, steps }: CoercionPath): string {
  const names = steps.map(({ reference }) => shortestName(state, reference));
  return `[${names.join("; ")}] : ${showClass(state, source)} >-> ${showClass(state, target)}`;
}
