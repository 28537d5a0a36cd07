import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Refusal } from "@bantam/kernel/host";
import { isFile, readBytes, writeWhole } from "@bantam/project";
import { decodeSource } from "@bantam/vernac";
import { assigning, type Manual, type Option, readOptions } from "../command-line.ts";
import { OWN_FOLDER } from "../installation.ts";
import { positiveNumber } from "../limits.ts";
import { printLine, STDERR, STDOUT, write } from "../output.ts";
import { typewriterLine } from "./latex.ts";
import { withScratchFolder } from "./scratch.ts";

class Settings {
  output: string | undefined;
  image: string | undefined;
  width = 72;
  foldsAtSpaces = false;
  verbose = false;
  slanted = false;
  ruled = false;
  small = false;
}

const set = assigning<Settings>;

export const manual: Manual<Option<Settings>> = {
  name: "coq-tex",
  summary: "run the V7 sentences in a LaTeX file, and insert their answers",
  synopsis: "[options] FILE.tex...",
  description:
    "Writes FILE.v.tex. The environment coq_example shows sentences and answers, coq_example* only the sentences, coq_example# only the answers, and coq_eval nothing. Their \\begin and \\end must be alone on their lines.",
  options: [
    {
      names: ["-o"],
      operands: ["FILE"],
      help: "write to FILE; - is the standard output",
      apply: (settings, file) => (settings.output = file),
    },
    {
      names: ["-n"],
      operands: ["WIDTH"],
      help: "fold answers at WIDTH characters, in place of 72",
      apply: (settings, text) => (settings.width = Math.ceil(positiveNumber("-n", text))),
    },
    { names: ["-w"], help: "fold at a space where there is one", apply: set({ foldsAtSpaces: true }) },
    {
      names: ["-image"],
      operands: ["COMMAND"],
      help: "run this toplevel, which may be followed by options",
      apply: (settings, command) => (settings.image = command),
    },
    { names: ["-v"], help: "print each sentence and its answer", apply: set({ verbose: true }) },
    { names: ["-sl"], help: "set answers in a slanted font", apply: set({ slanted: true }) },
    { names: ["-hrule"], help: "set examples between two rules", apply: set({ ruled: true }) },
    { names: ["-small"], help: "set examples in a small font", apply: set({ small: true }) },
  ],
};

/** The document is handled as bytes, one to a character, so that what is copied keeps its encoding. */
const decoded = (bytes: string): string => decodeSource(Buffer.from(bytes, "latin1"));

interface Example {
  readonly environment: string;
  readonly lines: string[];
}

const DELIMITER = /^\\(begin|end)\{(coq_(?:example[*#]?|eval))\}\s*$/;

/** The lines of LaTeX, and the examples among them. */
function readDocument(file: string): (string | Example)[] {
  const parts: (string | Example)[] = [];
  let open: (Example & { readonly line: number }) | undefined;
  const lines = Buffer.from(readBytes(file)).toString("latin1").split("\n");
  for (const [index, line] of lines.entries()) {
    const [, side, environment] = DELIMITER.exec(line) ?? [];
    if (!open) {
      if (side === "begin") open = { environment, lines: [], line: index + 1 };
      parts.push(open ?? line);
    } else if (side === "begin") break;
    else if (side === "end") open = undefined;
    else open.lines.push(decoded(line.trimEnd()));
  }
  if (open) throw new Refusal(`${file}, line ${open.line}: this ${open.environment} is never ended.`);
  return parts;
}

/** The program to run and its arguments. Only an image that is a command line goes through the shell. */
function toplevelCommand(image: string | undefined): { program: string; words: string[]; shell: boolean } {
  if (image === undefined)
    return { program: process.execPath, words: [join(OWN_FOLDER, "bin", "coqtop.cjs"), "-emacs"], shell: false };
  if (!isFile(image) || basename(image) === image) return { program: `${image} -emacs`, words: [], shell: true };
  // A batch file runs only in the shell of Windows, whose file names cannot hold a double quote.
  if (process.platform === "win32") return { program: `"${image}" -emacs`, words: [], shell: true };
  return { program: image, words: ["-emacs"], shell: false };
}

/** What the toplevel prints after reading each line. `-emacs` ends each prompt with a byte that no answer holds. */
function answersTo(lines: readonly string[], image: string | undefined): string[] {
  const { program, words, shell } = toplevelCommand(image);
  return withScratchFolder((folder) => {
    const transcript = openSync(join(folder, "transcript"), "w");
    const input = lines.map((line) => `${line}\n`).join("");
    const { status } = spawnSync(program, words, { shell, input, stdio: ["pipe", transcript, transcript] });
    closeSync(transcript);
    const [greeting, ...answers] = readFileSync(join(folder, "transcript"), "latin1")
      .replaceAll("\xfd", "")
      .split(/\n[^\n]* < \xf9/);
    if (status !== 0 || answers.length === 0)
      throw new Refusal(`The toplevel ${image ?? "coqtop"} failed.\n${decoded(answers.at(-1) ?? greeting).trim()}`);
    if (answers.length < lines.length)
      throw new Refusal(`The toplevel left at "${lines[answers.length - 1]}", so the later examples were not run.`);
    return answers.map(decoded);
  });
}

function fold(line: string, { width, foldsAtSpaces }: Settings): string[] {
  const folded: string[] = [];
  const rest = Array.from(line);
  while (rest.length > width) {
    const space = foldsAtSpaces ? rest.lastIndexOf(" ", width) : -1;
    const isBreak = space > 0 && rest.slice(0, space).some((character) => character !== " ");
    folded.push(
      rest
        .splice(0, isBreak ? space + 1 : width)
        .join("")
        .trimEnd(),
    );
  }
  return [...folded, rest.join("")];
}

function typeset({ environment, lines }: Example, answers: readonly string[], settings: Settings): string[] {
  if (environment === "coq_eval") return [];
  const body = lines.flatMap((line, index) => {
    const answer =
      environment === "coq_example*" ? [] : answers[index].split("\n").filter((text) => text.trim() !== "");
    const shown = answer.flatMap((text) => fold(text, settings)).map(typewriterLine);
    return [
      ...(index > 0 && lines[index - 1].endsWith(".") ? ["\\medskip"] : []),
      ...(environment === "coq_example#" ? [] : [`${typewriterLine(`Coq < ${line}`)}\\\\`]),
      ...shown.map((text) => `${settings.slanted ? `\\textsl{${text}}` : text}\\\\`),
    ];
  });
  const rule = settings.ruled ? ["\\hrulefill\\\\"] : [];
  const block = ["\\begin{flushleft}", ...rule, ...body, ...rule, "\\end{flushleft}"];
  return settings.small ? ["\\begin{small}", ...block, "\\end{small}"] : block;
}

function convert(file: string, settings: Settings): Buffer {
  const parts = readDocument(file);
  const lines = parts.flatMap((part) => (typeof part === "string" ? [] : part.lines));
  const heard = answersTo(lines, settings.image);
  const answers = lines.map((_, index) => heard[index] ?? "");
  if (settings.verbose) {
    const stream = settings.output === "-" ? STDERR : STDOUT;
    for (const [index, line] of lines.entries()) printLine(`Coq < ${line}\n${answers[index]}`, stream);
  }
  const result = parts.flatMap((part) =>
    typeof part === "string" ? part : typeset(part, answers.splice(0, part.lines.length), settings),
  );
  return Buffer.from(result.join("\n"), "latin1");
}

export function main(words: readonly string[]): number {
  const settings = new Settings();
  const files = readOptions(manual, settings, words);
  if (files.length === 0) throw new Refusal('coq-tex needs a file. See "coq-tex --help".');
  const { output } = settings;
  if (output === undefined) {
    for (const file of files) writeWhole(file.replace(/(\.tex)?$/, ".v.tex"), convert(file, settings));
    return 0;
  }
  const result = Buffer.concat(files.map((file) => convert(file, settings)));
  if (output === "-") write(STDOUT, result);
  else writeWhole(output, result);
  return 0;
}
