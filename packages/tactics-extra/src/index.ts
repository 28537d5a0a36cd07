import { definePlugin } from "@bantam/sdk";
import { addLemmaTactics } from "./applying/index.ts";
import { caseTactics, deriveInversion, injectionOption } from "./cases/index.ts";
import { contextTactics } from "./context/index.ts";
import { logicOptions, logicTactics } from "./logic/index.ts";
import { addLtac } from "./ltac/index.ts";

export default definePlugin({
  name: "tactics-extra",
  apply({ hooks }) {
    addLtac(hooks);
    addLemmaTactics(hooks);
    hooks.tactics.tap("tactics-extra", (tactics) => tactics.add(...contextTactics, ...caseTactics, ...logicTactics));
    hooks.commands.tap("tactics-extra", (commands) => commands.add(deriveInversion));
    hooks.options.tap("tactics-extra", (options) => options.add(...logicOptions, injectionOption));
  },
});
