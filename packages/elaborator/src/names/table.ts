import { equalTerms, PersistentMap, type Reference } from "@bantam/kernel";
import { defineSlot, type State, type Workspace } from "@bantam/kernel/host";
import { normalName } from "@bantam/syntax";

/** A syntactic definition. It shares the name space of references. */
export interface Abbreviation {
  readonly kind: "abbreviation";
  readonly name: string;
}

export type Denotation = Reference | Abbreviation;

/** A declared full name. `qualifiers` is how many prefixes a user must write at least, as for a `Remark`. */
export interface GlobalName {
  readonly fullName: string;
  readonly denotation: Denotation;
  readonly qualifiers: number;
  /** Whether importing its module leaves it qualified, as for a `Local Definition`. */
  readonly isLocal?: boolean | undefined;
}

/** Which suffixes of a full name denote it: the `longer` ones once its module is read, the `shortest` once imported. */
export type Forms = "longer" | "shortest";

/** The names of a compiled module. They are worked out only when one of them is looked up. */
export interface ModuleNames {
  /** The unqualified names that the module declares, in Unicode's composed form. */
  readonly bases: ReadonlySet<string>;
  /** The module's full names that end in this unqualified one, oldest first. */
  withBase(base: string): readonly GlobalName[];
}

/** One way to reach a denotation: by some of the suffixes of its full name. */
interface Access extends GlobalName {
  /** The full name in normal form. */
  readonly normal: string;
  readonly forms: Forms;
  readonly hidden: Access | undefined;
}

/** The names that were entered one by one since the latest module, and then that module's. */
interface Table {
  /** For each unqualified name, its latest declaration, which links to those that it hides. */
  readonly recent: PersistentMap<string, Access>;
  readonly layer: Layer | undefined;
}

interface Layer {
  readonly names: ModuleNames;
  readonly forms: Forms;
  readonly below: Table;
  /** A memo of `latestInLayer`. */
  readonly found: Map<string, Access | null>;
  /** How many layers the look-ups from this one have passed. */
  passed: number;
  /** A memo: for each name, the first layer from this one down that declares it, or whose table below does. */
  index: Map<string, Layer> | undefined;
}

/** About the work of making an index. */
const PASSED_BEFORE_INDEX = 10_000;

const NO_NAMES = PersistentMap.empty<string, Access>();

const table = defineSlot<Table>("names", { recent: NO_NAMES, layer: undefined });

/** Names are compared in normal form, since a compiled module may hold one that is not. */
const lastComponent = (name: string): string => normalName(name.slice(name.lastIndexOf(".") + 1));

const accessTo = (
  { fullName, denotation, qualifiers }: GlobalName,
  forms: Forms,
  hidden: Access | undefined,
): Access => ({
  fullName,
  normal: normalName(fullName),
  denotation,
  qualifiers,
  forms,
  hidden,
});

function indexOf(top: Layer): Map<string, Layer> {
  const layers: Layer[] = [];
  for (let layer: Layer | undefined = top; layer; layer = layer.below.layer) layers.push(layer);
  const index = new Map<string, Layer>();
  for (const layer of layers.reverse()) {
    const enter = (base: string): unknown => index.set(base, layer);
    layer.below.recent.keys().forEach(enter);
    layer.names.bases.forEach(enter);
  }
  return index;
}

/** The first layer that knows of a name. Most names that are looked up are new, and would pass every layer. */
function firstLayerWith(top: Layer, base: string): Layer | undefined {
  if (top.passed > PASSED_BEFORE_INDEX) top.index ??= indexOf(top);
  for (let layer: Layer | undefined = top; layer; layer = layer.below.layer) {
    if (layer.index) return layer.index.get(base);
    if (layer.found.has(base) || layer.names.bases.has(base) || layer.below.recent.get(base)) return layer;
    top.passed++;
  }
  return undefined;
}

function latestInLayer(top: Layer, base: string): Access | undefined {
  const declaring: Layer[] = [];
  let known: Access | null | undefined;
  for (let layer = firstLayerWith(top, base); layer && known === undefined; layer = layer.below.layer) {
    known = layer.found.get(base);
    if (known !== undefined) break;
    if (layer.names.bases.has(base)) declaring.push(layer);
    if (layer.below.recent !== NO_NAMES) known = layer.below.recent.get(base);
  }
  let access = known ?? undefined;
  for (const { names, forms } of declaring.reverse()) {
    for (const name of names.withBase(base)) access = accessTo(name, forms, access);
  }
  top.found.set(base, access ?? null);
  return access;
}

function latestAccess(state: State, base: string): Access | undefined {
  const { recent, layer } = state.get(table);
  const access = recent.get(base) ?? layer?.found.get(base);
  return access === undefined && layer ? latestInLayer(layer, base) : (access ?? undefined);
}

export function enterName(workspace: Workspace, name: GlobalName, forms: Forms): void {
  const base = lastComponent(name.fullName);
  const access = accessTo(name, forms, latestAccess(workspace.state, base));
  workspace.update(table, ({ recent, layer }) => ({ recent: recent.set(base, access), layer }));
}

export function enterModuleNames(workspace: Workspace, names: ModuleNames, forms: Forms): void {
  if (names.bases.size === 0) return;
  const layer = { names, forms, below: workspace.get(table), found: new Map(), passed: 0, index: undefined };
  workspace.set(table, { recent: NO_NAMES, layer });
}

/** The global or syntactic definition that has this full name. No other declaration can hide it. */
export function findByFullName(state: State, name: string): Denotation | undefined {
  for (let access = latestAccess(state, lastComponent(name)); access; access = access.hidden) {
    if (access.normal === name || access.fullName === name) return access.denotation;
  }
  return undefined;
}

/** By full name, the abbreviations that are just other names of globals. */
export const referenceAliases = defineSlot("aliases of references", PersistentMap.empty<string, Reference>());

/** The latest of some accesses that a name leads to. */
function accessBy(name: string, qualifiers: number, latest: Access | undefined): Access | undefined {
  const ending = qualifiers === 0 ? "" : `.${normalName(name)}`;
  for (let access = latest; access; access = access.hidden) {
    if (access.forms === "shortest" ? qualifiers !== access.qualifiers : qualifiers <= access.qualifiers) continue;
    if (qualifiers === 0 || access.normal.endsWith(ending)) return access;
  }
  return undefined;
}

/** What a name, qualified or not, denotes among the globals and the section variables (manual 2.6). */
export function resolveName(state: State, name: string): Denotation | undefined {
  const latest = latestAccess(state, lastComponent(name));
  if (!latest) return undefined;
  const qualifiers = name.includes(".") ? name.split(".").length - 1 : 0;
  const absolute = qualifiers > 0 ? findByFullName(state, name) : undefined;
  if (absolute) return absolute;
  const access = accessBy(name, qualifiers, latest);
  if (access?.denotation.kind !== "abbreviation") return access?.denotation;
  // `Notation length := length` does not hide what it repeats.
  const target = state.get(referenceAliases).get(access.fullName);
  let hidden = target && accessBy(name, qualifiers, access.hidden);
  while (hidden?.fullName === access.fullName) hidden = accessBy(name, qualifiers, hidden.hidden);
  return target && isSame(hidden?.denotation, target) ? target : access.denotation;
}

/** The full name that an unqualified one is short for. For an alias, it is not the name of what it denotes. */
export function expandedName(state: State, base: string): string | undefined {
  return accessBy(base, 0, latestAccess(state, lastComponent(base)))?.fullName;
}

/** The global or section variable that a name denotes. It is `resolveName` without syntactic definitions. */
export function findReference(state: State, name: string): Reference | undefined {
  const denotation = resolveName(state, name);
  return denotation?.kind === "abbreviation" ? undefined : denotation;
}

/** The full name of a global, or the plain name of a variable. It identifies the reference, so it can key a table. */
export function fullName(state: State, denotation: Denotation): string {
  if (denotation.kind !== "constructor") return denotation.name;
  return state.environment.inductive(denotation.inductive).constructors[denotation.index].name;
}

const isSame = (found: Denotation | undefined, wanted: Denotation): boolean =>
  found?.kind === "constructor"
    ? wanted.kind === "constructor" && equalTerms(found, wanted)
    : found?.kind === wanted.kind && found.name === wanted.name;

/** The shortest suffix of a reference's full name that denotes it. A module may have given it further full names. */
export function shortestName(state: State, reference: Denotation, isTaken?: (name: string) => boolean): string {
  const own = fullName(state, reference);
  const base = own.slice(own.lastIndexOf(".") + 1);
  const denotesIt = (name: string): boolean => isSame(resolveName(state, name), reference) && !isTaken?.(name);
  if (base === own || denotesIt(base)) return base;
  const names = new Set<string>();
  for (let access = latestAccess(state, lastComponent(own)); access; access = access.hidden)
    if (isSame(access.denotation, reference)) names.add(access.fullName);
  const paths = [...names.add(own)].map((name) => name.split("."));
  for (let length = 2; paths.some((path) => length < path.length); length++) {
    const found = paths.map((path) => path.slice(-length).join(".")).find(denotesIt);
    if (found !== undefined) return found;
  }
  return own;
}

/** The base names of all that is loaded, imported or not. */
export function knownBaseNames(state: State): string[] {
  const bases = new Set<string>();
  for (let names: Table | undefined = state.get(table); names; names = names.layer?.below) {
    for (const base of [...names.recent.keys(), ...(names.layer?.names.bases ?? [])]) bases.add(base);
  }
  return [...bases];
}

/** What is loaded under a base name, the latest first. */
export function namesakes(state: State, base: string): Denotation[] {
  const found = new Map<string, Denotation>();
  for (let access = latestAccess(state, base); access; access = access.hidden)
    found.set(access.fullName, access.denotation);
  return [...found.values()];
}
