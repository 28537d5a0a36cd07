import {
  applyHint,
  type Goal,
  type Hint,
  HintDatabase,
  type Hypothesis,
  hasExistentials,
  hasPolicy,
  headSymbol,
  hintDatabase,
  hintDatabaseNames,
  hypotheses,
  lastHypothesis,
  makeVariable,
  Refusal,
  type State,
} from "@bantam/sdk";

/** The databases to use besides `core`. "all" is `with *`, which leaves out the compatibility database `v62`. */
export type DatabaseChoice = readonly string[] | "all";

export function requireDatabase(state: State, name: string): HintDatabase {
  const database = hintDatabase(state, name) ?? (name === "core" ? HintDatabase.empty : undefined);
  if (database) return database;
  throw new Refusal(`No such hint database: ${name}. There are: ${hintDatabaseNames(state).join(", ")}.`);
}

function chosenDatabases(state: State, choice: DatabaseChoice): HintDatabase[] {
  if (choice !== "all" && choice.includes("nocore") && !hasPolicy(state, "hints by shape"))
    return choice.filter((name) => name !== "nocore").map((name) => requireDatabase(state, name));
  const names = choice === "all" ? hintDatabaseNames(state).filter((name) => name !== "v62") : ["core", ...choice];
  return names.map((name) => requireDatabase(state, name));
}

/** A memo, for the hypotheses that are written as products: their hints depend on nothing else. */
const hintsOfProducts = new WeakMap<Hypothesis, Hint | undefined>();

function hintOfHypothesis(goal: Goal, hypothesis: Hypothesis): Hint | undefined {
  if (hintsOfProducts.has(hypothesis)) return hintsOfProducts.get(hypothesis);
  const { name, type } = hypothesis;
  const hint = applyHint(goal, name, makeVariable(name), type);
  if (type.kind === "product" && !hasExistentials(type)) hintsOfProducts.set(hypothesis, hint);
  return hint;
}

function hintsOfHypotheses(goal: Goal, list: readonly Hypothesis[]): Hint[] {
  return list.map((hypothesis) => hintOfHypothesis(goal, hypothesis)).filter((hint) => hint !== undefined);
}

/** The hints of a database that are worth trying on a goal. An existential variable may become anything. */
export function candidatesIn(database: HintDatabase, { workspace, conclusion }: Goal): readonly Hint[] {
  if (!hasPolicy(workspace.state, "hints by shape")) return database.byCost(conclusion);
  if (!hasExistentials(conclusion)) return database.matching(conclusion);
  const head = headSymbol(conclusion);
  return head === undefined ? [] : database.withHead(head);
}

export type SearchStep = Hint | "assumption" | "intro";

/** Is told each step of a search, in the state that the step leads to. */
export type SearchObserver = (goal: Goal, step: SearchStep) => void;

/** The hints of one search: the hypotheses first, then each database. Hypotheses are indexed when first needed. */
export class HintSource {
  readonly databases: readonly HintDatabase[];
  readonly observer: SearchObserver | undefined;
  private readonly indexLocal: () => HintDatabase;
  private indexed: HintDatabase | undefined;

  private constructor(databases: readonly HintDatabase[], indexLocal: () => HintDatabase, observer?: SearchObserver) {
    this.observer = observer;
    this.databases = databases;
    this.indexLocal = indexLocal;
  }

  static of(goal: Goal, choice: DatabaseChoice, observer?: SearchObserver): HintSource {
    const indexLocal = (): HintDatabase =>
      HintDatabase.empty.add(hintsOfHypotheses(goal, hypotheses(goal).toReversed()));
    return new HintSource(chosenDatabases(goal.workspace.state, choice), indexLocal, observer);
  }

  local(): HintDatabase {
    this.indexed ??= this.indexLocal();
    return this.indexed;
  }

  with(hints: () => readonly Hint[]): HintSource {
    return new HintSource(this.databases, () => this.local().add(hints()), this.observer);
  }

  withLastHypothesis(goal: Goal): HintSource {
    return this.with(() => hintsOfHypotheses(goal, [lastHypothesis(goal)]));
  }

  candidates(goal: Goal): Hint[] {
    const found = [...candidatesIn(this.local(), goal)];
    for (const database of this.databases) for (const hint of candidatesIn(database, goal)) found.push(hint);
    return found;
  }
}
