import { definePlugin } from "@bantam/sdk";
import { moduleCommands } from "./commands.ts";
import { exportKind } from "./importing.ts";
import { structureKind } from "./structures.ts";

export { exportModules, type Import, importModules } from "./importing.ts";
export { expectStructure, findModulePath, findModuleTypePath } from "./table.ts";

export default definePlugin({
  name: "module-system",
  apply({ hooks }) {
    hooks.objects.tap("module-system", (kinds) => kinds.add(structureKind, exportKind));
    hooks.commands.tap("module-system", (commands) => commands.add(...moduleCommands));
  },
});
