// Runs a text to its end, past its errors, and notes where each declaration came from.
import type { Environment } from "@bantam/kernel";
import type { State } from "@bantam/kernel/host";
import type { CheckedSentence, IncrementalDocument } from "@bantam/vernac";
import { currentProofName, dialectOf, outlineWith } from "@bantam/vernac/internal";
import type { Place } from "./results.ts";

export interface Problem extends Place {
  readonly message: string;
}

/** A declaration, from its first sentence to its last. */
export interface Passage extends Place {
  /** Its name as it is written. */
  readonly base: string | undefined;
  /** The full names of what it declared, at that time. */
  readonly declared: string[];
  /** Whether it went on for more than a sentence. An axiom that did was admitted. */
  hasProof: boolean;
  problem: Problem | undefined;
}

export interface Reading {
  readonly environment: Environment;
  readonly passages: readonly Passage[];
}

function placesIn(text: string): (offset: number) => Place {
  const starts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  return (offset) => {
    const line = starts.findLastIndex((start) => start <= offset);
    return { line: line + 1, column: offset - starts[line] };
  };
}

function declaredNameIn(state: State, sentence: string): string | undefined {
  const { syntax, words } = dialectOf(state);
  return outlineWith(syntax.lexer, words, sentence).at(0)?.name;
}

/** `verdict` says why the sentences that are left may not run, once that is so. */
export function read(document: IncrementalDocument, text: string, verdict: () => string | undefined): Reading {
  document.edit(text);
  const advance = (): CheckedSentence | undefined => {
    const refusal = verdict();
    return refusal === undefined ? document.checkNext() : document.failNext(refusal);
  };
  while (advance());

  const placeOf = placesIn(text);
  const passages: Passage[] = [];
  let open: Passage | undefined;
  document.sentences.forEach(({ span, diagnostics }, index) => {
    const [before, after] = [document.stateAfter(index), document.stateAfter(index + 1)];
    const [was, is] = [currentProofName(before), currentProofName(after)];
    const error = diagnostics.find(({ severity }) => severity === "error");
    const declared = after.environment.declaredSince(before.environment);
    // A statement that comes while a broken proof is open ends that proof.
    const isNew = was === undefined || (is !== undefined && is !== was);
    if (isNew) {
      if (was !== undefined) open?.declared.push(...declared.splice(0));
      if (is === undefined && !error && declared.length === 0) return;
      const base = is ?? declaredNameIn(before, text.slice(span.start, span.end));
      open = { ...placeOf(span.start), base, declared: [], hasProof: is !== undefined, problem: undefined };
      passages.push(open);
    }
    open?.declared.push(...declared);
    if (open && error) open.problem ??= { ...placeOf(error.span.start), message: error.message };
  });
  const last = document.stateAfter(document.sentences.length);
  if (open && currentProofName(last) !== undefined)
    open.problem ??= { line: open.line, column: open.column, message: "The proof is never finished." };
  return { environment: last.environment, passages };
}

/** The name that a constant has at the end of the text. In V7 it loses those of its sections on the way. */
export function finalName(environment: Environment, name: string): string | undefined {
  const parts = name.split(".");
  const candidates = parts.map((_, dropped) => [...parts.slice(0, -1 - dropped), parts.at(-1)].join("."));
  return candidates.find((each) => each.startsWith(`${environment.library}.`) && environment.findConstant(each));
}
