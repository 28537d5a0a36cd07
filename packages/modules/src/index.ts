import { definePlugin } from "@bantam/sdk";
import { moduleCommands } from "./commands.ts";
import { exportKind } from "./importing.ts";
import { structureKind, templateKind } from "./kinds.ts";

export { exportModules, type Import, importModules } from "./importing.ts";
export { expectStructure, findModulePath, findModuleTypePath } from "./table.ts";

export default definePlugin({
  name: "module-system",
  apply({ hooks }) {
    hooks.objects.tap("module-system", (kinds) => kinds.add(structureKind, templateKind, exportKind));
    hooks.commands.tap("module-system", (commands) => commands.add(...moduleCommands));
  },
});
