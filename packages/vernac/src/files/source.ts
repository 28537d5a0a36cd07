declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

/** A text to check, with the name of its file if it has one. */
export interface Source {
  readonly text: string;
  readonly file?: string | undefined;
}

function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** Reads UTF-16 if there is a mark, else UTF-8 if the bytes are that, else Latin-1. Every line end becomes a line feed. */
export function decodeSource(bytes: Uint8Array): string {
  return decode(bytes).replace(/\r\n?/g, "\n");
}
