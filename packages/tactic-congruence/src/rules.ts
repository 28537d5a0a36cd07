// Quantified equations, whose instances are found among the terms of the graph.
import { apply, type Binder, forEachChild, freeIndices, isConvertible, type Term } from "@bantam/sdk";
import type { Graph, Group, Vertex } from "./graph.ts";

/** `forall binders, left = right`, or `forall binders, left <> right`. */
export interface Rule {
  readonly proof: Term;
  readonly binders: readonly Binder[];
  readonly left: Term;
  readonly right: Term;
  readonly isDenial: boolean;
}

/** The vertex of each variable so far, by its de Bruijn index. */
type Values = readonly (Vertex | undefined)[];

/** Variables may lie only under applications. */
function isPattern(term: Term): boolean {
  if (term.range === 0 || term.kind === "bound") return true;
  let fits = term.kind === "application";
  forEachChild(term, (child) => {
    fits &&= isPattern(child);
  });
  return fits;
}

/** The sides that determine all the variables. A bare variable serves only if the other side does not. */
export function triggersOf({ binders, left, right }: Rule): Term[] {
  const sides = [left, right].filter((side) => isPattern(side) && freeIndices(side).size === binders.length);
  const compound = sides.filter(({ kind }) => kind !== "bound");
  return compound.length > 0 ? compound : sides;
}

function* matches(graph: Graph, pattern: Term, group: Group, values: Values): Generator<Values> {
  if (pattern.kind === "bound") {
    const known = values[pattern.index];
    if (!known) yield values.with(pattern.index, group.members[0]);
    else if (known.group === group) yield values;
  } else if (pattern.range === 0) {
    if (graph.find(pattern)?.group === group) yield values;
  } else if (pattern.kind === "application") {
    const [operator, operand] = [apply(pattern.head, pattern.args.slice(0, -1)), pattern.args[pattern.args.length - 1]];
    for (const { parts } of group.members) {
      if (!parts) continue;
      for (const partly of matches(graph, operator, parts[0].group, values))
        yield* matches(graph, operand, parts[1].group, partly);
    }
  }
}

/** The values of a rule's variables, outermost first, for which a trigger is in the graph. */
export function* instancesOf(graph: Graph, rule: Rule, trigger: Term): Generator<Vertex[]> {
  const unknown: Values = rule.binders.map(() => undefined);
  for (const { group } of graph.vertices.filter((vertex) => vertex.group.members[0] === vertex)) {
    graph.scope.workspace.poll();
    if (
      trigger.kind === "bound" &&
      !isConvertible(graph.scope.context, graph.typeOf(group.members[0]), rule.binders[0].type)
    )
      continue;
    for (const values of matches(graph, trigger, group, unknown))
      yield values.flatMap((value) => value ?? []).reverse();
  }
}
