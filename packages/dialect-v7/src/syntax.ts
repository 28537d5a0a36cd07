import { below } from "@bantam/sdk";
import { type ConcreteSyntax, emptyEntry } from "@bantam/sdk/dialect";
import { withPreludeNotations } from "./grammar/guest-rules.ts";
import { grammarModules } from "./grammar/modules.ts";
import { termEntries } from "./grammar/terms.ts";
import { explainUnknownCommand } from "./grammar/unknown-command.ts";
import { layOut } from "./notations/layout.ts";
import { argumentPrinters } from "./printing/tactics/arguments.ts";
import { simpleTacticPrinters } from "./printing/tactics/simple-tactics.ts";
import { tacticLanguagePrinters } from "./printing/tactics/tactic-language.ts";
import { globalPrinters } from "./printing/terms/global-printers.ts";
import { termPrinters } from "./printing/terms/term-printers.ts";
import { lexer } from "./text/lexer.ts";

export const syntax: ConcreteSyntax = {
  name: "v7",
  isDefaultForPlugins: true,
  asGuest: withPreludeNotations,
  lexer,
  entries: [...termEntries(), emptyEntry({ name: "tactic:simple_tactic", type: "tree" })],
  modules: grammarModules,
  explainFailure: explainUnknownCommand,
  printers: {
    constr: termPrinters,
    tactic: { ...globalPrinters, ...argumentPrinters, ...simpleTacticPrinters, ...tacticLanguagePrinters },
  },
  // Even a term that stands alone is in parentheses if its level is 9 or 10.
  topLimit: below(9),
  layOut,
};
