import { Context, type Environment, makeConstant } from "@bantam/kernel";
import { Refusal } from "@bantam/kernel/host";
import { type Assumed, assumptionsOf, unprovedLemmaOf } from "@bantam/vernac/internal";
import { Comparison } from "./comparison.ts";
import { finalName, type Passage, type Reading } from "./reading.ts";
import type { Result } from "./results.ts";

const baseOf = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

/** The passage that first declared each constant. */
function passagesByName({ environment, passages }: Reading): Map<string, Passage> {
  const found = new Map<string, Passage>();
  for (const passage of passages) {
    for (const name of passage.declared.flatMap((each) => finalName(environment, each) ?? []))
      if (!found.has(name)) found.set(name, passage);
  }
  return found;
}

const isAdmitted = (environment: Environment, name: string, { hasProof }: Passage): boolean =>
  hasProof && environment.constant(name).kind === "axiom" && unprovedLemmaOf(name) === undefined;

/** An exercise, as the measure of its submissions. */
export class Sheet {
  /** The full names of what it leaves admitted, in order. */
  private readonly tasks: ReadonlySet<string>;
  private readonly environment: Environment;
  /** What the constants of required modules rest on. Each is looked into once, for all the submissions. */
  private readonly imported = new Map<string, readonly Assumed[]>();

  constructor(
    file: string,
    reading: Reading,
    private readonly allowed: readonly string[],
    private readonly poll: () => void,
  ) {
    const problem = reading.passages.find((passage) => passage.problem)?.problem;
    if (problem) throw new Refusal(`The exercise has an error, in ${file}, line ${problem.line}:\n${problem.message}`);
    const { environment } = reading;
    const admitted = [...passagesByName(reading)].filter(([name, passage]) => isAdmitted(environment, name, passage));
    if (admitted.length === 0) throw new Refusal(`${file} leaves nothing admitted, so there is nothing to grade.`);
    this.tasks = new Set(admitted.map(([name]) => name));
    this.environment = environment;
  }

  get names(): string[] {
    return [...this.tasks].map((name) => this.shown(name));
  }

  grade(submission: Reading): Result[] {
    const { environment } = submission;
    const passages = passagesByName(submission);
    const comparison = new Comparison(this.environment, environment, this.tasks, this.poll);
    return [...this.tasks].map((task): Result => {
      const name = this.shown(task);
      const passage =
        passages.get(task) ?? submission.passages.findLast(({ base, problem }) => problem && base === baseOf(task));
      if (!passage) return { name, verdict: "missing", reason: "The submission does not declare it." };
      const { problem, line, column } = passage;
      const constant = environment.findConstant(task);
      const assumed = constant ? this.assumptions(environment, task) : [];
      const isUnproved =
        !constant || constant.kind === "axiom" || assumed.some((each) => unprovedLemmaOf(each.name) === baseOf(task));
      if (problem && isUnproved)
        return { name, verdict: "failed", reason: problem.message, line: problem.line, column: problem.column };
      const verdict = (word: Result["verdict"], reason: string): Result => ({
        name,
        verdict: word,
        reason,
        line,
        column,
      });
      const culprit = comparison.differenceUnder(task);
      if (culprit === task) return verdict("changed", "Its statement is not that of the exercise.");
      if (culprit !== undefined) return verdict("changed", `${this.shown(culprit)} is not what it is in the exercise.`);
      if (isUnproved) return verdict("admitted", "It is assumed without a proof.");
      const forbidden = assumed.filter((each) => !this.isAllowed(each, task, environment, comparison));
      const names = forbidden.map((each) => unprovedLemmaOf(each.name) ?? this.shown(each.name));
      return names.length > 0
        ? verdict("axioms", `It rests on ${names.join(", ")}.`)
        : { name, verdict: "proved", line, column };
    });
  }

  private shown(name: string): string {
    const prefix = `${this.environment.library}.`;
    return name.startsWith(prefix) ? name.slice(prefix.length) : name;
  }

  private assumptions(environment: Environment, name: string): readonly Assumed[] {
    const context = Context.of(environment, this.poll);
    const ofImported = (other: string): readonly Assumed[] | undefined => {
      const fingerprint = environment.fingerprint(other);
      if (!fingerprint) return undefined;
      const known = this.imported.get(other) ?? assumptionsOf(context, [makeConstant(other)]);
      this.imported.set(other, known);
      return known;
    };
    return assumptionsOf(context, [makeConstant(name)], ofImported);
  }

  /**
   * Allowed are the exercise's own axioms, those of required modules that were named, and those without which the
   * statement could not be written. An axiom of the submission never is, whatever its name.
   */
  private isAllowed({ kind, name }: Assumed, task: string, submission: Environment, comparison: Comparison): boolean {
    if (kind === "variable" || this.tasks.has(name)) return false;
    if (!submission.fingerprint(name))
      return this.environment.findConstant(name)?.kind === "axiom" && comparison.differenceUnder(name) === undefined;
    const isNamed = this.allowed.some((suffix) => `.${name}`.endsWith(`.${suffix}`));
    return isNamed || this.assumptions(this.environment, task).some((each) => each.name === name);
  }
}
