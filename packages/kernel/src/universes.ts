import { KernelError } from "./error.ts";
import { append, type List } from "./list.ts";
import { PersistentMap } from "./persistent-map.ts";
import type { Universe } from "./term.ts";

/** lower < upper if `strict`, else lower ≤ upper. */
export interface Constraint {
  readonly lower: Universe;
  readonly upper: Universe;
  readonly strict: boolean;
}

/** The level of the type of Prop and Set. It lies below all others, and no written term has it. */
export const BASE_LEVEL: Universe = "0";

interface Vertex {
  readonly height: number;
  /** The constraints in which this level is the lower one, and those in which it is the upper one. */
  readonly upward: List<Constraint>;
  readonly downward: List<Constraint>;
}

const UNCONSTRAINED: Vertex = { height: 0, upward: undefined, downward: undefined };

/** Constraints, with a height for each level that satisfies them all: the proof that they are consistent. */
export type UniverseGraph = PersistentMap<Universe, Vertex>;

/**
 * New heights that satisfy `added` too, found by raising the levels above it or by lowering those below. Undefined if
 * that takes more than so many `steps`. The graph was consistent, so a cycle with a strict step must go through the new
 * constraint, and shows as a need to move its other end as well.
 */
function makeRoom(
  vertexOf: (level: Universe) => Vertex,
  added: Constraint,
  raises: boolean,
  steps: number,
): Map<Universe, number> | undefined {
  const heights = new Map<Universe, number>();
  const heightOf = (level: Universe): number => heights.get(level) ?? vertexOf(level).height;
  const pending = [added];
  for (const { lower, upper, strict } of pending) {
    const lack = heightOf(lower) + (strict ? 1 : 0) - heightOf(upper);
    if (lack <= 0) continue;
    const moved = raises ? upper : lower;
    if (moved === (raises ? added.lower : added.upper)) throw new KernelError({ rule: "universe-inconsistency" });
    heights.set(moved, heightOf(moved) + (raises ? lack : -lack));
    for (let rest = vertexOf(moved)[raises ? "upward" : "downward"]; rest !== undefined; rest = rest.before) {
      if (pending.push(rest.last) > steps) return undefined;
    }
  }
  return heights;
}

/** Adds each constraint in turn, and moves whichever side of it has fewer levels to move. */
export function constrain(graph: UniverseGraph, constraints: readonly Constraint[]): UniverseGraph {
  const changed = new Map<Universe, Vertex>();
  const vertexOf = (level: Universe): Vertex => changed.get(level) ?? graph.get(level) ?? UNCONSTRAINED;
  constraints.forEach((added) => {
    const low = vertexOf(added.lower);
    changed.set(added.lower, { height: low.height, upward: append(low.upward, added), downward: low.downward });
    const high = vertexOf(added.upper);
    changed.set(added.upper, { height: high.height, upward: high.upward, downward: append(high.downward, added) });
    if (low.height + (added.strict ? 1 : 0) <= high.height) return;
    let heights: Map<Universe, number> | undefined;
    for (let steps = 4; heights === undefined; steps *= 4) {
      heights = makeRoom(vertexOf, added, true, steps) ?? makeRoom(vertexOf, added, false, steps);
    }
    heights.forEach((height, level) => changed.set(level, { ...vertexOf(level), height }));
  });
  return graph.setAll(changed);
}

export interface Universes {
  readonly graph: UniverseGraph;
  /** The constraints that the current library has added. */
  readonly own: List<Constraint>;
  /** How many levels have been made under each stem. */
  readonly counts: PersistentMap<string, number>;
}

export const NO_UNIVERSES: Universes = { graph: PersistentMap.empty(), own: undefined, counts: PersistentMap.empty() };

/**
 * The universes as one check extends them. They count only if the check succeeds. New levels are named after `stem`,
 * which stands for the declaration, so that a change to one declaration renames no level of another.
 */
export class Levels {
  readonly #added = new Set<string>();
  readonly #stem: string;
  #universes: Universes;
  #count: number | undefined;

  constructor(stem: string, universes: Universes) {
    this.#stem = stem;
    this.#universes = universes;
  }

  static outcome(levels: Levels): Universes {
    const { graph, own, counts } = levels.#universes;
    return { graph, own, counts: levels.#count === undefined ? counts : counts.set(levels.#stem, levels.#count) };
  }

  fresh(): Universe {
    this.#count = (this.#count ?? this.#universes.counts.get(this.#stem) ?? 0) + 1;
    return `${this.#stem}.${this.#count}`;
  }

  enforce(constraint: Constraint): void {
    const { lower, upper, strict } = constraint;
    if (!strict && (lower === upper || lower === BASE_LEVEL)) return;
    if (upper === BASE_LEVEL) throw new KernelError({ rule: "universe-inconsistency" });
    const key = `${lower}${strict ? "<" : "≤"}${upper}`;
    if (this.#added.has(key)) return;
    this.#added.add(key);
    const { graph, own, counts } = this.#universes;
    this.#universes = { graph: constrain(graph, [constraint]), own: append(own, constraint), counts };
  }

  above(level: Universe): Universe {
    const upper = this.fresh();
    this.enforce({ lower: level, upper, strict: true });
    return upper;
  }

  maximum(a: Universe, b: Universe): Universe {
    if (a === b || b === BASE_LEVEL) return a;
    if (a === BASE_LEVEL) return b;
    const upper = this.fresh();
    for (const lower of [a, b]) this.enforce({ lower, upper, strict: false });
    return upper;
  }
}
