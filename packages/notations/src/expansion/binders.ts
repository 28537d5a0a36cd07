// The binders of a body that the user's binders take the place of, and its recursive parts.
import { expectNode, isNode, Refusal, type Tree } from "@bantam/sdk";
import {
  abstractOver,
  assumePattern,
  assumeResolved,
  type BinderDeclaration,
  type Declared,
  type Expression,
  resolveBinderList,
  type TermPlace,
} from "@bantam/sdk/dialect";
import { bindsName, REST, type Recursion } from "../notation.ts";
import { asName, boundTerms, type Kind, type Site, type Value } from "./site.ts";

type Abstraction = Kind<"lambda" | "product">;
type Written = Value & { readonly kind: "tree" };

function declare(
  place: TermPlace,
  { tree, isPattern }: Written,
  domain: Expression,
  mark: Abstraction["mark"],
): { place: TermPlace; declarations: BinderDeclaration[] } {
  if (isNode(tree, "BINDERS")) return resolveBinderList(place, tree.children);
  const written = isPattern ? undefined : asName(tree);
  const declared = written ? assumeResolved(place, written.name, domain, mark) : assumePattern(place, tree, domain);
  return { place: declared.place, declarations: [declared.declaration] };
}

export function expandAbstraction(site: Site, binder: Abstraction): Expression {
  const { kind, mark, body } = binder;
  const { span } = site.use;
  const value = site.find(binder.name);
  if (value?.kind === "binder") return abstractOver(kind, [value.declaration], site.at(value.place).expand(body), span);
  const domain = site.expand(binder.domain);
  if (value?.kind === "tree") {
    const { place, declarations } = declare(site.place, value, domain, mark);
    return abstractOver(kind, declarations, site.at(place).expand(body), span);
  }
  const [inner, name] = site.bind(binder.name);
  return { kind, name, domain, body: inner.expand(body), mark, span };
}

function expandStep(
  site: Site,
  { variable, step }: Recursion,
  item: Value,
  build: (place: TermPlace) => Expression,
): Expression {
  return site.with(variable, item).with(REST, { kind: "rest", build }).expand(step);
}

/** Each binder is resolved under those before it. A local definition among them is not a step. */
function repeatOverBinders(site: Site, recursion: Recursion, list: Written, items: readonly Tree[]): Expression {
  const from = (place: TermPlace, index: number, pending: readonly Declared[]): Expression => {
    const [next, ...others] = pending;
    const here = site.at(place);
    if (pending.length > 0) {
      return next.declaration.kind === "definition"
        ? abstractOver("lambda", [next.declaration], from(next.place, index, others), site.use.span)
        : expandStep(here, recursion, { kind: "binder", ...next }, (inner) => from(inner, index, others));
    }
    if (index === items.length) return here.expand(recursion.last);
    if (isNode(list.tree, "BINDERS")) return from(place, index + 1, resolveBinderList(place, [items[index]]).steps);
    return expandStep(here, recursion, { ...list, tree: items[index] }, (inner) => from(inner, index + 1, []));
  };
  return from(site.place, 0, []);
}

export function expandRecursion(site: Site, recursion: Recursion): Expression {
  const { variable, step, last, isReversed } = recursion;
  const list = site.find(variable);
  if (list?.kind !== "tree") throw new Refusal("Ill-formed recursive notation.", site.use.span);
  const { name, children } = expectNode(list.tree);
  const ordered = (items: readonly Tree[]): readonly Tree[] => (isReversed ? items.toReversed() : items);
  if (list.variable.binds && bindsName(step, variable))
    return repeatOverBinders(site, recursion, list, ordered(children));
  // A list of terms may be long, so it is built in a loop.
  return ordered(name === "BINDERS" ? children.flatMap(boundTerms) : children).reduceRight(
    (rest: Expression, tree) => expandStep(site, recursion, { ...list, tree }, () => rest),
    site.expand(last),
  );
}
