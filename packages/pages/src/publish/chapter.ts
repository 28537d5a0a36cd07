// A source as the body of a page: its documentation comments as prose, and the rest as elements.
import type { Span } from "@bantam/kernel/host";
import { type Lexeme, readLexemes, scanSentences } from "@bantam/syntax";
import { trimmed } from "../blanks.ts";
import { exercisesIn, type Language } from "../exercises.ts";
import { escaped } from "./inline.ts";
import { type Heading, Prose } from "./prose.ts";

export interface ChapterBody {
  readonly html: string;
  readonly headings: readonly Heading[];
  readonly hasCode: boolean;
}

const DOCUMENTATION = /^\(\*\*\s(.*)\*\)$/s;
const PRINTING_RULE = /^\s*(?:remove\s+printing\s+\S+\s*$|printing\s+\S+\s+[%$#])/;
const DIRECTIVE = /^\(\*\s*(begin|end)\s+(hide|show|details)\s*(?::(.*))?\*\)$/s;
/** A comment that only draws a line. */
const ORNAMENT = /^\(\*[\s*#=~+_-]*\*\)$/;

/** A comment inside a sentence or an exercise belongs to the code, whatever it says. */
function freeComments(language: Language, source: string): Lexeme[] {
  const sentences = [...scanSentences(language.lexer, source)];
  const rest = readLexemes(language.lexer, source, { start: sentences.at(-1)?.end ?? 0, end: source.length });
  const exercises = exercisesIn(language, source);
  return sentences
    .flatMap(({ lexemes, start }) => lexemes.filter(({ end }) => end <= start))
    .concat(rest)
    .filter(({ start }) => !exercises.some((exercise) => exercise.start < start && start < exercise.end));
}

interface Code extends Span {
  readonly isHidden: boolean;
}

/** HTML, and stretches of code. */
function partsOf(language: Language, source: string, prose: Prose): (string | Code)[] {
  const parts: (string | Code)[] = [];
  /** The directives `hide` and `show` that have begun. */
  const regions: string[] = [];
  let [done, openDetails] = [0, 0];
  const isHidden = (): boolean => regions.at(-1) === "hide";
  function takeCode(to: number, resume: number): void {
    const span = trimmed(source, done, to);
    if (span) parts.push({ ...span, isHidden: isHidden() });
    done = resume;
  }
  function obey(isBeginning: boolean, kind: string, summary = ""): void {
    if (kind !== "details") {
      if (isBeginning) regions.push(kind);
      else if (regions.at(-1) === kind) regions.pop();
    } else if (!isHidden() && (isBeginning || openDetails > 0)) {
      parts.push(isBeginning ? `<details><summary>${escaped(summary.trim() || "Details")}</summary>` : "</details>");
      openDetails += isBeginning ? 1 : -1;
    }
  }
  for (const { text, start, end } of freeComments(language, source)) {
    const [documentation, directive] = [DOCUMENTATION.exec(text)?.[1], DIRECTIVE.exec(text)];
    if (documentation === undefined && !directive && !ORNAMENT.test(text)) continue;
    takeCode(start, end);
    if (directive) obey(directive[1] === "begin", directive[2], directive[3]);
    if (documentation === undefined || isHidden() || PRINTING_RULE.test(documentation)) continue;
    const column = text[3] === "\n" ? 0 : start - source.lastIndexOf("\n", start) + 3;
    parts.push(prose.render(documentation.replace(/(?<=\s)\*+$/, ""), column));
  }
  takeCode(source.length, source.length);
  return [...parts, "</details>".repeat(openDetails)];
}

/** Each element carries the text before it, so that the page can give back the whole file. */
export function chapterBody(language: Language, source: string): ChapterBody {
  const prose = new Prose();
  const parts = partsOf(language, source, prose);
  const last = parts.findLast((part) => typeof part !== "string");
  let done = 0;
  const html = parts.map((part) => {
    if (typeof part === "string") return part;
    const before = ` before="${escaped(source.slice(done, part.start))}"`;
    const after = part === last ? ` after="${escaped(source.slice(part.end))}"` : "";
    const code = escaped(source.slice(part.start, part.end));
    done = part.end;
    return `<bantam-proof${part.isHidden ? " hidden" : ""}${before}${after}><pre>${code}</pre></bantam-proof>`;
  });
  return { html: html.filter(Boolean).join("\n"), headings: prose.headings, hasCode: last !== undefined };
}
