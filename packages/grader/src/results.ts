export type Verdict = "proved" | "admitted" | "failed" | "missing" | "changed" | "axioms";

/** A place in a submission. Lines count from 1, and columns from 0, as in the errors of `coqc`. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** The verdict on one statement or definition that the exercise leaves admitted. */
export interface Result extends Partial<Place> {
  readonly name: string;
  readonly verdict: Verdict;
  readonly reason?: string;
}

export interface Grade {
  readonly file: string;
  readonly results: readonly Result[];
}

export interface Limits {
  /** For one sentence, and for one submission. */
  readonly seconds: number;
  readonly totalSeconds: number;
  readonly megabytes: number;
}

export interface GradingOptions {
  readonly exercise: string;
  readonly submissions: readonly string[];
  /** Axioms of required modules, by the ends of their full names. */
  readonly allow: readonly string[];
  /** Plugins in files, which may be loaded beside the installed ones. */
  readonly plugins: readonly string[];
  /** The logical path of the exercise's folder, if no `_CoqProject` gives it. */
  readonly root: string | undefined;
  readonly packages: readonly string[];
  readonly limits: Limits;
}
