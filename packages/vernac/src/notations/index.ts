// Syntax extensions (manual chapter 9, and 5.7).
import { addObject, Deferred, defineObjectKind, definePlugin, type Workspace } from "@bantam/kernel/host";
import {
  addPrintingRules,
  childAt,
  decodeDistfixCommand,
  decodeGrammarCommand,
  decodeInfixCommand,
  decodeSyntaxCommand,
  decodeTokenCommand,
  expectName,
  extendGrammar,
  hasPrintingRule,
  type Node,
  type Notation,
  type PrintingRule,
  showGrammarEntry,
} from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { globalizeHead, globalizeQuotations } from "./globalize.ts";

/** A notation comes into force when its module is imported, and ends with its section. */
const notationKind = defineObjectKind<{
  readonly grammar: Notation["grammar"];
  readonly printing: Deferred<readonly PrintingRule[]> | undefined;
}>({
  name: "notation",
  open(workspace, { grammar, printing }) {
    if (grammar) workspace.state = extendGrammar(workspace.state, grammar);
    if (printing) workspace.state = addPrintingRules(workspace.state, printing);
  },
});

function notationCommand(name: string, decode: (workspace: Workspace, command: Node) => Notation): CommandDefinition {
  return {
    name,
    run(workspace, command) {
      const { grammar, printing } = decode(workspace, command);
      for (const rule of printing ?? []) {
        if (workspace.listener.verbose && hasPrintingRule(workspace.state, rule.universe, rule.name))
          workspace.warn(`overriding syntax rule ${rule.universe}:${rule.name}.`);
      }
      addObject(workspace, notationKind, { grammar, printing: printing && Deferred.of(printing) });
    },
  };
}

const commands: readonly CommandDefinition[] = [
  notationCommand("GRAMMAR", (workspace, command) => ({
    grammar: decodeGrammarCommand(workspace.state, globalizeQuotations(workspace, command)),
  })),
  notationCommand("SYNTAX", (workspace, command) => ({
    printing: decodeSyntaxCommand(globalizeQuotations(workspace, command)),
  })),
  notationCommand("TOKEN", (_, command) => ({ grammar: decodeTokenCommand(command) })),
  notationCommand("INFIX", (workspace, command) =>
    decodeInfixCommand(command, globalizeHead(workspace, childAt(command, 3))),
  ),
  notationCommand("DISTFIX", (workspace, command) =>
    decodeDistfixCommand(command, globalizeHead(workspace, childAt(command, 3))),
  ),
  {
    name: "PrintGrammar",
    run(workspace, { children: [universe, entry] }) {
      workspace.say(showGrammarEntry(workspace.state, expectName(universe), expectName(entry)));
    },
  },
];

export const notationsPlugin = definePlugin({
  name: "notations",
  apply({ hooks }) {
    hooks.objects.tap("notations", (kinds) => kinds.add(notationKind));
    hooks.commands.tap("notations", (registry) => registry.add(...commands));
  },
});
