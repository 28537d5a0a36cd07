import { definePlugin } from "@bantam/sdk";
import { searchPlugin } from "./auto/index.ts";
import { blameless } from "./blameless.ts";
import { basicTactics } from "./definitions.ts";
import { equalityPlugin } from "./equality/index.ts";

export default definePlugin({
  name: "tactics-core",
  apply(host) {
    host.hooks.tactics.tap("tactics-core", (tactics) => tactics.add(...blameless(basicTactics)));
    for (const part of [searchPlugin, equalityPlugin]) part.apply(host);
  },
});
