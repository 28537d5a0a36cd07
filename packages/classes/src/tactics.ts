import { type HintDatabase, hintDatabase, Refusal, refine, type Scope, showTerm, type Span } from "@bantam/sdk";
import { type Phrase, phraseTactic } from "@bantam/sdk/dialect";
import { findInstance } from "./search.ts";

function databaseNamed({ workspace }: Scope, name: string, span: Span | undefined): HintDatabase {
  const database = hintDatabase(workspace.state, name);
  if (!database) throw new Refusal(`No such Hint database: ${name}.`, span);
  return database;
}

/** Breadth first is a series of searches, each deeper than the last. */
function depthsOf(call: Phrase): (number | undefined)[] {
  const depth = call.find("DEPTH")?.at(0).integer();
  return call.has("BREADTH_FIRST") ? Array.from({ length: depth ?? GREATEST_BREADTH }, (_, at) => at + 1) : [depth];
}

const GREATEST_BREADTH = 50;

export const typeclassesEauto = phraseTactic("typeclasses_eauto", (call) => (goal) => {
  const databases = call.find("DATABASES")?.children.map((name) => databaseNamed(goal, name.identifier(), name.span));
  for (const depth of depthsOf(call)) {
    const instance = findInstance(goal, goal.conclusion, { databases, depth });
    if (instance) return refine(instance)(goal);
  }
  throw new Refusal(() => `Proof search failed: no instance of ${showTerm(goal, goal.conclusion)} was found.`);
});
