import { definePlugin } from "@bantam/sdk";
import { searchPlugin } from "./auto/index.ts";
import { basicTactics } from "./definitions.ts";
import { equalityPlugin } from "./equality/index.ts";
import { grammarPlugin } from "./grammar/index.ts";
import { tacticPrintingPlugin } from "./printing/index.ts";

export default definePlugin({
  name: "tactics-core",
  apply(host) {
    host.hooks.tactics.tap("tactics-core", (tactics) => tactics.add(...basicTactics));
    for (const part of [grammarPlugin, tacticPrintingPlugin, searchPlugin, equalityPlugin]) part.apply(host);
  },
});
