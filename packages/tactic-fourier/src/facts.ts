import { headBetaIota, type Scope, stripCasts, type Term } from "@bantam/sdk";
import { call, type Fragment, vocabulary, type Word } from "./vocabulary.ts";

/** A proof of `low < high`, or of `low <= high`. */
export interface Fact {
  readonly low: Term;
  readonly high: Term;
  readonly isStrict: boolean;
  readonly proof: Term;
}

/** A proposition by its head. An equation counts only on `R`, and `A -> False` is a negation. */
export function readProposition(
  scope: Scope,
  proposition: Term,
): { readonly word: Word | undefined; readonly args: readonly Term[] } {
  const term = stripCasts(headBetaIota(scope, proposition));
  if (term.kind === "product" && vocabulary.read(scope, term.body).word === "False")
    return { word: "not", args: [term.domain] };
  const { word, args } = vocabulary.read(scope, term);
  if (word !== "eqT") return { word, args };
  return { word: vocabulary.read(scope, args[0]).word === "R" ? word : undefined, args: args.slice(1) };
}

/** The inequalities that a proof of the proposition gives. */
export function factsOf(scope: Scope, fragment: Fragment, proposition: Term, proof: Term): Fact[] {
  const { word, args } = readProposition(scope, proposition);
  const [a, b] = args;
  const by = (lemma: Word): Term => call(scope, lemma, a, b, proof);
  switch (word) {
    case "Rlt":
      return [{ low: a, high: b, isStrict: true, proof }];
    case "Rgt":
      return [{ low: b, high: a, isStrict: true, proof }];
    case "Rle":
      return [{ low: a, high: b, isStrict: false, proof }];
    case "Rge":
      return [{ low: b, high: a, isStrict: false, proof: by("Rge_le") }];
    case "eqT":
      return [
        { low: a, high: b, isStrict: false, proof: by("eq_Rle") },
        { low: b, high: a, isStrict: false, proof: call(scope, "eq_Rle_sym", b, a, proof) },
      ];
    case "and":
      if (fragment === "classic") return [];
      return [...factsOf(scope, fragment, a, by("proj1")), ...factsOf(scope, fragment, b, by("proj2"))];
    case "not":
      return fragment === "classic" ? [] : factsOfNegation(scope, a, proof);
    default:
      return [];
  }
}

function factsOfNegation(scope: Scope, denied: Term, proof: Term): Fact[] {
  const { word, args } = readProposition(scope, denied);
  const [a, b] = args;
  switch (word) {
    case "Rlt":
      return [{ low: b, high: a, isStrict: false, proof: call(scope, "not_less", a, b, proof) }];
    case "Rgt":
      return [{ low: a, high: b, isStrict: false, proof: call(scope, "not_less", b, a, proof) }];
    case "Rle":
      return [{ low: b, high: a, isStrict: true, proof: call(scope, "not_Rle", a, b, proof) }];
    case "Rge":
      return [{ low: a, high: b, isStrict: true, proof: call(scope, "not_at_least", a, b, proof) }];
    default:
      return [];
  }
}
