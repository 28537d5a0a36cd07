// Terms with holes or premises, and the subterms of a goal that fill them.
import {
  type Binding,
  Clause,
  equalTerms,
  type Goal,
  hasExistentials,
  hasMetas,
  headOf,
  hypotheses,
  hypothesis,
  instantiate,
  makeLet,
  normalBetaIota,
  openExistentials,
  Refusal,
  replaceMetas,
  showTerm,
  spine,
  type Term,
  tentatively,
} from "@bantam/sdk";
import {
  existentialDeclaration,
  findClosedSubterm,
  newGoal,
  type Phrase,
  type ClausePlace,
  placeOf,
  proveFrom,
  resolveInstances,
} from "@bantam/sdk/dialect";

/** A term as the user wrote it. The existentials that are numbered above `since` are its own holes. */
export interface OpenTerm {
  readonly term: Term;
  readonly type: Term;
  readonly bindings: readonly Binding[];
  readonly since: number;
}

/** Reads a term, or a term with bindings. */
export function readOpenTerm(goal: Goal, phrase: Phrase): OpenTerm {
  const since = goal.workspace.freshNumber();
  const hasBindings = phrase.name === "WITH";
  const { term, type } = (hasBindings ? phrase.at(0) : phrase).judgment(goal, { allowHoles: true });
  return { term, type, since, bindings: hasBindings ? phrase.at(1).bindings(goal, { allowHoles: true }) : [] };
}

/** The conclusion and all the hypotheses, as after `in *`. */
export function everywhere(goal: Goal): ClausePlace[] {
  const names = [...hypotheses(goal).map(({ name }) => name), undefined];
  return names.map((name) => ({ hypothesis: name, part: "both", occurrences: [], isImplied: true }));
}

export function termsAt(goal: Goal, { hypothesis: name, part }: ClausePlace): Term[] {
  if (name === undefined) return [goal.conclusion];
  const { type, value } = hypothesis(goal, name);
  return [...(value && part !== "type" ? [value] : []), ...(part === "value" ? [] : [type])];
}

/** Fills the holes of a clause from the first subterm that has the head of its term, or of another `part`, and fits, if there is one. */
export function fitToSubterm(goal: Goal, clause: Clause, places: readonly ClausePlace[], part = clause.term): Clause {
  const pattern = clause.instantiate(part);
  if (!hasMetas(pattern) && !hasExistentials(pattern)) return clause;
  const { head, args } = spine(pattern);
  if (head.kind === "existential" || head.kind === "meta") return clause;
  const fit = (subterm: Term): Clause | undefined => {
    if (subterm.kind !== pattern.kind || spine(subterm).args.length !== args.length) return undefined;
    if (!hasExistentials(head) && !equalTerms(headOf(subterm), head)) return undefined;
    return tentatively(goal, () => clause.unify(pattern, subterm));
  };
  for (const term of places.flatMap((place) => termsAt(goal, place))) {
    const fitted = findClosedSubterm(term, fit);
    if (fitted) return fitted;
  }
  return clause;
}

/** Turns what the conclusion needs into existentials. Unless those are `allowed`, it refuses one that stays open. */
export function settle(goal: Goal, clause: Clause, since: number, allowed: boolean): Clause {
  const settled = clause.withExistentials();
  const own = (): number[] => openExistentials(goal, settled.term).flatMap(({ id }) => (id > since ? [id] : []));
  if (own().length > 0) resolveInstances(goal, own(), { mustSolve: false });
  const [open] = allowed ? [] : own();
  if (open === undefined) return settled;
  const { name, type, span } = existentialDeclaration(goal, open);
  const subject = instantiate(goal, type);
  throw new Refusal(
    () =>
      `Unable to find an instance for ${name ? `the variable ${name}` : "a hole"}, of type ${showTerm(goal, subject)}.`,
    span,
  );
}

/** Adds the conclusion of a settled clause as the last hypothesis. Its premises become goals of their own. */
export function assumeConclusion(goal: Goal, name: string, clause: Clause): { main: Goal; conditions: Goal[] } {
  const { workspace } = goal;
  const premises = new Map(
    clause.independentMetas().map((meta) => [meta, newGoal(goal, normalBetaIota(goal, clause.typeOfMeta(meta)))]),
  );
  const proof = replaceMetas(clause.term, (meta) => {
    const premise = premises.get(meta);
    return premise && placeOf(premise);
  });
  const type = clause.conclusion;
  const main = newGoal({ workspace, context: goal.context.assume({ name, type }) }, goal.conclusion);
  const conditions = [...premises.values()];
  const subgoals = [...conditions.map((condition) => ({ goal: condition })), { goal: main, binds: [name] }];
  proveFrom(goal, makeLet(name, proof, type, placeOf(main)), subgoals);
  return { main, conditions };
}
