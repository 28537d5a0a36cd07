import { definePlugin } from "@bantam/sdk";
import { notationCommands } from "./commands.ts";
import { literalKind } from "./literals.ts";
import { resolveNotationNode } from "./resolution.ts";
import { scopeKind } from "./scopes.ts";
import { abbreviationKind, entryKind, notationKind, syntaxKind } from "./table.ts";

export { declareWhereNotations } from "./commands.ts";
export { subjectName } from "./expansion/case-analysis.ts";
export { PATTERN_MODE, parsePattern } from "./reading-patterns.ts";
export { headByNotation, keyNamed, notationsNamed, referenceAt } from "./resolution.ts";

// For printing.
export { literalsOf } from "./literal-terms.ts";
export {
  type Abbreviation,
  CONSTR,
  type Interpretation,
  local,
  type Notation,
  type NotationSyntax,
  type NotationVariable,
  REST,
  recursionIn,
  type VariableSymbol,
  variablesOf,
} from "./notation.ts";
export * from "./printing/index.ts";
export { entryName } from "./grammar-rules.ts";
export { declaredScope, declaredScopes, delimiterOf, openScopes } from "./scopes.ts";
export { abbreviationNamed, allNotations, chosenNotation, hasEntry, syntaxOf } from "./table.ts";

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
