import { type Node, Refusal, type Tactic, type Tree } from "@bantam/sdk";
import { type Evaluation, type LanguageForm, Phrase, tacticOf, type Value } from "@bantam/sdk/dialect";

/** A form of the tactic language that gives a value. */
export function form(name: string, evaluate: (at: Evaluation, call: Phrase, node: Node) => Value): LanguageForm {
  return {
    name,
    isBlameless: true,
    evaluate: (at, node) => evaluate(at, new Phrase(node, at.bindings), node),
    run() {
      throw new Refusal(`The tactic ${name} needs arguments`);
    },
  };
}

/** A form that gives a tactic on all the goals in focus. `parts` are its children, as tactics. */
export function tactical(name: string, build: (parts: readonly Tactic[], call: Phrase) => Tactic): LanguageForm {
  return form(name, ({ bindings }, call, node) => {
    const parts = node.children.map((child: Tree) => tacticOf(bindings, child));
    return { kind: "tactic", tactic: build(parts, call), tree: node };
  });
}
