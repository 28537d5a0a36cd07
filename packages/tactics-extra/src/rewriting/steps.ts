// `stepl` and `stepr`: they change one side of a relation, by the lemmas that were declared for it.
import {
  type CommandDefinition,
  complete,
  defineLibraryList,
  fail,
  first,
  idtac,
  type TacticDefinition,
  type Term,
  thenLast,
} from "@bantam/sdk";
import { phraseOf, phraseTactic } from "@bantam/sdk/dialect";
import { applyTheorem } from "@bantam/tactics-core/parts";

export const stepLemmas = defineLibraryList<{ readonly side: string; readonly lemma: Term }>("step lemmas");

/** `(Declare Step side lemma)`. */
export const declareStep: CommandDefinition = {
  name: "Declare Step",
  run(workspace, node) {
    const call = phraseOf(node);
    stepLemmas.add(workspace, { side: call.at(0).string(), lemma: call.at(1).term(workspace.scope()) });
  },
};

/** `(step side term by?)`. The latest lemma that applies is used. */
export const step: TacticDefinition = phraseTactic("step", (call) => (goal) => {
  const [side, term, by] = [call.at(0).string(), call.at(1).term(goal), call.find("BY")?.tactic()];
  const lemmas = stepLemmas.items(goal.workspace.state).filter((each) => each.side === side);
  const steps = lemmas.map(({ lemma }) =>
    thenLast(applyTheorem(lemma, [{ kind: "positional", term }]), by ? complete(by) : idtac),
  );
  return first(...steps.reverse(), fail(`No lemma of Declare ${side} Step applies to the goal.`))(goal);
});
