// The commands that fill databases of hints. Their shapes are in `hints.peggy` of the dialect.
import {
  addHints,
  addObject,
  type CommandDefinition,
  type Hint,
  headSymbol,
  hintDatabase,
  immediateHint,
  locating,
  type Node,
  type Pattern,
  policyMark,
  Refusal,
  type Scope,
  sectionDepth,
  showTerm,
  type Term,
  unfoldHint,
  type Workspace,
} from "@bantam/sdk";
import {
  ANY_HEAD,
  changeHintDatabase,
  globalizeTactic,
  type HintChange,
  type HintReach,
  localityOf,
  type Phrase,
  patternHead,
  phraseOf,
} from "@bantam/sdk/dialect";
import { rewritingRules } from "@bantam/tactics-core/parts";
import { implicationOf } from "../applying/components.ts";
import { directionOf } from "../rewriting/definitions.ts";
import { lemmaHints, lemmasOf, readGeneralLemma } from "./lemma-hints.ts";

function reachOf(workspace: Workspace, node: Node): HintReach {
  return localityOf(node) ?? (sectionDepth(workspace.state) > 0 ? "local" : "global");
}

function databasesOf(call: Phrase): string[] {
  return call.find("DATABASES")?.children.map((name) => name.identifier()) ?? ["core"];
}

/** Reads each child of the command's first part, and blames it for a refusal. */
function readEach<Item>(call: Phrase, read: (item: Phrase) => Item | Item[]): Item[] {
  return call.at(0).children.flatMap((item) => locating(item.span, () => read(item)));
}

function adding(name: string, read: (call: Phrase, scope: Scope) => Hint[]): CommandDefinition {
  const run = (workspace: Workspace, node: Node): void => {
    const call = phraseOf(node);
    const priority = call.find("COST")?.at(0).integer();
    const hints = read(call, workspace.scope()).map((hint) => ({ ...hint, priority: priority ?? hint.priority }));
    for (const database of databasesOf(call)) addHints(workspace, database, hints, reachOf(workspace, node));
  };
  return { name, run };
}

function changing(name: string, read: (call: Phrase, scope: Scope) => HintChange): CommandDefinition {
  const run = (workspace: Workspace, node: Node): void => {
    const call = phraseOf(node);
    const change = read(call, workspace.scope());
    for (const database of databasesOf(call)) changeHintDatabase(workspace, database, change, reachOf(workspace, node));
  };
  return { name, run };
}

function unfoldable(item: Phrase, scope: Scope): Term & { readonly name: string } {
  const reference = item.reference(scope);
  if (reference.kind === "constant" || reference.kind === "variable") return reference;
  throw new Refusal(`${showTerm(scope, reference)} is not a constant, so it cannot be unfolded.`);
}

function constructorHints(item: Phrase, scope: Scope): Hint[] {
  const reference = item.reference(scope);
  if (reference.kind !== "inductive") throw new Refusal(`${showTerm(scope, reference)} is not an inductive type.`);
  return lemmasOf(scope, reference).flatMap((constructor) => lemmaHints(scope, constructor));
}

const ANY_GOAL: Pattern = { kind: "wildcard" };

function externalHint(call: Phrase, scope: Scope): Hint[] {
  const { pattern, names } = call.find("COMMAND")?.pattern(scope) ?? { pattern: ANY_GOAL, names: [] };
  const tactic = globalizeTactic(scope, (call.find("TACTIC") as Phrase).at(0).tree, names);
  const action = { kind: "extern", pattern, tactic, names, ...policyMark(scope.workspace.state) } as const;
  const reference = patternHead(pattern);
  return [{ name: "", priority: 0, head: (reference && headSymbol(reference)) ?? ANY_HEAD, shape: undefined, action }];
}

function hintRewrite(workspace: Workspace, node: Node): void {
  const [call, scope] = [phraseOf(node), workspace.scope()];
  const using = call.find("TACTIC")?.at(0).tree;
  const common = {
    direction: directionOf(call),
    premises: using && globalizeTactic(scope, using, []),
    ...policyMark(workspace.state),
  };
  const rules = readEach(call, (item) => ({ lemma: readGeneralLemma(item, scope), ...common }));
  for (const base of databasesOf(call))
    addObject(workspace, rewritingRules, { base, rules, reach: reachOf(workspace, node) });
}

export const hintCommands: readonly CommandDefinition[] = [
  adding("Hint Resolve", (call, scope) =>
    readEach(call, (item) => {
      const [lemma, arrow] = [readGeneralLemma(item, scope), call.find("ARROW")?.at(0).string()];
      return lemmaHints(scope, arrow ? implicationOf(scope, lemma, arrow) : lemma);
    }),
  ),
  adding("Hint Immediate", (call, scope) =>
    readEach(call, (item) => immediateHint(scope, "", readGeneralLemma(item, scope))),
  ),
  adding("Hint Constructors", (call, scope) => readEach(call, (item) => constructorHints(item, scope))),
  adding("Hint Unfold", (call, scope) => readEach(call, (item) => unfoldHint("", unfoldable(item, scope)))),
  adding("Hint Extern", externalHint),
  changing("Hint Transparency", (call, scope) => ({
    kind: "transparency",
    names: call.has("ALL")
      ? (call.at(0).at(0).string() as "constants" | "variables")
      : readEach(call, (item) => unfoldable(item, scope).name),
    transparent: call.at(1).string() === "Transparent",
  })),
  changing("Hint Mode", (call, scope) => ({
    kind: "mode",
    head: headSymbol(call.at(0).reference(scope)) ?? ANY_HEAD,
    modes: call.at(1).children.map((mode) => mode.string() as "+" | "!" | "-"),
  })),
  changing("Remove Hints", (call, scope) => ({
    kind: "remove",
    terms: readEach(call, (item) => item.reference(scope)),
  })),
  { name: "Hint Rewrite", run: hintRewrite },
  {
    name: "Create HintDb",
    run(workspace, node) {
      const name = phraseOf(node).at(0).identifier();
      if (!hintDatabase(workspace.state, name))
        changeHintDatabase(workspace, name, { kind: "create" }, localityOf(node) ?? "global");
    },
  },
];
