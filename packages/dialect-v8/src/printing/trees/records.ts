// The short forms of records: `{| x := a |}` and `r.(x)`.
import { type Call, referenceOf } from "@bantam/notations";
import {
  defineSlot,
  nodeTree,
  type Reference,
  type TableDefinition,
  type Tree,
  Refusal,
  shortestName,
  type Slot,
  type State,
} from "@bantam/sdk";
import { argumentScopes, findStructure, structureOfProjection } from "@bantam/sdk/dialect";
import { abridges, isSet } from "../options.ts";
import { applicationOf, argumentTrees, signatureOf } from "./applications.ts";
import { referenceTree } from "./references.ts";
import { type Building, inner, type Job, type Setting, TOP } from "./setting.ts";

const withBraces = defineSlot<readonly Reference[]>("Printing Record", []);
const withConstructor = defineSlot<readonly Reference[]>("Printing Constructor", []);

function recordTable(name: string, slot: Slot<readonly Reference[]>, form: string): TableDefinition {
  return {
    name,
    description: `Types leading to pretty-printing using ${form}:`,
    slot,
    check({ workspace: { state } }, reference) {
      if (reference.kind !== "inductive" || !findStructure(state, reference.name))
        throw new Refusal(`${shortestName(state, reference)} is not a record type.`);
    },
    describe: (type, isMember) => `Terms of ${type} are ${isMember ? "" : "not "}printed using ${form}`,
  };
}

export const recordTables: readonly TableDefinition[] = [
  recordTable("Printing Record", withBraces, "record notation"),
  recordTable("Printing Constructor", withConstructor, "constructor form"),
];

function usesBraces(state: State, inductive: string): boolean {
  const isIn = (table: Slot<readonly Reference[]>): boolean =>
    state.get(table).some((member) => member.kind === "inductive" && member.name === inductive);
  return !isSet(state, "All") && (isIn(withBraces) || (isSet(state, "Records") && !isIn(withConstructor)));
}

function* fieldsTree(
  job: Job,
  builder: Reference,
  fields: readonly Reference[],
  { args }: Call,
  setting: Setting,
): Building {
  const scopes = argumentScopes(job.state, builder);
  const children: Tree[] = [];
  for (const [index, field] of fields.entries()) {
    const position = args.length - fields.length + index;
    if (setting.isPattern && args[position].kind === "hole") continue;
    const value = yield inner(args[position], setting, true, scopes[position]);
    children.push(nodeTree("FIELD", [referenceTree(job, field, TOP), value]));
  }
  return nodeTree("RECORD", children);
}

function* projectionTree(job: Job, field: Reference, position: number, { args }: Call, setting: Setting): Building {
  const signature = signatureOf(job, field, args.length);
  const parameters = yield* argumentTrees(job, { ...signature, taken: 0 }, args.slice(0, position + 1), setting);
  const record = parameters.pop() ?? (yield inner(args[position], setting, true));
  const projected = nodeTree("PROJECTION", [record, applicationOf(referenceTree(job, field, setting), parameters)]);
  return applicationOf(
    projected,
    yield* argumentTrees(job, { ...signature, taken: position + 1 }, args.slice(position + 1), setting),
  );
}

export function recordTree(job: Job, call: Call, setting: Setting): Building | undefined {
  const { state } = job;
  const head = referenceOf(call.head);
  if (head?.kind === "constant" && abridges(state, "Projections")) {
    const type = structureOfProjection(state, head)?.inductive;
    const position = type?.kind === "inductive" ? state.environment.inductive(type.name).parameterCount : Infinity;
    return position < call.args.length ? projectionTree(job, head, position, call, setting) : undefined;
  }
  const structure = head?.kind === "constructor" ? findStructure(state, head.inductive) : undefined;
  if (head?.kind !== "constructor" || !structure || !usesBraces(state, head.inductive)) return undefined;
  const { parameterCount, constructors } = state.environment.inductive(head.inductive);
  const [{ arguments: binders, argumentCount }] = constructors;
  const all = structure.projections;
  const given = all.length === argumentCount ? all : all.filter((_, index) => !binders[index].value);
  const fields = given.filter((field) => field !== undefined);
  const isWhole = fields.length === argumentCount && call.args.length === parameterCount + argumentCount;
  return isWhole ? fieldsTree(job, head, fields, call, setting) : undefined;
}
