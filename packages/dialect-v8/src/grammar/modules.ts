import type { GrammarModule } from "@bantam/sdk";
import { grammar as sentences } from "./sentences.generated.js";

/** Of two that read as much of a text, the later wins. */
export const grammarModules: readonly GrammarModule[] = [
  sentences,
];
