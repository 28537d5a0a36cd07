import { script } from "./script.js";

/** Gives a function that starts a session with those packages, and with the axiom that `remainder` uses. */
export const starterWith = (packages) => (source) => script(`Axiom admitted : (P:Prop)P. ${source}`, { packages });

/** The conclusions that a tactic leaves of a statement, after `Intros`. The kernel checks the rest of the proof. */
export function remainder(session, statement, tactic) {
  session.run(`Goal ${statement}. Intros.`);
  try {
    session.run(`${tactic}.`);
    const left = session.goals().map((goal) => goal.slice(goal.indexOf("|- ") + 3));
    session.run(`${"Apply admitted. ".repeat(left.length)} Save checked. Reset checked.`);
    return left;
  } catch (error) {
    session.session.run("Abort.");
    throw error;
  }
}
