import {
  box,
  childAt,
  definePlugin,
  elaborateJudgment,
  goalScope,
  type Node,
  nodePrinters,
  type Printed,
  type Printing,
  Refusal,
  separated,
  showTerm,
  space,
  type Workspace,
} from "@bantam/sdk";
import { closureOf, congruence, facts, sidesOf } from "./congruence.ts";
import { grammar } from "./grammar.generated.js";

function addFact(workspace: Workspace, node: Node): void {
  const scope = workspace.scope();
  const { term, type } = elaborateJudgment(scope, childAt(node, 0));
  if (!sidesOf(type))
    throw new Refusal(
      `A fact must prove an equation, but this proves ${showTerm(scope, type)}.`,
      childAt(node, 0).span,
    );
  facts.add(workspace, term);
}

function showClasses(workspace: Workspace): void {
  const scope = goalScope(workspace);
  const lines = closureOf(scope)
    .classes()
    .map((terms) => terms.map((term) => showTerm(scope, term)).join(" = "));
  workspace.say(lines.join("\n") || "No two terms are known to be equal.");
}

/** How `Show Script` and `Info` write the tactic. */
function printCongruence({ children }: Node, printing: Printing): Printed {
  const extra = children.length === 0 ? [] : ["with", ...children.map((child) => printing.print(child))];
  return { document: box("hov", 2, separated(space, ["Congruence", ...extra])) };
}

export default definePlugin({
  name: "congruence",
  apply({ hooks }) {
    hooks.grammar.tap("congruence", (grammars) => grammars.add(grammar));
    hooks.objects.tap("congruence", (kinds) => kinds.add(facts));
    hooks.tactics.tap("congruence", (tactics) =>
      tactics.add({ name: "Congruence", run: (args) => congruence(args.from(0, (index) => args.term(index))) }),
    );
    hooks.commands.tap("congruence", (commands) =>
      commands.add({ name: "AddCongruenceFact", run: addFact }, { name: "ShowCongruence", run: showClasses }),
    );
    hooks.printers.tap("congruence", (printers) =>
      printers.add(...nodePrinters("tactic", { Congruence: printCongruence })),
    );
  },
});
