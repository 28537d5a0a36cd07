import { elaboratePattern, elaborateTerm, library, matchPattern } from "@bantam/elaborator";
import { apply, spine, stripCasts, type Term } from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { interpretTactic, type Tactic } from "@bantam/proof";
import { parseEntry, type Tree } from "@bantam/syntax";
import { syntaxNamed } from "./reading.ts";

/** The numbers that stand for interpolated terms, above any that the text would use itself. */
const FIRST_SLOT = 1_000_000;

/** The positions of a refusal here lie in the plugin's text and not in the user's, so they are dropped. */
function unlocated<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof Refusal) error.span = undefined;
    throw error;
  }
}

export interface Quotations {
  readonly quoteTerm: typeof quoteTerm;
  readonly quoteTactic: typeof quoteTactic;
  readonly matchTerm: typeof matchTerm;
}

/** The three quotations, for texts in a dialect; by default, V7. Its grammar must read `?1` as `(META 1)`, for terms to be put in. */
export function quotationsIn(dialect?: string): Quotations {
  const parse = ({ workspace: { state } }: Scope, entry: string, parts: readonly string[]): Tree => {
    const text = parts.reduce((before, part, index) => `${before} ?${FIRST_SLOT + index - 1} ${part}`);
    return parseEntry(state, entry, text, syntaxNamed(state, dialect));
  };
  return {
    quoteTerm:
      (scope, expected) =>
      (text, ...terms) =>
        unlocated(() =>
          elaborateTerm(scope, parse(scope, "constr:constr", text.raw), {
            expected,
            metavariables: (slot) => terms[slot - FIRST_SLOT],
          }),
        ),
    quoteTactic(text, ...terms) {
      const metas = new Map(terms.map((term, index) => [FIRST_SLOT + index, term]));
      // V7 has the policies that an empty mark implies. A text in another dialect has those in force.
      const mark = dialect === undefined ? {} : undefined;
      return (goal) => unlocated(() => interpretTactic(parse(goal, "tactic:tactic", text.raw), { metas, mark })(goal));
    },
    matchTerm(scope, pattern, term) {
      const bindings = matchPattern(
        unlocated(() => elaboratePattern(scope, parse(scope, "constr:constr", [pattern]))),
        term,
      );
      return bindings && [...bindings].sort(([first], [second]) => first - second).map(([, value]) => value);
    },
  };
}

const inV7 = quotationsIn();

/** A term in V7 syntax, with terms put in: ``quoteTerm(goal)`(conj ? ? ${left} ${right})` ``. It is type-checked. */
export function quoteTerm(
  scope: Scope,
  expected?: Term,
): (text: TemplateStringsArray, ...terms: readonly Term[]) => Term {
  return inV7.quoteTerm(scope, expected);
}

/** A tactic in V7's tactic language, with terms put in: ``quoteTactic`Intros; Apply ${lemma}` ``. */
export function quoteTactic(text: TemplateStringsArray, ...terms: readonly Term[]): Tactic {
  return inV7.quoteTactic(text, ...terms);
}

/** The values of `?1`, `?2`… in order, if the term matches a pattern in V7 syntax such as `"?1 = ?2"`. */
export function matchTerm(scope: Scope, pattern: string, term: Term): Term[] | undefined {
  return inV7.matchTerm(scope, pattern, term);
}

/** A global of the library, by its full name, applied to arguments. Nothing is checked. */
export function applyLibrary(scope: Scope, name: string, ...args: readonly Term[]): Term {
  return apply(library(scope, name), args);
}

type Terms<Count extends number, Some extends Term[] = []> = Some["length"] extends Count
  ? Some
  : Terms<Count, [...Some, Term]>;

/** The arguments of a term that is the named constant or inductive type applied to exactly `count` of them. */
export function matchLibrary<Count extends number>(term: Term, name: string, count: Count): Terms<Count> | undefined {
  const { head, args } = spine(stripCasts(term));
  const isNamed = (head.kind === "constant" || head.kind === "inductive") && head.name === name;
  return isNamed && args.length === count ? (args as Terms<Count>) : undefined;
}
