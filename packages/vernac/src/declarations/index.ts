import { definePlugin } from "@bantam/kernel/host";
import { definitionCommands } from "./definitions.ts";
import { fixpointCommands } from "./fixpoints.ts";
import { inductiveCommands } from "./inductives.ts";
import { abbreviationKind, aliasKind, globalKind, variableKind } from "./naming.ts";
import { recordCommand } from "./records.ts";
import { closedSectionKind, sectionCommands, sectionStartKind } from "./sections.ts";

export const declarationsPlugin = definePlugin({
  name: "declarations",
  apply({ hooks }) {
    hooks.objects.tap("declarations", (kinds) =>
      kinds.add(globalKind, variableKind, abbreviationKind, aliasKind, sectionStartKind, closedSectionKind),
    );
    hooks.commands.tap("declarations", (commands) =>
      commands.add(...definitionCommands, ...inductiveCommands, recordCommand, ...fixpointCommands, ...sectionCommands),
    );
  },
});
