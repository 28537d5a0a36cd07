import { elaboratePattern, elaborateTerm, library, matchPattern } from "@bantam/elaborator";
import { apply, spine, stripCasts, type Term } from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { interpretTactic, type Tactic } from "@bantam/proof";
import { parseEntry, type Tree } from "@bantam/syntax";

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

function parse({ workspace }: Scope, entry: string, { raw }: { readonly raw: readonly string[] }): Tree {
  return parseEntry(
    workspace.state,
    entry,
    raw.reduce((text, part, index) => `${text} ?${FIRST_SLOT + index - 1} ${part}`),
  );
}

/** A term in V7 syntax, with terms put in: ``quoteTerm(goal)`(conj ? ? ${left} ${right})` ``. It is type-checked. */
export function quoteTerm(
  scope: Scope,
  expected?: Term,
): (text: TemplateStringsArray, ...terms: readonly Term[]) => Term {
  return (text, ...terms) =>
    unlocated(() =>
      elaborateTerm(scope, parse(scope, "constr:constr", text), {
        expected,
        metavariables: (slot) => terms[slot - FIRST_SLOT],
      }),
    );
}

/** A tactic in the tactic language, with terms put in: ``quoteTactic`Intros; Apply ${lemma}` ``. */
export function quoteTactic(text: TemplateStringsArray, ...terms: readonly Term[]): Tactic {
  const metas = new Map(terms.map((term, index) => [FIRST_SLOT + index, term]));
  // The text is V7, so it has the policies that an empty mark implies.
  return (goal) => unlocated(() => interpretTactic(parse(goal, "tactic:tactic", text), { metas, mark: {} })(goal));
}

/** The values of `?1`, `?2`… in order, if the term matches a pattern in V7 syntax such as `"?1 = ?2"`. */
export function matchTerm(scope: Scope, pattern: string, term: Term): Term[] | undefined {
  const bindings = matchPattern(
    unlocated(() => elaboratePattern(scope, parse(scope, "constr:constr", { raw: [pattern] }))),
    term,
  );
  return bindings && [...bindings].sort(([first], [second]) => first - second).map(([, value]) => value);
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
