import { definePlugin } from "@bantam/sdk";
import { directives } from "./commands/directives.ts";
import { fileCommand } from "./commands/files.ts";
import { moduleCommands } from "./commands/modules.ts";
import { previews } from "./commands/previews.ts";
import { grammar } from "./extraction.generated.js";
import { grammar as todaysGrammar } from "./extraction-v8.generated.js";
import { blacklistKind, inliningKind, inliningResetKind, languageKind, options, realisationKind } from "./settings.ts";

export default definePlugin({
  name: "extraction",
  apply({ hooks }) {
    hooks.grammar.tap("extraction", (grammars) => grammars.add(grammar, { ...todaysGrammar, dialect: "v8" }));
    hooks.options.tap("extraction", (registry) => registry.add(...options));
    hooks.objects.tap("extraction", (kinds) =>
      kinds.add(inliningKind, inliningResetKind, realisationKind, languageKind, blacklistKind),
    );
    hooks.commands.tap("extraction", (commands) =>
      commands.add(...previews, fileCommand, ...moduleCommands, ...directives),
    );
  },
});
