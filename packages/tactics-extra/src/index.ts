import { definePlugin } from "@bantam/sdk";
import { addLemmaTactics } from "./applying/index.ts";
import { addLtac } from "./ltac/index.ts";

export default definePlugin({
  name: "tactics-extra",
  apply({ hooks }) {
    addLtac(hooks);
    addLemmaTactics(hooks);
  },
});
