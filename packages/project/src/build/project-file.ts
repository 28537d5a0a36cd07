// The file in which today's projects list their options and sources.
import { dirname, join, resolve } from "node:path";
import { Refusal } from "@bantam/kernel/host";
import { decodeSource, type LibraryFolder } from "@bantam/vernac";
import { isFile, readBytes } from "../files.ts";

/** The options of `coqc` that a project gives to all its files. */
export interface CompilerFlags {
  readonly dialect?: string | undefined;
  /** Whether a file that shows no sign of a dialect is taken to be in today's. */
  readonly prefersToday?: boolean | undefined;
  readonly impredicativeSet?: boolean | undefined;
  readonly warnings?: readonly string[] | undefined;
}

export interface ProjectFile {
  readonly roots: readonly LibraryFolder[];
  /** Absolute paths of files and folders. None stands for all. */
  readonly sources: readonly string[];
  readonly flags: CompilerFlags;
}

export const projectFileIn = (folder: string): string | undefined =>
  ["_RocqProject", "_CoqProject"].map((name) => join(folder, name)).find(isFile);

/** Words are parted by blanks, or held together by double quotes. `#` starts a comment. */
export function wordsOfProjectFile(file: string): string[] {
  return [...decodeSource(readBytes(file)).matchAll(/#.*|"([^"]*)"|(\S+)/g)].flatMap(
    ([, quoted, plain]) => quoted ?? plain ?? [],
  );
}

/** The words of the operand of `-arg`, in which single quotes hold blanks. */
export const wordsOfArgument = (text: string): string[] =>
  [...text.matchAll(/'([^']*)'|(\S+)/g)].map(([, quoted, plain]) => quoted ?? plain);

const OPERAND_COUNTS: ReadonlyMap<string, number> = new Map([
  ...["-Q", "-R"].map((option) => [option, 2] as const),
  ...["-I", "-arg", "-docroot", "-native-compiler", "-o", "-generate-meta-for-package"].map(
    (option) => [option, 1] as const,
  ),
]);

export function describedProject(folder: string): ProjectFile | undefined {
  const file = projectFileIn(folder);
  return file === undefined ? undefined : readProjectFile(file);
}

export function readProjectFile(file: string): ProjectFile {
  const folder = dirname(file);
  const [roots, sources, args]: [LibraryFolder[], string[], string[]] = [[], [], []];
  const words = wordsOfProjectFile(file);
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const count = words[0] === "=" ? 2 : (OPERAND_COUNTS.get(word) ?? 0);
    if (words.length < count) throw new Refusal(`${file} ends before the operands of ${word}.`);
    const operands = words.splice(0, count);
    if (word === "-Q" || word === "-R")
      roots.push({
        folder: resolve(folder, operands[0]),
        root: operands[1],
        ...(word === "-Q" && { isQualified: true }),
      });
    else if (word === "-arg") args.push(...wordsOfArgument(operands[0]));
    else if (word.startsWith("-")) args.push(word);
    else if (count === 0 && !/\.ml\w*$/.test(word)) sources.push(resolve(folder, word));
  }
  const flags = {
    dialect: args.findLast((word) => word === "-v7" || word === "-v8")?.slice(1),
    prefersToday: true,
    impredicativeSet: args.includes("-impredicative-set"),
    warnings: args.filter((_, at) => args[at - 1] === "-w"),
  };
  return { roots, sources, flags };
}
