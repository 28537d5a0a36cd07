import { didYouMean, expectReference, type Locality, nearNames, shortestName } from "@bantam/elaborator";
import { equalTerms, type Reference } from "@bantam/kernel";
import {
  addObject,
  defineObjectKind,
  type OptionDefinition,
  Refusal,
  type State,
  type TableDefinition,
  type Workspace,
} from "@bantam/kernel/host";
import { expectName, expectNumber, expectQualifiedName, type Node, type Tree } from "@bantam/syntax";
import { localityOf } from "../attributes.ts";
import type { CommandDefinition } from "../command.ts";
import { silent } from "../files/surroundings.ts";

interface Setting {
  readonly name: string;
  readonly value: boolean | number | string | undefined;
  readonly locality?: Locality | undefined;
}

interface TableChange {
  readonly name: string;
  readonly reference: Reference;
  readonly isMember: boolean;
}

export const silentOption: OptionDefinition = { kind: "flag", name: "Silent", description: "silent", slot: silent };

function applySetting(workspace: Workspace, { name, value }: Setting): void {
  const option = workspace.state.plugins.find("options", name);
  if (option) workspace.set<Setting["value"]>(option.slot, value);
}

/** Without a locality, an option outlives a section, but not its module. */
export const settingKind = defineObjectKind<Setting>({
  name: "setting",
  load(workspace, setting) {
    if (setting.locality !== "export") applySetting(workspace, setting);
  },
  open(workspace, setting) {
    if (setting.locality === "export") applySetting(workspace, setting);
  },
  discharge: (setting) => (setting.locality === "local" ? undefined : setting),
  isLocal: ({ locality }) => locality === undefined || locality === "local",
});

export const tableChangeKind = defineObjectKind<TableChange>({
  name: "table change",
  open(workspace, { name, reference, isMember }) {
    const table = workspace.state.plugins.find("tables", name);
    if (!table) return;
    const others = workspace.get(table.slot).filter((member) => !equalTerms(member, reference));
    workspace.set(table.slot, isMember ? [...others, reference] : others);
  },
  discharge(change, section) {
    const reference = section.rename(change.reference);
    return reference && { ...change, reference };
  },
});

type Target =
  | { readonly option: OptionDefinition; readonly values: readonly Tree[] }
  | { readonly table: TableDefinition; readonly values: readonly Tree[] };

/** A name is one word or two, and what follows it is values. */
function targetOf(state: State, { children }: Node): Target {
  const isWord = (tree: Tree | undefined): boolean =>
    tree?.kind === "variable" || tree?.kind === "identifier" || (tree?.kind === "node" && tree.children.length === 1);
  const names = (isWord(children[1]) ? [2, 1] : [1]).map((length) => ({
    length,
    name: children.slice(0, length).map(expectName).join(" "),
  }));
  for (const { length, name } of names) {
    const values = children.slice(length);
    const option = state.plugins.find("options", name);
    if (option) return { option, values };
    const table = state.plugins.find("tables", name);
    if (table) return { table, values };
  }
  const known = [...state.plugins.collect("options"), ...state.plugins.collect("tables")].map(({ name }) => name);
  throw new Refusal(`There is no option ${names[0].name}.${didYouMean(nearNames(names[0].name, known))}`);
}

const referenceIn = (workspace: Workspace, tree: Tree): Reference =>
  expectReference(workspace, expectQualifiedName(tree), tree.span);

function changeTable(workspace: Workspace, table: TableDefinition, values: readonly Tree[], isMember: boolean): void {
  if (values.length === 0)
    throw new Refusal(`${table.name} is a table: give the name to ${isMember ? "add" : "remove"}.`);
  for (const value of values) {
    const reference = referenceIn(workspace, value);
    table.check(workspace.scope(), reference);
    addObject(workspace, tableChangeKind, { name: table.name, reference, isMember });
  }
}

function valueFor(option: OptionDefinition, values: readonly Tree[], isSet: boolean): Setting["value"] {
  if (option.kind === "flag") {
    if (values.length > 0) throw new Refusal(`${option.name} is on or off: it takes no value.`, values[0].span);
    return isSet;
  }
  if (!isSet) return option.slot.initial;
  if (option.kind === "text") {
    if (values[0]?.kind === "string" && option.shape.test(values[0].value)) return values[0].value;
    throw new Refusal(`${option.name} takes ${option.wanted}.`, values[0]?.span);
  }
  if (values[0]?.kind !== "number" || values[0].value < 0)
    throw new Refusal(`${option.name} takes a natural number.`, values[0]?.span);
  return expectNumber(values[0]);
}

const change = (name: string, isSet: boolean): CommandDefinition => ({
  name,
  run(workspace, node) {
    const target = targetOf(workspace.state, node);
    if ("table" in target) return changeTable(workspace, target.table, target.values, isSet);
    const value = valueFor(target.option, target.values, isSet);
    if (target.option === silentOption) workspace.set(silent, isSet);
    else addObject(workspace, settingKind, { name: target.option.name, value, locality: localityOf(node) });
  },
});

function describeOption(state: State, option: OptionDefinition): string {
  if (option.kind === "flag") return `The ${option.description} mode is ${state.get(option.slot) ? "on" : "off"}`;
  return `Current value of ${option.description} is ${state.get<Setting["value"]>(option.slot) ?? "unset"}`;
}

function describeTable(workspace: Workspace, table: TableDefinition, asked: Tree | undefined): string {
  const members = workspace.get(table.slot);
  const show = (reference: Reference): string => shortestName(workspace.state, reference);
  if (!asked) return `${table.description} ${members.map(show).join(" ") || "None"}`;
  const reference = referenceIn(workspace, asked);
  return table.describe(
    show(reference),
    members.some((member) => equalTerms(member, reference)),
  );
}

function test(workspace: Workspace, node: Node): void {
  const target = targetOf(workspace.state, node);
  workspace.say(
    "table" in target
      ? describeTable(workspace, target.table, target.values[0])
      : describeOption(workspace.state, target.option),
  );
}

function printTable(workspace: Workspace, node: Node): void {
  if (node.children.length > 1 || expectName(node.children[0]) !== "Tables") return test(workspace, node);
  const { plugins } = workspace.state;
  const options = plugins
    .collect("options")
    .map(({ name, slot }) => `  ${name}: ${workspace.get<Setting["value"]>(slot) ?? "unset"}`);
  workspace.say(
    ["Options:", ...options, "Tables:", ...plugins.collect("tables").map(({ name }) => `  ${name}`)].join("\n"),
  );
}

export const optionCommands: readonly CommandDefinition[] = [
  change("SetTableField", true),
  change("UnsetTableField", false),
  change("AddTableField", true),
  change("RemoveTableField", false),
  { name: "MemTableField", run: test },
  { name: "PrintOption", run: printTable },
  { name: "BeginSilent", run: (workspace) => workspace.set(silent, true) },
  { name: "EndSilent", run: (workspace) => workspace.set(silent, false) },
];
