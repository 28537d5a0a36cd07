import {
  box,
  definePlugin,
  type NodePrinter,
  nodePrinters,
  separated,
  space,
  type TacticDefinition,
} from "@bantam/sdk";
import { commands, readStructure } from "./commands.ts";
import { completeRing } from "./normalizer.ts";
import { quote } from "./quote.ts";
import { grammar } from "./ring.generated.js";
import { ring, ringIdentity } from "./ring.ts";
import { structureKind } from "./structure.ts";
import { addRingTheory } from "./today/declare.ts";
import { grammar as todaysGrammar } from "./today/ring.generated.js";
import { todaysTactics } from "./today/tactics.ts";

const tactics: readonly TacticDefinition[] = [
  { name: "Ring", run: (args) => ring(args.from(0, (index) => args.term(index))) },
  {
    name: "Quote",
    run: (args) =>
      quote(
        args.term(0),
        args.from(1, (index) => args.term(index)),
      ),
  },
  {
    name: "RingIdentity",
    run: (args) =>
      ringIdentity(
        readStructure(
          { signed: true, kind: "abstract" },
          args.from(0, (index) => args.term(index)),
        ),
      ),
  },
];

const printQuote: NodePrinter = ({ children }, printing) => {
  const [name, ...constants] = children.map((child) => printing.print(child));
  const list = constants.length === 0 ? [] : [["[", separated(space, constants), "]"]];
  return { level: 1, document: box("hov", 2, separated(space, ["Quote", name, ...list])) };
};

export default definePlugin({
  name: "ring",
  apply({ hooks }) {
    hooks.grammar.tap("ring", (grammars) => grammars.add(grammar, { ...todaysGrammar, dialect: "v8" }));
    hooks.objects.tap("ring", (kinds) => kinds.add(structureKind));
    hooks.commands.tap("ring", (registry) => registry.add(...commands, addRingTheory));
    hooks.tactics.tap("ring", (registry) => registry.add(...tactics, ...todaysTactics()));
    hooks.printers.tap("ring", (printers) => printers.add(...nodePrinters("tactic", { Quote: printQuote })));
    hooks.options.tap("ring", (options) =>
      options.add({ kind: "flag", name: "Complete Ring", description: "complete Ring", slot: completeRing }),
    );
  },
});
