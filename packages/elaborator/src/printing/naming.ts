import { type Name, occursBound, type Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { displayName, freshName } from "../terms/fresh-names.ts";

interface Chain<Item> {
  readonly first: Item;
  readonly rest: Chain<Item> | undefined;
}

/** A binder's name as shown, and the naming for what lies under it. */
export interface Named {
  readonly name: Name;
  readonly inside: Naming;
}

/**
 * The names shown for bound variables. A binder keeps clear of the names that its body mentions, and
 * of the reserved ones: those of the binders that directly enclose it.
 */
export class Naming {
  private readonly scope: Scope;
  /** The names chosen for the enclosing binders, innermost first. */
  private readonly bound: Chain<Name> | undefined;
  private readonly reserved: Chain<string> | undefined;
  private readonly reservesHypotheses: boolean;

  private constructor(
    scope: Scope,
    bound: Chain<Name> | undefined,
    reserved: Chain<string> | undefined,
    reservesHypotheses: boolean,
  ) {
    this.scope = scope;
    this.bound = bound;
    this.reserved = reserved;
    this.reservesHypotheses = reservesHypotheses;
  }

  static of(scope: Scope, reservesContext: boolean): Naming {
    let naming = new Naming(scope, undefined, undefined, reservesContext);
    for (const { name } of scope.context.binders())
      naming = naming.bind(name, reservesContext ? name : undefined).inside;
    return naming;
  }

  nameOf(index: number): Name {
    let link = this.bound;
    for (let skipped = 0; link && skipped < index; skipped++) link = link.rest;
    return link?.first;
  }

  /** For the type of a binder, where the enclosing names may be used again. */
  withNothingReserved(): Naming {
    return new Naming(this.scope, this.bound, undefined, false);
  }

  /** A product or an abstraction. It is anonymous if the body does not use it, but its name is reserved all the same. */
  binder(written: Name, body: Term): Named {
    const isUsed = occursBound(body, 0);
    if (written === undefined) return this.bind(isUsed ? "_" : undefined, undefined);
    const name = this.clearOf(written, body);
    return this.bind(isUsed ? name : undefined, name);
  }

  definition(written: Name, body: Term): Named {
    const name = written === undefined ? "_" : this.clearOf(written, body);
    return this.bind(name, name);
  }

  /** A pattern's variable or a recursive function. These keep clear of the reserved names alone. */
  variable(written: string): Named {
    const name = freshName(written, this.isReserved);
    return this.bind(name, name);
  }

  wildcard(): Named {
    return this.bind(undefined, undefined);
  }

  private readonly isReserved = (name: string): boolean => {
    for (let link = this.reserved; link; link = link.rest) if (link.first === name) return true;
    return this.reservesHypotheses && this.scope.context.variable(name) !== undefined;
  };

  private clearOf(written: string, body: Term): string {
    return displayName(this.scope, written, this.isReserved, (index) => this.nameOf(index), body);
  }

  private bind(name: Name, reserve: Name): Named {
    const reserved = reserve === undefined ? this.reserved : { first: reserve, rest: this.reserved };
    return {
      name,
      inside: new Naming(this.scope, { first: name, rest: this.bound }, reserved, this.reservesHypotheses),
    };
  }
}
