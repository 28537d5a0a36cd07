import type { Span, State, Workspace } from "@bantam/kernel/host";
import { sentenceFrom } from "@bantam/syntax";
import { lexerOf } from "../dialect.ts";
import { isIdentifier, joinNames, logicalPathOf } from "../files/load-path.ts";
import { loadedModules } from "../modules/registry.ts";
import { startModule } from "../modules/write.ts";
import { currentProofName } from "../proofs/desk.ts";
import { describeGoals, type GoalText } from "../session/goals.ts";
import type { Outcome, SessionOptions } from "../session/session.ts";
import { likelyDialect } from "../session/tell-dialect.ts";
import { Checker, type Point } from "./checker.ts";
import { type Completions, completionsAt } from "./completion.ts";
import { type CheckedSentence, type Diagnostic, stillOpen } from "./report.ts";
import { symbolAt, type SymbolInfo } from "./symbols.ts";

export interface DocumentOptions extends SessionOptions {
  /** The absolute path of the text's file, which names its module. */
  readonly file?: string | undefined;
  /** Without `dialect`, the text tells which it is in. This says that one which shows no sign is in today's. */
  readonly prefersToday?: boolean | undefined;
}

function asModule(workspace: Workspace, file = ""): State {
  const [, folder = "", base = ""] = /^(.*)[/\\](.*)\.v$/s.exec(file) ?? [];
  const name = joinNames(logicalPathOf(workspace.state, folder), base);
  if (isIdentifier(base) && !workspace.get(loadedModules).has(name)) startModule(workspace, name);
  return workspace.finish();
}

function commonPrefixLength(first: string, second: string): number {
  let [same, most] = [0, Math.min(first.length, second.length)];
  while (same < most) {
    const middle = Math.ceil((same + most) / 2);
    if (first.slice(same, middle) === second.slice(same, middle)) same = middle;
    else most = middle - 1;
  }
  return same;
}

interface Run {
  readonly dialect: string;
  readonly checker: Checker;
  /** Before each checked sentence, and after the last. */
  readonly points: Point[];
}

/**
 * A text that is checked a sentence at a time, while it is edited. Each sentence keeps the state that it led to.
 * Any method that runs the prover may throw the `Interruption` that `poll` or the platform threw. The document is
 * then as it was, and the call can be made again.
 */
export class IncrementalDocument {
  private source: { readonly text: string; readonly file: string | undefined };
  private readonly options: DocumentOptions;
  private readonly checked: CheckedSentence[] = [];
  /** A checker for each dialect that the text has been in, with the point at which the text starts. */
  private readonly starts = new Map<string, Run>();
  private current: Run | undefined;

  constructor(options: DocumentOptions) {
    this.options = options;
    this.source = { text: "", file: options.file };
    // What cannot start is reported at once, unless that might load a dialect for nothing.
    if (!options.prefersToday) this.run();
  }

  get text(): string {
    return this.source.text;
  }

  /** The sentences that are checked. They are the first ones of the text. */
  get sentences(): readonly CheckedSentence[] {
    return this.checked;
  }

  /** Replaces the text, and forgets the sentences from the first that has changed. */
  edit(text: string): void {
    if (text === this.text) return;
    if (this.current && this.dialectFor(text) !== this.current.dialect) {
      this.current = undefined;
      this.checked.length = 0;
    }
    const same = commonPrefixLength(this.text, text);
    let kept = this.countUpTo(same);
    // A dot ends a sentence only if no name follows it, and a sentence that failed may have had no dot.
    const last = this.checked.at(kept - 1);
    const mayGoOn = last?.status === "failed" || /\S/.test(text.charAt(same));
    if (kept > 0 && last?.span.end === same && mayGoOn) kept -= 1;
    this.checked.length = kept;
    if (this.current) this.current.points.length = kept + 1;
    this.source = { ...this.source, text };
  }

  /** Checks one more sentence. Returns `undefined` when none is left. */
  checkNext(): CheckedSentence | undefined {
    return this.advance();
  }

  /** Fails the next sentence without running it, as when it had to be stopped from outside. */
  failNext(message: string): CheckedSentence | undefined {
    return this.advance(message);
  }

  /** The extent of the next sentence, as far as it can be told without parsing it. */
  nextSpan(): Span | undefined {
    const { state, offset } = this.frontier();
    return sentenceFrom(lexerOf(state), this.text, offset);
  }

  /** @internal The state after so many of the checked sentences. */
  stateAfter(count: number): State {
    return this.points[count].state;
  }

  /** The proofs and sections that are open after the checked sentences. */
  unfinished(): Diagnostic[] {
    return stillOpen(this.frontier().state, this.checked.at(-1)?.span ?? { start: 0, end: 0 });
  }

  /** The proof in progress after the last checked sentence that ends at or before an offset. */
  goalsAt(offset: number): { readonly name: string; readonly goals: readonly GoalText[] } | undefined {
    const { state } = this.pointAt(offset);
    const name = currentProofName(state);
    return name === undefined ? undefined : { name, goals: describeGoals(this.checker.workspace(state)) };
  }

  /** Runs commands as if they stood at an offset, and forgets their effect. */
  queryAt(offset: number, command: string): Outcome {
    return this.checker.query(this.pointAt(offset), command);
  }

  symbolAt(offset: number): SymbolInfo | undefined {
    const index = this.countUpTo(offset);
    return symbolAt(this.checker, this.text, offset, this.points[index], this.points.slice(index + 1));
  }

  /** The names in scope that begin as the word before an offset does. */
  completionsAt(offset: number): Completions {
    const point = this.pointAt(offset);
    return completionsAt(this.checker.workspace(point.state), this.text, point.offset, offset);
  }

  /** @internal */
  get checker(): Checker {
    return this.run().checker;
  }

  private get points(): Point[] {
    return this.run().points;
  }

  private dialectFor(text: string): string {
    const { dialect, platform, initialState } = this.options;
    return dialect ?? likelyDialect(platform, typeof initialState === "object" ? "" : text, this.options).name;
  }

  private run(): Run {
    if (this.current) return this.current;
    const { options } = this;
    const dialect = this.dialectFor(this.text);
    let start = this.starts.get(dialect);
    if (!start) {
      const checker = new Checker({ ...options, dialect, silent: options.silent ?? true });
      const state = asModule(checker.workspace(checker.initial), options.file);
      start = { dialect, checker, points: [{ offset: 0, state, broken: undefined, hasUnproved: false }] };
      this.starts.set(dialect, start);
    }
    return (this.current = { ...start, points: [start.points[0]] });
  }

  private advance(verdict?: string): CheckedSentence | undefined {
    const result = this.checker.check(this.source, this.frontier(), verdict);
    if (!result) return undefined;
    this.checked.push(result.sentence);
    this.points.push(result.after);
    return result.sentence;
  }

  private frontier(): Point {
    return this.points[this.checked.length];
  }

  /** A last sentence that still lacks its dot is being typed, so an offset at its end counts as inside it. */
  private pointAt(offset: number): Point {
    const count = this.countUpTo(offset);
    const [before, after] = [this.points[Math.max(0, count - 1)], this.points[count]];
    if (this.text[after.offset - 1] === ".") return after;
    return lexerOf(before.state).skipSentence(this.text, before.offset) === after.offset ? after : before;
  }

  /** How many checked sentences end at or before an offset. */
  private countUpTo(offset: number): number {
    return this.checked.findLastIndex(({ span }) => span.end <= offset) + 1;
  }
}
