// A `.vo` file starts with a magic number, the format's version, the file's length, and a digest of all that follows.

export type LibraryFault =
  "cut-short" | "altered" | "real-coq" | "not-a-library" | "other-version" | "stale" | "missing" | "clash";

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
const VERSION = 2;
const AT = { version: 8, length: 12, digest: 16, body: 32 } as const;

/** Recent versions of Coq write a tag first; older ones write a number, and then OCaml's marshalling header. */
const COQ_MARKS = [
  { offset: 0, codes: codesOf("Coq!") },
  { offset: 4, codes: [0x84, 0x95, 0xa6] },
];

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function stir(lane: number, word: number): number {
  const product = Math.imul(lane ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** Four words that change with any accidental change of `body`. This is no defence against forgery. */
function digestOf(body: DataView): number[] {
  let [a, b, c, d] = [1, 2, 3, body.byteLength];
  for (let offset = 0; offset < body.byteLength; offset += 16) {
    a = stir(a + d, body.getInt32(offset, true));
    b = stir(b + a, body.getInt32(offset + 4, true));
    c = stir(c + b, body.getInt32(offset + 8, true));
    d = stir(d + c, body.getInt32(offset + 12, true));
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
  digestOf(viewOf(file.subarray(AT.body))).forEach((word, at) => view.setUint32(AT.digest + 4 * at, word));
  return file;
}

export function unseal(file: Uint8Array): { body: Uint8Array; digest: string } {
  if (MAGIC.some((code, at) => at < file.length && file[at] !== code)) {
    const isCoq = COQ_MARKS.some(({ offset, codes }) => codes.every((code, at) => file[offset + at] === code));
    throw new LibraryError(isCoq ? "real-coq" : "not-a-library");
  }
  if (file.length < AT.body) throw new LibraryError("cut-short");
  const view = viewOf(file);
  if (view.getUint32(AT.version) !== VERSION) throw new LibraryError("other-version");
  if (file.length < view.getUint32(AT.length)) throw new LibraryError("cut-short");
  if (file.length > view.getUint32(AT.length) || file.length % 16 !== 0) throw new LibraryError("altered");
  const body = file.subarray(AT.body);
  const words = digestOf(viewOf(body));
  if (words.some((word, at) => word !== view.getUint32(AT.digest + 4 * at))) throw new LibraryError("altered");
  return { body, digest: words.map((word) => word.toString(16).padStart(8, "0")).join("") };
}
