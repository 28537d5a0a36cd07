import { defineSlot, Refusal, type Span, type State } from "@bantam/kernel/host";
import { hasPolicy } from "../policies.ts";
import { findByFullName } from "./table.ts";

/** The slot of the state that holds the names of the open sections, outermost first. */
export const sectionNames = defineSlot<readonly string[]>("section names", []);

/** The number of open sections. */
export function sectionDepth(state: State): number {
  return state.get(sectionNames).length;
}

/** A module of the current file that is not ended yet. */
export interface OpenModule {
  readonly name: string;
  readonly span: Span | undefined;
  /** What the full names of its declarations start with. */
  readonly path: string;
}

export const innermostModule = defineSlot<OpenModule | undefined>("innermost module", undefined);

/** The path of the innermost module, or else the name of the library. */
export const currentPath = (state: State): string => state.get(innermostModule)?.path ?? state.environment.library;

/** A pure function's memo: `End` names every global of the section anew. */
const paths = new WeakMap<readonly string[], string>();

/** The full name that something declared now would get. */
export function qualify(state: State, name: string): string {
  const sections = state.get(sectionNames);
  if (sections.length === 0 || !hasPolicy(state, "sections qualify names")) return `${currentPath(state)}.${name}`;
  if (!paths.has(sections)) paths.set(sections, ["", ...sections, ""].join("."));
  return `${currentPath(state)}${paths.get(sections)}${name}`;
}

/** The full name for a new global. Refuses a name that is taken in this very section or module. */
export function claimName(state: State, name: string, span?: Span): string {
  const qualified = qualify(state, name);
  if (findByFullName(state, qualified)) throw new Refusal(`${name} already exists`, span);
  return qualified;
}
