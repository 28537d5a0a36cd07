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
  freeBindings,
  makeCode,
  makeThunk,
  makeValue,
  prepend,
  type Thunk,
  type Thunks,
} from "./thunk.ts";

/** A reduction of `thunk` that has got as far as this closure, and waits for the value of another thunk. */
interface Frame extends Closure {
  readonly thunk: Thunk;
  readonly below: Frame | undefined;
}

const STEPS_BETWEEN_POLLS = 5000;

/** The code of a thunk that has reduced to another, which is its one binding. */
const FORWARD = makeCode("bound", makeBound(0), 0);
/** The code of a thunk that is under reduction, or that its one reader has read. */
const EMPTY = makeCode("empty", FORWARD.term, 0);

/**
 * Call-by-need evaluation to weak head normal form, by βδιζ. It keeps its own stack, so data of any depth is safe.
 * A machine serves one question in one context; its thunks must not outlive it.
 */
export class Machine extends Preparation {
  /** Whether it has worked long enough to poll. */
  ranLong = false;
  private fuel = STEPS_BETWEEN_POLLS;
  private readonly poll: () => void;

  constructor(
    context: Context,
    options: ReductionOptions | undefined,
    /** Whether each reduced thunk notes what it was, to be read back as it was written. */
    private readonly keepsSources: boolean,
  ) {
    super(context, options, keepsSources);
    this.poll = context.poll;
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
    return thunk.isNormal || thunk.code.operation === "definition" ? thunk : this.run(thunk, "folded");
  }

  /** Likewise, past one definition. */
  unfold(thunk: Thunk): Thunk {
    return thunk.isNormal ? thunk : this.run(thunk, "unfolded once");
  }

  normalize(thunk: Thunk): Thunk {
    return thunk.isNormal ? thunk : this.run(thunk, "normal");
  }

  /** The children of a normal form's head. Its binders become fresh variables, numbered from `level`. */
  open(value: Thunk, level: number, visit: (child: Thunk, binders: number) => void): void {
    const outer = freeBindings(value);
    // Readers were counted on the understanding that one branch is taken.
    if (value.code.operation === "stuck") shareAll(outer);
    let inner = outer;
    let opened = 0;
    let position = 0;
    forEachChild(value.code.term, (child, binders) => {
      for (; opened < binders; opened++) {
        inner = prepend(makeValue(makeCode("fresh", FORWARD.term, level + opened)), inner);
      }
      if (position++ === 1 && value.code.operation === "stuck") visit(this.lookUp(0, value.bindings), 0);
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
    if (code.operation === "bound") return this.lookUp(code.number, bindings);
    return code.shared ?? makeThunk(code, bindings, undefined, this.keepsSources);
  }

  /** Overwrites `root` with what it reduces to. Returns it, or the shared thunk that it has come to stand for. */
  private run(root: Thunk, wanted: "folded" | "unfolded once" | "normal"): Thunk {
    let frames: Frame | undefined;
    /** Definitions unfold until this frame is resumed: a case and a fixpoint need a normal form. */
    let demanding: Frame | undefined;
    let unfoldsAll = wanted === "normal";
    let unfoldsOne = wanted === "unfolded once";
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
        case "application": {
          this.tick();
          const { parts } = code;
          for (let at = parts.length - 1; at >= 0; at--) args = prepend(this.suspend(parts[at], bindings), args);
          code = code.next as Code;
          continue;
        }
        case "bound":
          needed = received ?? this.lookUp(code.number, bindings);
          break;
        case "lambda":
          if (args === undefined) break;
          do {
            bindings = bind(code, args.first, bindings);
            args = args.rest;
            code = code.next as Code;
          } while (args !== undefined && code.operation === "lambda");
          continue;
        case "case": {
          const subject = received ?? this.suspend(code.next as Code, bindings);
          received = undefined;
          isDemanded = true;
          if (!subject.isNormal) {
            needed = subject;
          } else if (subject.code.operation === "constructor") {
            let fields = drop(subject.args, code.number);
            code = code.parts[subject.code.number];
            this.finishReading(subject);
            for (; fields !== undefined && code.operation === "lambda"; fields = fields.rest) {
              bindings = bind(code, fields.first, bindings);
              code = code.next as Code;
            }
            if (fields !== undefined) args = concatenate(fields, args);
            continue;
          } else if (subject.code.operation === "cofix") {
            needed = makeThunk(subject.code.next as Code, subject.bindings, subject.args, this.keepsSources);
          } else {
            code = makeCode("stuck", code.term, 0);
            bindings = prepend(subject, bindings);
          }
          break;
        }
        case "fix": {
          const subject = drop(args, code.number)?.first;
          received = undefined;
          isDemanded = true;
          if (subject === undefined) break;
          if (!subject.isNormal) {
            needed = subject;
          } else if (subject.code.operation === "constructor") {
            code = code.next as Code;
            continue;
          }
          break;
        }
        case "constructor":
          bindings = undefined;
          break;
        case "definition":
          bindings = undefined;
          if (unfoldsAll || unfoldsOne || received !== undefined) needed = received ?? code.body;
          unfoldsOne = false;
          break;
        case "let":
          bindings = bind(code, this.suspend(code.parts[0], bindings), bindings);
          code = code.next as Code;
          continue;
        case "cast":
          code = code.next as Code;
          continue;
        case "block":
          bindings = withFunctions(code, bindings);
          code = code.parts[code.number];
          continue;
        case "unprepared":
          this.prepare(code);
          continue;
        case "empty":
          throw new RangeError("a thunk with one reader was read twice");
        default:
      }

      if (needed === undefined) {
        thunk.code = code;
        thunk.bindings = bindings;
        thunk.args = args;
        thunk.isNormal = code.operation !== "definition";
        if (thunk.isShared) share(thunk);
        if (frames === undefined) return thunk;
        if (frames === demanding) unfoldsAll = false;
        received = thunk;
        ({ thunk, code, bindings, args } = frames);
        frames = frames.below;
      } else if (needed.isNormal || needed === received || !(isDemanded || needed.isShared)) {
        // The head is a value, or has no other reader to keep a value for: go on with its closure.
        received = undefined;
        ({ code, bindings } = needed);
        if (needed.args !== undefined) args = concatenate(needed.args, args);
        this.finishReading(needed);
      } else {
        if (isDemanded || unfoldsAll || args !== undefined) {
          frames = { code, bindings, args, thunk, below: frames };
          if (isDemanded && !unfoldsAll) demanding = frames;
          unfoldsAll ||= isDemanded;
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
    if (!thunk.isShared) this.release(thunk);
  }

  /** A thunk under reduction lets go of the data that it consumes. */
  private release(thunk: Thunk): void {
    if (this.keepsSources) thunk.note = { code: thunk.code, bindings: thunk.bindings, args: thunk.args };
    thunk.code = EMPTY;
    thunk.bindings = undefined;
    thunk.args = undefined;
    thunk.isNormal = false;
  }
}

function bind(binder: Code, thunk: Thunk, bindings: Thunks): Thunks {
  if (binder.number !== 0 && !thunk.isShared) share(thunk);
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
