import { definePlugin } from "@bantam/sdk";
import { commands } from "./commands.ts";
import { globalKind } from "./globals.ts";
import { grammar } from "./grammar.generated.js";

export default definePlugin({
  name: "correctness",
  apply({ hooks }) {
    hooks.grammar.tap("correctness", (grammars) => grammars.add(grammar));
    hooks.objects.tap("correctness", (kinds) => kinds.add(globalKind));
    hooks.commands.tap("correctness", (registry) => registry.add(...commands));
  },
});
