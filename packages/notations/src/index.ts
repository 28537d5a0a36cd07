import { definePlugin } from "@bantam/sdk";
import { notationCommands } from "./commands.ts";
import { literalKind } from "./literals.ts";
import { resolveNotationNode } from "./resolution.ts";
import { scopeKind } from "./scopes.ts";
import { abbreviationKind, entryKind, notationKind, syntaxKind } from "./table.ts";

export { declareWhereNotations } from "./commands.ts";
export { subjectName } from "./expansion.ts";
export { PATTERN_MODE, parsePattern } from "./reading-patterns.ts";
export { referenceAt } from "./resolution.ts";

export default definePlugin({
  name: "notations",
  apply({ hooks }) {
    hooks.objects.tap("notations", (kinds) =>
      kinds.add(scopeKind, entryKind, syntaxKind, notationKind, abbreviationKind, literalKind),
    );
    hooks.commands.tap("notations", (commands) => commands.add(...notationCommands));
    hooks.resolveNode.tap("notations", resolveNotationNode);
  },
});
