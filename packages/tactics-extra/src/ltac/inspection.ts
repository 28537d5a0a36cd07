// Tactics that test terms, and that make or solve existential variables.
import {
  defineExistential,
  equalTerms,
  type Goal,
  hasExistentials,
  hypothesis,
  initialOf,
  instantiate,
  Refusal,
  search,
  showTerm,
  sortFamilyOf,
  type Tactic,
  type TacticDefinition,
  type Term,
} from "@bantam/sdk";
import {
  declareExistential,
  existentialDeclaration,
  findExistential,
  type Phrase,
  phraseTactic,
  placesOf,
  scopeOfExistential,
  unify,
} from "@bantam/sdk/dialect";
import { freshHypothesisName } from "@bantam/tactics-core/parts";
import { define } from "../context/definitions.ts";

function termTest(name: string, wanted: string, test: (term: Term) => boolean): TacticDefinition {
  return phraseTactic(name, (call) => (goal) => {
    const term = instantiate(goal, call.at(0).term(goal));
    if (test(term)) return [goal];
    throw new Refusal(() => `${showTerm(goal, term)} is not ${wanted}.`);
  });
}

const kindTest = (name: string, wanted: string, kind: Term["kind"]): TacticDefinition =>
  termTest(name, wanted, (term) => term.kind === kind);

function comparison(name: string, relation: string, test: (goal: Goal, a: Term, b: Term) => boolean): TacticDefinition {
  return phraseTactic(name, (call) => (goal) => {
    const [a, b] = [0, 1].map((index) =>
      instantiate(goal, call.at(index).term(goal, { allowHoles: name === "unify" })),
    );
    if (test(goal, a, b)) return [goal];
    throw new Refusal(() => `${showTerm(goal, a)} and ${showTerm(goal, b)} are not ${relation}.`);
  });
}

/** `evar (x : T)`: a local definition whose value is a new existential variable. */
function evar(call: Phrase): Tactic {
  return (goal) => {
    const type = call.at(0).type(goal);
    const base = (): string => (sortFamilyOf(goal, type) === "Prop" ? "H" : initialOf(goal, type));
    const name = call.children.at(1)?.identifier() ?? freshHypothesisName(goal, base());
    const hole = declareExistential(goal.workspace, { context: goal.context, type, name });
    return [define(goal, { name, value: hole, type }, [])];
  };
}

/** The existentials of a place in the goal, from right to left and once for each occurrence. */
function numberedHoles(goal: Goal, clause: Phrase | undefined): number[] {
  const [{ hypothesis: name, part }] = placesOf(clause, goal);
  const declared = name === undefined ? undefined : hypothesis(goal, name);
  const terms = declared ? [part !== "type" && declared.value, part !== "value" && declared.type] : [goal.conclusion];
  const ids: number[] = [];
  for (const term of terms.filter((present) => !!present))
    search(term, (subterm) => {
      if (subterm.kind === "existential") ids.unshift(subterm.id);
      return hasExistentials(subterm) && subterm.kind !== "existential" ? undefined : false;
    });
  return ids;
}

function instantiateHole(call: Phrase): Tactic {
  return (goal) => {
    const label = call.at(0).identifierOrInteger();
    const id =
      typeof label === "string"
        ? findExistential(goal.workspace, label)
        : numberedHoles(goal, call.find("IN"))[label - 1];
    if (id === undefined) throw new Refusal(`There is no existential variable ${label} here.`, call.at(0).span);
    const home = scopeOfExistential(goal, id);
    const expected = instantiate(goal, existentialDeclaration(goal, id).type);
    defineExistential(home, id, call.at(1).term(home, { expected, allowHoles: true }));
    return [goal];
  };
}

export const inspectionTactics: readonly TacticDefinition[] = [
  kindTest("is_var", "a variable or a hypothesis", "variable"),
  kindTest("is_evar", "an existential variable", "existential"),
  kindTest("is_fix", "a fixpoint", "fix"),
  kindTest("is_cofix", "a cofixpoint", "cofix"),
  kindTest("is_const", "a constant", "constant"),
  kindTest("is_ind", "an inductive type", "inductive"),
  kindTest("is_constructor", "a constructor", "constructor"),
  termTest("not_evar", "anything but an existential variable", ({ kind }) => kind !== "existential"),
  termTest("is_proj", "a primitive projection", () => false),
  termTest("has_evar", "a term with existential variables", hasExistentials),
  termTest("is_ground", "free of existential variables", (term) => !hasExistentials(term)),
  comparison("constr_eq", "equal", (_, a, b) => equalTerms(a, b)),
  comparison("unify", "unifiable", unify),
  phraseTactic("evar", evar),
  phraseTactic("instantiate", instantiateHole),
];
