import type { GrammarModule } from "@bantam/sdk";

/** Of two that read as much of a text, the later wins. */
export const grammarModules: readonly GrammarModule[] = [];
