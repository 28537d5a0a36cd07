import { definePlugin } from "@bantam/sdk";
import { addLemmaTactics } from "./applying/index.ts";
import { caseTactics, deriveInversion } from "./cases/index.ts";
import { contextTactics } from "./context/index.ts";
import { logicTactics } from "./logic/index.ts";
import { addLtac } from "./ltac/index.ts";

export default definePlugin({
  name: "tactics-extra",
  apply({ hooks }) {
    addLtac(hooks);
    addLemmaTactics(hooks);
    hooks.tactics.tap("tactics-extra", (tactics) => tactics.add(...contextTactics, ...caseTactics, ...logicTactics));
    hooks.commands.tap("tactics-extra", (commands) => commands.add(deriveInversion));
  },
});
