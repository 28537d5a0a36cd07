import {
  freshName,
  freshNameFrom,
  globalBaseName,
  occursBound,
  PersistentMap,
  resolveName,
  type Scope,
  shortestName,
  type Term,
} from "@bantam/sdk";
import { isProtectedName, isReference, type Name, searchShared } from "@bantam/sdk/dialect";

interface Bound {
  readonly name: Name;
  /** As it was pushed, where it is known. */
  readonly type: Term | undefined;
  readonly outer: Bound | undefined;
}

/** A binder's name as shown, and the names for what lies under it. */
export interface Named {
  readonly name: Name;
  readonly inside: Names;
}

/** What all the places of one term have in common. */
interface Surroundings {
  readonly scope: Scope;
  /** Whether the hypotheses' names are reserved, as they are in the conclusion of a goal. */
  readonly reservesHypotheses: boolean;
}

/**
 * The names shown for bound variables. A binder never takes the name of one around it. Along the conclusion of a goal
 * it gets the name that `intro` would give it. Elsewhere, it only keeps clear of the names that its body shows.
 */
export class Names {
  private constructor(
    private readonly surroundings: Surroundings,
    private readonly bound: Bound | undefined,
    private readonly reserved: PersistentMap<string, true>,
    private readonly followsIntro: boolean,
    /** For a name, a later one of its series such that all before it are reserved. It keeps naming linear. */
    private readonly shortcuts = PersistentMap.empty<string, string>(),
  ) {}

  static of(scope: Scope, isConclusion: boolean): Names {
    let names = new Names({ scope, reservesHypotheses: isConclusion }, undefined, PersistentMap.empty(), isConclusion);
    for (const { name, type } of scope.context.binders())
      names = names.bind(name, isConclusion ? name : undefined, type).inside;
    return names;
  }

  nameOf(index: number): Name {
    return this.at(index)?.name;
  }

  /** The type of a variable or a global, where it is known. That of a bound variable is not lifted. */
  typeOfHead(head: Term): Term | undefined {
    const { context } = this.surroundings.scope;
    if (head.kind === "bound") return this.at(head.index)?.type;
    if (head.kind === "variable") return context.variable(head.name)?.type;
    return isReference(head) && head.kind !== "constructor" ? context.environment.typeOfGlobal(head) : undefined;
  }

  /** For the type or the value of a binder. */
  aside(): Names {
    return this.followsIntro ? new Names(this.surroundings, this.bound, this.reserved, false, this.shortcuts) : this;
  }

  /** A product or an abstraction. It is anonymous if the body does not use it, but its name is reserved all the same. */
  binder(written: Name, type: Term | undefined, body: Term): Named {
    const isUsed = occursBound(body, 0);
    if (written === undefined && !isUsed) return this.bind(undefined, undefined, type);
    return this.fresh(written ?? "H", type, body, isUsed);
  }

  /** A local definition keeps its name even if nothing uses it. */
  definition(written: Name, type: Term, body: Term): Named {
    return written === undefined ? this.binder(written, type, body) : this.fresh(written, type, body, true);
  }

  /** An argument of a constructor. In a pattern, it must not read as a constructor either. */
  field(written: Name, body: Term, isShown: boolean, isInPattern: boolean): Named {
    if (written === undefined && !isShown) return this.bind(undefined, undefined, undefined);
    return this.fresh(written ?? "x", undefined, body, isShown, isInPattern);
  }

  /** A recursive function or one of its parameters, which are always named. */
  recursive(written: Name, type: Term): Named {
    const name = freshName(written ?? "H", (candidate) => this.isReserved(candidate));
    return this.bind(name, name, type);
  }

  private at(index: number): Bound | undefined {
    let link = this.bound;
    for (let skipped = 0; link && skipped < index; skipped++) link = link.outer;
    return link;
  }

  private fresh(written: string, type: Term | undefined, body: Term, isShown: boolean, isInPattern = false): Named {
    const { state } = this.surroundings.scope.workspace;
    const isReserved = (name: string): boolean => this.isReserved(name);
    const isHidden = (name: string): boolean =>
      this.followsIntro
        ? isProtectedName(state, name)
        : this.shows(body, name) || (isInPattern && resolveName(state, name)?.kind === "constructor");
    const start = this.followsIntro ? freshName(written, (name) => name === written && isReserved(name)) : written;
    const unreserved = freshNameFrom(this.shortcuts.get(start) ?? start, isReserved);
    const name = freshNameFrom(unreserved, (candidate) => isReserved(candidate) || isHidden(candidate));
    const shortcuts = unreserved === start ? this.shortcuts : this.shortcuts.set(start, unreserved);
    return this.bind(isShown ? name : undefined, name, type, shortcuts);
  }

  private isReserved(name: string): boolean {
    const { scope, reservesHypotheses } = this.surroundings;
    return this.reserved.has(name) || (reservesHypotheses && scope.context.variable(name) !== undefined);
  }

  /** Whether the body of a binder shows this name, for something other than that binder. */
  private shows(body: Term, name: string): boolean {
    const { scope } = this.surroundings;
    const { state, poll } = scope.workspace;
    const mayBeFree = scope.context.variable(name) !== undefined || resolveName(state, name) !== undefined;
    if (!mayBeFree && scope.context.indexOf(name) === undefined) return false;
    // A match does not show the type that its predicate abstracts over.
    const unseen = new Set<Term>();
    return searchShared(body, (subterm, depth) => {
      poll();
      if (subterm.kind === "case" && subterm.predicate.kind === "lambda") unseen.add(subterm.predicate.domain);
      if (unseen.delete(subterm)) return false;
      if (subterm.kind === "bound") return subterm.index > depth && this.nameOf(subterm.index - depth - 1) === name;
      if (!isReference(subterm)) return undefined;
      return globalBaseName(scope, subterm) === name && shortestName(state, subterm) === name;
    });
  }

  private bind(name: Name, reserve: Name, type: Term | undefined, shortcuts = this.shortcuts): Named {
    const reserved = reserve === undefined ? this.reserved : this.reserved.set(reserve, true);
    return {
      name,
      inside: new Names(this.surroundings, { name, type, outer: this.bound }, reserved, this.followsIntro, shortcuts),
    };
  }
}
