import { importModules } from "@bantam/modules";
import type { Dialect } from "@bantam/sdk/dialect";
import { loadImpliedLibraries } from "./commands/implied-libraries.ts";
import { setWarnings } from "./commands/warnings.ts";
import { POLICIES_8_16 } from "./policies.ts";
import { goalDisplay } from "./printing/goals.ts";
import { SPELLINGS } from "./printing/spellings.ts";
import { printTerm, printWholeTerm } from "./printing/trees/term-tree.ts";
import { declarationDocument } from "./queries/declarations.ts";
import { PLUGINS, syntax } from "./syntax.ts";
import { scanNeeds } from "./text/needs.ts";
import { COMPLETIONS, WORDS } from "./text/words.ts";

export const v8: Dialect = {
  name: "v8",
  syntax,
  printTerm,
  printWholeTerm,
  goalDisplay,
  spellings: SPELLINGS,
  declarationDocument,
  logic: {
    impredicativeSet: false,
    propInSet: true,
    eta: true,
    templates: true,
    variableParameters: true,
    strongSingletons: true,
  },
  setWarnings,
  words: WORDS,
  needs: scanNeeds,
  completions: COMPLETIONS,
  optionalPackages: [{ name: "@bantam/extraction", provides: ["extraction"] }],
  optionalOpenings: [["Extraction"], ["Extract"], ["Recursive", "Extraction"], ["Separate", "Extraction"]].map(
    (words) => ({ plugin: "extraction", words }),
  ),
  library: "v8",
  plugins: PLUGINS,
  prelude: ["Coq.Init.Prelude"],
  beforeSentence: loadImpliedLibraries,
  importModule: (workspace, path) => importModules(workspace, [{ path }]),
  policies: POLICIES_8_16.name,
};
