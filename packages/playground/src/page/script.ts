export interface Script {
  readonly name: string;
  readonly text: string;
}

/** The size of the largest script that is opened. */
export const MOST_MEGABYTES = 2;

/** Whatever a link or a user calls a script, it is saved as a `.v` file. */
export function fileName(name: string): string {
  const stem = name.replace(/\.v$/, "").replace(/[^\p{L}\p{N}_'-]+/gu, "_");
  return `${stem.slice(0, 80) || "Scratch"}.v`;
}
