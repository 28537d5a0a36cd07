import type { GrammarModule } from "@bantam/sdk";
import { missingCommands } from "../missing/sentences.ts";
import { grammar as applying } from "./applying.generated.js";
import { grammar as hints } from "./hints.generated.js";
import { grammar as rewriting } from "./rewriting.generated.js";
import { grammar as classes } from "./classes.generated.js";
import { grammar as ltac } from "./ltac.generated.js";
import { grammar as proofs } from "./proofs.generated.js";
import { grammar as reductions } from "./reductions.generated.js";
import { grammar as tacticArguments } from "./tactic-arguments.generated.js";
import { grammar as names } from "./names.ts";
import { grammar as notations } from "./notations.generated.js";
import { grammar as queries } from "./queries.generated.js";
import { grammar as declarations } from "./declarations.generated.js";
import { grammar as moduleSystem } from "./module-system.generated.js";
import { grammar as sentences } from "./sentences.generated.js";
import { grammar as settings } from "./settings.generated.js";
import { grammar as termParts } from "./term-parts.generated.js";
import { grammar as caseTactics } from "./case-tactics.generated.js";
import { grammar as contextTactics } from "./context-tactics.generated.js";
import { grammar as introPatterns } from "./intro-patterns.generated.js";
import { grammar as logicTactics } from "./logic-tactics.generated.js";

/** Of two that read as much of a text, the later wins. */
export const grammarModules: readonly GrammarModule[] = [
  missingCommands,
  names,
  termParts,
  notations,
  sentences,
  tacticArguments,
  ltac,
  reductions,
  applying,
  rewriting,
  hints,
  proofs,
  queries,
  declarations,
  settings,
  moduleSystem,
  introPatterns,
  contextTactics,
  caseTactics,
  logicTactics,
  classes,
];
