import { box, definePlugin, type Document, type NodePrinter, nodePrinters, separated, space } from "@bantam/sdk";
import { commands } from "./commands.ts";
import { setoidReplace, setoidRewrite } from "./replace.ts";
import { grammar } from "./setoid.generated.js";
import { morphismKind, setoidKind } from "./tables.ts";

function printAs(words: (...args: readonly Document[]) => Document[]): NodePrinter {
  return ({ children }, printing) => ({
    level: 1,
    document: box("hov", 2, separated(space, words(...children.map((child) => printing.print(child))))),
  });
}

const printers = nodePrinters("tactic", {
  Setoid_replace: printAs((old, replacement) => ["Setoid_replace", old, "with", replacement]),
  Setoid_rewriteLR: printAs((lemma) => ["Setoid_rewrite", lemma]),
  Setoid_rewriteRL: printAs((lemma) => ["Setoid_rewrite <-", lemma]),
});

export default definePlugin({
  name: "setoid",
  apply({ hooks }) {
    hooks.grammar.tap("setoid", (grammars) => grammars.add(grammar));
    hooks.objects.tap("setoid", (kinds) => kinds.add(setoidKind, morphismKind));
    hooks.commands.tap("setoid", (registry) => registry.add(...commands));
    hooks.printers.tap("setoid", (registry) => registry.add(...printers));
    hooks.tactics.tap("setoid", (tactics) =>
      tactics.add(
        { name: "Setoid_replace", run: (args) => setoidReplace(args.term(0), args.term(1)) },
        // `Rewrite` hands these two every lemma that does not end in an equation.
        { name: "Setoid_rewriteLR", run: (args) => setoidRewrite(args.term(0), "forward") },
        { name: "Setoid_rewriteRL", run: (args) => setoidRewrite(args.term(0), "backward") },
      ),
    );
  },
});
