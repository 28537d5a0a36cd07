import { equalTerms, PersistentMap, type Reference } from "@bantam/kernel";
import { defineSlot, type State, type Workspace } from "@bantam/kernel/host";

/** A syntactic definition. It shares the name space of references. */
export interface Abbreviation {
  readonly kind: "abbreviation";
  readonly name: string;
}

export type Denotation = Reference | Abbreviation;

/** One way to reach a denotation: by the suffixes of its full name that have `fewest` to `most` qualifiers. */
interface Access {
  readonly denotation: Denotation;
  readonly fullName: string;
  readonly fewest: number;
  readonly most: number;
  readonly hidden: Access | undefined;
}

/** By base name, the latest first. */
const accesses = defineSlot("names", PersistentMap.empty<string, Access>());

const lastComponent = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

export function enterName(
  workspace: Workspace,
  fullName: string,
  denotation: Denotation,
  fewest: number,
  most = Infinity,
): void {
  const base = lastComponent(fullName);
  workspace.update(accesses, (table) =>
    table.set(base, { denotation, fullName, fewest, most, hidden: table.get(base) }),
  );
}

/** What a full name denotes. Nothing can hide it. */
export function findByFullName(state: State, name: string): Denotation | undefined {
  for (let access = state.get(accesses).get(lastComponent(name)); access; access = access.hidden) {
    if (access.fullName === name) return access.denotation;
  }
  return undefined;
}

/** What a name, qualified or not, denotes among the globals and the section variables (manual 2.6). */
export function resolveName(state: State, name: string): Denotation | undefined {
  const latest = state.get(accesses).get(lastComponent(name));
  if (!latest) return undefined;
  const qualifiers = name.includes(".") ? name.split(".").length - 1 : 0;
  const absolute = qualifiers > 0 ? findByFullName(state, name) : undefined;
  if (absolute) return absolute;
  for (let access: Access | undefined = latest; access; access = access.hidden) {
    if (qualifiers < access.fewest || qualifiers > access.most) continue;
    if (qualifiers === 0 || access.fullName.endsWith(`.${name}`)) return access.denotation;
  }
  return undefined;
}

/** Like `resolveName`, but syntactic definitions do not count. */
export function findReference(state: State, name: string): Reference | undefined {
  const denotation = resolveName(state, name);
  return denotation?.kind === "abbreviation" ? undefined : denotation;
}

/** The full name of a global, or the plain name of a variable. It identifies the reference, so it can key a table. */
export function fullName(state: State, denotation: Denotation): string {
  if (denotation.kind !== "constructor") return denotation.name;
  return state.environment.inductive(denotation.inductive).constructors[denotation.index].name;
}

/** The shortest suffix of a reference's full name that denotes it. */
export function shortestName(state: State, reference: Reference): string {
  const components = fullName(state, reference).split(".");
  for (let length = 1; length < components.length; length++) {
    const name = components.slice(-length).join(".");
    const found = findReference(state, name);
    if (found && equalTerms(found, reference)) return name;
  }
  return components.join(".");
}

/** The base names of all that is loaded, imported or not. */
export function knownBaseNames(state: State): string[] {
  return state.get(accesses).keys();
}

/** What is loaded under a base name, the latest first. */
export function namesakes(state: State, base: string): Denotation[] {
  const found = new Map<string, Denotation>();
  for (let access = state.get(accesses).get(base); access; access = access.hidden)
    found.set(access.fullName, access.denotation);
  return [...found.values()];
}
