import { apply, type Scope, type Term } from "@bantam/sdk";
import { theory, vocabulary, type Word } from "./vocabulary.ts";

/** Builds the terms of a proof. Equal numerals are one object, so that the kernel checks each once. */
export class Terms {
  private readonly globals = new Map<Word, Term>();
  private readonly inChecker = new Map<string, Term>();
  private readonly positives = new Map<bigint, Term>();

  constructor(private readonly scope: Scope) {}

  call(word: Word, ...args: readonly Term[]): Term {
    const head = this.globals.get(word) ?? vocabulary.term(this.scope, word);
    this.globals.set(word, head);
    return apply(head, args);
  }

  checker(name: string, ...args: readonly Term[]): Term {
    const head = this.inChecker.get(name) ?? theory.checker.member(name).term(this.scope);
    this.inChecker.set(name, head);
    return apply(head, args);
  }

  positive(value: bigint): Term {
    const missing: bigint[] = [];
    let rest = value;
    for (; rest > 1n && !this.positives.has(rest); rest >>= 1n) missing.push(rest);
    let term = this.positives.get(rest) ?? this.call("xH");
    for (const next of missing.reverse()) {
      term = this.call(next & 1n ? "xI" : "xO", term);
      this.positives.set(next, term);
    }
    return term;
  }

  integer(value: bigint): Term {
    if (value === 0n) return this.call("ZERO");
    return value > 0n ? this.call("POS", this.positive(value)) : this.call("NEG", this.positive(-value));
  }

  natural(value: number): Term {
    let term = this.call("O");
    for (let count = 0; count < value; count++) term = this.call("S", term);
    return term;
  }
}
