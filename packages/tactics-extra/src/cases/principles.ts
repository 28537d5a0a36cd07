// What an induction principle says, read from its type.
import {
  bareSpine,
  type Binder,
  equalTerms,
  globalBaseName,
  headOf,
  type InductiveInfo,
  normalBetaIota,
  Refusal,
  type Scope,
  showTerm,
  splitProducts,
  substitute,
  type Term,
} from "@bantam/sdk";

/** What a case binds. `recursive` is a member of the type that is eliminated, and `hypothesis` an instance of a predicate. */
export type ArgumentKind = "plain" | "definition" | "recursive" | "hypothesis";

export interface Principle {
  /** The position of the conclusion's predicate among the premises. */
  readonly predicate: number;
  /** Whether the last premise is the term to eliminate. */
  readonly endsInSubject: boolean;
  /** How many arguments the predicate takes. */
  readonly arity: number;
  /** Whether the last of them is that term. */
  readonly isDependent: boolean;
  /** The name of the type that is eliminated, if it has one. */
  readonly typeName: string | undefined;
  /** For each premise that is a case, what it binds. */
  readonly cases: readonly (readonly ArgumentKind[] | undefined)[];
}

/** The binders of a statement, with its local definitions put in. */
function premisesOf(statement: Term): { premises: Binder[]; conclusion: Term } {
  const premises: Binder[] = [];
  let rest = statement;
  while (rest.kind === "product" || rest.kind === "let") {
    if (rest.kind === "product") premises.push({ name: rest.name, type: rest.domain });
    rest = rest.kind === "let" ? substitute(rest.body, [rest.value]) : rest.body;
  }
  return { premises, conclusion: rest };
}

/** The position of the premise that a type starts with, seen from under `depth` binders. */
function headPosition(type: Term, depth: number): number | undefined {
  const head = headOf(type);
  return head.kind === "bound" ? depth - 1 - head.index : undefined;
}

export function readPrinciple(scope: Scope, principle: Term, statement: Term): Principle {
  const { premises, conclusion } = premisesOf(normalBetaIota(scope, statement));
  const predicate = headPosition(conclusion, premises.length);
  if (predicate === undefined)
    throw new Refusal(
      () =>
        `${showTerm(scope, principle)} is no induction principle: it does not conclude with one of its own predicates.`,
    );
  const concludesWith = premises.map(({ type }, position) => {
    const { binders, body } = splitProducts(type);
    return headPosition(body, position + binders.length);
  });
  // The predicates come together, after the parameters. Each is the conclusion of some case.
  const isArity = (position: number): boolean => splitProducts(premises[position].type).body.kind === "sort";
  let first = predicate;
  while (
    first > 0 &&
    isArity(first - 1) &&
    premises[first - 1].type.kind === "product" &&
    concludesWith.includes(first - 1)
  )
    first--;
  const isPredicate = (position: number | undefined): boolean =>
    position !== undefined && position >= first && position < premises.length && isArity(position);
  const last = premises.length - 1;
  const endsInSubject = last > predicate && !isPredicate(concludesWith[last]);
  const { args } = bareSpine(conclusion);
  const finalArgument = args.at(-1);
  const isDependent = endsInSubject && finalArgument?.kind === "bound" && finalArgument.index === 0;
  const subjectHead =
    endsInSubject && args.every(({ kind }) => kind === "bound") ? headOf(premises[last].type) : undefined;
  const cases = premises.map(({ type }, position) => {
    if (!isPredicate(concludesWith[position])) return undefined;
    return splitProducts(type).binders.map((binder, offset): ArgumentKind => {
      if (binder.value) return "definition";
      const head = headPosition(binder.type, position + offset);
      if (head !== undefined) return head < position && isPredicate(head) ? "hypothesis" : "plain";
      return subjectHead && equalTerms(headOf(binder.type), subjectHead) ? "recursive" : "plain";
    });
  });
  const typeName = subjectHead && globalBaseName(scope, subjectHead);
  return { predicate, endsInSubject, arity: args.length, isDependent, typeName, cases };
}

/** What the cases of a plain analysis bind. */
export function casesOf(inductive: InductiveInfo): ArgumentKind[][] {
  return inductive.constructors.map((constructor) =>
    constructor.arguments.map(({ type, value }) => {
      if (value) return "definition";
      return equalTerms(headOf(type), inductive.term) ? "recursive" : "plain";
    }),
  );
}
