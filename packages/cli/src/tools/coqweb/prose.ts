/** A part of a documentation comment. */
export type Prose =
  | { readonly kind: "text" | "code" | "latex"; readonly text: string }
  | { readonly kind: "styled"; readonly command: string; readonly parts: readonly Prose[] };

/** The commands whose argument is prose again. */
const STYLE = /\\((?:sub){0,2}section\*?|chapter\*?|paragraph|emph|text(?:bf|it|tt|sl|sf|sc)|footnote)\s*(?=\{)/y;

const LATEX = new RegExp(
  [
    String.raw`\$\$[^$]+\$\$`,
    String.raw`\$(?![\s$]|Id\b)(?:[^$\\]|\\[^])+\$(?!\w)`,
    String.raw`\\\[[^]*?\\\]|\\\([^]*?\\\)`,
    String.raw`\\verb\*?([^a-zA-Z\s])[^\n]*?\1`,
    String.raw`\\(?:begin|end)\{(?:itemize|enumerate|description|center|quote|quotation)\}`,
    String.raw`\\begin\{([\w*]+)\}[^]*?\\end\{\2\}`,
    String.raw`\\[\\%&#_{}$ ,]|\\[\x60'^"~](?:[a-zA-Z]|\{[^{}]*\})`,
    String.raw`(?<=[\w.])~(?=\\|\d)`,
  ].join("|"),
  "y",
);

const COMMAND = /\\[a-zA-Z]+\*?/y;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  const own = new RegExp(pattern);
  own.lastIndex = offset;
  return own.exec(text);
}

/** The offset after the bracket that closes the one at `start`. */
function groupEnd(text: string, start: number): number | undefined {
  const [opening, closing] = text[start] === "[" ? "[]" : "{}";
  for (let [at, depth] = [start, 0]; at < text.length; at++) {
    if (text[at] === "\\" && opening === "{") at++;
    else if (text[at] === opening) depth++;
    else if (text[at] === closing && --depth === 0) return at + 1;
  }
  return undefined;
}

/** A command with the arguments that follow it at once. */
function commandEnd(text: string, start: number): number | undefined {
  const name = matchAt(COMMAND, text, start)?.[0];
  if (!name) return undefined;
  let end = start + name.length;
  for (
    let next: number | undefined = end;
    next !== undefined;
    next = /[[{]/.test(text.charAt(end)) ? groupEnd(text, end) : undefined
  )
    end = next;
  return end;
}

function markupAt(text: string, at: number): readonly [Prose, number] | undefined {
  const latexUntil = (end: number | undefined): readonly [Prose, number] | undefined =>
    end === undefined ? undefined : [{ kind: "latex", text: text.slice(at, end) }, end];
  if (text[at] === "[") {
    const end = groupEnd(text, at);
    return end === undefined ? undefined : [{ kind: "code", text: text.slice(at + 1, end - 1) }, end];
  }
  if (text[at] === "{") return matchAt(COMMAND, text, at + 1) ? latexUntil(groupEnd(text, at)) : undefined;
  // The backslash of a conjunction starts no command.
  if (text[at] === "\\" && text[at - 1] === "/") return undefined;
  const style = matchAt(STYLE, text, at);
  const end = style ? groupEnd(text, at + style[0].length) : undefined;
  if (style)
    return end === undefined
      ? undefined
      : [{ kind: "styled", command: style[1], parts: readProse(text.slice(at + style[0].length + 1, end - 1)) }, end];
  const latex = matchAt(LATEX, text, at)?.[0];
  return latexUntil(latex === undefined ? commandEnd(text, at) : at + latex.length);
}

/** Commands and formulas are the author's LaTeX, and `[…]` quotes code. Any other character is text, even one that is special to LaTeX. */
export function readProse(text: string): Prose[] {
  const parts: Prose[] = [];
  let from = 0;
  for (const { index } of text.matchAll(/[[{\\$~]/g)) {
    const markup = index >= from ? markupAt(text, index) : undefined;
    if (!markup) continue;
    parts.push({ kind: "text", text: text.slice(from, index) }, markup[0]);
    from = markup[1];
  }
  return [...parts, { kind: "text", text: text.slice(from) }];
}
