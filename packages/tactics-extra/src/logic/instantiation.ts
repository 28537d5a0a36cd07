// Which instances of a quantified statement are worth adding to a goal: those whose atoms meet the goal's.
import {
  constructorsOf,
  equalTerms,
  type Goal,
  headBetaIota,
  hypotheses,
  isConvertible,
  makeVariable,
  occursBound,
  type Scope,
  substituteInOrder,
  type Term,
  typeOf,
  under,
} from "@bantam/sdk";
import { exposedFormula, readConnective } from "./connectives.ts";

/** An atom, with the number of binders that lie between it and the statement that it is part of. */
interface Atom {
  readonly term: Term;
  readonly depth: number;
}

function* atomsOf(scope: Scope, statement: Term, depth = 0): Generator<Atom> {
  const term = exposedFormula(scope, headBetaIota(scope, statement));
  if (term.kind === "product") {
    if (!occursBound(term.body, 0)) yield* atomsOf(scope, term.domain, depth);
    yield* atomsOf(under(scope, { name: term.name, type: term.domain }), term.body, depth + 1);
    return;
  }
  const connective =
    readConnective(scope, term, "conjunction", "any") ?? readConnective(scope, term, "disjunction", "any");
  if (!connective) return yield { term, depth };
  for (const { binders } of constructorsOf(connective))
    for (const [earlier, { type }] of binders.entries())
      yield* atomsOf(under(scope, binders.slice(0, earlier)), type, depth + earlier);
}

/** The values of the leading variables, outermost first. */
type Values = readonly (Term | undefined)[];

/** Variables that are bound inside either statement match anything, and get no value. */
function matched(pattern: Term, depth: number, term: Term, values: Values): Values | undefined {
  if (pattern.kind === "bound") {
    if (pattern.index < depth || term.range > 0) return values;
    const position = values.length - 1 - (pattern.index - depth);
    const known = values[position];
    return known ? (equalTerms(known, term) ? values : undefined) : values.with(position, term);
  }
  if (term.kind === "bound" || equalTerms(pattern, term)) return values;
  if (pattern.kind !== "application" || term.kind !== "application" || pattern.args.length !== term.args.length)
    return undefined;
  return pattern.args.reduce<Values | undefined>(
    (current, argument, position) => current && matched(argument, depth, term.args[position], current),
    matched(pattern.head, depth, term.head, values),
  );
}

/** How many instances of one statement a round adds at most. */
const MOST_INSTANCES = 40;

const sameValues = (a: Values, b: Values): boolean =>
  a.every((value, position) => (value && b[position] ? equalTerms(value, b[position]) : value === b[position]));

export class Instantiator {
  private readonly atoms: readonly Term[];

  constructor(private readonly goal: Goal) {
    const statements = [goal.conclusion, ...hypotheses(goal).map(({ type }) => type)];
    this.atoms = statements.flatMap((statement) => [...atomsOf(goal, statement)].map(({ term }) => term));
  }

  /** The lists of values for the leading variables of a statement. */
  instancesOf(statement: Term): Term[][] {
    const domains: Term[] = [];
    let scope: Scope = this.goal;
    let body = statement;
    while (body.kind === "product" && occursBound(body.body, 0)) {
      domains.push(body.domain);
      scope = under(scope, { name: body.name, type: body.domain });
      body = body.body;
    }
    if (domains.length === 0) return [];
    let found: Values[] = [domains.map(() => undefined)];
    for (const { term: pattern, depth } of atomsOf(scope, body)) {
      this.goal.workspace.poll();
      const more = found.flatMap((values) => this.atoms.map((atom) => matched(pattern, depth, atom, values)));
      for (const values of more)
        if (
          values &&
          found.length < MOST_INSTANCES * domains.length &&
          !found.some((other) => sameValues(values, other))
        )
          found.push(values);
    }
    const known = (values: Values): number => values.filter(Boolean).length;
    // Guessing is the last resort: it is for variables to which no atom gives a value.
    const best = Math.max(...found.map(known));
    found = found.filter((values) => known(values) === best);
    return found.flatMap((values) => this.completed(domains, values, [])).slice(0, MOST_INSTANCES);
  }

  /** A variable without a value takes each hypothesis of its type. Values of a wrong type are dropped. */
  private completed(domains: readonly Term[], values: Values, done: readonly Term[]): Term[][] {
    if (done.length === domains.length) return [[...done]];
    const { goal } = this;
    const type = substituteInOrder(domains[done.length], done);
    const given = values[done.length];
    return (given ? [given] : hypotheses(goal).map(({ name }) => makeVariable(name)))
      .filter((value) => isConvertible(goal.context, typeOf(goal, value), type))
      .flatMap((value) => this.completed(domains, values, [...done, value]));
  }
}
