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
  tentatively,
  transform,
  typeOf,
} from "@bantam/sdk";
import { existentialTable, type Phrase } from "@bantam/sdk/dialect";
import { normalTypeOf } from "@bantam/tactics-core/parts";

/** A lemma whose holes, and the implicit arguments that were put after its name, are quantified again. */
function readWithHoles(phrase: Phrase, scope: Scope): { lemma: Term; holes: number } {
  const { state } = scope.workspace;
  const { declarations } = state.get(existentialTable);
  const written = instantiate(scope, phrase.term(scope, { allowHoles: true, classes: false }));
  const isHole = (part: Term): boolean => part.kind === "existential" && !declarations.has(part.id);
  const { head, args } = spine(written);
  let lemma = args.every(isHole) ? head : written;
  let holes = lemma === head ? args.length : 0;
  for (; ; holes++) {
    const last = openExistentials(scope, lemma)
      .filter(isHole)
      .sort((a, b) => a.id - b.id)
      .at(-1);
    if (!last) break;
    const marked = transform(lemma, (part) =>
      part.kind === "existential" && part.id === last.id ? makeVariable("?") : undefined,
    );
    lemma = makeLambda("x", typeOf(scope, last), abstractVariables(marked, ["?"]));
  }
  scope.workspace.state = state;
  return { lemma, holes };
}

export function readGeneralLemma(phrase: Phrase, scope: Scope): Term {
  return readWithHoles(phrase, scope).lemma;
}

/** The hints of one term after `using`. One that cannot be a hint gives none. */
export function readGivenHints(phrase: Phrase, scope: Scope): Hint[] {
  const { lemma, holes } = readWithHoles(phrase, scope);
  const hints = lemmasOf(scope, lemma).flatMap((each) => tentatively(scope, () => lemmaHints(scope, each)) ?? []);
  return hints.map((hint) => {
    if (holes === 0 || lemma.kind === "inductive" || !("term" in hint.action)) return hint;
    const kind = hint.action.kind === "eapply" ? "apply" : hint.action.kind;
    return { ...hint, action: { ...hint.action, kind, holes } };
  });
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
