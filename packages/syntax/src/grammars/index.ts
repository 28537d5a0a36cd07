import { emptyEntry, type Grammar, grammarFrom, withModules } from "../parsing/grammar.ts";
import { Lexicon } from "../parsing/lexicon.ts";
import { grammar as argumentRules } from "./arguments.generated.js";
import { grammar as commands } from "./commands.generated.js";
import { grammar as declarations } from "./declarations.generated.js";
import { grammar as names } from "./names.ts";
import { grammar as rules } from "./rules.generated.js";
import { grammar as sentences } from "./sentences.generated.js";
import { grammar as tacticLanguage } from "./tactic-language.generated.js";
import { termEntries } from "./terms.ts";

const tables = [...termEntries(), emptyEntry({ name: "tactic:simple_tactic", type: "tree" })];

export const builtInGrammar: Grammar = withModules(
  grammarFrom(Lexicon.initial(), new Map(tables.map((entry) => [entry.name, entry]))),
  [names, argumentRules, tacticLanguage, sentences, declarations, commands, rules],
);
