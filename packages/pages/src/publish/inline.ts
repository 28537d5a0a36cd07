// coqdoc's marks inside a paragraph. Every character of the source passes through `escaped`.

export const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&${{ "&": "amp", "<": "lt", ">": "gt", '"': "quot" }[character]};`);

const code = (text: string): string => `<code>${escaped(text)}</code>`;

/** For each opening square bracket that is closed, where. */
function bracketPairs(text: string): Map<number, number> {
  const [pairs, open] = [new Map<number, number>(), [] as number[]];
  for (const { 0: bracket, index } of text.matchAll(/[[\]]/g)) {
    if (bracket === "[") open.push(index);
    else pairs.set(open.pop() ?? -1, index);
  }
  return pairs;
}

/**
 * coqdoc drops all between two `%` or two `$`, as LaTeX. Prose such as "5% to 7%" would be lost, so only what starts
 * with a command is dropped here, and a formula only if HTML follows to stand for it.
 */
const MARK = new RegExp(
  [
    String.raw`(?<doubled>%%|\$\$|##)`,
    String.raw`(?<latex>%[\\{}][^%]*%|\$[^$\n]+\$(?= ?#[<&]))`,
    "#(?<html>[<&][^#]*)#",
    String.raw`<<(?<verbatim>[^\n]{1,200}?)>>`,
    String.raw`(?<![\p{L}\p{N}_'])(?<opening>_)(?=[^\s_])`,
    String.raw`(?<=[^\s_])(?<closing>_)(?![\p{L}\p{N}_'])`,
    String.raw`\[`,
  ].join("|"),
  "gu",
);

export function inlineHtml(text: string): string {
  const pairs = bracketPairs(text);
  const marks = new RegExp(MARK);
  const parts: string[] = [];
  /** The position among the parts of an underscore that may yet turn out to start an emphasis. */
  let emphasis: number | undefined;
  let done = 0;
  for (let found = marks.exec(text); found; found = marks.exec(text)) {
    const { doubled, latex, html, verbatim, opening, closing } = found.groups ?? {};
    const end = pairs.get(found.index);
    parts.push(escaped(text.slice(done, found.index)));
    if (end !== undefined) {
      const quoted = text.slice(found.index + 1, end);
      parts.push(quoted === "" ? "☐" : code(quoted.replace(/\n\s*/g, " ")));
      marks.lastIndex = end + 1;
    } else if (emphasis !== undefined && (closing || (opening && /\S/.test(text[found.index - 1])))) {
      parts[emphasis] = "<em>";
      parts.push("</em>");
      emphasis = undefined;
    } else if (opening) emphasis = parts.push("_") - 1;
    else if (verbatim) parts.push(code(verbatim.trim()));
    else if (!latex) parts.push(escaped(doubled?.[0] ?? html ?? found[0]));
    done = marks.lastIndex;
  }
  return parts.join("") + escaped(text.slice(done));
}

/** What is left of such HTML without its tags. */
export const withoutTags = (html: string): string => html.replace(/<[^>]*>/g, "");
