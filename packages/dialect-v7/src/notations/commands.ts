// Syntax extensions (manual chapter 9, and 5.7).
import {
  addObject,
  childAt,
  type CommandDefinition,
  defineObjectKind,
  expectName,
  type Node,
  type Workspace,
} from "@bantam/sdk";
import { Deferred, extendGrammar } from "@bantam/sdk/dialect";
import { syntax } from "../syntax.ts";
import { extended } from "./extensions.ts";
import { globalizeHead, globalizeQuotations } from "./globalize.ts";
import { decodeGrammarCommand, decodeTokenCommand } from "./grammar-command.ts";
import { decodeDistfixCommand, decodeInfixCommand, type Notation } from "./operators.ts";
import { addPrintingRules, hasPrintingRule, type PrintingRule } from "./printing-rules.ts";
import { showGrammarEntry } from "./show-grammar.ts";
import { decodeSyntaxCommand } from "./syntax-command.ts";

/** A notation comes into force when its module is imported, and ends with its section. */
export const notationKind = defineObjectKind<{
  readonly grammar: Notation["grammar"];
  readonly printing: Deferred<readonly PrintingRule[]> | undefined;
}>({
  name: "notation",
  open(workspace, { grammar, printing }) {
    if (grammar) workspace.state = extendGrammar(workspace.state, syntax.name, (known) => extended(known, grammar));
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

export const notationCommands: readonly CommandDefinition[] = [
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
