// For the tables of the tactics that use lemmas. Their expected goals are those of Coq 8.16.
import { script8 } from "../../../test-support/script.js";

const sessions = new Map();

/** The rows of a table share one session, since starting it costs more than any of them. */
export function inProof(declarations, statement) {
  if (sessions.has(declarations)) sessions.get(declarations).run("Abort.");
  else sessions.set(declarations, script8(declarations));
  sessions.get(declarations).run(`Goal ${statement}.`);
  return sessions.get(declarations);
}

const conclusionOf = (goal) => goal.slice(goal.indexOf("|- ") + "|- ".length);

/** The goals that tactics leave: the first with its hypotheses, and the others without. */
export function after(declarations, statement, tactics) {
  const proof = inProof(declarations, statement);
  proof.run(`${tactics}.`);
  return proof.goals().map((goal, index) => (index === 0 ? goal : conclusionOf(goal)));
}

export function conclusions(declarations, statement, tactics) {
  return after(declarations, statement, tactics).map((goal, index) => (index === 0 ? conclusionOf(goal) : goal));
}
