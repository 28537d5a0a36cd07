// The nodes of the tactics that use hints. Their shapes are in `hints.peggy` of the dialect.
import {
  Clause,
  changeConclusion,
  changeHypothesis,
  defineSlot,
  type Goal,
  hintDatabaseNames,
  hypothesis,
  Refusal,
  reduce,
  showTerm,
  search,
  sequence,
  type Tactic,
  type TacticDefinition,
  type Term,
  tentatively,
} from "@bantam/sdk";
import { type Phrase, phraseTactic, placesOf, proveByClause } from "@bantam/sdk/dialect";
import {
  type DatabaseChoice,
  normalTypeOf,
  defaultDepth,
  Failures,
  HintSource,
  requireDatabase,
  type SearchObserver,
  type SearchStep,
  solveByHints,
  solveTrivially,
} from "@bantam/tactics-core/parts";
import { ExistentialSearch, leewayOf } from "./eauto.ts";
import { describeHint } from "./hint-queries.ts";
import { readGivenHints } from "./lemma-hints.ts";

function databasesOf(call: Phrase): DatabaseChoice {
  return call.has("ALL_DATABASES") ? "all" : (call.find("DATABASES")?.children.map((name) => name.identifier()) ?? []);
}

/** The steps that lead to the present state of a search. Going back forgets them with the rest. */
const stepsTaken = defineSlot<readonly (() => string)[]>("steps of a search", []);

function describeStep(goal: Goal, step: SearchStep): string {
  return `${typeof step === "string" ? step : describeHint(goal, step)}.`;
}

const observers: Readonly<Record<string, SearchObserver>> = {
  info: (goal, step) => goal.workspace.update(stepsTaken, (steps) => [...steps, () => describeStep(goal, step)]),
  debug: (goal, step) => goal.workspace.say(`* ${describeStep(goal, step)}`),
};

type Solver = (goal: Goal, sourceFor: (goal: Goal) => HintSource, depth: number) => boolean;

function searchTactic(name: string, solve: Solver): TacticDefinition {
  return phraseTactic(name, (call) => (goal) => {
    const { workspace } = goal;
    const report = call.find("REPORT")?.at(0).string();
    const given = call.find("USING")?.children.flatMap((item) => readGivenHints(item, goal)) ?? [];
    const sourceFor = (each: Goal): HintSource => {
      const source = HintSource.of(each, databasesOf(call), report === undefined ? undefined : observers[report]);
      return given.length > 0 ? source.with(() => given) : source;
    };
    if (report) workspace.say(`(* ${report} ${name}: *)`);
    const isSolved = solve(goal, sourceFor, call.find("DEPTH")?.at(0).integer() ?? defaultDepth);
    if (report === "info") {
      workspace.say(
        isSolved
          ? workspace
              .get(stepsTaken)
              .map((describe) => describe())
              .join("\n")
          : "idtac.",
      );
      workspace.set(stepsTaken, []);
    }
    return isSolved ? [] : [goal];
  });
}

/** Unfolds the constants of the hints `Unfold`, and then those of them that this has shown. */
function unfoldHinted(goal: Goal, choice: DatabaseChoice, statement: Term): Term {
  const { state } = goal.workspace;
  const names = choice === "all" ? hintDatabaseNames(state) : choice.length > 0 ? choice : ["core"];
  const databases = names.map((name) => requireDatabase(state, name));
  const done = new Set<string>();
  let result = statement;
  for (;;) {
    let reference: Term | undefined;
    search(result, (part) => {
      if ((part.kind !== "constant" && part.kind !== "variable") || done.has(part.name)) return undefined;
      if (databases.some((each) => each.withHead(part.name).some(({ action }) => action.kind === "unfold")))
        reference = part;
      return reference !== undefined;
    });
    if (reference?.kind !== "constant" && reference?.kind !== "variable") return result;
    const before = result;
    const targets = [{ reference, occurrences: [] }];
    result = tentatively(goal, () => reduce(goal, { kind: "unfold", targets }, before)) ?? before;
    if (result === before) done.add(reference.name);
  }
}

function autoUnfold(call: Phrase): Tactic {
  const at =
    (name: string | undefined): Tactic =>
    (goal) => {
      const unfolded = (statement: Term): Term => unfoldHinted(goal, databasesOf(call), statement);
      if (name === undefined) return changeConclusion(unfolded(goal.conclusion), { check: false })(goal);
      const old = hypothesis(goal, name);
      return changeHypothesis({ ...old, type: unfolded(old.type) }, { check: false })(goal);
    };
  return (goal) => sequence(...placesOf(call.find("IN"), goal).map((place) => at(place.hypothesis)))(goal);
}

/** Applies a lemma as a hint of a database would be. It leaves instances to the search that runs it. */
function autoApply(call: Phrase): Tactic {
  return (goal) => {
    const term = call.at(0).term(goal);
    const leeway = leewayOf(requireDatabase(goal.workspace.state, call.at(1).identifier()));
    const clause = Clause.of(goal, term, normalTypeOf(goal, term)).withLeeway(leeway).tryResolve(goal);
    if (clause) return proveByClause(clause.withExistentials())(goal);
    throw new Refusal(() => `${showTerm(goal, term)} does not apply to ${showTerm(goal, goal.conclusion)}.`);
  };
}

export const searchTactics: readonly TacticDefinition[] = [
  searchTactic("auto", (goal, sourceFor, depth) =>
    solveByHints(goal, { source: sourceFor(goal), depth, failures: new Failures() }),
  ),
  searchTactic("trivial", (goal, sourceFor) => solveTrivially(goal, sourceFor(goal), "Auto")),
  searchTactic("eauto", (goal, sourceFor, depth) => new ExistentialSearch(sourceFor).solve(goal, depth)),
  phraseTactic("autounfold", autoUnfold),
  phraseTactic("autoapply", autoApply),
];
