import { type Goal, HintDatabase, hintDatabase, Refusal, refine, showTerm } from "@bantam/sdk";
import { type Phrase, phraseTactic } from "@bantam/sdk/dialect";
import { findInstance } from "./search.ts";

function databaseNamed({ workspace }: Goal, phrase: Phrase): HintDatabase {
  const name = phrase.identifier();
  const database = name === "nocore" ? HintDatabase.empty : hintDatabase(workspace.state, name);
  if (!database) throw new Refusal(`No such Hint database: ${name}.`, phrase.span);
  return database;
}

export const typeclassesEauto = phraseTactic("typeclasses_eauto", (call) => (goal) => {
  const databases = call.find("DATABASES")?.children.map((name) => databaseNamed(goal, name));
  const depth = call.find("DEPTH")?.at(0).integer();
  const deepens = call.has("BREADTH_FIRST") || (call.has("DEPTH_FIRST") ? false : undefined);
  const instance = findInstance(goal, goal.conclusion, { databases, depth, deepens });
  if (instance) return refine(instance)(goal);
  throw new Refusal(() => `Proof search failed: no instance of ${showTerm(goal, goal.conclusion)} was found.`);
});
