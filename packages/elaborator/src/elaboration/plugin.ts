import { definePlugin } from "@bantam/kernel/host";
import { argumentsKind } from "./arguments.ts";
import { classKind, coercionKind, printingCoercionsOption, printingCoercionTable } from "./coercions.ts";
import { implicitModeOption, implicitsKind, inductiveImplicitsKind } from "./implicits.ts";
import { canonicalStructureKind, structureKind } from "./structures.ts";
import { syntacticDefinitionKind } from "./syntactic-definitions.ts";

/** The library objects, options and tables that guide elaboration. */
export const elaborationPlugin = definePlugin({
  name: "elaboration",
  declaredHooks: { instanceSearch: "collector" },
  apply({ hooks }) {
    hooks.objects.tap("elaboration", (kinds) => {
      kinds.add(argumentsKind, implicitsKind, inductiveImplicitsKind, classKind, coercionKind);
      kinds.add(structureKind, canonicalStructureKind, syntacticDefinitionKind);
    });
    hooks.options.tap("elaboration", (options) => options.add(implicitModeOption, printingCoercionsOption));
    hooks.tables.tap("elaboration", (tables) => tables.add(printingCoercionTable));
  },
});
