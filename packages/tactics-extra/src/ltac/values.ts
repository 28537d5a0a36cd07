// The expressions of the tactic language that give terms, names and numbers.
import {
  checkedType,
  expectQualifiedName,
  type Goal,
  globalBaseName,
  headOf,
  instantiate,
  nodeTree,
  Refusal,
  reduce,
  resolveName,
  type Term,
  typeOf,
} from "@bantam/sdk";
import {
  type Evaluation,
  evaluate,
  findStoredTactic,
  findVariable,
  type LanguageForm,
  Phrase,
  type Value,
} from "@bantam/sdk/dialect";
import { freshHypothesisName } from "@bantam/tactics-core/parts";
import { form } from "./form.ts";

const termValue = (term: Term): Value => ({ kind: "term", term });

/** A name given to a function: a variable, or else a term, or else a tactic, or else just an identifier. */
function nameArgument(at: Evaluation, call: Phrase): Value {
  const { tree } = new Phrase(call.tree, { ...at.bindings, variables: undefined }).at(0);
  const name = expectQualifiedName(tree);
  const held = findVariable(at.bindings, name);
  if (held) return evaluate(at, tree);
  const { context, workspace } = at.goal;
  if (context.variable(name) || resolveName(workspace.state, name))
    return termValue(new Phrase(nodeTree("APPLISTEXPL", [tree], tree.span), at.bindings).term(at.goal));
  const builtIn = findStoredTactic(workspace.state, name) ? undefined : call.find("TACTIC");
  return evaluate(at, builtIn?.tree ?? tree);
}

function freshPart(goal: Goal, part: Phrase): string {
  const value = part.value();
  if (part.tree.kind === "string" || value?.kind === "string") return part.string();
  const name = value?.kind === "term" ? globalBaseName(goal, headOf(value.term)) : part.identifier();
  if (name === undefined) throw new Refusal("fresh cannot make a name of this term.", part.span);
  return name;
}

/** It also avoids the identifiers that variables hold, which may be about to be introduced. */
function fresh({ goal, bindings }: Evaluation, call: Phrase): Value {
  const held: string[] = [];
  for (let entry = bindings.variables; entry; entry = entry.outer)
    if (entry.value.kind === "identifier") held.push(entry.value.name);
  const base = call.children.map((part) => freshPart(goal, part)).join("") || "H";
  return { kind: "identifier", name: freshHypothesisName(goal, base, held) };
}

function filledContext({ goal }: Evaluation, call: Phrase): Value {
  const context = call.at(0).value();
  if (context?.kind !== "termContext")
    throw new Refusal(`${call.at(0).identifier()} is not bound by a context pattern.`, call.span);
  const term = context.plug(call.at(1).term(goal));
  checkedType(goal, term);
  return termValue(term);
}

/** An introduction pattern that is just a name serves wherever an identifier does. */
function phraseValue(call: Phrase): Value {
  const phrase = call.at(0).name === "INTROPATTERN" ? call.at(0).at(0) : call.at(0);
  return phrase.name === "IDENTIFIER" ? identifierValue(phrase) : { kind: "phrase", phrase };
}

function identifierValue(name: Phrase): Value {
  return name.value() ?? { kind: "identifier", name: name.identifier() };
}

/** A variable that holds an untyped term is passed on as it is. */
function untypedValue({ goal }: Evaluation, term: Phrase): Value {
  return { kind: "untyped", expression: term.expression(goal) };
}

export const valueForms: readonly LanguageForm[] = [
  form("NAME_ARGUMENT", nameArgument),
  form("QUOTED_TACTIC", (at, _, node) => evaluate(at, node.children[0])),
  form("OPEN_TERM", ({ goal }, call) => termValue(call.at(0).term(goal, { allowHoles: true }))),
  form("UNTYPED_TERM", (at, call) => untypedValue(at, call.at(0))),
  form("TYPED_TERM", ({ goal }, call) => termValue(call.at(0).term(goal))),
  form("TYPE_OF", ({ goal }, call) => termValue(instantiate(goal, typeOf(goal, call.at(0).term(goal))))),
  form("REDUCED_TERM", ({ goal }, call) => termValue(reduce(goal, call.at(0).reduction(goal), call.at(1).term(goal)))),
  form("FILLED_CONTEXT", filledContext),
  form("FRESH", fresh),
  form("NUMGOALS", ({ goal }) => ({ kind: "integer", value: "count" in goal ? (goal.count as number) : 1 })),
  form("IDENTIFIER_VALUE", (_, call) => identifierValue(call.at(0))),
  form("HYPOTHESIS_VALUE", ({ goal }, call) => ({ kind: "identifier", name: call.at(0).hypothesis(goal) })),
  form("REFERENCE_VALUE", ({ goal }, call) => termValue(call.at(0).reference(goal))),
  form("PHRASE_VALUE", (_, call) => phraseValue(call)),
  form("LIST_VALUE", (at, _, { children }) => {
    const items = children.map((child) => evaluate(at, child));
    return { kind: "list", items: items.flatMap((item) => (item.kind === "list" ? item.items : item)) };
  }),
];
