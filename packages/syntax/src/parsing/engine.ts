// The table-driven parser. Like Camlp4, which Coq 7.2 uses, it never goes back over what an entry has consumed
// (manual 9.2). It does go back over terminals. It keeps its own stack, since terms can be nested without limit.
//
// In an entry with levels, a rule that has begun is not given up for want of parentheses. An operand that does not start
// at its level is read at any level, as in `~ forall x, P`; and one that stops short of what must follow it is continued.
import { Refusal } from "@bantam/kernel/host";
import type { TreeValue } from "../templates.ts";
import {
  type Call,
  type Choice,
  type Entry,
  hasBranches,
  noRules,
  type RuleAction,
  TOP_LEVEL,
  targetOf,
} from "./grammar.ts";
import type { Level } from "./levels.ts";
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

const NO_LEVELS: readonly Level[] = [];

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
  /** The highest level that it reads. */
  limit = TOP_LEVEL;
  /** The levels whose rules may come next, and how many of them were tried. */
  levels = NO_LEVELS;
  levelsTried = 0;
  /** The choice at which the current rule began. */
  root: Choice;
  /** Whether the calls of the current choice are being tried again, at any level. */
  isLenient = false;
  /** The latest call, if it had a level that may have cut its operand short; where that operand lies; and its value. */
  operand: Call | undefined = undefined;
  operandStart = 0;
  operandEnd = 0;
  operandIndex = 0;

  constructor(reader: Reader, entry: Entry, caller: Frame | undefined, base: number, mayContinue: boolean) {
    this.entry = entry;
    this.caller = caller;
    this.start = reader.position;
    this.base = base;
    this.mayContinue = mayContinue;
    this.stalls = caller?.start === reader.position ? caller.stalls + 1 : 0;
    this.choice = this.root = entry.opening;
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
  run(entry: Entry, mayContinue: boolean, start: number, seed?: TreeValue, limit = TOP_LEVEL): TreeValue | undefined {
    const { reader, values } = this;
    const resume = reader.position;
    reader.position = start;
    this.frame = new Frame(reader, entry, undefined, 0, mayContinue);
    reader.position = resume;
    if (entry.levels) this.openLevels(this.frame, limit);
    if (seed !== undefined) this.complete(this.frame, seed);
    while (this.frame) this.step(this.frame);
    return values.length > 0 ? values[0] : reader.retreat(resume);
  }

  private openLevels(frame: Frame, limit: number): void {
    const { levels } = frame.entry;
    frame.limit = limit;
    frame.levels = levels?.openingWith(this.reader.nextWord()) ?? NO_LEVELS;
    this.nextLevel(frame);
  }

  /** Goes on to the rules of the next level that may apply, if there is one. */
  private nextLevel(frame: Frame): boolean {
    while (frame.levelsTried < frame.levels.length) {
      const level = frame.levels[frame.levelsTried++];
      // Whatever the limit, a phrase may start at the lowest level.
      if (level.number > frame.limit && (frame.valueEnd >= 0 || level !== frame.entry.levels?.all[0])) continue;
      frame.choice = frame.root = frame.valueEnd < 0 ? level.opening : level.continuation;
      frame.branch = TERMINALS;
      frame.isLenient = false;
      return true;
    }
    return false;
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
    frame.isLenient = false;
    frame.choiceMark = this.reader.mark();
  }

  private call(frame: Frame): void {
    const { reader } = this;
    const call = frame.choice.calls[frame.branch++];
    const entry = targetOf(call, reader.grammar);
    if (entry === undefined || (frame.isLenient && call.level === TOP_LEVEL)) return;
    if (entry.levels) {
      this.checkProgress(frame, entry);
      this.frame = new Frame(reader, entry, frame, this.values.length, true);
      return this.openLevels(this.frame, frame.isLenient ? TOP_LEVEL : call.level);
    }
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
    this.checkProgress(frame, entry);
    this.frame = new Frame(reader, entry, frame, this.values.length, mayContinue);
  }

  private checkProgress(frame: Frame, entry: Entry): void {
    const { reader } = this;
    if (frame.stalls <= reader.grammar.entries.size) return;
    const message = `The rules of ${entry.name} call it again, through other entries, before they read anything`;
    throw new Refusal(message, reader.spanFrom(reader.position));
  }

  /** Goes on after a call that began at `start`, and has left its value on the stack. */
  private receive(frame: Frame, start: number): void {
    const call = frame.choice.calls[frame.branch - 1];
    if (this.reader.position === start) this.keepChoice(frame, this.values.length - 1);
    else {
      frame.isCommitted = true;
      frame.retry = undefined;
      frame.operand = call.level === TOP_LEVEL || frame.isLenient ? undefined : call;
      frame.operandStart = start;
      frame.operandEnd = this.reader.position;
      frame.operandIndex = this.values.length - 1;
    }
    this.moveTo(frame, call.next);
  }

  private reduce(frame: Frame, action: RuleAction): void {
    const { reader, values } = this;
    // What could have made the rule longer was optional, and would only clutter a syntax error.
    reader.expectations?.forget(reader.position, frame.choiceMark);
    const value = action === passOn ? values.pop() : action(values.splice(frame.base), reader.spanFrom(frame.start));
    if (value !== undefined) this.complete(frame, value);
  }

  private complete(frame: Frame, value: TreeValue): void {
    const { continuation, levels } = frame.entry;
    this.values.push(value);
    if ((continuation === noRules && !levels) || !frame.mayContinue || this.reader.position === frame.valueEnd)
      return this.succeed(frame);
    frame.valueEnd = this.reader.position;
    frame.isCommitted = false;
    frame.retry = undefined;
    this.moveTo(frame, continuation);
    frame.root = continuation;
    if (!levels) return;
    frame.levels = levels.continuingWith(this.reader.nextWord());
    frame.levelsTried = 0;
    if (!this.nextLevel(frame)) this.succeed(frame);
  }

  /** Continues the latest operand at any level, and then takes up the rule again after it. */
  private continueOperand(frame: Frame, call: Call, entry: Entry): void {
    const { reader, values } = this;
    this.dropValues(frame.operandIndex + 1);
    const value = values[frame.operandIndex];
    values.pop();
    frame.choice = { terminals: noRules.terminals, calls: [call], action: undefined };
    frame.branch = 1;
    frame.isLenient = true;
    reader.position = frame.operandStart;
    this.frame = new Frame(reader, entry, frame, values.length, true);
    reader.position = frame.operandEnd;
    this.complete(this.frame, value);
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
    const { retry, entry, start, choice, operand } = frame;
    if (!frame.isLenient && choice !== frame.root && choice.calls.some(({ level }) => level !== TOP_LEVEL)) {
      frame.isLenient = true;
      frame.branch = 0;
    } else if (retry) {
      reader.position = retry.position;
      this.dropValues(retry.valueCount);
      frame.choice = retry.choice;
      frame.branch = retry.branch;
      frame.retry = retry.earlier;
      frame.isLenient = false;
    } else if (frame.isCommitted) {
      if (operand?.target?.levels) return this.continueOperand(frame, operand, operand.target);
      this.dropValues(0);
      this.frame = undefined;
    } else if (frame.valueEnd >= 0) {
      reader.position = frame.valueEnd;
      reader.expectations?.forget(frame.valueEnd, frame.choiceMark);
      this.dropValues(frame.base + 1);
      if (!this.nextLevel(frame)) this.succeed(frame);
    } else {
      reader.position = start;
      this.dropValues(frame.base);
      if (this.nextLevel(frame)) return;
      reader.miss(entry.description, frame.startMark);
      if (frame.caller && !entry.levels) reader.rememberFailure(entry);
      this.frame = frame.caller;
    }
  }
}

/** Reads the levels of an entry up to a limit. */
export function parseLevel(reader: Reader, name: string, limit: number): TreeValue | undefined {
  const entry = reader.grammar.entries.get(name);
  return entry && new Engine(reader).run(entry, true, reader.position, undefined, limit);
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
