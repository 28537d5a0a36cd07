import {
  type Case,
  caseResultType,
  expandProducts,
  familyOf,
  type Let,
  productFamily,
  productOver,
  type SortFamily,
  sortOfFamily,
  stripCasts,
  substitute,
  substituteInOrder,
  type Term,
  TYPE,
  withSort,
} from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { existentialType, instantiate } from "../elaboration/existentials.ts";
import { headForm } from "../elaboration/head-form.ts";
import { findInductive, isDependentPredicate } from "./families.ts";
import { splitLambdas, under } from "./structure.ts";

export type MetaTypes = (id: number) => Term | undefined;

function refuseIllTyped(fault: string): never {
  throw new Refusal(`The term is not well typed: ${fault}.`);
}

/** The type of `(f args)`, given that of `f`. It is reduced only where that is needed to find a product. */
export function applyProductType(scope: Scope, type: Term, args: readonly Term[]): Term {
  let rest = type;
  let substituted = 0;
  for (let position = 0; position < args.length; position++) {
    if (rest.kind !== "product") {
      rest = headForm(scope, substituteInOrder(rest, args.slice(substituted, position)));
      substituted = position;
    }
    if (rest.kind !== "product") refuseIllTyped("something that is not a function is applied to an argument");
    rest = rest.body;
  }
  return substituteInOrder(rest, substituted === 0 ? args : args.slice(substituted));
}

/** The type of an application, given the declared one. They differ for an instance of a template, such as `list nat`. */
export function lowerTemplate(scope: Scope, term: Term, declared: Term, metaTypes?: MetaTypes): Term {
  if (term.kind !== "application" || term.head.kind !== "inductive") return declared;
  const { template } = scope.context.environment.inductive(term.head.name);
  if (!template) return declared;
  let family: SortFamily = template.floor;
  for (const at of template.parameters) {
    if (at >= term.args.length) return declared;
    const type = instantiate(scope, typeOf(scope, instantiate(scope, term.args[at]), metaTypes));
    const own = familyOf(type.kind === "sort" ? type : expandProducts(scope.context, type).body);
    if (own === undefined || own === "Type") return declared;
    if (own === "Set") family = own;
  }
  return withSort(declared, sortOfFamily(family));
}

function typeOfCase(scope: Scope, { predicate, scrutinee }: Case, metaTypes?: MetaTypes): Term {
  const instance = findInductive(scope, typeOf(scope, scrutinee, metaTypes));
  if (!instance) refuseIllTyped("it analyses a term whose type is not inductive");
  const dependent = isDependentPredicate(scope, instance, typeOf(scope, predicate, metaTypes));
  return caseResultType(instance, predicate, dependent, scrutinee);
}

function typeOfLet(scope: Scope, term: Term, metaTypes?: MetaTypes): Term {
  const chain: Let[] = [];
  let body = term;
  for (; body.kind === "let"; body = body.body) chain.push(body);
  return chain.reduceRight(
    (type, { value }) => substitute(type, [value]),
    typeOf(under(scope, chain), body, metaTypes),
  );
}

/** The type of a well-typed term. It is quick because it checks nothing: for a doubtful term, use `checkedType`. */
export function typeOf(scope: Scope, term: Term, metaTypes?: MetaTypes): Term {
  const { context } = scope;
  switch (term.kind) {
    case "bound":
      return context.binder(term.index).type;
    case "variable":
      return context.variable(term.name)?.type ?? refuseIllTyped(`the variable ${term.name} is not in scope`);
    case "constant":
    case "inductive":
    case "constructor":
      return context.environment.typeOfGlobal(term);
    case "sort":
      return TYPE;
    case "cast":
      return term.type;
    case "product": {
      let [inner, body]: [Scope, Term] = [scope, term];
      const domains: [Scope, Term][] = [];
      for (; body.kind === "product"; body = body.body) {
        domains.push([inner, body.domain]);
        inner = under(inner, { name: body.name, type: body.domain });
      }
      const last = sortOf(inner, body, metaTypes);
      return domains.reduceRight((sort, [where, domain]) => productSort(where, domain, sort, metaTypes), last);
    }
    case "lambda": {
      const { binders, body } = splitLambdas(term);
      return productOver(binders, typeOf(under(scope, binders), body, metaTypes));
    }
    case "let":
      return typeOfLet(scope, term, metaTypes);
    case "application":
      return lowerTemplate(
        scope,
        term,
        stripCasts(applyProductType(scope, typeOf(scope, term.head, metaTypes), term.args)),
        metaTypes,
      );
    case "case":
      return typeOfCase(scope, term, metaTypes);
    case "fix":
    case "cofix":
      return term.functions[term.index].type;
    case "meta":
      return stripCasts(metaTypes?.(term.id) ?? refuseIllTyped(`the type of ?${term.id} is unknown`));
    case "existential":
      return existentialType(scope, term);
  }
}

/** The sort that a type lives in: `Prop`, `Set` or `Type`. */
export function sortFamilyOf(scope: Scope, type: Term, metaTypes?: MetaTypes): SortFamily {
  const sort = headForm(scope, typeOf(scope, type, metaTypes));
  if (sort.kind === "existential") return "Type";
  return familyOf(sort) ?? refuseIllTyped("something that is not a type is used as one");
}

export function sortOf(scope: Scope, type: Term, metaTypes?: MetaTypes): Term {
  return sortOfFamily(sortFamilyOf(scope, type, metaTypes));
}

/** The sort of a product over `domain`, given that of its conclusion, which may be a hole. */
export function productSort(scope: Scope, domain: Term, conclusion: Term, metaTypes?: MetaTypes): Term {
  const family = familyOf(conclusion);
  if (family === undefined) return conclusion;
  const { logic } = scope.context.environment;
  return sortOfFamily(productFamily(logic, () => sortFamilyOf(scope, domain, metaTypes), family));
}
