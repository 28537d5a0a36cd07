import type { Declaration } from "../declarations.ts";
import { hashText, mix } from "../hash.ts";
import { digestOf } from "./container.ts";
import { writeData } from "./data-codec.ts";
import { TermWriter } from "./term-codec.ts";

/** What a declaration is to its users, with all that it mentions, directly or not. An opaque proof does not count. */
export interface Fingerprint {
  /** Where this is unchanged, whatever was checked against the declaration still holds. */
  readonly digest: string;
  /** For warnings alone. It ignores the names of binders and of universe levels, which the digest does not. */
  readonly meaning: number;
  /** Of an inductive type. Terms know a constructor by its position, so only these can show that it has moved. */
  readonly constructors?: readonly string[] | undefined;
}

/** One for each global of the declaration, constructors apart. `earlier` knows all the globals before it. */
export function fingerprintsOf(
  declaration: Declaration,
  earlier: (name: string) => Fingerprint | undefined,
  poll?: () => void,
): [string, Fingerprint][] {
  const writer = new TermWriter(poll);
  let meaning = 0;
  if (Array.isArray(declaration)) {
    writeData(writer, declaration);
    const parts = declaration.flatMap((member) => [member, ...member.constructors]);
    for (const { name, type } of parts) meaning = mix(mix(meaning, hashText(name)), type.hash);
  } else {
    const { name, kind, type, body } = declaration;
    writer.output.json([name, kind]);
    writer.write(type);
    if (body !== undefined) writer.write(body);
    meaning = mix(mix(hashText(kind), type.hash), body?.hash ?? 0);
  }
  const texts = writer.texts();
  const mentioned = texts.map(earlier);
  writer.output.json([texts, mentioned.map((fingerprint) => fingerprint?.digest)]);
  for (const fingerprint of mentioned) meaning ^= fingerprint === undefined ? 0 : mix(0, fingerprint.meaning);
  const digest = digestOf(writer.output.written());
  if (!Array.isArray(declaration)) return [[declaration.name, { digest, meaning }]];
  return declaration.map(({ name, constructors }) => [
    name,
    {
      digest,
      meaning,
      constructors: constructors.map((constructor) => constructor.name.slice(constructor.name.lastIndexOf(".") + 1)),
    },
  ]);
}
