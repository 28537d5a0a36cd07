import { type Reference } from "@bantam/kernel";
import { type Collector, Refusal, type Scope, type Span, type State, type Workspace } from "@bantam/kernel/host";
import { distance } from "fastest-levenshtein";
import { findByFullName, knownBaseNames, namesakes, referenceAliases, resolveName, shortestName } from "./table.ts";
import { spelled } from "../printing/spelling.ts";

/** Something that knows where a name that is not loaded could be found. */
export interface Adviser {
  readonly name: string;
  readonly advise: (state: State, unknownName: string) => string | undefined;
  readonly adviseOnTactic?: (state: State, unknownTactic: string) => string | undefined;
  /** @internal Throws if an unknown tactic is one of Coq's that Bantam lacks, so that no tactical hides this. */
  readonly refuseMissingTactic?: (unknownTactic: string, span?: Span) => void;
}

declare module "@bantam/kernel/host" {
  interface Hooks {
    /** Sources of advice for the error that a name was not found. */
    readonly advisers: Collector<Adviser>;
  }
}

const MOST_SUGGESTIONS = 3;

/** The candidates that a slip of the hand could have turned into `name`, the nearest first. */
export function nearNames(name: string, candidates: Iterable<string>): string[] {
  const tolerance = Math.min(2, Math.floor(name.length / 3));
  return [...new Set(candidates)]
    .map((candidate) => ({ candidate, gap: distance(name.toLowerCase(), candidate.toLowerCase()) }))
    .filter(({ candidate, gap }) => gap <= tolerance && candidate !== name)
    .sort((a, b) => a.gap - b.gap || (a.candidate < b.candidate ? -1 : 1))
    .slice(0, MOST_SUGGESTIONS)
    .map(({ candidate }) => candidate);
}

/** The line "Did you mean a or b?" after a line break, to append to a message; or "" if there is no name. */
export function didYouMean(names: readonly string[]): string {
  return names.length === 0 ? "" : `\nDid you mean ${names.join(" or ")}?`;
}

function adviceOn(state: State, name: string, locals: Iterable<string>): string {
  const base = name.slice(name.lastIndexOf(".") + 1);
  const qualified = namesakes(state, base).flatMap((found) =>
    found.kind === "abbreviation" ? [] : [shortestName(state, found)],
  );
  if (qualified.length > 0) return didYouMean(qualified.slice(0, MOST_SUGGESTIONS));
  for (const adviser of state.plugins.collect("advisers")) {
    const advice = adviser.advise(state, base);
    if (advice) return `\n${advice}`;
  }
  const visible = knownBaseNames(state).filter((known) => resolveName(state, known));
  return didYouMean(nearNames(base, [...locals, ...visible]));
}

/** The refusal of a name that denotes nothing. `locals` gives the bound names that it could be a slip for. */
export function unknownName(
  workspace: Workspace,
  name: string,
  span?: Span,
  locals: () => Iterable<string> = () => [],
): Refusal {
  const { state } = workspace;
  return new Refusal(
    () => `The reference ${name} was not found in the current environment.${adviceOn(state, name, locals())}`,
    span,
  );
}

/** The global or section variable that a name denotes, perhaps by way of an abbreviation. */
export function findAliasedReference(state: State, name: string): Reference | undefined {
  const denotation = resolveName(state, name);
  return denotation?.kind === "abbreviation" ? state.get(referenceAliases).get(denotation.name) : denotation;
}

/** The global or section variable that a name denotes. It refuses, with advice, a name that denotes none. */
export function expectReference(workspace: Workspace, name: string, span?: Span): Reference {
  const reference = findAliasedReference(workspace.state, name);
  if (reference) return reference;
  if (!resolveName(workspace.state, name)) throw unknownName(workspace, name, span);
  throw new Refusal(
    `${name} is ${spelled(workspace.state, "a syntactic definition")}, but a declared object is expected here.`,
    span,
  );
}

/** A global of the library by its full name, or `undefined` if its module is not loaded. */
export function findLibrary(scope: Scope, name: string): Reference | undefined {
  const found = findByFullName(scope.workspace.state, name);
  return found?.kind === "abbreviation" ? undefined : found;
}

/** A global by its full name, such as `Coq.Init.Logic.eq`. If it is not loaded, the refusal says what to `Require`. */
export function library(scope: Scope, name: string): Reference {
  const found = findLibrary(scope, name);
  if (found) return found;
  throw new Refusal(
    `This needs ${name}, which is not loaded. Use "${spelled(scope.workspace.state, "Require")} ${name.split(".").at(-2)}." first.`,
  );
}
