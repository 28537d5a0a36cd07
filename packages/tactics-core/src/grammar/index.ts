import { definePlugin } from "@bantam/sdk";
import { grammar as automation } from "./automation.generated.js";
import { grammar as equality } from "./equality.generated.js";
import { grammar as tactics } from "./tactics.generated.js";

export const grammarPlugin = definePlugin({
  name: "tactics-core grammar",
  apply({ hooks }) {
    hooks.grammar.tap("tactics-core", (grammars) => grammars.add(tactics, automation, equality));
  },
});
