// The trees of the parts that a numeral, a string, a notation or an abbreviation can stand for.
import {
  type Abbreviation,
  applied,
  type Call,
  callOf,
  CONSTR,
  type Delimiter,
  delimiterForLiteral,
  delimiterForNotation,
  type EntryLevel,
  literalsOf,
  matchBody,
  type Notation,
  type NotationVariable,
  notationTree,
  type PrintingRule,
  referenceOf,
  rulesFor,
  type Value,
  type Values,
  type VariableSymbol,
  variablesOf,
  wayInto,
} from "@bantam/notations";
import { nodeTree, type Term, type Tree } from "@bantam/sdk";
import { type Expression, type Name, patternNames, stringTree } from "@bantam/sdk/dialect";
import { isSet } from "../options.ts";
import {
  applicationOf,
  argumentTrees,
  NO_SIGNATURE,
  needsAt,
  type Signature,
  signatureOf,
  withoutCoercion,
} from "./applications.ts";
import { binderName, prependBinder, typedBinder } from "./binders.ts";
import { patternPart } from "./matches.ts";
import { isHidden, referenceTree } from "./references.ts";
import { type Building, binding, type Job, type Setting } from "./setting.ts";

const TERMS: EntryLevel = { entry: CONSTR, level: 0 };

/** The notations that lead from where a part stands to a phrase of some entry. */
export const wayTo = (
  job: Job,
  { entry }: Setting,
  phrase: EntryLevel = TERMS,
  isName = false,
): readonly Notation[] | undefined => wayInto(job.state, entry ?? TERMS, phrase, isName);

export const along = (way: readonly Notation[], tree: Tree): Tree =>
  way.reduceRight((inside, { syntax }) => notationTree(syntax, [inside]), tree);

const localScopes = ({ ownScope, scopes }: Setting): readonly string[] =>
  ownScope === undefined ? scopes : [ownScope, ...scopes];

const delimited = (delimiter: Delimiter, tree: Tree): Tree =>
  delimiter === "none" ? tree : nodeTree("DELIMITED", [stringTree(delimiter.key), tree]);

export function literalTree(job: Job, term: Term, setting: Setting): Tree | undefined {
  if (isSet(job.state, "Raw Literals") || isSet(job.state, "All")) return undefined;
  for (const literal of literalsOf(job.state, term)) {
    const delimiter = delimiterForLiteral(job.state, literal, localScopes(setting));
    const way = delimiter && wayTo(job, setting);
    if (way)
      return along(
        way,
        delimited(delimiter, nodeTree(literal.kind === "number" ? "NUMERAL" : "STRING", [stringTree(literal.text)])),
      );
  }
  return undefined;
}

function namesBoundBy(value: Value): Name[] {
  if (value.kind === "list") return value.items.flatMap(namesBoundBy);
  if (value.kind === "pattern") return patternNames(value.pattern);
  return value.kind === "name" ? [value.name] : [];
}

function* valueTree(job: Job, value: Value, symbol: VariableSymbol | undefined, setting: Setting): Building {
  const isBinder = symbol?.reads === "binder" || symbol?.reads === "closed binder";
  switch (value.kind) {
    case "term":
      return yield { expression: value.expression, setting };
    case "name": {
      if (!isBinder) return binderName(value.name);
      return value.binder
        ? yield* typedBinder(value.binder, setting)
        : nodeTree("BINDER", [nodeTree("ISEVAR"), binderName(value.name)]);
    }
    case "pattern": {
      const pattern = yield patternPart(job, value.pattern, setting);
      return isBinder ? nodeTree("BINDER_PATTERN", [pattern]) : pattern;
    }
    case "list": {
      const items: Tree[] = [];
      for (const item of value.items) items.push(yield* valueTree(job, item, symbol, setting));
      if (!isBinder) return nodeTree("TERMS", items);
      return nodeTree(
        "BINDERS",
        items.reduceRight<Tree[]>((others, item) => prependBinder(item, others), []),
      );
    }
  }
}

/** The trees of the values, each under the scopes in which its variable is read. */
function* valueTrees(
  job: Job,
  variables: readonly NotationVariable[],
  symbols: readonly VariableSymbol[],
  values: Values,
  outside: Setting,
): Building<Tree[]> {
  const trees: Tree[] = [];
  const around = binding(outside, [...values.values()].flatMap(namesBoundBy));
  for (const [index, { name, headScope, localScopes: opened }] of variables.entries()) {
    const [symbol, value] = [symbols.at(index), values.get(name) as Value];
    const entry = symbol?.reads === "term" && symbol.entry !== CONSTR ? symbol : undefined;
    const scopes = opened.length === 0 ? around.scopes : [...opened, ...around.scopes];
    const tree = yield* valueTree(job, value, symbol, {
      ...around,
      entry,
      ownScope: headScope,
      scopes,
      hasKnownType: true,
    });
    const isLoneBinder = tree.kind === "node" && tree.name.startsWith("BINDER") && tree.name !== "BINDERS";
    trees.push(isLoneBinder ? nodeTree("BINDERS", [tree]) : tree);
  }
  return trees;
}

/** A rule that fits, with the arguments that the expression has beyond those of its body. */
interface Fit {
  readonly values: Values;
  readonly extra: readonly Expression[];
  readonly signature: Signature;
}

function fitOf(job: Job, { rule, variables, arity }: PrintingRule, { head, args }: Call): Fit | undefined {
  const taken = arity ?? args.length;
  if (taken > args.length) return undefined;
  const values = matchBody(rule.body, variables, applied(head, args.slice(0, taken)));
  if (!values) return undefined;
  const reference = arity === undefined ? undefined : referenceOf(head);
  const signature = reference ? { ...signatureOf(job, reference, args.length), taken } : NO_SIGNATURE;
  // A notation for `@f` does not inherit the implicit arguments of `f`.
  const isExplicit = arity === 0 && rule.body.kind === "application";
  return { values, extra: args.slice(taken), signature: isExplicit ? { ...signature, implicits: [] } : signature };
}

function* notationUse(
  job: Job,
  notation: Notation,
  fit: Fit,
  delimiter: Delimiter,
  way: readonly Notation[],
  setting: Setting,
): Building {
  const { syntax, variables } = notation;
  const inside = delimiter === "none" ? setting : { ...setting, scopes: [delimiter.scope, ...setting.scopes] };
  const tree = notationTree(syntax, yield* valueTrees(job, variables, variablesOf(syntax), fit.values, inside));
  return applicationOf(
    along(way, delimited(delimiter, tree)),
    yield* argumentTrees(job, fit.signature, fit.extra, setting),
  );
}

function* abbreviationUse(job: Job, { fullName, variables }: Abbreviation, fit: Fit, setting: Setting): Building {
  const name = referenceTree(job, { kind: "abbreviation", name: fullName }, setting);
  const own = yield* valueTrees(job, variables, [], fit.values, setting);
  const hasAt = needsAt(job, fit.signature, fit.extra, setting);
  const args = [
    ...own,
    ...(yield* argumentTrees(job, hasAt ? { ...fit.signature, implicits: [] } : fit.signature, fit.extra, setting)),
  ];
  const tree = hasAt ? nodeTree("APPLISTEXPL", [name, ...args]) : applicationOf(name, args);
  return along(wayTo(job, setting, TERMS, args.length === 0) ?? [], tree);
}

/** How many notations deep it is checked that a value can be written in its entry. */
const FORESIGHT = 8;

/** Whether each value can be written in the custom entry of its variable. */
function areWritable(job: Job, { syntax }: Notation, { values }: Fit, setting: Setting, foresight: number): boolean {
  const isWritable = (entry: VariableSymbol, value: Value | undefined): boolean => {
    if (value?.kind === "list") return value.items.every((item) => isWritable(entry, item));
    if (value?.kind !== "term") return true;
    const [place, call] = [{ ...setting, entry }, callOf(value.expression)];
    const isName = call.args.length === 0 && (call.head.kind === "local" || referenceOf(call.head) !== undefined);
    if (wayTo(job, place, TERMS, isName)) return true;
    const coerced = withoutCoercion(job, call, place);
    if (ruleTree(job, call, place, coerced?.count ?? 0, foresight - 1)) return true;
    return coerced !== undefined && isWritable(entry, { kind: "term", expression: coerced.rest });
  };
  const isCustom = ({ reads, entry }: VariableSymbol): boolean => reads === "term" && entry !== CONSTR;
  return (
    foresight === 0 ||
    variablesOf(syntax).every((symbol) => !isCustom(symbol) || isWritable(symbol, values.get(symbol.name)))
  );
}

/** By the latest rule that fits and can be read back. Its body must cover at least `covered` arguments. */
export function ruleTree(
  job: Job,
  call: Call,
  setting: Setting,
  covered: number,
  foresight = FORESIGHT,
): Building | undefined {
  for (const candidate of rulesFor(job.state, call.head)) {
    const { rule, arity, moment } = candidate;
    if (covered > 0 && (arity ?? 0) < covered) continue;
    const fit = fitOf(job, candidate, call);
    if (!fit) continue;
    const hasAt = needsAt(job, fit.signature, fit.extra, setting);
    if (!("syntax" in rule)) {
      if (isHidden(job.state, rule.fullName) || (hasAt && arity !== 0)) continue;
      return abbreviationUse(job, rule, fit, setting);
    }
    const delimiter =
      hasAt && fit.extra.length > 0 ? undefined : delimiterForNotation(job.state, rule, moment, localScopes(setting));
    const way = delimiter && wayTo(job, setting, rule.syntax);
    if (way && areWritable(job, rule, fit, setting, foresight))
      return notationUse(job, rule, fit, delimiter, way, setting);
  }
  return undefined;
}
