import { definePlugin } from "@bantam/sdk";
import { addCommands } from "./commands/index.ts";
import { v8 } from "./dialect.ts";
import { POLICIES_8_16 } from "./policies.ts";
import { addProofMode } from "./proofs/index.ts";
import { addQueries } from "./queries/index.ts";
import { addResolution } from "./resolution/index.ts";
import { v8Roles } from "./roles.ts";

export default definePlugin({
  name: "dialect-v8",
  apply({ hooks }) {
    hooks.dialects.tap("dialect-v8", (dialects) => dialects.add(v8));
    hooks.policies.tap("dialect-v8", (sets) => sets.add(POLICIES_8_16));
    hooks.roles.tap("dialect-v8", (tables) => tables.add(...v8Roles()));
    addResolution(hooks);
    addCommands(hooks);
    addProofMode(hooks);
    addQueries(hooks);
  },
});
