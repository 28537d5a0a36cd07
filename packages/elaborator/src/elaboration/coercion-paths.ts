// Between two classes only the oldest path counts (manual 14.5): the one that was complete first.
import type { State } from "@bantam/kernel/host";
import {
  classKey,
  type Coercion,
  type CoercionClass,
  type CoercionPath,
  type Edge,
  edgeFor,
  type InheritanceGraph,
  inheritanceGraph,
  parameterCountOf,
} from "./coercion-graph.ts";

/** A cycle is of use only where it can change the parameters. */
function isUseless(graph: InheritanceGraph, from: string, to: string): boolean {
  return from === to && parameterCountOf(graph, from) === 0;
}

/** Spreads from the source, always along the oldest edge in reach, and so arrives everywhere by the oldest path. */
export function findCoercionPath(state: State, source: CoercionClass, target: CoercionClass): CoercionPath | undefined {
  const graph = state.get(inheritanceGraph);
  const [from, to] = [classKey(source), classKey(target)];
  if (isUseless(graph, from, to) || !graph.edges.has(to)) return undefined;
  const arrivals = new Map<string, Edge>();
  const oldestLast: Edge[] = [];
  const leave = (key: string): void => {
    for (const edge of graph.edges.get(key)?.toReversed() ?? [])
      if (edge.from === key) oldestLast.splice(oldestLast.findLastIndex(({ rank }) => rank > edge.rank) + 1, 0, edge);
  };
  leave(from);
  for (let edge = oldestLast.pop(); edge; edge = oldestLast.pop()) {
    if (edge.to === to) {
      const steps: Coercion[] = [];
      for (let step: Edge | undefined = edge; step; step = arrivals.get(step.from)) steps.push(step.coercion);
      return { source, target, steps: steps.reverse() };
    }
    if (edge.to === from || arrivals.has(edge.to)) continue;
    arrivals.set(edge.to, edge);
    leave(edge.to);
  }
  return undefined;
}

/** An edge, or two routes end to end. */
type Route = Edge | { readonly from: string; readonly to: string; readonly halves: readonly [Route, Route] };

const compose = (first: Route, second: Route): Route => ({ from: first.from, to: second.to, halves: [first, second] });

function pathOf(route: Route): CoercionPath {
  const steps: Coercion[] = [];
  const pending = [route];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if ("halves" in next) pending.push(next.halves[1], next.halves[0]);
    else steps.push(next.coercion);
  }
  return { source: steps[0].source, target: steps[steps.length - 1].target, steps };
}

/** All the paths of a graph, in the order in which they arose. It is built only to be shown. */
class Closure {
  readonly oldestFirst: Route[] = [];
  private readonly graph: InheritanceGraph;
  private readonly joined = new Set<string>();
  /** By the key of a class, the positions of the routes that start or end there, cycles apart. */
  private readonly touching = new Map<string, number[]>();

  constructor(graph: InheritanceGraph) {
    this.graph = graph;
    for (const edge of [...new Set(graph.edges.values().flat())].sort((a, b) => a.rank - b.rank)) this.add(edge);
  }

  /** Answers with the routes through the edge that lose to an older one. */
  add(edge: Edge): Route[] {
    if (isUseless(this.graph, edge.from, edge.to)) return [];
    if (this.joined.has(`${edge.from} ${edge.to}`)) return [edge];
    return [edge, ...this.routesThrough(edge)].filter((route) => !this.admits(route));
  }

  private admits(route: Route): boolean {
    const { from, to } = route;
    if (isUseless(this.graph, from, to)) return true;
    if (this.joined.has(`${from} ${to}`)) return false;
    this.joined.add(`${from} ${to}`);
    for (const key of from === to ? [] : [from, to]) {
      const positions = this.touching.get(key) ?? [];
      positions.push(this.oldestFirst.length);
      this.touching.set(key, positions);
    }
    this.oldestFirst.push(route);
    return true;
  }

  private routesThrough(edge: Edge): Route[] {
    const positions = new Set([edge.from, edge.to].flatMap((key) => this.touching.get(key) ?? []));
    const nearby = [...positions].sort((a, b) => b - a).map((position) => this.oldestFirst[position]);
    const onward = nearby.filter(({ from }) => from === edge.to);
    return nearby.flatMap((route) => {
      const found: Route[] = [];
      if (route.to === edge.from) {
        const arriving = compose(route, edge);
        found.push(arriving, ...onward.filter((next) => next !== route).map((next) => compose(arriving, next)));
      }
      if (route.from === edge.to) found.push(compose(edge, route));
      return found;
    });
  }
}

/** Newest first. */
export function allCoercionPaths(state: State): CoercionPath[] {
  return new Closure(state.get(inheritanceGraph)).oldestFirst.reverse().map(pathOf);
}

/** Whether edges join two classes, if they may be followed either way. */
function areLinked({ edges }: InheritanceGraph, a: string, b: string): boolean {
  if (!edges.has(a) || !edges.has(b)) return false;
  const linked = new Set([a]);
  for (const key of linked) for (const { from, to } of edges.get(key) ?? []) linked.add(from).add(to);
  return linked.has(b);
}

/** The paths through a coercion, not yet in the graph, that would lose to an older one. */
export function ambiguousPaths(graph: InheritanceGraph, coercion: Coercion): CoercionPath[] {
  const edge = edgeFor(graph, coercion);
  return edge && areLinked(graph, edge.from, edge.to) ? new Closure(graph).add(edge).reverse().map(pathOf) : [];
}
