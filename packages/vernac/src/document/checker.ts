import { Refusal, type Span, type State, Workspace } from "@bantam/kernel/host";
import { isNode, type Node, nodeTree, sentenceFrom } from "@bantam/syntax";
import { lexerOf } from "../dialect.ts";
import type { Platform } from "../files/platform.ts";
import type { Source } from "../files/source.ts";
import { currentProof, currentProofName, goalScope } from "../proofs/desk.ts";
import { Departure, type Failure, failureOf } from "../session/failure.ts";
import { runCommand } from "../session/interpret.ts";
import { type Outcome, Session, type SessionOptions, type Step } from "../session/session.ts";
import { type CheckedSentence, declaredUses, errorOf, namedUses, unprovedMark, warningsOf } from "./report.ts";
import { type Reading, readSentence } from "./roles.ts";
import { assumeCurrentProof, UnprovedLemmas } from "./unproved.ts";
import { namesIn } from "./words.ts";

/** Where checking stands between two sentences. */
export interface Point {
  readonly offset: number;
  readonly state: State;
  /** What failed in the proof that the text is in. The rest of that proof is not run. */
  readonly broken: "statement" | "script" | undefined;
  readonly hasUnproved: boolean;
}

export interface Checked {
  readonly sentence: CheckedSentence;
  readonly after: Point;
}

const refusal = (message: string): Failure => ({ kind: "refusal", message, position: undefined });

function passOver(point: Point, span: Span, status: CheckedSentence["status"]): Checked {
  return { sentence: { span, status, messages: [], diagnostics: [] }, after: { ...point, offset: span.end } };
}

/** Takes a session from one point to the next, whether the sentence between them succeeds or not. */
export class Checker {
  readonly unproved = new UnprovedLemmas();
  readonly initial: State;
  private readonly session: Session;
  private readonly options: SessionOptions;
  private mayWrite = true;

  constructor(options: SessionOptions) {
    this.options = options;
    this.session = new Session({ ...options, platform: this.guarded(options.platform) });
    this.initial = this.session.state;
  }

  workspace(state: State): Workspace {
    const { poll = (): void => {}, onSentence } = this.options;
    onSentence?.();
    return new Workspace(state, { verbose: false, receive() {}, poll });
  }

  /** Runs sentences that are no part of the text. */
  query(point: Point, command: string): Outcome {
    return this.runFrom(
      point,
      (session) => session.run(command),
      (failure) => ({ messages: [], failure }),
    );
  }

  /** Runs one sentence that is no part of the text. It may write no file, since a lemma above may be unproved. */
  stepFrom(state: State, source: Source, offset: number): { step: Step | undefined; after: State } {
    const span = { start: offset, end: source.text.length };
    const step = this.runFrom(
      { state, hasUnproved: true },
      (session) => session.step(source, offset),
      (failure) => ({ span, failure, messages: [], incomplete: false }),
    );
    return { step, after: this.session.state };
  }

  /** With a `verdict`, the sentence is not run but fails with that message. */
  check(source: Source, from: Point, verdict?: string): Checked | undefined {
    const reading = from.broken && this.read(source, from);
    if (!reading) return this.run(source, from, verdict);
    const { role, span, tree } = reading;
    if (role === "step" && tree) return passOver(from, span, "skipped");
    if (role === "mend" && from.broken === "statement")
      return passOver({ ...from, broken: undefined }, span, "skipped");
    if (role === "ending" && tree) return this.endBrokenProof(source, from, reading);
    if (role === "step" || role === "ending" || role === "other") return this.run(source, from, verdict);
    // Any other sentence shows that the proof is over, though its end may be missing.
    return this.run(source, role === "mend" ? { ...from, broken: undefined } : this.giveUp(source, from), verdict);
  }

  private read({ text }: Source, { state, offset }: Point): Reading | undefined {
    return readSentence(state, text, offset, this.options.poll);
  }

  private endBrokenProof(source: Source, from: Point, { span, tree }: Reading): Checked {
    const name = currentProofName(from.state);
    const after = { ...this.giveUp(source, from, tree), offset: span.end };
    if (from.broken === "statement" || name === undefined) return passOver(after, span, "skipped");
    const diagnostics = [unprovedMark(span, name, [name])];
    return { sentence: { span, status: "unproved", messages: [], diagnostics }, after };
  }

  private run(source: Source, from: Point, verdict: string | undefined): Checked | undefined {
    const failing = (failure: Failure): Step | undefined => {
      const span = this.read(source, from)?.span;
      return span && { span, failure, messages: [], incomplete: false };
    };
    const step =
      verdict === undefined
        ? this.runFrom(from, (session) => session.step(source, from.offset), failing)
        : failing(refusal(verdict));
    if (!step) return undefined;
    const { messages, failure } = step;
    const { end } = step.span;
    const span = {
      start: Math.min(end, sentenceFrom(lexerOf(from.state), source.text, from.offset)?.start ?? end),
      end,
    };
    const diagnostics = warningsOf(messages, span);
    if (failure) {
      diagnostics.push(errorOf(failure, span, source));
      const after = { ...this.recover(source, from), offset: end };
      return { sentence: { span, status: "failed", messages, diagnostics }, after };
    }
    const { state } = this.session;
    if (from.hasUnproved)
      this.tolerating(() => {
        diagnostics.push(...namedUses(goalScope(this.workspace(from.state)), this.unproved, source.text, span));
        if (!diagnostics.some(({ isUnproved }) => isUnproved))
          diagnostics.push(...declaredUses(this.workspace(state), this.unproved, from.state, span));
      });
    return { sentence: { span, status: "checked", messages, diagnostics }, after: { ...from, state, offset: end } };
  }

  /** Where checking goes on from, when the sentence at a point has failed. */
  private recover(source: Source, from: Point): Point {
    const { role, tree } = this.read(source, from) ?? {};
    const inProof = currentProofName(from.state) !== undefined;
    if (role === "statement") return { ...from, broken: "statement" };
    if (role === "step" && inProof) return { ...from, broken: from.broken ?? "script" };
    if (role === "ending") return this.giveUp(source, from, tree);
    if (role !== "whole" || !tree) return from;
    const workspace = this.workspace(from.state);
    const isStated = this.tolerating(() => runCommand(workspace, nodeTree("StartProof", tree.children, tree.span)));
    return isStated ? this.giveUp(source, { ...from, state: workspace.finish() }) : from;
  }

  /** Leaves the proof that is open at a point, and assumes its lemma. */
  private giveUp({ text }: Source, from: Point, ending?: Node): Point {
    const mended = { ...from, broken: undefined };
    if (from.broken === "statement" || currentProofName(from.state) === undefined) return mended;
    const workspace = this.workspace(from.state);
    const lexer = lexerOf(from.state);
    const script = {
      start: currentProof(workspace).span?.end ?? from.offset,
      end: sentenceFrom(lexer, text, from.offset)?.start ?? from.offset,
    };
    const names = namesIn(lexer, text, isNode(ending, "PROOF") ? (ending.span ?? script) : script).map(
      (name) => name.text,
    );
    const isAssumed = this.tolerating(() =>
      assumeCurrentProof(workspace, names, isNode(ending, "PROOF") ? undefined : ending),
    );
    return isAssumed ? { ...mended, state: workspace.finish(), hasUnproved: true } : mended;
  }

  /** Whether an action succeeds. An interruption passes through. */
  private tolerating(action: () => void): boolean {
    try {
      action();
      return true;
    } catch (error) {
      if (failureOf(error).kind === "fault") this.options.onFault?.(error);
      return false;
    }
  }

  private runFrom<Result>(
    { state, hasUnproved }: Pick<Point, "state" | "hasUnproved">,
    action: (session: Session) => Result,
    failing: (failure: Failure) => Result,
  ): Result {
    this.session.state = state;
    this.mayWrite = !hasUnproved;
    try {
      return action(this.session);
    } catch (error) {
      if (!(error instanceof Departure)) throw error;
      return failing(refusal("Quit and Drop work only in coqtop."));
    }
  }

  /** No module, state or extracted program may carry an unproved lemma out of the document. */
  private guarded(platform: Platform): Platform {
    const write: Platform["write"] = (path, contents) => {
      if (!this.mayWrite) throw new Refusal(`${path} is not written, because a lemma above is unproved.`);
      platform.write(path, contents);
    };
    // The platform may be an instance of a class, whose methods a spread leaves behind.
    return {
      ...platform,
      workingFolder: platform.workingFolder,
      libraries: () => platform.libraries(),
      expand: (path) => platform.expand(path),
      resolve: (folder, path) => platform.resolve(folder, path),
      list: (folder) => platform.list(folder),
      isFile: (path) => platform.isFile(path),
      read: (path) => platform.read(path),
      loadPlugin: (name, folders) => platform.loadPlugin(name, folders),
      write,
    };
  }
}
