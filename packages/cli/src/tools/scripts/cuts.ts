import type { Span } from "@bantam/kernel/host";

/** Marks where something was cut out. No script holds it. */
const CUT = "\uffff";

/** A text without some of its parts, which may overlap. A line that loses all it had goes too. */
export function cutOut(text: string, cuts: readonly (Span & { readonly leaving?: string })[]): string {
  let [kept, from] = ["", 0];
  for (const { start, end, leaving = "" } of cuts.toSorted((a, b) => a.start - b.start)) {
    if (start >= from) kept += text.slice(from, start) + leaving + CUT;
    from = Math.max(from, end);
  }
  const lines = (kept + text.slice(from)).split("\n").flatMap((line) => {
    if (!line.includes(CUT)) return line;
    const rest = line.replace(/([\w'])\uffff+(?=[\w'])/g, "$1 ").replaceAll(CUT, "");
    return rest.trim() === "" ? [] : rest.replace(/[ \t]+(?=\r?$)/, "");
  });
  return lines.join("\n");
}
