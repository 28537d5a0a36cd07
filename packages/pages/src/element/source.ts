/** A text without the indentation that all its lines share, and without blank lines around it. */
export function dedented(text: string): string {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const margin = lines.reduce((least, line) => Math.min(least, line.search(/\S/) >>> 0), Infinity);
  return lines.map((line) => line.slice(margin)).join("\n");
}

/** The script of an element. One that says what lies `before` it is part of a file, and is taken as it stands. */
export function sourceOf(host: HTMLElement): string {
  const text = (host.textContent ?? "").replace(/\r\n?/g, "\n");
  return host.hasAttribute("before") ? text : dedented(text);
}
