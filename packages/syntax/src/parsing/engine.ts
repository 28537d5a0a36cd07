// The table-driven parser. Like Camlp4, which Coq 7.2 uses, it never goes back over what an entry has consumed
// (manual 9.2). It does go back over terminals. It keeps its own stack, since terms can be nested without limit.
import { Refusal } from "@bantam/kernel/host";
import type { TreeValue } from "../templates.ts";
import { type Choice, type Entry, hasBranches, noRules, type RuleAction, targetOf } from "./grammar.ts";
import type { Reader } from "./reader.ts";

/** The action of a rule that gives what its one entry gave. */
export const passOn: RuleAction = (values) => values[0];

/** The branch number of a choice whose terminals are yet to be tried. */
const TERMINALS = -1;

/** A choice with branches left, to go back to if the one that was taken fails. */
interface Retry {
  readonly choice: Choice;
  readonly branch: number;
  readonly position: number;
  readonly valueCount: number;
  readonly earlier: Retry | undefined;
}

/** An entry that is being parsed. */
class Frame {
  readonly entry: Entry;
  readonly caller: Frame | undefined;
  readonly start: number;
  /** Where the values of its current rule begin in the stack of values. */
  readonly base: number;
  /** Whether the rules that start with the entry itself may follow. */
  readonly mayContinue: boolean;
  /** How many callers started at the same position. */
  readonly stalls: number;
  readonly startMark: number;
  choice: Choice;
  branch = TERMINALS;
  choiceMark: number;
  retry: Retry | undefined = undefined;
  /** Whether an entry that the rule calls has consumed input, so that no other rule may be tried in its place. */
  isCommitted = false;
  /** Where its value so far ends, or -1 while it has none. */
  valueEnd = -1;

  constructor(reader: Reader, entry: Entry, caller: Frame | undefined, base: number, mayContinue: boolean) {
    this.entry = entry;
    this.caller = caller;
    this.start = reader.position;
    this.base = base;
    this.mayContinue = mayContinue;
    this.stalls = caller?.start === reader.position ? caller.stalls + 1 : 0;
    this.choice = entry.opening;
    this.startMark = this.choiceMark = reader.mark();
  }
}

class Engine {
  private readonly reader: Reader;
  private readonly values: TreeValue[] = [];
  private frame: Frame | undefined;

  constructor(reader: Reader) {
    this.reader = reader;
  }

  /** Parses an entry by its rules. With a value that was already read from `start`, only continues it. */
  run(entry: Entry, mayContinue: boolean, start: number, seed?: TreeValue): TreeValue | undefined {
    const { reader, values } = this;
    const resume = reader.position;
    reader.position = start;
    this.frame = new Frame(reader, entry, undefined, 0, mayContinue);
    reader.position = resume;
    if (seed !== undefined) this.complete(this.frame, seed);
    while (this.frame) this.step(this.frame);
    return values.length > 0 ? values[0] : reader.retreat(resume);
  }

  private step(frame: Frame): void {
    const { choice } = frame;
    if (frame.branch === TERMINALS) {
      frame.branch = 0;
      if (choice.terminals.size > 0 && this.shift(frame)) return;
    }
    if (frame.branch < choice.calls.length) this.call(frame);
    else if (choice.action) this.reduce(frame, choice.action);
    else this.fail(frame);
  }

  private shift(frame: Frame): boolean {
    const { reader } = this;
    const { terminals } = frame.choice;
    const next = terminals.get(reader.nextWord());
    if (next === undefined) {
      if (reader.expectations) for (const text of terminals.keys()) reader.word(text);
      return false;
    }
    this.keepChoice(frame, this.values.length);
    reader.position++;
    this.moveTo(frame, next);
    return true;
  }

  private keepChoice(frame: Frame, valueCount: number): void {
    const { choice, branch } = frame;
    if (branch < choice.calls.length || choice.action)
      frame.retry = { choice, branch, position: this.reader.position, valueCount, earlier: frame.retry };
  }

  private moveTo(frame: Frame, choice: Choice): void {
    frame.choice = choice;
    frame.branch = TERMINALS;
    frame.choiceMark = this.reader.mark();
  }

  private call(frame: Frame): void {
    const { reader } = this;
    const call = frame.choice.calls[frame.branch++];
    const entry = targetOf(call, reader.grammar);
    if (entry === undefined) return;
    // The last operand of a rule stops short of a further operator, unless the entry associates to the right.
    const mayContinue = entry !== frame.entry || hasBranches(call.next) || entry.associativity === "RIGHTA";
    const start = reader.position;
    if (entry.fixed.length > 0 || (mayContinue && reader.recall(entry))) {
      const value = mayContinue ? reader.read(entry) : parseEntryAt(reader, entry, false);
      if (value === undefined) return;
      this.values.push(value);
      return this.receive(frame, start);
    }
    // Under a caller that began here, the check has been made already.
    if ((start !== frame.start || frame.caller === undefined) && reader.isFalseStart(entry))
      return reader.miss(entry.description, 0);
    if (frame.stalls > reader.grammar.entries.size) {
      const message = `The rules of ${entry.name} call it again, through other entries, before they read anything`;
      throw new Refusal(message, reader.spanFrom(start));
    }
    this.frame = new Frame(reader, entry, frame, this.values.length, mayContinue);
  }

  /** Goes on after a call that began at `start`, and has left its value on the stack. */
  private receive(frame: Frame, start: number): void {
    if (this.reader.position === start) this.keepChoice(frame, this.values.length - 1);
    else {
      frame.isCommitted = true;
      frame.retry = undefined;
    }
    this.moveTo(frame, frame.choice.calls[frame.branch - 1].next);
  }

  private reduce(frame: Frame, action: RuleAction): void {
    const { reader, values } = this;
    // What could have made the rule longer was optional, and would only clutter a syntax error.
    reader.expectations?.forget(reader.position, frame.choiceMark);
    const value = action === passOn ? values.pop() : action(values.splice(frame.base), reader.spanFrom(frame.start));
    if (value !== undefined) this.complete(frame, value);
  }

  private complete(frame: Frame, value: TreeValue): void {
    const { continuation } = frame.entry;
    this.values.push(value);
    if (continuation === noRules || !frame.mayContinue || this.reader.position === frame.valueEnd)
      return this.succeed(frame);
    frame.valueEnd = this.reader.position;
    frame.isCommitted = false;
    frame.retry = undefined;
    this.moveTo(frame, continuation);
  }

  private succeed({ caller, start }: Frame): void {
    this.frame = caller;
    if (caller) this.receive(caller, start);
  }

  /** There are few to drop, or none, and setting the length of an array is slow. */
  private dropValues(kept: number): void {
    while (this.values.length > kept) this.values.pop();
  }

  private fail(frame: Frame): void {
    const { reader } = this;
    const { retry, entry, start } = frame;
    if (retry) {
      reader.position = retry.position;
      this.dropValues(retry.valueCount);
      frame.choice = retry.choice;
      frame.branch = retry.branch;
      frame.retry = retry.earlier;
    } else if (frame.isCommitted) {
      this.dropValues(0);
      this.frame = undefined;
    } else if (frame.valueEnd >= 0) {
      reader.position = frame.valueEnd;
      reader.expectations?.forget(frame.valueEnd, frame.choiceMark);
      this.dropValues(frame.base + 1);
      this.succeed(frame);
    } else {
      reader.position = start;
      this.dropValues(frame.base);
      reader.miss(entry.description, frame.startMark);
      if (frame.caller) reader.rememberFailure(entry);
      this.frame = frame.caller;
    }
  }
}

/** Of the fixed parsers and the rules of an entry, the one that reads most wins; and of those, the newest. */
export function parseEntryAt(reader: Reader, entry: Entry, mayContinue: boolean): TreeValue | undefined {
  const start = reader.position;
  if (entry.fixed.length === 0) return new Engine(reader).run(entry, mayContinue, start);
  let best: TreeValue | undefined;
  let end = start;
  const rivals = entry.fixed.length + (entry.opening === noRules ? 0 : 1);
  for (let index = 0; index < rivals; index++) {
    reader.position = start;
    const value = index < entry.fixed.length ? entry.fixed[index](reader) : new Engine(reader).run(entry, false, start);
    if (value === undefined || reader.position < end) continue;
    best = value;
    end = reader.position;
  }
  reader.position = end;
  if (best === undefined || !mayContinue || entry.continuation === noRules) return best;
  return new Engine(reader).run(entry, true, start, best) ?? reader.retreat(start);
}
