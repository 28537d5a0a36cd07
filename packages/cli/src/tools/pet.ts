import { Refusal } from "@bantam/kernel/host";
import { type Manual, type Option, readOptions } from "../command-line.ts";
import { positiveNumber } from "../limits.ts";
import { servePetanque } from "../lsp.ts";

class Settings {
  root: string | undefined;
  readonly bounds: { seconds?: number; states?: number } = {};
}

const MOST_STATES = 10_000_000;

export const manual: Manual<Option<Settings>> = {
  name: "pet",
  summary: "serve a program that searches for proofs",
  synopsis: "[options]",
  description:
    "Speaks the Petanque protocol on standard input and output. It needs the package @bantam/language-server.",
  options: [
    {
      names: ["--root"],
      operands: ["PATH"],
      help: "the logical path of the project's modules, as in bantam build",
      apply: (settings, path) => (settings.root = path),
    },
    {
      names: ["--timeout"],
      operands: ["SECONDS"],
      help: "end a request, or a sentence of a file, that takes longer (default: 10)",
      apply: ({ bounds }, text) => (bounds.seconds = positiveNumber("--timeout", text)),
    },
    {
      names: ["--states"],
      operands: ["COUNT"],
      help: "keep only so many states, the last used (default: 100000)",
      apply: ({ bounds }, text) => (bounds.states = Math.min(Math.ceil(positiveNumber("--states", text)), MOST_STATES)),
    },
  ],
};

export function main(words: readonly string[]): number {
  const settings = new Settings();
  if (readOptions(manual, settings, words).length > 0) throw new Refusal('pet takes no file. See "pet --help".');
  servePetanque(settings.root, settings.bounds);
  return 0;
}
