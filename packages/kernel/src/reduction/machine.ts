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

/** An entry of the machine's stack: `thunk` has been reduced to this closure, and waits for the value of another. */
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

/** The code of a thunk that only points to another: index 0, with the other thunk bound to it. */
const FORWARD = makeCode(Operation.Bound, makeBound(0), 0);
/** The code of an emptied thunk: one that is being reduced, or that was needed only once and has been used. */
const EMPTY = makeCode(Operation.Empty, FORWARD.term, 0);

/**
 * Call-by-need evaluation to weak head normal form, by βδιζ. It keeps its own stack, so data of any depth is safe.
 * A machine serves one conversion or normalisation; its thunks must not outlive it. The README has a worked example.
 */
export class Machine extends Preparation {
  /** Whether it has taken `STEPS_BETWEEN_POLLS` steps, which makes its result worth remembering. */
  ranLong = false;
  private fuel = STEPS_BETWEEN_POLLS;
  private readonly poll: () => void;
  /** How often a new thunk counts as needed: once, or several times if its unreduced term may be asked for again. */
  private readonly readers: Readers;

  constructor(
    context: Context,
    options: ReductionOptions | undefined,
    /** Whether each thunk remembers its unreduced form, so that the result can show arguments as they were written. */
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

  /** Unfolds the definition at the head, then reduces until the head is normal or again a definition. */
  unfold(thunk: Thunk): Thunk {
    return thunk.form === Form.Normal ? thunk : this.run(thunk, Unfolding.One);
  }

  normalize(thunk: Thunk): Thunk {
    return thunk.form === Form.Normal ? thunk : this.run(thunk, Unfolding.All);
  }

  /** Visits the subterms of a normal form's head, as thunks. Its binders become fresh variables, from `level` on. */
  open(value: Thunk, level: number, visit: (child: Thunk, binders: number) => void): void {
    const outer = freeBindings(value);
    // Uses were counted as if one branch were taken, but here all the branches are visited.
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
    /** The outermost case or fixpoint that waits for a constructor. Until it is resumed, all definitions unfold. */
    let demanding: Frame | undefined;
    let thunk = root;
    /** The value that the code has just waited for. */
    let received: Thunk | undefined;
    let { code, bindings, args } = root;
    this.release(root);
    for (;;) {
      /** What must be reduced before the code can go on; nothing if it has come to its end. */
      let needed: Thunk | undefined;
      /** Whether `needed` is the argument of a case or a fixpoint, and not the head of the term. */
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
        // The head is already reduced, or nobody else needs its value: go on with it here, without a frame.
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
          // Point to the other thunk. If it stops at a definition, a copy would have to unfold that a second time.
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

  /** Empties a thunk, so that the data it points to can be collected as soon as it has been consumed. */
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

/** The bindings under which the bodies of a mutual fixpoint run: its own functions, in front of the outer ones. */
function withFunctions({ term, parts }: Code, outer: Thunks): Thunks {
  let bindings = term.range === 0 ? undefined : outer;
  shareAll(bindings);
  for (const part of parts) bindings = prepend(makeValue(part), bindings);
  for (let entry = bindings, left = parts.length; entry !== undefined && left-- > 0; entry = entry.rest) {
    entry.first.bindings = bindings;
  }
  return bindings;
}
