// Bullets and braces.
import {
  childAt,
  expectNode,
  expectNumber,
  expectString,
  type Goal,
  isNode,
  type Node,
  Refusal,
  showTerm,
  type Workspace,
} from "@bantam/sdk";
import {
  type Aside,
  announceGoals,
  currentProof,
  type Draft,
  existentialTable,
  findExistential,
  goalOfHole,
  keepGoal,
  openGoals,
  reviseProof,
  reviveGoals,
  suggestionFor,
  withGoals,
} from "@bantam/sdk/dialect";
import { bulletBehaviour } from "./options.ts";

/** The opener of what the command `Focus` puts aside. It comes back by itself. */
export const FOCUS_COMMAND = "Focus";

const goalsOf = (workspace: Workspace, draft: Draft): Goal[] => reviveGoals(workspace, openGoals(draft));

/** Why there is no goal to work on, and what to do. */
export function noGoalHere(workspace: Workspace, { aside }: Draft): string {
  return suggestionFor(workspace, aside) ?? "No goal is left to prove. End the proof with Qed.";
}

function whatIsLeft(goals: readonly Goal[]): string {
  const first = showTerm(goals[0], goals[0].conclusion, { atTop: true });
  return goals.length === 1
    ? `This goal is left: ${first}`
    : `${goals.length} goals are left, the first being: ${first}`;
}

/** Brings back the goals that the innermost bullet or brace put aside. */
export function unfocused(draft: Draft): Draft {
  const { before, after, outer } = draft.aside as Aside;
  return withGoals(draft, [...before, ...openGoals(draft), ...after], outer);
}

function focusOn(workspace: Workspace, draft: Draft, goals: readonly Goal[], index: number, opener: string): void {
  const kept = goals.map(keepGoal);
  const aside = { opener, before: kept.slice(0, index), after: kept.slice(index + 1), outer: draft.aside };
  reviseProof(workspace, withGoals(draft, [kept[index]], aside));
  announceGoals(workspace);
}

function isInUse(bullet: string, aside: Aside | undefined): boolean {
  for (let level = aside; level && level.opener !== "{"; level = level.outer) if (level.opener === bullet) return true;
  return false;
}

/** Closes the bullets up to an opener, and that one too. Each must have no goal left. */
function closeUpTo(workspace: Workspace, start: Draft, opener: string, heading: string): Draft {
  for (let draft = start, closed: string | undefined; draft.aside; ) {
    const goals = goalsOf(workspace, draft);
    const current = draft.aside.opener;
    if (goals.length > 0 && current !== FOCUS_COMMAND) {
      const unfinished = current === "{" ? "The block is not finished." : `Current bullet ${current} is not finished.`;
      throw new Refusal(`${heading} ${closed ? `Expecting ${closed}.` : unfinished} ${whatIsLeft(goals)}`);
    }
    draft = unfocused(draft);
    if (current === opener) return draft;
    closed = current;
  }
  throw new Refusal(`${heading} No "{" is open.`);
}

export function bullet(workspace: Workspace, node: Node): void {
  const mark = expectString(childAt(node, 0));
  const { draft: start } = currentProof(workspace);
  if (workspace.get(bulletBehaviour) === "None") return;
  const heading = `Wrong bullet ${mark}:`;
  const draft = isInUse(mark, start.aside) ? closeUpTo(workspace, start, mark, heading) : start;
  const goals = goalsOf(workspace, draft);
  if (goals.length === 0) throw new Refusal(`${heading} ${noGoalHere(workspace, start)}`);
  focusOn(workspace, draft, goals, 0, mark);
}

function focusNumber(workspace: Workspace, number: number, opener: string): void {
  const { draft } = currentProof(workspace);
  const goals = goalsOf(workspace, draft);
  if (goals.length === 0) throw new Refusal(`No such goal. ${noGoalHere(workspace, draft)}`);
  if (number < 1 || number > goals.length)
    throw new Refusal(`No such goal: ${number}. There ${goals.length === 1 ? "is only one" : `are ${goals.length}`}.`);
  focusOn(workspace, draft, goals, number - 1, opener);
}

function focusNamed(workspace: Workspace, name: string): void {
  const id = findExistential(workspace, name);
  if (id === undefined) throw new Refusal(`No such goal: there is no existential variable ?${name}.`);
  const { draft } = currentProof(workspace);
  const goals = goalsOf(workspace, draft);
  const index = goals.findIndex((goal) => goal.id === id);
  if (index >= 0) return focusOn(workspace, draft, goals, index, "{");
  const all = [goalOfHole(workspace.scope(), id), ...goals];
  focusOn(workspace, { ...draft, existentials: workspace.get(existentialTable) }, all, 0, "{");
}

export function openBrace(workspace: Workspace, { children: [selector] }: Node): void {
  if (!selector) return focusNumber(workspace, 1, "{");
  const [chosen, more] = expectNode(selector).children;
  if (chosen.kind === "identifier") return focusNamed(workspace, chosen.name);
  const [from, to] = isNode(chosen, "RANGE") && !more ? chosen.children.map(expectNumber) : [0, 1];
  if (from !== to) throw new Refusal("A brace takes a single goal, by its number or its name.", selector.span);
  focusNumber(workspace, from, "{");
}

export function closeBrace(workspace: Workspace): void {
  reviseProof(workspace, closeUpTo(workspace, currentProof(workspace).draft, "{", 'Wrong "}":'));
  announceGoals(workspace);
}

export function focus(workspace: Workspace, node: Node): void {
  focusNumber(workspace, expectNumber(childAt(node, 0)), FOCUS_COMMAND);
}

export function unfocus(workspace: Workspace): void {
  const { draft } = currentProof(workspace);
  if (draft.aside?.opener !== FOCUS_COMMAND) throw new Refusal("Unfocus undoes only the command Focus.");
  reviseProof(workspace, unfocused(draft));
  announceGoals(workspace);
}

export function expectUnfocused(workspace: Workspace): void {
  if (currentProof(workspace).draft.aside) throw new Refusal("The proof is not fully unfocused.");
  workspace.say("The proof is indeed fully unfocused.");
}
