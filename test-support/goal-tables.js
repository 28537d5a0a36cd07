// Tables of the goals that Coq 8.16 leaves. In a table, `> text` is a declaration, and `statement ;; tactics` is a case.
// The indented lines below a case are its goals, or `proved`, or `refused`.
import { readFileSync } from "node:fs";
import { script8 } from "./script.js";

function readTable(file) {
  const rows = [];
  for (const line of readFileSync(file, "utf8").split("\n")) {
    if (line.startsWith("  ")) rows.at(-1).expected.push(line.trim());
    else if (line.startsWith("> ")) rows.push({ declaration: line.slice(2) });
    else if (line !== "") rows.push({ text: line, expected: [] });
  }
  return rows;
}

/** An axiom closes the goals that are left, so that the kernel checks what the tactics have built. */
function outcomeOf(script, text) {
  const [statement, tactics] = text.split(" ;; ");
  script.run(`Goal ${statement}.`);
  const { failure } = script.session.run(`${tactics}.`);
  if (failure) {
    script.run("Abort.");
    return [failure.kind === "fault" ? failure.message : "refused"];
  }
  const goals = script.goals();
  script.run("all: apply cheat. Unshelve. all: apply cheat. Qed.");
  return goals.length > 0 ? goals : ["proved"];
}

/** The goals of each case of a table: those that it lists, and those that Bantam leaves. */
export function runTable(file) {
  const script = script8("Axiom cheat : forall A : Type, A.");
  const [expected, actual] = [[], []];
  for (const { declaration, text, expected: goals } of readTable(file)) {
    if (declaration !== undefined) {
      script.run(declaration);
      continue;
    }
    expected.push([text, goals]);
    actual.push([text, outcomeOf(script, text)]);
  }
  return { expected, actual };
}
