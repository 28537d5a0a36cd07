import type { Poll } from "../context.ts";
import type { Declaration } from "../declarations.ts";
import { hashText, mix } from "../hash.ts";
import { ByteWriter } from "./bytes.ts";
import { digestOf } from "./container.ts";
import { writeData } from "./data-codec.ts";
import { TermWriter } from "./term-codec.ts";

/** What a declaration is to its users, with all that it mentions, directly or not. An opaque proof does not count. */
export interface Fingerprint {
  /** Where this is unchanged, whatever was checked against the declaration still holds. */
  readonly digest: string;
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

/** A digest of what was written, of these texts, and of the globals that they name. */
export function digestWith(texts: readonly string[], find: FingerprintOf, written = new ByteWriter()): string {
  written.json([texts, texts.map((text) => find(text)?.digest)]);
  return digestOf(written.written());
}

/** `earlier` knows all the globals before the declaration. The types of a block have one fingerprint between them. */
export function fingerprintOf(declaration: Declaration, earlier: FingerprintOf, poll?: Poll): Fingerprint {
  const writer = new TermWriter(poll);
  let meaning = 0;
  if (Array.isArray(declaration)) {
    writeData(writer, declaration);
    const parts = declaration.flatMap((member) => [member, ...member.constructors]);
    for (const { name, type } of parts) meaning = mix(mix(meaning, hashText(name)), type.hash);
  } else {
    const { name, kind, type, body } = declaration;
    writer.output.json([name, kind]);
    for (const term of body === undefined ? [type] : [type, body]) writer.write(term);
    meaning = mix(mix(hashText(kind), type.hash), body?.hash ?? 0);
  }
  const texts = writer.texts();
  for (const text of texts) meaning += earlier(text)?.meaning ?? 0;
  // Digits do not compress, and a page downloads them: 64 bits are enough against accidents, and 20 for a warning.
  return { digest: digestWith(texts, earlier, writer.output).slice(-16), meaning: mix(0, meaning) >>> 10 };
}
