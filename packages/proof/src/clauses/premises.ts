import { renameBoundVariables, typeOf } from "@bantam/elaborator";
import {
  apply,
  hasMetas,
  headNormalForm,
  makeMeta,
  occursBound,
  spine,
  splitProducts,
  substitute,
  substituteInOrder,
  type Term,
} from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";

/** A term with a meta for each premise, and its type. */
export interface Template {
  readonly term: Term;
  readonly conclusion: Term;
  readonly premises: readonly number[];
  readonly types: ReadonlyMap<number, Term>;
  /** The type that the premises were read from, which has their names. */
  readonly statement: Term | undefined;
}

/** Applies a term to metas, as far as its type shows products without reduction, and to at most `limit`. */
export function applyToMetas(scope: Scope, term: Term, statement: Term, limit: number): Template {
  const types = new Map<number, Term>();
  const metas: Term[] = [];
  let rest = statement;
  while (metas.length < limit) {
    if (rest.kind === "cast") {
      rest = rest.term;
    } else if (rest.kind === "let") {
      rest = substitute(rest.body, [rest.value]);
    } else if (rest.kind === "product") {
      const id = scope.workspace.freshNumber();
      const meta = makeMeta(id);
      types.set(id, substituteInOrder(rest.domain, metas));
      metas.push(meta);
      rest = rest.body;
    } else {
      break;
    }
  }
  const conclusion = substituteInOrder(rest, metas);
  return { term: apply(term, metas), conclusion, premises: [...types.keys()], types, statement };
}

/** Takes a term whose arguments, at any depth, may be metas. Each meta gets the type that its place asks for. */
export function typePartialTerm(scope: Scope, term: Term): Template {
  const types = new Map<number, Term>();
  const infer = (partial: Term): Term => {
    if (!hasMetas(partial)) return typeOf(scope, partial);
    if (partial.kind === "cast") {
      expect(partial.term, partial.type);
      return partial.type;
    }
    const { head, args } = spine(partial);
    if (args.length === 0) throw new Refusal("The type of an unknown part of the term cannot be inferred");
    return args.reduce((type, argument) => {
      const product = headNormalForm(scope.context, type);
      if (product.kind !== "product") throw new Refusal("The term has too many arguments");
      expect(argument, product.domain);
      return substitute(product.body, [argument]);
    }, infer(head));
  };
  const expect = (partial: Term, type: Term): void => {
    if (partial.kind === "meta") types.set(partial.id, type);
    else if (hasMetas(partial)) infer(partial);
  };
  const conclusion = infer(term);
  return { term, conclusion, premises: [...types.keys()], types, statement: undefined };
}

/** The names by which `with` knows the premises, as they are printed. The dependent ones come first. */
export function premiseNames(scope: Scope, { statement, premises }: Template): { name: string; meta: number }[] {
  if (!statement) return [];
  const { binders, body } = splitProducts(renameBoundVariables(scope, statement));
  const isDependent = (position: number): boolean =>
    [...binders.slice(position + 1).map(({ type }) => type), body].some((later, distance) =>
      occursBound(later, distance),
    );
  const named = binders
    .map(({ name, value }, position) => ({ name, value, position }))
    .filter(({ value }) => !value)
    .slice(0, premises.length)
    .flatMap(({ name, position }, index) =>
      name ? [{ name, meta: premises[index], dependent: isDependent(position) }] : [],
    );
  return named.sort((a, b) => Number(b.dependent) - Number(a.dependent));
}
