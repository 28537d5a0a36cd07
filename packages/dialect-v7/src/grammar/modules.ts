import type { GrammarModule } from "@bantam/sdk";
import { grammar as argumentRules } from "./arguments.generated.js";
import { grammar as automation } from "./automation.generated.js";
import { grammar as commands } from "./commands.generated.js";
import { grammar as declarations } from "./declarations.generated.js";
import { grammar as equality } from "./equality.generated.js";
import { grammar as names } from "./names.ts";
import { grammar as rules } from "./rules.generated.js";
import { grammar as sentences } from "./sentences.generated.js";
import { grammar as tacticLanguage } from "./tactic-language.generated.js";
import { grammar as tactics } from "./tactics.generated.js";

/** Of two that read as much of a text, the later wins. */
export const grammarModules: readonly GrammarModule[] = [
  names,
  argumentRules,
  tacticLanguage,
  sentences,
  declarations,
  commands,
  rules,
  tactics,
  automation,
  equality,
];
