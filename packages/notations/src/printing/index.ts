// What a dialect needs to print terms by their notations.
export { type Delimiter, delimiterForLiteral, delimiterForNotation, type EntryLevel, wayInto } from "./availability.ts";
export { applied, type Call, callOf, patternClause, referenceOf, variableName } from "./expressions.ts";
export { notationTree, printNotation } from "./layout.ts";
export { matchBody, type Value, type Values } from "./matching.ts";
export { type PrintingRule, rulesFor } from "./rules.ts";
