import type { Declaration, InductiveInfo } from "../declarations.ts";
import { hashText, mix } from "../hash.ts";
import type { Name } from "../term.ts";
import { STIR } from "./container.ts";

/** What a declaration is to its users, with all that it mentions, directly or not. An opaque proof does not count. */
export interface Fingerprint {
  /** Two halves of a digest. Where it is unchanged, whatever was checked against the declaration still holds. */
  readonly high: number;
  readonly low: number;
  /** For warnings alone. It ignores the names of binders and of universe levels, which the digest does not. */
  readonly meaning: number;
}

export type FingerprintOf = (name: string) => Fingerprint | undefined;

/** A global of another library that a file mentions, as it was when the file was written. */
export interface Use extends Pick<Fingerprint, "meaning"> {
  readonly name: string;
  /** Of an inductive type. Terms know a constructor by its position, so only these can show that it has moved. */
  readonly constructors?: readonly string[] | undefined;
}

/** The names of a type's constructors, as a use records them. */
export const constructorNames = (inductive: InductiveInfo | undefined): string[] | undefined =>
  inductive?.constructors.map(({ name }) => name.slice(name.lastIndexOf(".") + 1));

/** A running digest of numbers and texts. A text that names a global brings in that global's fingerprint. */
export class Digest {
  private a = 1;
  private b = 2;
  private c = 3;
  private d = 4;
  private readonly mentioned = new Set<Fingerprint>();

  constructor(private readonly find: FingerprintOf) {}

  number(value: number): void {
    const stirred = Math.imul((this.a + this.d) ^ value, STIR);
    this.a = this.b;
    this.b = this.c;
    this.c = this.d;
    this.d = stirred ^ (stirred >>> 15);
  }

  text(text: Name): void {
    if (text === undefined) return this.number(-1);
    this.number(text.length);
    for (let at = 0; at < text.length; at++) this.number(text.charCodeAt(at));
    const global = this.find(text);
    this.number(global?.high ?? -1);
    this.number(global?.low ?? -1);
    if (global !== undefined) this.mentioned.add(global);
  }

  /** Digits do not compress, and a page downloads them: 60 bits are enough against accidents, and 20 for a warning. */
  finish(meaning = 0): Fingerprint {
    for (let round = 0; round < 8; round++) this.number(0);
    let sum = meaning;
    for (const global of this.mentioned) sum += global.meaning;
    return { high: this.c >>> 2, low: this.d >>> 2, meaning: mix(0, sum) >>> 10 };
  }
}

/** Ends a digest that has taken in the terms of a declaration. The types of a block have one fingerprint between them. */
export function fingerprintOf(declaration: Declaration, digest: Digest): Fingerprint {
  if (!Array.isArray(declaration)) {
    const { name, kind, type, body } = declaration;
    digest.text(name);
    digest.text(kind);
    return digest.finish(mix(mix(hashText(kind), type.hash), body?.hash ?? 0));
  }
  let meaning = 0;
  for (const member of declaration) {
    const { coinductive, parameterCount, eliminations, constructors } = member;
    digest.text(JSON.stringify([coinductive, parameterCount, eliminations, constructors.map(({ shapes }) => shapes)]));
    for (const { name, type } of [member, ...constructors]) {
      digest.text(name);
      meaning = mix(mix(meaning, hashText(name)), type.hash);
    }
  }
  return digest.finish(meaning);
}

/** One digest for the fingerprints of all these globals. */
export function digestOfUses(names: readonly string[], find: FingerprintOf): string {
  const digest = new Digest(find);
  for (const name of names) digest.text(name);
  const { high, low } = digest.finish();
  return `${high} ${low}`;
}
