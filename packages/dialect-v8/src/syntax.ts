import { box } from "@bantam/sdk";
import type { ConcreteSyntax } from "@bantam/sdk/dialect";
import { grammarModules } from "./grammar/modules.ts";
import { termEntries } from "./grammar/terms.ts";
import { explainFailure } from "./missing/sentences.ts";
import { termPrinters } from "./printing/boxes/terms.ts";
import { page } from "./printing/options.ts";
import { layOut, tacticPrinters } from "./printing/tactics/language.ts";
import { COMPLETIONS } from "./text/words.ts";
import { lexer } from "./text/lexer.ts";

export const PLUGINS = [
  "tactics-core",
  "tactics-extra",
  "tauto",
  "congruence-closure",
  "notations",
  "module-system",
  "classes",
];

export const syntax: ConcreteSyntax = {
  name: "v8",
  lexer,
  entries: termEntries(),
  modules: grammarModules,
  explainFailure,
  tacticNames: { words: COMPLETIONS.filter((word) => /^[a-z]/.test(word)), plugins: PLUGINS },
  printers: { constr: termPrinters, tactic: tacticPrinters },
  layOut,
  parenthesize: (document) => box("hov", 1, "(", document, ")"),
  page,
};
