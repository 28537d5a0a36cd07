import type { GrammarModule } from "@bantam/sdk";
import { grammar as names } from "./names.ts";
import { grammar as notations } from "./notations.generated.js";
import { grammar as queries } from "./queries.generated.js";
import { grammar as declarations } from "./declarations.generated.js";
import { grammar as moduleSystem } from "./module-system.generated.js";
import { grammar as sentences } from "./sentences.generated.js";
import { grammar as settings } from "./settings.generated.js";
import { grammar as termParts } from "./term-parts.generated.js";

/** Of two that read as much of a text, the later wins. */
export const grammarModules: readonly GrammarModule[] = [
  names,
  termParts,
  notations,
  sentences,
  declarations,
  settings,
  moduleSystem,
  queries,
];
