import { definePlugin } from "@bantam/sdk";
import { grammar } from "./omega.generated.js";
import { omega } from "./omega.ts";
import { flagCommand, flags } from "./options.ts";

export default definePlugin({
  name: "omega",
  apply({ hooks }) {
    hooks.grammar.tap("omega", (grammars) => grammars.add(grammar));
    hooks.options.tap("omega", (options) => options.add(...Object.values(flags)));
    hooks.commands.tap("omega", (commands) => commands.add(flagCommand));
    hooks.tactics.tap("omega", (tactics) =>
      tactics.add({ name: "Omega", run: () => omega }, { name: "ReflOmega", run: () => omega }),
    );
  },
});
