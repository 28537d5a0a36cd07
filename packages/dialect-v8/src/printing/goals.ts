import {
  box,
  type Document,
  defineSlot,
  equalTerms,
  type Goal,
  type Hypothesis,
  hypotheses,
  instantiate,
  lineBreak,
  newline,
  PersistentMap,
  renderMessage,
  type Scope,
  separated,
  space,
  type Term,
  termDocument,
  type Workspace,
} from "@bantam/sdk";
import { type GoalDisplay, type ProofOverview, proofOverview, searchShared } from "@bantam/sdk/dialect";
import { isSet } from "./options.ts";

const mentionsType = (term: Term): boolean =>
  searchShared(term, (part) => (part.kind === "sort" ? part.sort.family === "Type" : undefined));

export const typeDocument = (scope: Scope, type: Term): Document => termDocument(scope, type, { isType: true });

export const valueDocument = (scope: Scope, value: Term): Document => termDocument(scope, value, { isType: false });

/** The section variables that were declared with the one before them, as `B` is in `Variables A B : Type`. */
export const sharersOfTypes = defineSlot("variables that share a type", PersistentMap.empty<string, true>());

/**
 * Neighbours share a line when they have the same type, and the same value or none. Each `Type` that is written is a
 * universe of its own.
 */
function groupHypotheses(scope: Scope): Hypothesis[][] {
  const areSame = (left: Term | undefined, right: Term | undefined): boolean =>
    left && right ? equalTerms(instantiate(scope, left), instantiate(scope, right)) : left === right;
  const groups: Hypothesis[][] = [];
  for (const hypothesis of hypotheses(scope)) {
    const last = groups.at(-1);
    const mayJoin =
      !mentionsType(instantiate(scope, hypothesis.type)) || scope.workspace.get(sharersOfTypes).has(hypothesis.name);
    if (last && mayJoin && areSame(last[0].type, hypothesis.type) && areSame(last[0].value, hypothesis.value))
      last.push(hypothesis);
    else groups.push([hypothesis]);
  }
  return groups;
}

function groupDocument(scope: Scope, group: readonly Hypothesis[]): Document {
  const [{ type, value }] = group;
  const names = separated(
    [",", space],
    group.map(({ name }) => name),
  );
  const shown =
    value && (value.kind === "cast" ? ["(", valueDocument(scope, value), ")"] : valueDocument(scope, value));
  return box("hov", 0, names, shown ? [" := ", shown, lineBreak(0, 0)] : [], " : ", typeDocument(scope, type));
}

const conclusionDocument = (goal: Goal): Document => termDocument(goal, goal.conclusion, { atTop: true });

/** Coq has two more boxes around a conclusion and four around a hypothesis, which count towards `Printing Depth`. */
const deeper = (document: Document): Document => box("hov", 0, box("hov", 0, document));

function goalDocument(goal: Goal): Document {
  const lines = groupHypotheses(goal).map((group) => [newline, deeper(deeper(groupDocument(goal, group)))]);
  return [
    "  ",
    box("hv", 0, lines, newline, "============================", newline, deeper(conclusionDocument(goal))),
  ];
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** The conclusions alone, each under its number. */
const briefly = (goals: readonly Goal[], first: number): Document[] =>
  goals.map((goal, index) => [`goal ${first + index} is:`, newline, " ", box("hov", 0, conclusionDocument(goal))]);

const onShelf = (shelved: readonly Goal[]): string => (shelved.length === 0 ? "" : ` (shelved: ${shelved.length})`);

function listed(goals: readonly Goal[], shelved: readonly Goal[] = []): Document[] {
  return ["", counted(goals.length, "goal") + onShelf(shelved), "", ...briefly(goals, 1)];
}

function withoutFocus({ unfocused, shelved, givenUp, suggestion }: ProofOverview): Document[] {
  if (unfocused.length > 0) {
    const advice = suggestion === undefined ? [] : [suggestion];
    return ["This subproof is complete, but there are some unfocused goals.", ...advice, ...listed(unfocused, shelved)];
  }
  if (shelved.length > 0) return ["All the remaining goals are on the shelf.", ...listed(shelved)];
  if (givenUp.length === 0) return ["No more goals."];
  return [
    "No more goals, but there are some goals you gave up:",
    ...listed(givenUp),
    "You need to go back and solve them.",
  ];
}

function describeProof(workspace: Workspace): string {
  const overview = proofOverview(workspace);
  const { focused, unfocused, shelved } = overview;
  const render = (lines: readonly Document[]): string =>
    renderMessage(workspace, box("v", 0, separated(newline, lines)));
  if (focused.length === 0) return render(withoutFocus(overview));
  const heading = counted(focused.length, shelved.length === 0 ? "goal" : "focused goal") + onShelf(shelved);
  const others = focused.length > 1 ? ["", ...briefly(focused.slice(1), 2)] : [];
  const showsUnfocused = unfocused.length > 0 && isSet(workspace.state, "Unfocused");
  const behind = showsUnfocused ? ["", "*** Unfocused goals:", ...briefly(unfocused, focused.length + 1)] : [];
  return render([heading, goalDocument(focused[0]), ...others, ...behind]);
}

export const goalDisplay: GoalDisplay = {
  describeProof,
  describeGoal: (goal, number) =>
    renderMessage(goal.workspace, box("v", 0, `goal ${number} is:`, newline, goalDocument(goal))),
  groupHypotheses,
};

/** `[x : A  y : B |- T]`, the context and the type of an existential variable. */
export function sequentDocument(scope: Scope, type: Term): Document {
  const own = hypotheses(scope).map((hypothesis) => groupDocument(scope, [hypothesis]));
  let context = scope.context.withoutBinders();
  for (const binder of scope.context.binders()) {
    own.push(groupDocument({ ...scope, context }, [{ ...binder, name: binder.name ?? "_" }]));
    context = context.push(binder);
  }
  return box("hov", 0, "[", separated([" ", space], own), space, "|- ", typeDocument(scope, type), "]");
}
