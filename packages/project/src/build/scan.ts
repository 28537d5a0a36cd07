/** What a source file names in its `Require`, `Read Module`, `Load` and `Declare ML Module` commands. */
export interface Needs {
  readonly modules: readonly string[];
  readonly loads: readonly string[];
  readonly plugins: readonly string[];
}

const STRING = String.raw`"(?:[^"\\]|\\[^])*"`;
const NAME = String.raw`[\p{L}_][\p{L}\p{N}_']*(?:\.[\p{L}_][\p{L}\p{N}_']*)*`;

function withoutComments(text: string): string {
  let [kept, depth, from] = ["", 0, 0];
  for (const { 0: token, index } of text.matchAll(new RegExp(String.raw`\(\*|\*\)|${STRING}`, "g"))) {
    if (token === "(*" && depth++ === 0) kept += `${text.slice(from, index)} `;
    if (token === "*)" && depth > 0 && --depth === 0) from = index + 2;
  }
  return depth === 0 ? kept + text.slice(from) : kept;
}

const COMMAND = new RegExp(
  [
    String.raw`\b(?:Require(?:\s+(?:Import|Export))?(?:\s+(?:Implementation|Specification))?|Read\s+Module)\s+(?<module>${NAME})`,
    String.raw`\bLoad(?:\s+Verbose)?\s+(?<load>${NAME}|${STRING})`,
    String.raw`\bDeclare\s+ML\s+Module(?<plugins>(?:\s*${STRING})+)`,
    STRING,
  ].join("|"),
  "gu",
);

const unquote = (text: string): string => text.replace(/^"|"$/g, "");

/** Reads by words and not by the grammar, which a file can extend only once what it requires is compiled. */
export function scanNeeds(text: string): Needs {
  const commands = [...withoutComments(text).matchAll(COMMAND)].map(
    ({ groups = {} }): Partial<Record<string, string>> => groups,
  );
  return {
    modules: commands.flatMap(({ module }) => module ?? []),
    loads: commands.flatMap(({ load }) => (load === undefined ? [] : unquote(load))),
    plugins: commands.flatMap(({ plugins = "" }) => (plugins.match(new RegExp(STRING, "g")) ?? []).map(unquote)),
  };
}
