import { apply, library, type Scope, type Term } from "@bantam/sdk";
import { inChecker, names } from "./vocabulary.ts";

/** Builds the terms of a proof. Equal numerals are one object, so that the kernel checks each once. */
export class Terms {
  private readonly globals = new Map<string, Term>();
  private readonly positives = new Map<bigint, Term>();

  constructor(private readonly scope: Scope) {}

  call(name: string, ...args: readonly Term[]): Term {
    const head = this.globals.get(name) ?? library(this.scope, name);
    this.globals.set(name, head);
    return apply(head, args);
  }

  checker(name: string, ...args: readonly Term[]): Term {
    return this.call(inChecker(name), ...args);
  }

  positive(value: bigint): Term {
    const missing: bigint[] = [];
    let rest = value;
    for (; rest > 1n && !this.positives.has(rest); rest >>= 1n) missing.push(rest);
    let term = this.positives.get(rest) ?? this.call(names.xH);
    for (const next of missing.reverse()) {
      term = this.call(next & 1n ? names.xI : names.xO, term);
      this.positives.set(next, term);
    }
    return term;
  }

  integer(value: bigint): Term {
    if (value === 0n) return this.call(names.ZERO);
    return value > 0n ? this.call(names.POS, this.positive(value)) : this.call(names.NEG, this.positive(-value));
  }

  natural(value: number): Term {
    let term = this.call(names.O);
    for (let count = 0; count < value; count++) term = this.call(names.S, term);
    return term;
  }
}
