import { LibraryError } from "@bantam/kernel";
import {
  describeLibraryError,
  Interruption,
  isStackOverflow,
  MissingFeature,
  PluginFault,
  Refusal,
  type Span,
  type State,
} from "@bantam/kernel/host";
import { SyntaxRefusal } from "@bantam/syntax";
import { dialectOf } from "../dialect.ts";
import type { Source } from "../files/source.ts";
import { adviseOnPhrase } from "../modules/adviser.ts";

/** Lines count from 1. Columns count characters from 0 on the first line of the span, and the end is excluded. */
export interface Position {
  readonly file: string | undefined;
  readonly span: Span;
  readonly line: number;
  readonly column: number;
  readonly endColumn: number;
  readonly lineText: string;
}

/** Why a sentence had no effect. A `fault` is one of Bantam or of a plugin, not of the input. */
export interface Failure {
  readonly kind: "syntax" | "refusal" | "fault";
  readonly message: string;
  readonly position: Position | undefined;
}

/** Carries a failure out of a file that another one loads, so that it keeps the inner position. */
export class LocatedFailure extends Error {
  readonly failure: Failure;

  constructor(failure: Failure, cause: unknown) {
    super(failure.message, { cause });
    this.failure = failure;
  }
}

/** What `Quit` and `Drop` throw to the front end. */
export class Departure extends Interruption {
  readonly reason: "quit" | "drop";
  /** Of the sentence, if it is in a file that is loaded or compiled. */
  position: Position | undefined;

  constructor(reason: Departure["reason"]) {
    super(reason);
    this.reason = reason;
  }
}

/** What a front end's `poll` throws to fail the running sentence. Unlike a refusal, no tactical catches it. */
export class LimitReached extends Interruption {}

/** Whether an interruption only fails its sentence, and so is reported like a refusal. */
export const failsSentence = (error: unknown): error is LimitReached | MissingFeature =>
  error instanceof LimitReached || error instanceof MissingFeature;

const countCharacters = (text: string): number => Array.from(text).length;

export function positionIn({ text, file }: Source, span: Span): Position {
  const start = Math.min(span.start, text.length);
  const lineStart = start === 0 ? 0 : text.lastIndexOf("\n", start - 1) + 1;
  const lineEnd = text.indexOf("\n", start);
  const column = countCharacters(text.slice(lineStart, start));
  return {
    file,
    span,
    line: text.slice(0, lineStart).split("\n").length,
    column,
    endColumn: column + Math.max(1, countCharacters(text.slice(start, span.end))),
    lineText: text.slice(lineStart, lineEnd < 0 ? undefined : lineEnd),
  };
}

/** Whether an exception is none of those by which a sentence is meant to end. */
export function isUnexpected(error: unknown): boolean {
  return (
    ![Refusal, Interruption, PluginFault, LocatedFailure, LibraryError].some((kind) => error instanceof kind) &&
    !isStackOverflow(error)
  );
}

/** Wording a refusal prints terms, so it can itself reach a limit. */
function describeWithinLimits(error: unknown): Omit<Failure, "position"> {
  try {
    return describe(error);
  } catch (stop) {
    if (stop instanceof Interruption && !failsSentence(stop)) throw stop;
    return describe(stop);
  }
}

function describe(error: unknown): Omit<Failure, "position"> {
  if (error instanceof Refusal)
    return { kind: error instanceof SyntaxRefusal ? "syntax" : "refusal", message: error.message };
  if (error instanceof PluginFault || failsSentence(error)) return { kind: "refusal", message: error.message };
  // Parts of a module are decoded long after it was read.
  if (error instanceof LibraryError)
    return { kind: "refusal", message: describeLibraryError(error, "A required module") };
  if (isStackOverflow(error))
    return { kind: "refusal", message: "This is nested too deeply, or it recurses without end." };
  return { kind: "fault", message: error instanceof Error ? error.message : String(error) };
}

/** A rule that was written elsewhere can lend its span to an error, so one outside the sentence is not believed. */
function spanWithin(sentence: Span, error: unknown): Span {
  const span = error instanceof Refusal || error instanceof MissingFeature ? error.span : undefined;
  return span && span.start >= sentence.start && span.start <= sentence.end ? span : sentence;
}

function adviceOn(state: State, kind: Failure["kind"], sentence: string): string[] {
  if (kind === "fault") return [];
  const onModule = kind === "syntax" ? adviseOnPhrase(state, sentence) : undefined;
  return [dialectOf(state).adviseOnSentence?.(sentence), onModule].flatMap((advice) => advice || []);
}

/** Describes what a sentence threw. Without a source, the failure has no position; without a state, no advice. */
export function failureOf(error: unknown, source?: Source, sentence?: Span, state?: State): Failure {
  if (error instanceof Interruption && !failsSentence(error)) throw error;
  if (error instanceof LocatedFailure) return error.failure;
  const { kind, message } = describeWithinLimits(error);
  const span = sentence ? spanWithin(sentence, error) : error instanceof Refusal ? error.span : undefined;
  const advice =
    source && sentence && state ? adviceOn(state, kind, source.text.slice(sentence.start, sentence.end)) : [];
  return {
    kind,
    message: [message, ...advice].join("\n"),
    position: source && span && positionIn(source, span),
  };
}

const LONGEST_EXCERPT = 160;

/** The line with a marker under the place. A long line is cut down to the part around it. */
function excerpt({ lineText, column, endColumn }: Position): string {
  const characters = Array.from(lineText);
  const from = endColumn > LONGEST_EXCERPT ? Math.max(0, column - LONGEST_EXCERPT / 2) : 0;
  const shown = characters
    .slice(from, from + LONGEST_EXCERPT)
    .map((character) => (/[^\t\P{Cc}]/u.test(character) ? " " : character));
  const indent = shown.slice(0, column - from).map((character) => (character === "\t" ? "\t" : " "));
  const width = Math.max(1, Math.min(endColumn - from, shown.length) - indent.length);
  return `> ${shown.join("")}\n> ${indent.join("")}${"^".repeat(width)}`;
}

const HEADINGS = { syntax: "Syntax error", refusal: "Error", fault: "Anomaly" } as const;

/** A failure in the layout of Coq 7.2, which editors parse. */
export function formatFailure({ kind, message, position }: Failure): string {
  const report = `${HEADINGS[kind]}: ${message}${kind === "fault" ? "\nThis is a fault in Bantam or in a plugin, not in your input. Please report it." : ""}`;
  if (!position) return report;
  const characters = `characters ${position.column}-${position.endColumn}`;
  const place =
    position.file === undefined
      ? `Toplevel input, ${characters}`
      : `File "${position.file}", line ${position.line}, ${characters}`;
  return `${place}\n${excerpt(position)}\n${report}`;
}
