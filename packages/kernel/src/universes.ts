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
  /** The constraints in which this level is the lower one. */
  readonly upward: List<Constraint>;
}

const UNCONSTRAINED: Vertex = { height: 0, upward: undefined };

/** Constraints, with a height for each level that satisfies them all: the proof that they are consistent. */
export type UniverseGraph = PersistentMap<Universe, Vertex>;

/**
 * Adds each constraint in turn, and raises the levels above it as far as needed. The graph was consistent, so a cycle
 * with a strict step must go through the new constraint, and shows as a need to raise its lower level.
 */
export function constrain(graph: UniverseGraph, constraints: readonly Constraint[]): UniverseGraph {
  const changed = new Map<Universe, Vertex>();
  const vertexOf = (level: Universe): Vertex => changed.get(level) ?? graph.get(level) ?? UNCONSTRAINED;
  constraints.forEach((added) => {
    const start = vertexOf(added.lower);
    changed.set(added.lower, { height: start.height, upward: append(start.upward, added) });
    const pending = [added];
    for (let next = 0; next < pending.length; next++) {
      const { lower, upper, strict } = pending[next];
      const height = vertexOf(lower).height + (strict ? 1 : 0);
      if (height === 0) continue;
      const vertex = vertexOf(upper);
      if (vertex.height >= height) continue;
      if (upper === added.lower) throw new KernelError({ rule: "universe-inconsistency" });
      changed.set(upper, { height, upward: vertex.upward });
      for (let rest = vertex.upward; rest !== undefined; rest = rest.before) pending.push(rest.last);
    }
  });
  return graph.setAll(changed);
}

export interface Universes {
  readonly graph: UniverseGraph;
  /** The constraints that the current library has added, and the number of levels that it has made. */
  readonly own: List<Constraint>;
  readonly levelCount: number;
}

export const NO_UNIVERSES: Universes = { graph: PersistentMap.empty(), own: undefined, levelCount: 0 };

/** The universes as one check extends them. They count only if the check succeeds. */
export class Levels {
  private readonly added = new Set<string>();

  constructor(
    private readonly library: string,
    public universes: Universes,
  ) {}

  fresh(): Universe {
    this.universes = { ...this.universes, levelCount: this.universes.levelCount + 1 };
    return `${this.library}.${this.universes.levelCount}`;
  }

  enforce(constraint: Constraint): void {
    const { lower, upper, strict } = constraint;
    if (!strict && (lower === upper || lower === BASE_LEVEL)) return;
    if (upper === BASE_LEVEL) throw new KernelError({ rule: "universe-inconsistency" });
    const key = `${lower}${strict ? "<" : "≤"}${upper}`;
    if (this.added.has(key)) return;
    this.added.add(key);
    const { graph, own, levelCount } = this.universes;
    this.universes = { graph: constrain(graph, [constraint]), own: append(own, constraint), levelCount };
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
