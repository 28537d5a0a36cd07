import { baseName, findReference } from "@bantam/elaborator";
import { addedObjects, type Message, type Scope, type Span, type State, type Workspace } from "@bantam/kernel/host";
import { type Global, globalKind } from "../declarations/naming.ts";
import { openSections } from "../declarations/sections.ts";
import { lexerOf } from "../dialect.ts";
import type { Source } from "../files/source.ts";
import { openProofs } from "../proofs/desk.ts";
import { type Failure, formatFailure } from "../session/failure.ts";
import { lastResetPoint } from "../state/history.ts";
import { describeUnproved, type UnprovedLemmas } from "./unproved.ts";
import { namesIn } from "./words.ts";

export interface Diagnostic {
  readonly span: Span;
  readonly severity: "error" | "warning";
  readonly message: string;
  /** Whether the message is about an unproved lemma, or a use of one. */
  readonly isUnproved?: true;
}

export interface CheckedSentence {
  readonly span: Span;
  /** A tactic is `skipped` after the one that failed in its proof, and the end of that proof is `unproved`. */
  readonly status: "checked" | "failed" | "skipped" | "unproved";
  readonly messages: readonly Message[];
  readonly diagnostics: readonly Diagnostic[];
}

/** A failure in a file that the sentence loads is shown on the sentence, with its place in that file. */
export function errorOf(failure: Failure, sentence: Span, { file }: Source): Diagnostic {
  const { position } = failure;
  const isElsewhere = position !== undefined && position.file !== file;
  const wording = formatFailure(isElsewhere ? failure : { ...failure, position: undefined });
  const span = position && !isElsewhere && position.span.end > position.span.start ? position.span : sentence;
  return { span, severity: "error", message: wording.replace(/^Error: /, "") };
}

export function warningsOf(messages: readonly Message[], span: Span): Diagnostic[] {
  return messages
    .filter(({ level }) => level === "warning")
    .map(({ text }) => ({ span, severity: "warning", message: text }));
}

export function unprovedMark(span: Span, name: string, lemmas: readonly string[]): Diagnostic {
  return { span, severity: "warning", message: describeUnproved(name, lemmas), isUnproved: true };
}

/** The names in a sentence that denote an unproved lemma, or something that rests on one. */
export function namedUses(scope: Scope, unproved: UnprovedLemmas, text: string, sentence: Span): Diagnostic[] {
  const outside = scope.workspace.scope().context;
  return namesIn(lexerOf(scope.workspace.state), text, sentence).flatMap(({ text: name, start, end }) => {
    const reference = findReference(scope.workspace.state, name);
    if (!reference || (scope.context.variable(name) && reference.kind !== "variable")) return [];
    const lemmas = unproved.under(outside, reference);
    return lemmas.length === 0 ? [] : unprovedMark({ start, end }, name, lemmas);
  });
}

/** What a sentence declared on top of an unproved lemma, which a hint may have brought in without its name. */
export function declaredUses(workspace: Workspace, unproved: UnprovedLemmas, before: State, span: Span): Diagnostic[] {
  const { state } = workspace;
  if (state.get(lastResetPoint) === before.get(lastResetPoint)) return [];
  const { context } = workspace.scope();
  const marks = addedObjects(state, before).flatMap(({ kind, data }) => {
    if (kind !== globalKind.name) return [];
    const { reference } = data as Global;
    const isOld = before.environment.findConstant(reference.name) ?? before.environment.findInductive(reference.name);
    const lemmas = isOld ? [] : unproved.under(context, reference);
    return lemmas.length === 0 ? [] : unprovedMark(span, baseName(reference.name), lemmas);
  });
  return marks.slice(0, 1);
}

/** The proofs and sections that are open, each at the place where it began. */
export function stillOpen(state: State, fallback: Span): Diagnostic[] {
  const proofs = openProofs(state).map(({ name, span }) => ({
    span,
    message: `The proof of ${name} is not finished. End it with "Qed." or "Abort."`,
  }));
  const sections = state.get(openSections).map(({ name, span }) => ({
    span,
    message: `The section ${name} is not closed. End it with "End ${name}."`,
  }));
  return [...sections, ...proofs].map(({ span, message }) => ({
    span: span && span.end <= fallback.end ? span : fallback,
    severity: "warning",
    message,
  }));
}
