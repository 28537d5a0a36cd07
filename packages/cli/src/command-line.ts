import { Refusal } from "@bantam/kernel/host";
import { closest, distance } from "fastest-levenshtein";

export interface OptionText {
  readonly names: readonly string[];
  readonly operands?: readonly string[];
  readonly help: string;
}

export interface Option<Settings> extends OptionText {
  readonly apply: (settings: Settings, ...operands: string[]) => unknown;
}

/** What `--help` and the man page of a program are made from. */
export interface Manual<Described extends OptionText = OptionText> {
  readonly name: string;
  readonly summary: string;
  /** What follows the name on the command line. */
  readonly synopsis: string;
  readonly description: string;
  readonly options: readonly Described[];
}

/** A program of the package other than `coqc`, `coqtop` and `bantam`. */
export interface Tool {
  readonly manual: Manual;
  /** Returns the exit status. */
  readonly main: (words: readonly string[]) => number | Promise<number>;
}

/** Every program has these, besides its own. */
export const HELP: OptionText = { names: ["-h", "--help", "-help"], help: "print this help" };
export const VERSION: OptionText = { names: ["--version"], help: "print the version" };

export const assigning =
  <Settings extends object>(changes: Partial<Settings>): Option<Settings>["apply"] =>
  (settings) =>
    Object.assign(settings, changes);

function unknownOption({ name: program, options }: Manual, name: string): Refusal {
  const near = closest(
    name,
    [HELP, ...options].flatMap(({ names }) => names),
  );
  const advice = distance(name, near) <= Math.min(2, name.length / 3) ? `\nDid you mean ${near}?` : "";
  return new Refusal(`${program} has no option ${name}. See "${program} --help".${advice}`);
}

/**
 * Applies the options of a command line to the settings, and returns the other words.
 * Coq 7.2's options have one dash and several operands, which no option library reads.
 */
export function readOptions<Settings>(
  manual: Manual<Option<Settings>>,
  settings: Settings,
  commandLine: readonly string[],
): string[] {
  const words = commandLine.flatMap((word) => /^(--[\w-]+)=(.*)$/s.exec(word)?.slice(1) ?? word);
  const others: string[] = [];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const name = word;
    const option = manual.options.find(({ names }) => names.includes(name));
    const operands = option?.operands ?? [];
    if (words.length < operands.length)
      throw new Refusal(`The option ${name} must be followed by ${operands.join(" ")}.`);
    if (option) option.apply(settings, ...words.splice(0, operands.length));
    else if (/^-./.test(name)) throw unknownOption(manual, name);
    else others.push(name);
  }
  return others;
}

/** A program's own options, then the common ones that it does not define itself. */
export function allOptions({ options }: Manual): OptionText[] {
  const isOwn = (common: OptionText): boolean => options.some(({ names }) => names.includes(common.names[0]));
  return [...options, ...[HELP, VERSION].filter((common) => !isOwn(common))];
}

export function helpText(manual: Manual): string {
  const rows = allOptions(manual).map(
    ({ names, operands = [], help }) => `  ${[names.join(", "), ...operands].join(" ")}\n      ${help}`,
  );
  return [`Usage: ${manual.name} ${manual.synopsis}`, "", manual.description, "", "Options:", ...rows].join("\n");
}
