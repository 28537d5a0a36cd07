import {
  clearBody,
  cofix,
  findInductive,
  fix,
  type Goal,
  lastHypothesis,
  onGoals,
  refreshGoal,
  Refusal,
  sequence,
  splitAssumptions,
  type Tactic,
  type TacticDefinition,
  type Term,
  under,
} from "@bantam/sdk";
import { type Phrase, phraseTactic, type ClausePlace, placesOf } from "@bantam/sdk/dialect";
import { intros, isHypothesis } from "@bantam/tactics-core/parts";
import { assertAs, cutPremise, enough, poseProof } from "./assert.ts";
import { nameOpenTerm } from "./definitions.ts";
import { generalizeAll, generalizeDependent } from "./generalize.ts";
import {
  clearDependent,
  clearExcept,
  clearTogether,
  type Destination,
  moveHypothesis,
  renameAll,
  revertAll,
} from "./hypotheses.ts";
import { everywhere, readOpenTerm } from "./instances.ts";
import { ANY_NAME, equationNaming, patternAfterAs, readPatterns } from "./pattern.ts";
import { introPatterns } from "./patterns.ts";
import { substituteAll, substituteVariable } from "./subst.ts";

// Each definition reads one node of the syntax tree, and leaves the work to its family's file.

const namesAt = (call: Phrase): string[] => call.children.map((name) => name.identifier());
const nameAt = (call: Phrase): string | undefined => call.find("NAME")?.at(0).identifier();

/** Reading a term may solve existentials of the goal, so the tactic gets the goal as it is afterwards. */
function reading(name: string, read: (call: Phrase, goal: Goal) => Tactic): TacticDefinition {
  return phraseTactic(name, (call) => (goal) => read(call, goal)(refreshGoal(goal)));
}

/** A hypothesis that a variable of Ltac has matched may be gone already. */
function namesToClear(call: Phrase, goal: Goal): string[] {
  const wanted = call.children.filter((name) => name.value()?.kind !== "term" || isHypothesis(goal, name.identifier()));
  return wanted.map((name) => name.identifier());
}

function readDestination(phrase: Phrase): Destination {
  const word = phrase.at(0).string();
  if (word === "top" || word === "bottom") return word;
  return { side: word === "after" ? "after" : "before", anchor: phrase.at(1).identifier() };
}

function readIntro(call: Phrase): Tactic {
  const name = nameAt(call);
  const introduction = introPatterns([name === undefined ? ANY_NAME : { kind: "name", name }]);
  const destination = call.find("DESTINATION");
  if (!destination) return introduction;
  return sequence(introduction, (goal) =>
    moveHypothesis(lastHypothesis(goal).name, readDestination(destination))(goal),
  );
}

function readIntros(call: Phrase): Tactic {
  const patterns = readPatterns(call.at(0));
  return patterns.length === 0 ? intros : introPatterns(patterns, call.has("EVARS"));
}

function readGeneralize(call: Phrase, goal: Goal): Tactic {
  const items = call.children.map((item) => ({
    term: item.at(0).term(goal),
    occurrences: item.find("AT")?.occurrences(),
    name: nameAt(item),
  }));
  return (current) => [generalizeAll(current, items)];
}

function naming(name: string, placesFor: (call: Phrase, goal: Goal) => readonly ClausePlace[]): TacticDefinition {
  return reading(name, (call, goal) =>
    nameOpenTerm(readOpenTerm(goal, call.at(0)), {
      name: nameAt(call),
      places: placesFor(call, goal),
      existentials: call.has("EVARS"),
      equation: name === "remember" ? (equationNaming(call) ?? ANY_NAME) : undefined,
    }),
  );
}

function stating(name: string, state: typeof assertAs): TacticDefinition {
  return reading(name, (call, goal) =>
    state(call.at(0).type(goal, { allowHoles: call.has("EVARS") }), patternAfterAs(call), call.find("BY")?.tactic()),
  );
}

/** Without `{struct x}`, a function recurs on its first argument of an inductive type. */
function decreasingPosition(goal: Goal, claim: Phrase, type: Term): number {
  const { binders } = splitAssumptions(type);
  const chosen = claim.find("STRUCT")?.at(0).identifier();
  const index = binders.findIndex(({ name, type: domain }, position) =>
    chosen === undefined ? findInductive(under(goal, binders.slice(0, position)), domain) : name === chosen,
  );
  if (index < 0) throw new Refusal("This function has no such argument to recur on.", claim.span);
  return index + 1;
}

function readClaims(call: Phrase, goal: Goal): { name: string; type: Term; claim: Phrase }[] {
  const claims = call.children.filter(({ name }) => name === "CLAIM");
  return claims.map((claim) => ({ name: claim.at(0).identifier(), type: claim.at(1).type(goal), claim }));
}

function readFix(call: Phrase, goal: Goal): Tactic {
  const others = readClaims(call, goal).map(({ name, type, claim }) => ({
    name,
    type,
    position: decreasingPosition(goal, claim, type),
  }));
  return fix(call.at(0).identifier(), call.at(1).integer(), others);
}

function readSubst(call: Phrase): Tactic {
  if (call.children.length === 0) return substituteAll;
  return (goal) => namesAt(call).map(substituteVariable).reduce(onGoals, [goal]);
}

export const contextTactics: readonly TacticDefinition[] = [
  phraseTactic("intro", readIntro),
  phraseTactic("intros", readIntros),
  phraseTactic("clear", (call) => (goal) => [clearTogether(goal, namesToClear(call, goal))]),
  phraseTactic("clear_except", (call) => clearExcept(namesAt(call))),
  phraseTactic("clear_dependent", (call) => clearDependent(call.at(0).identifier())),
  phraseTactic("clearbody", (call) => clearBody(namesAt(call))),
  phraseTactic("revert", (call) => (goal) => [revertAll(goal, namesAt(call))]),
  phraseTactic("rename", (call) =>
    renameAll(call.children.map((pair) => [pair.at(0).identifier(), pair.at(1).identifier()])),
  ),
  phraseTactic("move", (call) => moveHypothesis(call.at(0).identifier(), readDestination(call.at(1)))),
  reading("generalize", readGeneralize),
  reading("generalize_dependent", (call, goal) => generalizeDependent(call.at(0).term(goal))),
  naming("pose", () => []),
  naming("set", (call, goal) => placesOf(call.find("IN"), goal)),
  naming("remember", (call, goal) => (call.has("IN") ? placesOf(call.find("IN"), goal) : everywhere(goal))),
  stating("assert", assertAs),
  stating("enough", enough),
  reading("pose_proof", (call, goal) =>
    poseProof(call.at(0).term(goal, { allowHoles: call.has("EVARS") }), patternAfterAs(call)),
  ),
  reading("cut", (call, goal) => cutPremise(call.at(0).type(goal))),
  phraseTactic("subst", readSubst),
  reading("fix", readFix),
  reading("cofix", (call, goal) => cofix(call.at(0).identifier(), readClaims(call, goal))),
];
