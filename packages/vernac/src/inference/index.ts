import { elaborationPlugin } from "@bantam/elaborator";
import { definePlugin } from "@bantam/kernel/host";
import { coercionCommands } from "./coercions.ts";
import { implicitCommands } from "./implicits.ts";

export const inferencePlugin = definePlugin({
  name: "inference",
  declaredHooks: elaborationPlugin.declaredHooks,
  apply(host) {
    elaborationPlugin.apply(host);
    host.hooks.commands.tap("inference", (commands) => commands.add(...implicitCommands, ...coercionCommands));
  },
});
