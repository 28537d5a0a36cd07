// `Set`, `Unset` and `Test`; `Add` and `Remove` for tables; and `Declare ML Module`.
import {
  type CommandDefinition,
  childAt,
  didYouMean,
  expectString,
  type Node,
  nearNames,
  nodeTree,
  type OptionDefinition,
  Refusal,
  runCommand,
  type Slot,
  type Tree,
  type Workspace,
} from "@bantam/sdk";
import { declarePlugin, implicitFlags, localityOf, missingFeature } from "@bantam/sdk/dialect";
import { INERT_OPTIONS, MISSING_OPTIONS } from "../missing/options.ts";
import { hasUniformParameters } from "./inductive-block.ts";
import { schemeFlags } from "./schemes.ts";
import { declareWarnings, describeWarnings } from "./warnings.ts";

const flag = (name: string, slot: Slot<boolean>): OptionDefinition => ({
  kind: "flag",
  name,
  description: name.toLowerCase(),
  slot,
});

export const declarationOptions: readonly OptionDefinition[] = [
  flag("Strict Implicit", implicitFlags.strict),
  flag("Strongly Strict Implicit", implicitFlags.stronglyStrict),
  flag("Contextual Implicit", implicitFlags.contextual),
  flag("Reversible Pattern Implicit", implicitFlags.reversiblePattern),
  flag("Maximal Implicit Insertion", implicitFlags.maximal),
  flag("Uniform Inductive Parameters", hasUniformParameters),
  flag("Elimination Schemes", schemeFlags.elimination),
  flag("Nonrecursive Elimination Schemes", schemeFlags.nonrecursive),
  flag("Boolean Equality Schemes", schemeFlags.booleanEquality),
  flag("Decidable Equality Schemes", schemeFlags.decidableEquality),
  flag("Case Analysis Schemes", schemeFlags.caseAnalysis),
];

function warnOfUnknown({ state }: Workspace, name: string): string {
  const known = [...state.plugins.collect("options").map((option) => option.name), ...INERT_OPTIONS];
  return `There is no flag or option with this name: "${name}". [unknown-option,option]${didYouMean(nearNames(name, known))}`;
}

function runWarnings(workspace: Workspace, node: Node, turns: boolean | undefined): void {
  if (turns === undefined) return workspace.say(`Current value of Warnings is "${describeWarnings(workspace)}"`);
  const value = node.children.at(1);
  if (turns && value?.kind !== "string")
    throw new Refusal('Warnings takes a string, such as "-deprecated".', value?.span);
  declareWarnings(workspace, turns ? expectString(value) : "default", localityOf(node));
}

/** A command on options, which the engine's command `target` runs for those that a plugin has. */
const onOption = (name: string, target: string, turns?: boolean): CommandDefinition => ({
  name,
  run(workspace, node) {
    const option = expectString(childAt(node, 0));
    const { plugins } = workspace.state;
    if (option === "Warnings") return runWarnings(workspace, node, turns);
    if (plugins.find("options", option) ?? plugins.find("tables", option)) {
      const leaf: Tree = { kind: "identifier", name: option };
      return runCommand(workspace, { ...node, name: target, children: node.children.with(0, leaf) });
    }
    const missing = MISSING_OPTIONS.get(option);
    if (missing && missing.whenTurned === turns) throw missingFeature(missing.feature);
    if (!missing && !INERT_OPTIONS.has(option)) workspace.warn(warnOfUnknown(workspace, option));
    else if (name === "TestOption") workspace.say(`${option} has no effect in Bantam`);
  },
});

function testOption(workspace: Workspace, node: Node): void {
  const name = expectString(childAt(node, 0));
  const option = workspace.state.plugins.find("options", name);
  if (!option) return onOption("TestOption", "MemTableField").run(workspace, node);
  const value = workspace.get<unknown>(option.slot);
  if (typeof value === "boolean") workspace.say(`${name} is ${value ? "on" : "off"}`);
  else workspace.say(`Current value of ${name} is ${JSON.stringify(value) ?? "undefined"}`);
}

/** Coq's own plugins that are built in here, such as `ltac_plugin` or `coq-core.plugins.ring`. */
const BUILT_IN = /^(?:coq-core\.plugins\.)?(?:ltac|cc|firstorder|tauto|number_string_notation)(?:_plugin)?(?::.*)?$/;

function declarePlugins(workspace: Workspace, node: Node): void {
  for (const tree of node.children) {
    const name = expectString(tree);
    if (BUILT_IN.test(name)) continue;
    if (/_plugin(:|$)|^coq-/.test(name)) throw missingFeature("plugins written in OCaml", tree.span);
    declarePlugin(workspace, name);
  }
}

export const optionCommands: readonly CommandDefinition[] = [
  onOption("SetOption", "SetTableField", true),
  onOption("UnsetOption", "UnsetTableField", false),
  onOption("AddToTable", "AddTableField"),
  onOption("RemoveFromTable", "RemoveTableField"),
  { name: "TestOption", run: testOption },
  {
    name: "PrintOptions",
    run: (workspace) => runCommand(workspace, nodeTree("PrintOption", [{ kind: "identifier", name: "Tables" }])),
  },
  { name: "DeclarePlugins", run: declarePlugins },
];
