import {
  baseName,
  claimName,
  fullName,
  hasPolicy,
  qualify,
  sectionDepth,
  sectionNames,
  wordKernelErrors,
} from "@bantam/elaborator";
import {
  type Discharge,
  type Environment,
  makeConstant,
  makeConstructor,
  makeInductive,
  type Reference,
} from "@bantam/kernel";
import {
  addedObjects,
  addObject,
  type ClosedSection,
  defineObjectKind,
  defineSlot,
  type LibraryObject,
  Refusal,
  type Span,
  type State,
  type Workspace,
} from "@bantam/kernel/host";
import { childAt, expectName } from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { keepSurroundings } from "../files/surroundings.ts";
import { objectKind } from "../modules/objects.ts";
import { openProofs } from "../proofs/desk.ts";
import { keepHistory, markResetPoint } from "../state/history.ts";
import { announcement } from "./declare.ts";
import { listEntry } from "./entries.ts";
import { type Global, globalKind, namedBy } from "./naming.ts";

export interface OpenSection {
  readonly name: string;
  readonly span: Span | undefined;
  readonly before: State;
}

/** The open sections, outermost first. */
export const openSections = defineSlot<readonly OpenSection[]>("open sections", []);

/** A library object that only marks where a section began, so that a saved state can open it again. */
export const sectionStartKind = defineObjectKind<string>({ name: "section start", isLocal: () => true });

export const closedSectionKind = defineObjectKind<{ readonly name: string; readonly globals: number }>({
  name: "closed section",
  load: (workspace, section) =>
    listEntry(workspace, { kind: "closed-section", module: workspace.environment.library, ...section }),
  isLocal: () => true,
});

export function openSection(workspace: Workspace, name: string, span?: Span): void {
  const before = workspace.state;
  markResetPoint(workspace, name);
  listEntry(workspace, { kind: "section", module: workspace.environment.library, name: qualify(before, name) });
  addObject(workspace, sectionStartKind, name);
  workspace.environment = workspace.environment.openSection();
  workspace.update(openSections, (sections) => [...sections, { name, span, before }]);
  workspace.update(sectionNames, (names) => [...names, name]);
}

/** The name outside the section of each global inside it. */
function namesOutside(inside: State, outside: State, globals: readonly Global[]): Map<string, string> {
  const names = new Map<string, string>();
  for (const { reference, keptSections } of globals) {
    for (const named of namedBy(inside.environment, reference)) {
      const name = fullName(inside, named);
      names.set(name, keptSections > sectionDepth(outside) ? name : claimName(outside, baseName(name)));
    }
  }
  return names;
}

function describeClosing(discharge: Discharge, inside: State): ClosedSection {
  const variables = new Set(discharge.variables.map(({ name }) => name));
  const globals = new Map(discharge.globals.map((global) => [global.oldName, global]));
  const globalOf = (reference: Reference): Discharge["globals"][number] | undefined =>
    globals.get(reference.kind === "constructor" ? reference.inductive : reference.name);
  return {
    inside,
    depth: sectionDepth(inside) - 1,
    variables,
    translate: (term) => discharge.translate(term),
    parametersOf: (reference) => globalOf(reference)?.abstracted ?? [],
    rename(reference) {
      if (reference.kind === "variable") return variables.has(reference.name) ? undefined : reference;
      const name = globalOf(reference)?.name;
      if (name === undefined) return reference;
      if (reference.kind === "constructor") return makeConstructor(name, reference.index);
      return reference.kind === "constant" ? makeConstant(name) : makeInductive(name);
    },
  };
}

function dischargeObject(workspace: Workspace, object: LibraryObject, section: ClosedSection): void {
  const kind = objectKind(workspace.state, object.kind);
  const data = kind.discharge?.(object.data, section, workspace);
  if (data !== undefined) addObject(workspace, kind, data);
}

/** Takes the tables back to an earlier state, as the end of a section or a module does. */
export function restoreTables(workspace: Workspace, before: State, environment: Environment): void {
  const inside = workspace.state;
  workspace.state = keepHistory(inside, keepSurroundings(inside, before))
    .withEnvironment(environment)
    .withPlugins(inside.plugins);
}

/** Takes every table back to where the innermost section began, then adds again what outlives it. */
export function closeSection(workspace: Workspace): void {
  const inside = workspace.state;
  const [{ name, before }] = inside.get(openSections).slice(-1);
  const objects = addedObjects(inside, before);
  const globals = objects.filter(({ kind }) => kind === globalKind.name).map(({ data }) => data as Global);
  const names = namesOutside(inside, before, globals);
  const normalizes = hasPolicy(inside, "sections normalize");
  const discharge = wordKernelErrors(workspace.scope(), () =>
    inside.environment.closeSection((old) => names.get(old) ?? old, workspace.poll, normalizes),
  );
  restoreTables(workspace, before, discharge.environment);
  addObject(workspace, closedSectionKind, { name: qualify(before, name), globals: globals.length });
  const section = describeClosing(discharge, inside);
  for (const object of objects) dischargeObject(workspace, object, section);
  for (const { reference } of globals) {
    const members =
      reference.kind === "constant" ? [reference.name] : inside.environment.inductive(reference.name).block;
    workspace.notice(() => announcement(members.map(baseName), "discharged."));
  }
}

/** `action` is what cannot be done in a proof, as in "ending a section". */
export function checkNoProof(workspace: Workspace, action: string): void {
  const proofs = openProofs(workspace.state).map((proof) => proof.name);
  if (proofs.length > 0)
    throw new Refusal(
      `The proof of ${proofs.join(", ")} is still open. Finish it, or use "Abort All.", before ${action}.`,
    );
}

export function endSection(workspace: Workspace, name: string): void {
  checkNoProof(workspace, "ending a section");
  const innermost = workspace.get(openSections).at(-1);
  if (!innermost) throw new Refusal(`There is no open section, so ${name} cannot be ended.`);
  if (innermost.name !== name) throw new Refusal(`The last opened section is ${innermost.name}, not ${name}.`);
  closeSection(workspace);
}

export const sectionCommands: readonly CommandDefinition[] = [
  { name: "BeginSection", run: (workspace, node) => openSection(workspace, expectName(childAt(node, 0)), node.span) },
  { name: "EndSection", run: (workspace, node) => endSection(workspace, expectName(childAt(node, 0))) },
];
