// From the terms that a script names, to hints.
import {
  abstractVariables,
  baseName,
  type Hint,
  instantiate,
  makeLambda,
  makeVariable,
  openExistentials,
  resolveHints,
  type Scope,
  spine,
  type Term,
  transform,
  typeOf,
} from "@bantam/sdk";
import { existentialTable, type Phrase } from "@bantam/sdk/dialect";
import { normalTypeOf } from "@bantam/tactics-core/parts";

/** A lemma whose holes, and the implicit arguments that were put after its name, are quantified again. */
export function readGeneralLemma(phrase: Phrase, scope: Scope): Term {
  const { state } = scope.workspace;
  const { declarations } = state.get(existentialTable);
  const written = instantiate(scope, phrase.term(scope, { allowHoles: true, classes: false }));
  const isHole = (part: Term): boolean => part.kind === "existential" && !declarations.has(part.id);
  const { head, args } = spine(written);
  let lemma = args.every(isHole) ? head : written;
  for (;;) {
    const holes = openExistentials(scope, lemma).filter(isHole);
    const last = holes.sort((a, b) => a.id - b.id).at(-1);
    if (!last) break;
    const marked = transform(lemma, (part) =>
      part.kind === "existential" && part.id === last.id ? makeVariable("?") : undefined,
    );
    lemma = makeLambda("x", typeOf(scope, last), abstractVariables(marked, ["?"]));
  }
  scope.workspace.state = state;
  return lemma;
}

export function lemmaHints(scope: Scope, lemma: Term): Hint[] {
  return resolveHints(
    scope,
    "name" in lemma && lemma.name ? baseName(lemma.name) : "",
    lemma,
    normalTypeOf(scope, lemma),
  );
}

/** An inductive type stands for its constructors. */
export function lemmasOf({ context }: Scope, term: Term): Term[] {
  return term.kind === "inductive"
    ? context.environment.inductive(term.name).constructors.map((each) => each.term)
    : [term];
}
