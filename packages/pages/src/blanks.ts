import type { Span } from "@bantam/kernel/host";

/** The extent of a stretch without the blank lines around it. The indentation of its first line stays. */
export function trimmed(text: string, start: number, end: number): Span | undefined {
  const stretch = text.slice(start, end);
  const first = stretch.search(/\S/);
  if (first < 0) return undefined;
  const lineStart = stretch.lastIndexOf("\n", first) + 1;
  const startsLine = lineStart > 0 || start === 0 || text[start - 1] === "\n";
  return { start: start + (startsLine ? lineStart : first), end: start + stretch.trimEnd().length };
}

/** A text without the indentation that all its lines share, and without blank lines around it. */
export function dedented(text: string): string {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const margin = lines.reduce((least, line) => Math.min(least, line.search(/\S/) >>> 0), Infinity);
  return lines.map((line) => line.slice(margin)).join("\n");
}
