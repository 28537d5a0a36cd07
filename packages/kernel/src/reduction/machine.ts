import { makeBound } from "../builders.ts";
import type { Context } from "../context.ts";
import type { Term } from "../term.ts";
import { forEachChild } from "../traversal.ts";
import { Preparation, type ReductionOptions } from "./preparation.ts";
import { share, shareAll } from "./sharing.ts";
import {
  type Closure,
  type Code,
  concatenate,
  drop,
  Form,
  freeBindings,
  makeCode,
  makeThunk,
  makeValue,
  Operation,
  prepend,
  Readers,
  type Thunk,
  type Thunks,
} from "./thunk.ts";

/** A reduction of `thunk` that has got as far as this closure, and waits for the value of another thunk. */
interface Frame extends Closure {
  readonly thunk: Thunk;
  readonly below: Frame | undefined;
}

/** How many definitions may unfold at the head. */
const enum Unfolding {
  None,
  One,
  All,
}

const STEPS_BETWEEN_POLLS = 5000;

/** The code of a thunk that has reduced to another, which is its one binding. */
const FORWARD = makeCode(Operation.Bound, makeBound(0), 0);
/** The code of a thunk that is under reduction, or that its one reader has read. */
const EMPTY = makeCode(Operation.Empty, FORWARD.term, 0);

/**
 * Call-by-need evaluation to weak head normal form, by βδιζ. It keeps its own stack, so data of any depth is safe.
 * A machine serves one question in one context; its thunks must not outlive it.
 */
export class Machine extends Preparation {
  /** Whether it has worked long enough to poll. */
  ranLong = false;
  private fuel = STEPS_BETWEEN_POLLS;
  private readonly poll: () => void;
  /** Those of a new thunk. They are several only where sources are kept. */
  private readonly readers: Readers;

  constructor(
    context: Context,
    options: ReductionOptions | undefined,
    /** Whether each reduced thunk notes what it was, to be read back as it was written. */
    keepsSources: boolean,
  ) {
    super(context, options, keepsSources);
    this.poll = context.poll;
    this.readers = keepsSources ? Readers.Several : Readers.One;
  }

  tick(): void {
    if (--this.fuel > 0) return;
    this.fuel = STEPS_BETWEEN_POLLS;
    this.ranLong = true;
    this.poll();
  }

  delay(term: Term, bindings: Thunks): Thunk {
    return this.suspend(this.codeOf(term), term.range === 0 ? undefined : bindings);
  }

  /** Reduces until the head is normal or a definition. Conversion often succeeds without unfolding that. */
  force(thunk: Thunk): Thunk {
    return thunk.form === Form.Normal || thunk.code.operation === Operation.Definition
      ? thunk
      : this.run(thunk, Unfolding.None);
  }

  /** Likewise, past one definition. */
  unfold(thunk: Thunk): Thunk {
    return thunk.form === Form.Normal ? thunk : this.run(thunk, Unfolding.One);
  }

  normalize(thunk: Thunk): Thunk {
    return thunk.form === Form.Normal ? thunk : this.run(thunk, Unfolding.All);
  }

  /** The children of a normal form's head. Its binders become fresh variables, numbered from `level`. */
  open(value: Thunk, level: number, visit: (child: Thunk, binders: number) => void): void {
    const outer = freeBindings(value);
    // Readers were counted on the understanding that one branch is taken.
    if (value.code.operation === Operation.Stuck) shareAll(outer);
    let inner = outer;
    let opened = 0;
    let position = 0;
    forEachChild(value.code.term, (child, binders) => {
      for (; opened < binders; opened++) {
        inner = prepend(makeValue(makeCode(Operation.Fresh, FORWARD.term, level + opened)), inner);
      }
      if (position++ === 1 && value.code.operation === Operation.Stuck) visit(this.lookUp(0, value.bindings), 0);
      else visit(this.delay(child, binders === 0 ? outer : inner), binders);
    });
  }

  lookUp(index: number, bindings: Thunks): Thunk {
    let left = index;
    for (let entry = bindings; entry !== undefined; entry = entry.rest) {
      if (left-- === 0) return entry.first;
    }
    return this.contextBinder(left);
  }

  private suspend(code: Code, bindings: Thunks): Thunk {
    if (code.operation === Operation.Bound) return this.lookUp(code.number, bindings);
    return code.shared ?? makeThunk(code, bindings, undefined, this.readers);
  }

  /** Overwrites `root` with what it reduces to. Returns it, or the shared thunk that it has come to stand for. */
  private run(root: Thunk, unfolding: Unfolding): Thunk {
    let frames: Frame | undefined;
    /** Definitions unfold until this frame is resumed: a case and a fixpoint need a normal form. */
    let demanding: Frame | undefined;
    let thunk = root;
    /** The value that the code has just waited for. */
    let received: Thunk | undefined;
    let { code, bindings, args } = root;
    this.release(root);
    for (;;) {
      /** What must be reduced before the code can go on; nothing if it has come to its end. */
      let needed: Thunk | undefined;
      /** Whether a case or a fixpoint inspects it, rather than it being the head. */
      let isDemanded = false;
      switch (code.operation) {
        case Operation.Application: {
          this.tick();
          const { parts } = code;
          for (let at = parts.length - 1; at >= 0; at--) args = prepend(this.suspend(parts[at], bindings), args);
          code = code.next as Code;
          continue;
        }
        case Operation.Bound:
          needed = received ?? this.lookUp(code.number, bindings);
          break;
        case Operation.Lambda:
          if (args === undefined) break;
          do {
            bindings = bind(code, args.first, bindings);
            args = args.rest;
            code = code.next as Code;
          } while (args !== undefined && code.operation === Operation.Lambda);
          continue;
        case Operation.Case: {
          const subject = received ?? this.suspend(code.next as Code, bindings);
          received = undefined;
          isDemanded = true;
          if (subject.form === Form.Reducible) {
            needed = subject;
          } else if (subject.code.operation === Operation.Constructor) {
            let fields = drop(subject.args, code.number);
            code = code.parts[subject.code.number];
            this.finishReading(subject);
            for (; fields !== undefined && code.operation === Operation.Lambda; fields = fields.rest) {
              bindings = bind(code, fields.first, bindings);
              code = code.next as Code;
            }
            if (fields !== undefined) args = concatenate(fields, args);
            continue;
          } else if (subject.code.operation === Operation.CoFix) {
            needed = makeThunk(subject.code.next as Code, subject.bindings, subject.args, this.readers);
          } else {
            code = makeCode(Operation.Stuck, code.term, 0);
            bindings = prepend(subject, bindings);
          }
          break;
        }
        case Operation.Fix: {
          const subject = drop(args, code.number)?.first;
          received = undefined;
          isDemanded = true;
          if (subject === undefined) break;
          if (subject.form === Form.Reducible) {
            needed = subject;
          } else if (subject.code.operation === Operation.Constructor) {
            code = code.next as Code;
            continue;
          }
          break;
        }
        case Operation.Constructor:
          bindings = undefined;
          break;
        case Operation.Definition:
          bindings = undefined;
          if (unfolding !== Unfolding.None || received !== undefined) needed = received ?? code.body;
          if (unfolding === Unfolding.One) unfolding = Unfolding.None;
          break;
        case Operation.Let:
          bindings = bind(code, this.suspend(code.parts[0], bindings), bindings);
          code = code.next as Code;
          continue;
        case Operation.Cast:
          code = code.next as Code;
          continue;
        case Operation.Block:
          bindings = withFunctions(code, bindings);
          code = code.parts[code.number];
          continue;
        case Operation.Unprepared:
          this.prepare(code);
          continue;
        case Operation.Empty:
          throw new RangeError("a thunk with one reader was read twice");
        default:
      }

      if (needed === undefined) {
        thunk.code = code;
        thunk.bindings = bindings;
        thunk.args = args;
        thunk.form = code.operation === Operation.Definition ? Form.Reducible : Form.Normal;
        if (thunk.readers === Readers.Several) share(thunk);
        if (frames === undefined) return thunk;
        if (frames === demanding) unfolding = Unfolding.None;
        received = thunk;
        ({ thunk, code, bindings, args } = frames);
        frames = frames.below;
      } else if (
        needed.form === Form.Normal ||
        needed === received ||
        (!isDemanded && needed.readers === Readers.One)
      ) {
        // The head is a value, or has no other reader to keep a value for: go on with its closure.
        received = undefined;
        ({ code, bindings } = needed);
        if (needed.args !== undefined) args = concatenate(needed.args, args);
        this.finishReading(needed);
      } else {
        if (isDemanded || unfolding === Unfolding.All || args !== undefined) {
          frames = { code, bindings, args, thunk, below: frames };
          if (isDemanded && unfolding !== Unfolding.All) {
            demanding = frames;
            unfolding = Unfolding.All;
          }
        } else {
          // A copy of a folded definition would be unfolded apart from the original.
          thunk.code = FORWARD;
          thunk.bindings = prepend(needed, undefined);
        }
        thunk = needed;
        ({ code, bindings, args } = needed);
        this.release(needed);
      }
    }
  }

  finishReading(thunk: Thunk): void {
    if (thunk.readers === Readers.One) this.release(thunk);
  }

  /** A thunk under reduction lets go of the data that it consumes. */
  private release(thunk: Thunk): void {
    if (this.readers === Readers.Several) thunk.note = { code: thunk.code, bindings: thunk.bindings, args: thunk.args };
    thunk.code = EMPTY;
    thunk.bindings = undefined;
    thunk.args = undefined;
    thunk.form = Form.Reducible;
  }
}

function bind(binder: Code, thunk: Thunk, bindings: Thunks): Thunks {
  if (binder.number !== 0 && thunk.readers === Readers.One) share(thunk);
  return prepend(thunk, bindings);
}

/** The bindings in which the functions of a block call each other. */
function withFunctions({ term, parts }: Code, outer: Thunks): Thunks {
  let bindings = term.range === 0 ? undefined : outer;
  shareAll(bindings);
  for (const part of parts) bindings = prepend(makeValue(part), bindings);
  for (let entry = bindings, left = parts.length; entry !== undefined && left-- > 0; entry = entry.rest) {
    entry.first.bindings = bindings;
  }
  return bindings;
}
