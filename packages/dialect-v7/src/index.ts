import { definePlugin, type Node, Refusal } from "@bantam/sdk";
import type { Dialect } from "@bantam/sdk/dialect";
import { COMPLETIONS } from "./completions.ts";
import { notationCommands, notationKind } from "./notations/commands.ts";
import { OPTIONAL_OPENINGS, OPTIONAL_PACKAGES, OPTIONAL_PHRASES } from "./optional-packages.ts";
import { POLICIES_7_2 } from "./policies.ts";
import { declarationDocument } from "./printing/declarations.ts";
import { printTerm } from "./printing/terms/term-tree.ts";
import { v7Roles } from "./roles.ts";
import { syntax } from "./syntax.ts";
import { adviseOnModernSyntax } from "./text/modern-syntax.ts";
import { scanNeeds } from "./text/needs.ts";
import { guessDialect } from "./text/signs.ts";
import { WORDS } from "./text/words.ts";

const v7: Dialect = {
  name: "v7",
  syntax,
  printTerm,
  declarationDocument,
  words: WORDS,
  needs: scanNeeds,
  guess: guessDialect,
  successor: "v8",
  adviseOnSentence: adviseOnModernSyntax,
  plugins: ["tactics-core", "tauto", "numerals"],
  prelude: ["Coq.Init.Prelude", "Coq.Init.Logic_Type", "Coq.Init.Logic_TypeSyntax"],
  policies: POLICIES_7_2.name,
  optionalPackages: OPTIONAL_PACKAGES,
  optionalOpenings: OPTIONAL_OPENINGS,
  optionalPhrases: OPTIONAL_PHRASES,
  completions: COMPLETIONS,
};

/** The prelude's rules read `{A}` as a node `SQUASH`, which the rule for `+` takes away again. */
function refuseLoneBraces({ name, span }: Node): undefined {
  if (name === "SQUASH")
    throw new Refusal("Ill-formed specification: {A} stands only beside + in {A}+{B} or B+{A}", span);
}

export default definePlugin({
  name: "dialect-v7",
  apply({ hooks }) {
    hooks.dialects.tap("dialect-v7", (dialects) => dialects.add(v7));
    hooks.policies.tap("dialect-v7", (sets) => sets.add(POLICIES_7_2));
    hooks.roles.tap("dialect-v7", (tables) => tables.add(...v7Roles()));
    hooks.objects.tap("dialect-v7", (kinds) => kinds.add(notationKind));
    hooks.commands.tap("dialect-v7", (commands) => commands.add(...notationCommands));
    hooks.resolveNode.tap("dialect-v7", refuseLoneBraces);
  },
});
