import { isUtf8 } from "node:buffer";
import { buffer } from "node:stream/consumers";
import { readScript, textAt } from "@bantam/dialect-v7/scanner";
import { Refusal } from "@bantam/kernel/host";
import { readBytes, writeWhole } from "@bantam/project";
import { decodeSource } from "@bantam/vernac";
import { assigning, type Manual, type Option, readOptions } from "../command-line.ts";
import { printMessage, STDOUT, write } from "../output.ts";
import { cutOut } from "./scripts/cuts.ts";
import { isSurelyToday } from "./scripts/syntax.ts";

class Settings {
  readsInput = false;
  prints = false;
  keepsComments = true;
}

const set = assigning<Settings>;

export const manual: Manual<Option<Settings>> = {
  name: "gallina",
  summary: "extract the specification of V7 files",
  synopsis: "[options] FILE.v...",
  description:
    "Writes FILE.g, which is FILE.v without its proofs and without its Hint, Hints, Immediate, Syntax and Transparent commands. Files with other suffixes are ignored.",
  options: [
    { names: ["-"], help: "read the standard input, and print the result", apply: set({ readsInput: true }) },
    { names: ["-stdout"], help: "print the result, in place of writing FILE.g", apply: set({ prints: true }) },
    { names: ["-nocomments"], help: "leave out the comments too", apply: set({ keepsComments: false }) },
  ],
};

const UNWANTED = ["Hint", "Hints", "Immediate", "Syntax", "Transparent"];

function specificationOf(text: string, { keepsComments }: Settings): string {
  if (isSurelyToday(text))
    printMessage({ level: "warning", text: "gallina reads V7. Of a text in today's syntax, some proofs may remain." });
  const { lexemes, sentences, proofs } = readScript(text);
  const cuts = [
    ...[...proofs.values()].map((proof) => ({ ...proof, leaving: proof.start < proof.statement.end ? "." : "" })),
    ...sentences.filter((sentence) => UNWANTED.includes(textAt(sentence, 0))),
    ...lexemes.filter(({ kind }) => kind === "comment" && !keepsComments),
  ];
  return cutOut(text, cuts).replace(/\n(?:[ \t\r]*\n){2,}/g, "\n\n");
}

/** A file in Latin-1 gives one in Latin-1. */
function convert(bytes: Uint8Array, settings: Settings): Buffer {
  if (isUtf8(bytes) || bytes[0] >= 0xfe) return Buffer.from(specificationOf(decodeSource(bytes), settings));
  return Buffer.from(specificationOf(Buffer.from(bytes).toString("latin1"), settings), "latin1");
}

export async function main(words: readonly string[]): Promise<number> {
  const settings = new Settings();
  const files = readOptions(manual, settings, words);
  if (settings.readsInput) write(STDOUT, convert(await buffer(process.stdin), settings));
  else if (files.length === 0) throw new Refusal('gallina needs a file. See "gallina --help".');
  for (const file of files) {
    if (!file.endsWith(".v")) printMessage({ level: "warning", text: `${file} is ignored: its suffix is not .v.` });
    else if (settings.prints) write(STDOUT, convert(readBytes(file), settings));
    else writeWhole(file.replace(/v$/, "g"), convert(readBytes(file), settings));
  }
  return 0;
}
