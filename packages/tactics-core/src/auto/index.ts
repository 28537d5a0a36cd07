import { type Arguments, definePlugin, type Tactic, type TacticDefinition } from "@bantam/sdk";
import { blameless } from "../blameless.ts";
import { auto, autoDecomposing, defaultDepth, trivial } from "./auto.ts";
import { autoByDestructors, destruct, destructorCommand, destructorKind, superAuto } from "./destructors.ts";
import { eauto, prolog } from "./eauto.ts";
import { hintCommands } from "./hint-commands.ts";
import { hintQueries } from "./hint-printing.ts";
import type { DatabaseChoice } from "./hint-source.ts";

function numbersOf({ all }: Arguments): number[] {
  return all.flatMap((each) => (each.kind === "integer" ? [each.value] : []));
}

function hasWord({ all }: Arguments, word: string): boolean {
  return all.some((each) => each.kind === "string" && each.value === word);
}

function databasesOf(args: Arguments): DatabaseChoice {
  if (hasWord(args, "*")) return "all";
  return args.all.flatMap(({ kind }, index) =>
    kind === "integer" || kind === "string" ? [] : [args.identifier(index)],
  );
}

/** `EAuto n` searches breadth first, and `EAuto 0 n` depth first. */
function readEAuto(args: Arguments): Tactic {
  const [breadth = defaultDepth, depth = 0] = numbersOf(args);
  return breadth === 0 ? eauto(databasesOf(args), depth, "depth") : eauto(databasesOf(args), breadth, "breadth");
}

function readSuperAuto(args: Arguments): Tactic {
  return superAuto({
    depth: numbersOf(args)[0] ?? defaultDepth,
    lemmas: args.from(3, (index) => args.reference(index)),
    splitsConjunctions: hasWord(args, "Destructing"),
    usesDestructors: hasWord(args, "UsingTDB"),
  });
}

const searchTactics: readonly TacticDefinition[] = [
  { name: "Trivial", run: (args) => trivial(databasesOf(args)) },
  { name: "ETrivial", run: () => trivial([], "EAuto") },
  { name: "Auto", run: (args) => auto(databasesOf(args), numbersOf(args)[0]) },
  { name: "DAuto", run: (args) => autoDecomposing(numbersOf(args)[0] ?? defaultDepth, numbersOf(args)[1] ?? 1) },
  { name: "SuperAuto", run: readSuperAuto },
  { name: "EAuto", run: readEAuto },
  {
    name: "Prolog",
    run: (args) =>
      prolog(
        args.from(1, (index) => args.term(index)),
        args.integer(0),
      ),
  },
  { name: "DHyp", run: (args) => destruct(args.identifier(0)) },
  { name: "CDHyp", run: (args) => destruct(args.identifier(0), true) },
  { name: "DConcl", run: () => destruct() },
  { name: "AutoTDB", run: (args) => autoByDestructors(numbersOf(args)[0] ?? defaultDepth) },
];

export const searchPlugin = definePlugin({
  name: "tactics-core",
  apply({ hooks }) {
    hooks.tactics.tap("tactics-core", (tactics) => tactics.add(...blameless(searchTactics)));
    hooks.commands.tap("tactics-core", (commands) => commands.add(...hintCommands, ...hintQueries, destructorCommand));
    hooks.objects.tap("tactics-core", (kinds) => kinds.add(destructorKind));
  },
});
