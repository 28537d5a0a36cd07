import type { Hooks } from "@bantam/sdk";
import { printingOptions } from "../printing/options.ts";
import { recordTables } from "../printing/trees/records.ts";
import { printAssumptions } from "./assumptions.ts";
import { about, printCommand, printImplicit } from "./declarations.ts";
import { evaluationCommands, query } from "./evaluate.ts";
import { locateName } from "./locate.ts";
import { locateNotation } from "./notations.ts";
import { printGrammar, printNotation, printScope, printScopes, printVisibility } from "./scopes.ts";
import { blacklistCommand, searchBlacklist, searchByClues, searchByConclusion, searchBySide } from "./search.ts";
import { showExistentials, showMatch, showProof } from "./show.ts";
import { printTactic } from "./tactics.ts";

const ANSWERS = {
  about,
  locate: locateName,
  "locate notation": locateNotation,
  "print assumptions": printAssumptions,
  "print implicit": printImplicit,
  "print grammar": printGrammar,
  "print notation": printNotation,
  "print scope": printScope,
  "print scopes": printScopes,
  "print visibility": printVisibility,
  "print tactic": printTactic,
  search: searchByClues,
  "search pattern": searchByConclusion,
  "search rewrite": searchBySide,
  "show existentials": showExistentials,
  "show match": showMatch,
  "show proof": showProof,
};

/** Adds the queries of today's Coq, and the options that govern printing. */
export function addQueries(hooks: Hooks): void {
  hooks.commands.tap("dialect-v8", (commands) =>
    commands.add(
      ...evaluationCommands,
      blacklistCommand,
      printCommand,
      ...Object.entries(ANSWERS).map(([name, answer]) => query(name, answer)),
    ),
  );
  hooks.options.tap("dialect-v8", (options) => options.add(...printingOptions));
  hooks.tables.tap("dialect-v8", (tables) => tables.add(...recordTables));
  hooks.objects.tap("dialect-v8", (kinds) => kinds.add(searchBlacklist));
}
