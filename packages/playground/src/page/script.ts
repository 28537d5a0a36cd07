export interface Script {
  readonly name: string;
  readonly text: string;
}

/** The size of the largest script that is opened. */
export const MOST_MEGABYTES = 2;

/** In characters: whatever their alphabet, they fit in the name of a file. */
const LONGEST_NAME = 60;

/** Whatever a link or a user calls a script, it is saved as a `.v` file that `coqc` accepts: its stem is an identifier. */
export function fileName(name: string): string {
  const stem = name
    .normalize()
    .trim()
    .replace(/\.v$/i, "")
    .replace(/[^\p{L}\p{M}\p{N}_']+/gu, "_")
    .replace(/^[\p{M}\p{N}']/u, "_$&");
  return `${Array.from(stem).slice(0, LONGEST_NAME).join("") || "Scratch"}.v`;
}

export const isSameScript = (first: Script, second: Script): boolean =>
  first.text === second.text && fileName(first.name) === fileName(second.name);
