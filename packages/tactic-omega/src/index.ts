import { definePlugin } from "@bantam/sdk";
import { grammar as todaysGrammar } from "./lia.generated.js";
import { grammar } from "./omega.generated.js";
import { lia, nia, omega } from "./omega.ts";
import { flagCommand, flags } from "./options.ts";
import { ruleCommand, ruleKind } from "./rules.ts";

export default definePlugin({
  name: "omega",
  apply({ hooks }) {
    hooks.grammar.tap("omega", (grammars) => grammars.add(grammar, { ...todaysGrammar, dialect: "v8" }));
    hooks.options.tap("omega", (options) => options.add(...Object.values(flags)));
    hooks.objects.tap("omega", (kinds) => kinds.add(ruleKind));
    hooks.commands.tap("omega", (commands) => commands.add(flagCommand, ruleCommand));
    hooks.tactics.tap("omega", (tactics) =>
      tactics.add(
        { name: "Omega", run: () => omega },
        { name: "ReflOmega", run: () => omega },
        { name: "linear_arithmetic", run: () => lia },
        { name: "nonlinear_arithmetic", run: () => nia },
      ),
    );
  },
});
