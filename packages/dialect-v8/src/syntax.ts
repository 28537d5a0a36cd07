import type { ConcreteSyntax } from "@bantam/sdk/dialect";
import { grammarModules } from "./grammar/modules.ts";
import { termEntries } from "./grammar/terms.ts";
import { lexer } from "./text/lexer.ts";

export const syntax: ConcreteSyntax = {
  name: "v8",
  lexer,
  entries: termEntries(),
  modules: grammarModules,
  printers: {},
};
