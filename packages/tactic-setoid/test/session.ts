import { fileURLToPath } from "node:url";
import { script } from "../../../test-support/script.js";

const packages = [fileURLToPath(new URL("..", import.meta.url))];

export type Script = ReturnType<typeof script>;

export const start = (source: string): Script => script(`Axiom admitted : (P:Prop)P. ${source}`, { packages });

/** The conclusions that a tactic leaves of a statement, after `Intros`. The kernel checks the rest of the proof. */
export function remainder(session: Script, statement: string, tactic: string): string[] {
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
