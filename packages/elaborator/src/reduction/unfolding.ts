import { apply, equalTerms, makeCase, makeLet, makeProduct, substitute, type Term, transform } from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { patternOfTerm } from "../elaboration/pattern.ts";
import { showTerm } from "../printing/show.ts";
import { globalBaseName, namedLambda } from "../terms/fresh-names.ts";
import { abstractTerm, checkOccurrences, occursIn, replaceTerm } from "../terms/occurrences.ts";
import { under } from "../terms/structure.ts";
import { typeOf } from "../terms/typing.ts";
import { rewriteInFocus } from "./focus.ts";
import { definitionOf, isMarkedOpaque, type Unfoldable, unfoldableName, unfoldingOf } from "./opacity.ts";
import {
  BETA_IOTA_ZETA,
  headBeta,
  normalBetaIota,
  normalBetaIotaThroughout,
  normalise,
  sparesFixpoints,
  stepByRules,
} from "./rules.ts";
import { decreasingPosition } from "./steps.ts";
import { spelled } from "../printing/spelling.ts";

/**
 * The result of `Red`, or `undefined` if nothing unfolds. It unfolds the definition that blocks the head of a term,
 * under its products and inside what it analyses.
 */
export function red(scope: Scope, term: Term): Term | undefined {
  const tidy = (unfolded: Term): Term => normalise(scope, stepByRules(scope, BETA_IOTA_ZETA), unfolded);
  switch (term.kind) {
    case "cast":
      return red(scope, term.term);
    case "let":
      return red(scope, substitute(term.body, [term.value]));
    case "product": {
      const body = red(under(scope, { name: term.name, type: term.domain }), term.body);
      return body && makeProduct(term.name, term.domain, body);
    }
    case "case": {
      const scrutinee = red(scope, term.scrutinee);
      return scrutinee && tidy(makeCase({ ...term, scrutinee }));
    }
    case "application": {
      const { head, args } = term;
      if (head.kind === "lambda" && !sparesFixpoints(scope)) return red(scope, headBeta(term));
      if (head.kind !== "fix") {
        const unfolded = red(scope, head);
        return unfolded && tidy(apply(unfolded, args));
      }
      const position = decreasingPosition(head);
      const argument = position < args.length ? red(scope, args[position]) : undefined;
      return argument && tidy(apply(head, args.with(position, argument)));
    }
    default:
      return unfoldingOf(scope, term);
  }
}

export function requireUnfolding(scope: Scope, reference: Unfoldable): Term {
  const body = unfoldingOf(scope, reference);
  if (body) return body;
  const name = globalBaseName(scope, reference) ?? "This term";
  if (isMarkedOpaque(scope.workspace.state, reference) && definitionOf(scope.context, reference)) {
    throw new Refusal(`${name} cannot be unfolded: it was made Opaque. "Transparent ${name}." undoes that.`);
  }
  const isProof = reference.kind === "constant" && scope.context.environment.constant(reference.name).kind === "opaque";
  const reason = isProof ? `its proof ends with ${spelled(scope.workspace.state, "Qed or Save")}` : "it has no body";
  throw new Refusal(`${name} cannot be unfolded: ${reason}.`);
}

/** Occurrences are numbered from the left. In Coq 7.2, those in a fixpoint or in the type of a let have none. */
function unfoldOccurrences(scope: Scope, reference: Unfoldable, term: Term, occurrences: readonly number[]): Term {
  const body = requireUnfolding(scope, reference);
  if (!sparesFixpoints(scope)) {
    const focus = { pattern: patternOfTerm(reference), takesArguments: false, occurrences };
    return normalBetaIotaThroughout(
      scope,
      rewriteInFocus(scope, focus, term, () => body),
    );
  }
  let count = 0;
  const visit = (root: Term): Term =>
    transform(root, (subterm) => {
      scope.workspace.poll();
      switch (subterm.kind) {
        case "fix":
        case "cofix":
        case "existential":
          return subterm;
        case "let":
          return makeLet(subterm.name, visit(subterm.value), subterm.type, visit(subterm.body));
        case "constant":
        case "variable":
          return equalTerms(subterm, reference) && occurrences.includes(++count) ? body : subterm;
        default:
          return undefined;
      }
    });
  const unfolded = visit(term);
  checkOccurrences(globalBaseName(scope, reference) ?? "it", occurrences, count);
  return normalBetaIota(scope, unfolded);
}

/** The result of `Unfold`: a name replaced by its body, at the given occurrences or at all, and redexes contracted. */
export function unfold(scope: Scope, reference: Unfoldable, term: Term, occurrences: readonly number[] = []): Term {
  if (occurrences.length > 0) return unfoldOccurrences(scope, reference, term, occurrences);
  const body = requireUnfolding(scope, reference);
  const name = unfoldableName(reference);
  return normalise(
    scope,
    stepByRules(scope, BETA_IOTA_ZETA, (head) => (unfoldableName(head) === name ? body : undefined)),
    term,
  );
}

/** `Fold`: puts `folded` wherever the term has what `Red` makes of it. */
export function fold(scope: Scope, folded: Term, term: Term): Term {
  const unfolded = requireRed(scope, folded);
  if (sparesFixpoints(scope)) return replaceTerm(unfolded, folded, term);
  const replace = (target: Term): Term => {
    const next = (current: Term): Term => {
      const changed = replaceTerm(target, folded, current);
      // The arguments of an occurrence may hold others.
      return changed === current || occursIn(target, folded) ? changed : next(changed);
    };
    return next(term);
  };
  // What `unfold` leaves is normal for β, ι and ζ, so that form comes first.
  const result = replace(normalise(scope, stepByRules(scope, BETA_IOTA_ZETA), unfolded));
  return result === term ? replace(unfolded) : result;
}

export function requireRed(scope: Scope, term: Term): Term {
  const reduced = red(scope, term);
  if (reduced) return reduced;
  throw new Refusal(() => `${showTerm(scope, term)} is not reducible: no transparent definition is at its head.`);
}

export interface PatternTarget {
  readonly term: Term;
  readonly occurrences: readonly number[];
}

/** `Pattern`: `([x1:T1]…[xn:Tn]body t1 … tn)`, which β-reduces to the term. The last target is abstracted first. */
export function patternOf(scope: Scope, targets: readonly PatternTarget[], term: Term): Term {
  const abstraction = targets.reduceRight(
    (body, { term: target, occurrences }) =>
      namedLambda(
        scope,
        undefined,
        typeOf(scope, target),
        abstractTerm(target, body, occurrences, scope.workspace.poll),
      ),
    term,
  );
  return apply(
    abstraction,
    targets.map((target) => target.term),
  );
}
