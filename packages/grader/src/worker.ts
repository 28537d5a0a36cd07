// Grades on a thread of its own, which can be ended whatever a submission makes it do.
import { basename, dirname, resolve } from "node:path";
import { Refusal } from "@bantam/kernel/host";
import { nodePlatform, projectOf, readBytes, watchLimits } from "@bantam/project";
import { decodeSource, IncrementalDocument, LimitReached } from "@bantam/vernac";
import { possibleDialects } from "./dialects.ts";
import { type Reading, read } from "./reading.ts";
import { provedAmong } from "./report.ts";
import type { GradingOptions, Result } from "./results.ts";
import { Sheet } from "./sheet.ts";

export interface Job {
  readonly options: GradingOptions;
  /** Without one, the answer is what the exercise asks for. */
  readonly submission: string | undefined;
}

export type Answer = { readonly names: string[] } | { readonly results: Result[] } | { readonly refusal: string };

/** The exercise in one dialect. A submission is checked from where its text first differs from the one before. */
class Desk {
  readonly sheet: Sheet;
  private readonly document: IncrementalDocument;
  private readonly watch: ReturnType<typeof watchLimits>;
  private deadline = Infinity;
  private hasMetLimit = false;

  constructor(
    private readonly options: GradingOptions,
    dialect: string,
    text: string,
  ) {
    const { exercise, root, packages, plugins, limits, allow } = options;
    const file = resolve(exercise);
    const { folder, roots, flags } = projectOf(file, [], root);
    this.watch = watchLimits(limits);
    this.document = new IncrementalDocument({
      ...flags,
      ...{ dialect, file, confinement: { plugins }, onSentence: this.watch.onSentence, poll: () => this.poll() },
      platform: nodePlatform({ packages, workingFolder: folder }),
      loadPath: roots.map((each) => ({ ...each, recursive: each.root !== "" || each.folder !== dirname(file) })),
    });
    this.sheet = new Sheet(basename(file), this.read(text), allow, () => this.poll());
  }

  read(text: string): Reading {
    const { totalSeconds } = this.options.limits;
    // What met a limit in one submission must run again in the next.
    if (this.hasMetLimit) this.document.edit("");
    this.hasMetLimit = false;
    this.deadline = Date.now() + totalSeconds * 1000;
    const reading = read(this.document, text, () => {
      if (Date.now() < this.deadline) return undefined;
      this.hasMetLimit = true;
      return `The submission ran out of time: it takes more than ${totalSeconds} s, the limit of --total.`;
    });
    this.watch.onSentence();
    return reading;
  }

  private poll(): void {
    try {
      this.watch.poll();
    } catch (error) {
      this.hasMetLimit = true;
      throw error;
    }
  }
}

/** One for each dialect in which the exercise can be read. */
function openDesks(options: GradingOptions): Desk[] {
  const exercise = decodeSource(readBytes(options.exercise));
  const { flags } = projectOf(resolve(options.exercise), [], options.root);
  const refusals: Refusal[] = [];
  const opened = possibleDialects(nodePlatform(options), exercise, flags).flatMap((dialect) => {
    try {
      return new Desk(options, dialect, exercise);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (opened.length === 0) throw refusals[0];
  return opened;
}

/** A worker serves one exercise. */
let desks: readonly Desk[] | undefined;

export default function work({ options, submission }: Job): Answer {
  try {
    desks ??= openDesks(options);
    if (submission === undefined) return { names: desks[0].sheet.names };
    const text = decodeSource(readBytes(submission));
    const grades = desks.map((desk) => desk.sheet.grade(desk.read(text)));
    return { results: grades.reduce((best, next) => (provedAmong(next) > provedAmong(best) ? next : best)) };
  } catch (error) {
    if (error instanceof Refusal || error instanceof LimitReached) return { refusal: error.message };
    throw error;
  }
}
