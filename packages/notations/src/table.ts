// The notations in force, and the choice among the interpretations of one.
import { defineObjectKind, defineSlot, PersistentMap, type State, type Workspace } from "@bantam/sdk";
import { dialectOf, extendGrammar, macros, referenceAliases, type TermPlace } from "@bantam/sdk/dialect";
import { abbreviationMacro } from "./expansion/expand.ts";
import { withCustomEntry, withNotation } from "./grammar-rules.ts";
import {
  type Abbreviation,
  CONSTR,
  headReference,
  type Notation,
  type NotationSyntax,
  tableKey,
  variablesOf,
} from "./notation.ts";
import { ensureScope, nextMoment, openedAt } from "./scopes.ts";

/** An interpretation of a notation. That of a `where` clause is worked out at each use, until its subject is declared. */
export interface Candidate {
  readonly scope: string | undefined;
  readonly moment: number;
  readonly notation: Notation | ((place: TermPlace) => Notation);
}

/** The printing rules, as a list from the latest. Its cells never change, so a printer can key an index by them. */
export interface RuleList {
  readonly rule: Notation | Abbreviation;
  readonly moment: number;
  readonly earlier: RuleList | undefined;
}

const syntaxes = defineSlot("syntax of notations", PersistentMap.empty<string, NotationSyntax>());
const candidates = defineSlot("notations", PersistentMap.empty<string, readonly Candidate[]>());
const printing = defineSlot<RuleList | undefined>("notations for printing", undefined);
const abbreviations = defineSlot("bodies of abbreviations", PersistentMap.empty<string, Abbreviation>());
const customEntries = defineSlot("custom entries", PersistentMap.empty<string, true>());
const coercions = defineSlot<readonly Notation[]>("coercions between entries", []);

export const syntaxOf = (state: State, entry: string, key: string): NotationSyntax | undefined =>
  state.get(syntaxes).get(tableKey(entry, key));

export const allSyntaxes = (state: State): NotationSyntax[] => state.get(syntaxes).values();

export const hasEntry = (state: State, entry: string): boolean =>
  entry === CONSTR || state.get(customEntries).has(entry);

export const abbreviationNamed = (state: State, fullName: string): Abbreviation | undefined =>
  state.get(abbreviations).get(fullName);

export const printingRuleList = (state: State): RuleList | undefined => state.get(printing);

/** The notations and abbreviations that may be printed, the latest first. */
export function printingRules(state: State): (Notation | Abbreviation)[] {
  const rules = new Set<Notation | Abbreviation>();
  for (let cell = state.get(printing); cell; cell = cell.earlier) rules.add(cell.rule);
  return [...rules];
}

/** The notations that stand for their one variable, such as `( x )`, and so lead from one entry or level to another. */
export const entryCoercions = (state: State): readonly Notation[] => state.get(coercions);

export const candidatesFor = (state: State, entry: string, key: string): readonly Candidate[] =>
  state.get(candidates).get(tableKey(entry, key)) ?? [];

/** Every interpretation that parsing may choose. */
export function allNotations(state: State): Notation[] {
  const all = state.get(candidates).values().flat();
  return all.flatMap(({ notation }) => (typeof notation === "function" ? [] : [notation]));
}

/** The item of the first of the local scopes that has one; or else that of the scope opened last, or a later lonely one. */
export function chooseByScope<Item extends { readonly scope: string | undefined; readonly moment?: number }>(
  state: State,
  items: readonly Item[],
  headScope: string | undefined,
  localScopes: readonly string[],
): Item | undefined {
  if (headScope !== undefined) for (const item of items) if (item.scope === headScope) return item;
  for (const scope of localScopes) for (const item of items) if (item.scope === scope) return item;
  let [best, latest]: [Item | undefined, number] = [undefined, -1];
  for (const item of items) {
    const moment = item.scope === undefined ? (item.moment ?? Infinity) : (openedAt(state, item.scope) ?? -1);
    if (moment > latest) [best, latest] = [item, moment];
  }
  return best;
}

/** The interpretation that parsing would choose under these local scopes, innermost first. */
export const chosenNotation = (
  state: State,
  entry: string,
  key: string,
  scopes: readonly string[],
): Candidate | undefined => chooseByScope(state, candidatesFor(state, entry, key), undefined, scopes);

function extend(workspace: Workspace, change: Parameters<typeof extendGrammar>[2]): void {
  workspace.state = extendGrammar(workspace.state, dialectOf(workspace.state).syntax.name, change);
}

function declareEntry(workspace: Workspace, entry: string): void {
  if (hasEntry(workspace.state, entry)) return;
  workspace.update(customEntries, (known) => known.set(entry, true));
  extend(workspace, (grammar) => withCustomEntry(grammar, entry));
}

function openSyntax(workspace: Workspace, syntax: NotationSyntax, replaces: boolean): void {
  const known = syntaxOf(workspace.state, syntax.entry, syntax.key);
  const isNewRule = !syntax.isOnlyPrinting && (!known || known.isOnlyPrinting === true || known.level !== syntax.level);
  if (!known || isNewRule || (replaces && !syntax.isOnlyPrinting))
    workspace.update(syntaxes, (table) => table.set(tableKey(syntax.entry, syntax.key), syntax));
  if (!isNewRule) return;
  declareEntry(workspace, syntax.entry);
  for (const { entry } of variablesOf(syntax)) declareEntry(workspace, entry);
  extend(workspace, (grammar) => withNotation(grammar, syntax));
}

export function addCandidate(
  workspace: Workspace,
  syntax: NotationSyntax,
  scope: string | undefined,
  notation: Candidate["notation"],
): void {
  const others = candidatesFor(workspace.state, syntax.entry, syntax.key).filter((known) => known.scope !== scope);
  const candidate = { scope, moment: nextMoment(workspace), notation };
  workspace.update(candidates, (table) => table.set(tableKey(syntax.entry, syntax.key), [candidate, ...others]));
}

function addPrintingRule(workspace: Workspace, rule: Notation | Abbreviation): void {
  const moment = nextMoment(workspace);
  if (!rule.isOnlyParsing) workspace.update(printing, (earlier) => ({ rule, moment, earlier }));
}

interface Local {
  readonly isLocal?: boolean | undefined;
}

const isLocal = (data: Local): boolean => data.isLocal === true;

export const entryKind = defineObjectKind<Local & { readonly entry: string }>({
  name: "custom entry",
  load: (workspace, { entry }) => declareEntry(workspace, entry),
  isLocal,
});

export const syntaxKind = defineObjectKind<Local & NotationSyntax>({
  name: "reserved notation",
  open: (workspace, syntax) => openSyntax(workspace, syntax, true),
  isLocal,
});

export const notationKind = defineObjectKind<Local & Notation>({
  name: "interpretation of a notation",
  load(workspace, { scope }) {
    if (scope !== undefined) ensureScope(workspace, scope);
  },
  open(workspace, notation) {
    const { syntax, scope, body, variables, isOnlyPrinting, isOnlyParsing } = notation;
    openSyntax(workspace, syntax, false);
    if (!isOnlyPrinting) addCandidate(workspace, syntax, scope, notation);
    if (body.kind !== "local" || variables.length !== 1) addPrintingRule(workspace, notation);
    else if (!isOnlyParsing)
      workspace.update(coercions, (known) => [notation, ...known.filter((other) => other !== notation)]);
  },
  isLocal,
});

export const abbreviationKind = defineObjectKind<Local & Abbreviation>({
  name: "body of an abbreviation",
  load(workspace, abbreviation) {
    const { fullName } = abbreviation;
    workspace.update(abbreviations, (known) => known.set(fullName, abbreviation));
    const reference = headReference(abbreviation.body);
    if (reference) workspace.update(referenceAliases, (known) => known.set(fullName, reference));
    workspace.update(macros, (known) => known.set(fullName, abbreviationMacro(abbreviation)));
  },
  open: addPrintingRule,
  // `Z.pos` is printed although `Z` is not imported.
  reveal: addPrintingRule,
  isLocal,
});
