import { argumentsOf, declareExistential, renameBoundVariables, splitLambdas, typeOf } from "@bantam/elaborator";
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
import type { MetaValues } from "./metas.ts";

/** A term with a meta for each premise, and its type. */
export interface Template {
  readonly term: Term;
  readonly conclusion: Term;
  readonly premises: readonly number[];
  readonly types: ReadonlyMap<number, Term>;
  /** The names of the binders that the metas stand for, as the lemma writes them. */
  readonly names: ReadonlyMap<number, string>;
  /** The type that the premises were read from, which has their names. */
  readonly statement: Term | undefined;
}

/** Applies a term to metas, as far as its type shows products without reduction, and to at most `limit`. */
export function applyToMetas(scope: Scope, term: Term, statement: Term, limit: number): Template {
  const types = new Map<number, Term>();
  const names = new Map<number, string>();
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
      if (rest.name) names.set(id, rest.name);
      metas.push(meta);
      rest = rest.body;
    } else {
      break;
    }
  }
  const conclusion = substituteInOrder(rest, metas);
  return { term: apply(term, metas), conclusion, premises: [...types.keys()], types, names, statement };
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
  return { term, conclusion, premises: [...types.keys()], types, names: new Map(), statement: undefined };
}

/** The names of the premises as the lemma writes them, or as `Arguments` has renamed them. */
export function binderNames(
  { workspace }: Scope,
  { term, premises, names }: Template,
): { name: string; meta: number }[] {
  const { head, args } = spine(term);
  const isGlobal = head.kind === "constant" || head.kind === "constructor";
  const renamed = (isGlobal ? argumentsOf(workspace.state, head).names : undefined)?.slice(
    args.length - premises.length,
  );
  return [...names].map(([meta, name]) => ({ meta, name: renamed?.[premises.indexOf(meta)] ?? name }));
}

/** If a premise is `(?P meta)`, the name that the value of `?P` has for its argument: `n` for `exists n, …`. */
function nameInPredicate({ types }: Template, values: MetaValues, meta: number): string | undefined {
  for (const type of types.values()) {
    const { head, args } = spine(type);
    const position = args.findIndex((argument) => argument.kind === "meta" && argument.id === meta);
    const predicate = head.kind === "meta" && position >= 0 ? values.get(head.id) : undefined;
    if (predicate) return splitLambdas(predicate).binders.at(position)?.name;
  }
  return undefined;
}

/** A new existential to stand for a meta. It is shown with the name of the meta's binder. */
export function existentialFor(scope: Scope, template: Template, values: MetaValues, meta: number, type: Term): Term {
  const position = template.premises.indexOf(meta) + 1;
  const name =
    nameInPredicate(template, values, meta) ?? binderNames(scope, template).find((named) => named.meta === meta)?.name;
  const role = { kind: "implicit", position, of: "the lemma", name } as const;
  return declareExistential(scope.workspace, { context: scope.context, type, role, name });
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
