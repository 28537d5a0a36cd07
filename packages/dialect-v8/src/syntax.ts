import type { ConcreteSyntax } from "@bantam/sdk/dialect";
import { grammarModules } from "./grammar/modules.ts";
import { lexer } from "./text/lexer.ts";

export const syntax: ConcreteSyntax = {
  name: "v8",
  lexer,
  entries: [],
  modules: grammarModules,
  printers: {},
};
