import { definePlugin } from "@bantam/kernel/host";
import { hintsKind } from "./hints/database.ts";
import { tacticDefinitionKind } from "./language/definitions.ts";
import { resolveStored } from "./language/terms.ts";

export const proofPlugin = definePlugin({
  name: "proof",
  apply({ hooks }) {
    hooks.objects.tap("proof", (objects) => objects.add(hintsKind, tacticDefinitionKind));
    hooks.resolveNode.tap("proof", resolveStored);
  },
});
