import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { writeWhole } from "@bantam/project/installed";
import type { Command } from "commander";
import { allOptions, type Manual, type OptionText } from "./command-line.ts";
import { version } from "./installation.ts";
import { manualOf } from "./options.ts";
import { TOOLS } from "./tools/index.ts";

const roff = (text: string): string => text.replaceAll("\\", "\\e").replaceAll("-", "\\-").replace(/^[.']/gm, "\\&$&");

function entry({ names, operands = [], help }: OptionText): string {
  return `.TP\n${[names.map((name) => `\\fB${roff(name)}\\fR`).join(", "), ...operands.map((operand) => `\\fI${roff(operand)}\\fR`)].join(" ")}\n${roff(help)}`;
}

function page(manual: Manual, others: readonly Manual[], commands: readonly OptionText[]): string {
  return `${[
    `.TH "${roff(manual.name.toUpperCase())}" 1 "" "${roff(version().replace(/,.*/, ""))}" "Bantam"`,
    ".SH NAME",
    `${roff(manual.name)} \\- ${roff(manual.summary)}`,
    ".SH SYNOPSIS",
    `\\fB${roff(manual.name)}\\fR ${roff(manual.synopsis)}`,
    ".SH DESCRIPTION",
    roff(manual.description),
    ...(commands.length > 0 ? [".SH COMMANDS", ...commands.map(entry)] : []),
    ".SH OPTIONS",
    ...allOptions(manual).map(entry),
    ".SH SEE ALSO",
    ".ad l\n.nh",
    others.map(({ name }) => `\\fB${roff(name)}\\fR(1)`).join(",\n"),
  ].join("\n")}\n`;
}

function optionsOf(command: Command): OptionText[] {
  return command.options.map(({ flags, description }) => ({
    names: flags.match(/(?<!\w)--?[\w-]+/g) ?? [],
    operands: flags.match(/[<[].*/g) ?? [],
    help: description,
  }));
}

/** Writes a man page for each program, from the definitions that `--help` prints. */
export async function writeManPages(bantam: Command, folder: string): Promise<boolean> {
  const own: Manual = {
    name: "bantam",
    summary: "build, check and extend V7 developments",
    synopsis: bantam.usage(),
    description: `${bantam.description()}.`,
    options: optionsOf(bantam),
  };
  const commands = bantam.commands.flatMap((command) => [
    { names: [command.name()], operands: [command.usage()], help: command.description() },
    ...optionsOf(command).map((option) => ({ ...option, names: [`${command.name()} ${option.names.join(", ")}`] })),
  ]);
  const tools = await Promise.all(Object.values(TOOLS).map((load) => load()));
  const manuals = [own, manualOf("coqc"), manualOf("coqtop"), ...tools.map(({ manual }) => manual)];
  mkdirSync(folder, { recursive: true });
  for (const manual of manuals) {
    writeWhole(
      join(folder, `${manual.name}.1`),
      page(
        manual,
        manuals.filter((other) => other !== manual),
        manual === own ? commands : [],
      ),
    );
  }
  return true;
}
