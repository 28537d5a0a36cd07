import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { realPath } from "@bantam/project";
import { decodeSource } from "@bantam/vernac";

/** Escapes are read as the bytes of a source are: as UTF-8 if they can be, else as Latin-1. A stray `%` stays. */
function unescaped(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => decodeSource(Buffer.from(run.replaceAll("%", ""), "hex")));
}

/** What to call a document in a message. */
export const nameOf = (uri: string): string => unescaped(uri.replace(/[?#].*/s, "").replace(/^.*\//s, ""));

function localPath(uri: string): string | undefined {
  try {
    return fileURLToPath(uri.replace(/(%[\da-f]{2})+|%/gi, (run) => encodeURIComponent(unescaped(run))));
  } catch {
    return undefined;
  }
}

/** `undefined` if a URI names nothing among this machine's files: it has another scheme or host, or is malformed. */
export function pathOf(uri: string): string | undefined {
  const path = localPath(uri);
  if (path === undefined || path.includes("\0")) return undefined;
  return path.endsWith(".v") ? join(realPath(dirname(path)) ?? dirname(path), basename(path)) : realPath(path);
}
