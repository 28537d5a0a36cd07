import { join } from "node:path";
import { Refusal } from "@bantam/kernel/host";
import { readBytes, writeWhole } from "@bantam/project";
import { decodeSource, formatFailure } from "@bantam/vernac";
import { assigning, type Manual, type Option, readOptions } from "../../command-line.ts";
import { printMessage, STDOUT, write } from "../../output.ts";
import { Checker, type Goals } from "./checker.ts";
import { isSurelyToday } from "../scripts/syntax.ts";
import { type Document, readDocument } from "./document.ts";
import { Site, singlePage } from "./html.ts";
import type { Annotated } from "./html-code.ts";
import { latexOf } from "./latex.ts";
import { findLinks } from "./links.ts";
import { type PrintedFormat, typeset } from "./typeset.ts";

class Settings {
  readonly loadPath: { folder: string; root: string; recursive: boolean }[] = [];
  readonly preamble: string[] = [];
  format: "latex" | "html" | PrintedFormat = "latex";
  output: string | undefined;
  folder: string | undefined;
  title: string | undefined;
  library: string | undefined;
  hasIndex = true;
  hasGoals = true;
  isFragment = false;
}

const set = assigning<Settings>;

export const manual: Manual<Option<Settings>> = {
  name: "coqweb",
  summary: "make LaTeX or HTML from commented V7 files",
  synopsis: "[options] FILE...",
  description:
    "Sets .v and .g files as one document with an index. Comments between sentences are its prose: they may hold LaTeX, and quote code in square brackets. The HTML links names to their definitions, folds proofs, and shows the goals after each step.",
  options: [
    { names: ["-latex", "--latex"], help: "write LaTeX, which is the default", apply: set({ format: "latex" }) },
    { names: ["-html", "--html"], help: "write HTML", apply: set({ format: "html" }) },
    { names: ["-ps", "--ps"], help: "write PostScript, by running latex and dvips", apply: set({ format: "ps" }) },
    { names: ["-dvi", "--dvi"], help: "write DVI, by running latex", apply: set({ format: "dvi" }) },
    { names: ["-pdf", "--pdf"], help: "write PDF, by running pdflatex", apply: set({ format: "pdf" }) },
    {
      names: ["-o", "--output"],
      operands: ["FILE"],
      help: "write to FILE, in place of the standard output",
      apply: (settings, file) => (settings.output = file),
    },
    {
      names: ["-d"],
      operands: ["DIR"],
      help: "write in DIR an HTML page for each module, and index.html",
      apply: (settings, folder) => (settings.folder = folder),
    },
    {
      names: ["-I"],
      operands: ["DIR"],
      help: "search DIR for modules",
      apply: ({ loadPath }, folder) => loadPath.push({ folder, root: "", recursive: false }),
    },
    {
      names: ["-R"],
      operands: ["DIR", "ROOT"],
      help: "search DIR and its subfolders, under the logical path ROOT",
      apply: ({ loadPath }, folder, root) => loadPath.push({ folder, root, recursive: true }),
    },
    {
      names: ["-title", "--title"],
      operands: ["TEXT"],
      help: "give the document a title",
      apply: (settings, text) => (settings.title = text),
    },
    {
      names: ["-library"],
      operands: ["URL"],
      help: "link the standard library's names to its pages at URL",
      apply: (settings, url) => (settings.library = url),
    },
    {
      names: ["-p", "--preamble"],
      operands: ["LATEX"],
      help: "add a line to the LaTeX preamble",
      apply: ({ preamble }, line) => preamble.push(line),
    },
    {
      names: ["-no-preamble", "--no-preamble"],
      help: "write LaTeX for another document to input",
      apply: set({ isFragment: true }),
    },
    { names: ["-no-index", "--no-index"], help: "leave out the index", apply: set({ hasIndex: false }) },
    {
      names: ["-no-goals", "--no-goals"],
      help: "do not check the files, and show no goals",
      apply: set({ hasGoals: false }),
    },
  ],
};

/** A `.g` file has no proofs to follow. */
function goalsOf(document: Document, checker: Checker, { hasGoals }: Settings): Goals {
  if (!hasGoals || document.file.endsWith(".g")) return new Map();
  const { goals, failure } = checker.check(document);
  if (!failure) return goals;
  const cause = isSurelyToday(document.script.text)
    ? "It is in today's syntax, and coqweb reads V7. Use bantam publish."
    : formatFailure(failure);
  printMessage({ level: "warning", text: `${document.file} does not check, so its page shows no goals.\n${cause}` });
  return goals;
}

export function main(words: readonly string[]): number {
  const settings = new Settings();
  const files = readOptions(manual, settings, words);
  const { format, output = "-", folder } = settings;
  if (files.length === 0) throw new Refusal('coqweb needs a file. See "coqweb --help".');
  if (folder !== undefined && (output !== "-" || !["latex", "html"].includes(format)))
    throw new Refusal("The option -d writes HTML pages, so it goes with neither -o nor another format.");
  const checker = new Checker(settings.loadPath);
  const documents = files.map((file) => readDocument(file, checker.moduleName(file), decodeSource(readBytes(file))));
  const twin = documents.find((document, index) => documents.findIndex(({ name }) => name === document.name) < index);
  if (twin && (format === "html" || folder !== undefined))
    throw new Refusal(`Two of the files are the module ${twin.name}. Give their folders logical paths with -R.`);
  const annotate = (document: Document): Annotated => {
    const goals = goalsOf(document, checker, settings);
    return { document, goals, links: findLinks(document, checker.sessionFor(document), goals) };
  };
  if (folder !== undefined) {
    const site = new Site(documents, folder, settings);
    writeWhole(join(folder, "index.html"), site.frontPage(), { makesFolders: true });
    for (const document of documents)
      writeWhole(join(folder, `${document.name}.html`), site.modulePage(annotate(document)));
    return 0;
  }
  const text = format === "html" ? singlePage(documents.map(annotate), output, settings) : latexOf(documents, settings);
  const result = format === "html" || format === "latex" ? text : typeset(text, format);
  if (output === "-") write(STDOUT, result);
  else writeWhole(output, result);
  return 0;
}
