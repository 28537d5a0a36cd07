// A `.vo` file starts with a magic number, the format's version, the file's length, and a digest of all that follows.

export type LibraryFault =
  | "cut-short"
  | "altered"
  | "real-coq"
  | "not-a-library"
  | "other-version"
  | "stale"
  | "missing"
  | "clash"
  | "other-logic";

export class LibraryError extends Error {
  constructor(
    readonly fault: LibraryFault,
    /** The library that is stale or missing, or the name that clashes. */
    readonly subject?: string,
  ) {
    super(subject === undefined ? fault : `${fault}: ${subject}`);
  }
}

/** Under a good checksum, content that does not decode was put there on purpose. */
export function decoding<Result>(decode: () => Result): Result {
  try {
    return decode();
  } catch {
    throw new LibraryError("altered");
  }
}

const codesOf = (text: string): number[] => Array.from(text, (character) => character.charCodeAt(0));

const MAGIC = codesOf("BantamVo");
const VERSION = 3;
/** Version 2 has no logic and no fingerprints in its index, and is otherwise the same. */
const READABLE_VERSIONS = [2, VERSION];
const AT = { version: 8, length: 12, digest: 16, body: 32 } as const;

/** Recent versions of Coq write a tag first; older ones write a number, and then OCaml's marshalling header. */
const COQ_MARKS = [
  { offset: 0, codes: codesOf("Coq!") },
  { offset: 4, codes: [0x84, 0x95, 0xa6] },
];

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export const STIR = 0x9e3779b1 | 0;
const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** The bytes as little-endian words; in place, where the host allows that. */
function wordsOf(bytes: Uint8Array): Int32Array {
  const count = bytes.length / 4;
  if (IS_LITTLE_ENDIAN && bytes.byteOffset % 4 === 0) return new Int32Array(bytes.buffer, bytes.byteOffset, count);
  const view = viewOf(bytes);
  return Int32Array.from({ length: count }, (_, at) => view.getInt32(4 * at, true));
}

/** Four words that change with any accidental change of `body`. This is no defence against forgery. */
function checksumOf(body: Uint8Array): number[] {
  const words = wordsOf(body);
  const { imul } = Math;
  let [a, b, c, d] = [1, 2, 3, body.length];
  // Written out, since this loop runs at every start, before the engine has optimised anything.
  for (let at = 0, end = words.length; at < end; at += 4) {
    a = imul((a + d) ^ words[at], STIR);
    a ^= a >>> 15;
    b = imul((b + a) ^ words[at + 1], STIR);
    b ^= b >>> 15;
    c = imul((c + b) ^ words[at + 2], STIR);
    c ^= c >>> 15;
    d = imul((d + c) ^ words[at + 3], STIR);
    d ^= d >>> 15;
  }
  return [a, b, c, d].map((word) => word >>> 0);
}

/** The body is padded to a multiple of 16 bytes. */
export function seal(body: Uint8Array): Uint8Array {
  const file = new Uint8Array(AT.body + Math.ceil(body.length / 16) * 16);
  const view = viewOf(file);
  file.set(MAGIC);
  file.set(body, AT.body);
  view.setUint32(AT.version, VERSION);
  view.setUint32(AT.length, file.length);
  checksumOf(file.subarray(AT.body)).forEach((word, at) => view.setUint32(AT.digest + 4 * at, word));
  return file;
}

export function unseal(file: Uint8Array): { body: Uint8Array; digest: string; isCurrent: boolean } {
  if (MAGIC.some((code, at) => at < file.length && file[at] !== code)) {
    const isCoq = COQ_MARKS.some(({ offset, codes }) => codes.every((code, at) => file[offset + at] === code));
    throw new LibraryError(isCoq ? "real-coq" : "not-a-library");
  }
  if (file.length < AT.body) throw new LibraryError("cut-short");
  const view = viewOf(file);
  if (!READABLE_VERSIONS.includes(view.getUint32(AT.version))) throw new LibraryError("other-version");
  if (file.length < view.getUint32(AT.length)) throw new LibraryError("cut-short");
  if (file.length > view.getUint32(AT.length) || file.length % 16 !== 0) throw new LibraryError("altered");
  // A copy, since it is decoded long after it is checked, and the caller may write in its own.
  const body = new Uint8Array(file.subarray(AT.body));
  const words = checksumOf(body);
  if (words.some((word, at) => word !== view.getUint32(AT.digest + 4 * at))) throw new LibraryError("altered");
  return {
    body,
    digest: words.map((word) => word.toString(16).padStart(8, "0")).join(""),
    isCurrent: view.getUint32(AT.version) === VERSION,
  };
}
