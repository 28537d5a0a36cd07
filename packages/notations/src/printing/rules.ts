// The notations and abbreviations that could print an expression, found by its head.
import { PersistentMap, type State } from "@bantam/sdk";
import { type Expression, referenceKey } from "@bantam/sdk/dialect";
import { type Abbreviation, type Notation, recursionIn, variablesOf } from "../notation.ts";
import { printingRuleList, type RuleList } from "../table.ts";
import { callOf, referenceOf } from "./expressions.ts";
import type { Variable } from "./matching.ts";

export interface PrintingRule {
  readonly rule: Notation | Abbreviation;
  readonly variables: ReadonlyMap<string, Variable>;
  /** How many arguments its body gives to a global at its head. An expression may have more. */
  readonly arity: number | undefined;
  readonly moment: number;
}

type Index = PersistentMap<string, readonly PrintingRule[]>;

/** The key of the bodies that have no global at their head. No reference has it. */
const HEADLESS = " ";

function outermost(body: Expression): Expression {
  const recursion = recursionIn(body);
  return recursion ? outermost(recursion.step) : body;
}

function printingRule({ rule, moment }: RuleList): [string, PrintingRule] {
  const { head, args } = callOf(outermost(rule.body));
  const reference = referenceOf(head);
  const variables = new Map<string, Variable>(
    "syntax" in rule
      ? variablesOf(rule.syntax).map(({ name, reads, bindsAs, list }) => [
          name,
          { reads: bindsAs ?? reads, spareName: list?.last ?? name },
        ])
      : rule.variables.map(({ name }) => [name, { reads: "term", spareName: name }]),
  );
  return [reference ? referenceKey(reference) : HEADLESS, { rule, variables, arity: reference && args.length, moment }];
}

/** A pure function's memo. */
const indexes = new WeakMap<RuleList, Index>();

function indexOf(list: RuleList | undefined): Index {
  const added: RuleList[] = [];
  let cell = list;
  for (; cell && !indexes.has(cell); cell = cell.earlier) added.push(cell);
  let index = (cell && indexes.get(cell)) ?? PersistentMap.empty<string, readonly PrintingRule[]>();
  for (const each of added.reverse()) {
    const [key, entry] = printingRule(each);
    index = index.set(key, [entry, ...(index.get(key) ?? []).filter(({ rule }) => rule !== entry.rule)]);
  }
  if (list && added.length > 0) indexes.set(list, index);
  return index;
}

/** The latest first, and those for this very head before those that would do for any. */
export function rulesFor(state: State, head: Expression): readonly PrintingRule[] {
  const index = indexOf(printingRuleList(state));
  const reference = referenceOf(head);
  const [own, general] = [reference && index.get(referenceKey(reference)), index.get(HEADLESS) ?? []];
  return own ? [...own, ...general] : general;
}
