import { elaboratePattern, elaborateTerm, matchPattern } from "@bantam/elaborator";
import type { Term } from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { interpretTactic, Misfit, type Tactic } from "@bantam/proof";
import { readQuotation, showQuotation, termsOf } from "./splicing.ts";

/** The positions of a refusal here lie in the plugin's text and not in the user's, so they are dropped. */
function unlocated<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof Refusal) error.span = undefined;
    throw error;
  }
}

/** Whether a quoted term has a meaning depends on the goal, so it is a refusal; but one whose report names the plugin. */
function blamingPlugin<Result>(parts: readonly string[], elaborate: () => Result): Result {
  try {
    return elaborate();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Misfit(() => `In the quotation ${showQuotation(parts)}:\n${error.message}`);
  }
}

export interface Quotations {
  readonly quoteTerm: typeof quoteTerm;
  readonly quoteTactic: typeof quoteTactic;
  readonly matchTerm: typeof matchTerm;
}

/** The three quotations, for texts in a dialect; by default, V7. Its grammar must read `?1` as `(META 1)`, for terms to be put in. */
export function quotationsIn(dialect?: string): Quotations {
  return {
    quoteTerm:
      (scope, expected) =>
      ({ raw }, ...splices) => {
        const tree = readQuotation(scope, dialect, "constr:constr", raw, splices);
        const terms = termsOf(splices);
        return blamingPlugin(raw, () =>
          elaborateTerm(scope, tree, { expected, metavariables: (number) => terms.get(number) }),
        );
      },
    quoteTactic({ raw }, ...splices) {
      const metas = termsOf(splices);
      // V7 has the policies that an empty mark implies. A text in another dialect has those in force.
      const mark = dialect === undefined ? {} : undefined;
      return (goal) => {
        const tree = readQuotation(goal, dialect, "tactic:tactic", raw, splices);
        return unlocated(() => interpretTactic(tree, { metas, mark })(goal));
      };
    },
    matchTerm(scope, pattern, term) {
      const tree = readQuotation(scope, dialect, "constr:constr", [pattern], []);
      const bindings = matchPattern(
        blamingPlugin([pattern], () => elaboratePattern(scope, tree)),
        term,
      );
      return bindings && [...bindings].sort(([first], [second]) => first - second).map(([, value]) => value);
    },
  };
}

const inV7 = quotationsIn();

/**
 * A type-checked term from a text in V7 syntax: ``quoteTerm(goal)`(conj ? ? ${left} ${right})` ``. What is put in is a
 * term, or a string for a name, which a binder may bind: ``quoteTerm(goal)`[${name}:nat](S ${name})` ``. The text's own
 * names are read in the scope, where the user may have hidden them; full names cannot be hidden.
 */
export function quoteTerm(
  scope: Scope,
  expected?: Term,
): (text: TemplateStringsArray, ...terms: readonly (Term | string)[]) => Term {
  return inV7.quoteTerm(scope, expected);
}

/**
 * A tactic from a text in V7's tactic language: ``quoteTactic`Intros ${name}; Apply ${lemma}` ``. What is put in is a
 * term, or a string for a name. A text that cannot be read is a fault of the plugin, which `Try` does not catch.
 */
export function quoteTactic(text: TemplateStringsArray, ...terms: readonly (Term | string)[]): Tactic {
  return inV7.quoteTactic(text, ...terms);
}

/** The values of `?1`, `?2`… in order, if the term matches a V7 pattern such as `"?1 = ?2"`. Nothing is reduced. */
export function matchTerm(scope: Scope, pattern: string, term: Term): Term[] | undefined {
  return inV7.matchTerm(scope, pattern, term);
}
