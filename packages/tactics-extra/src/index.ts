import { definePlugin } from "@bantam/sdk";
import { addLtac } from "./ltac/index.ts";

export default definePlugin({
  name: "tactics-extra",
  apply({ hooks }) {
    addLtac(hooks);
  },
});
