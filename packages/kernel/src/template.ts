// Template polymorphism: `(list nat)` is in Set, though `list` is declared on Type. Only the sort of an instance is
// lowered. Its parameters must still fit their declared types, so no level is ever substituted or left unconstrained.
import { familyOf, makeProduct } from "./builders.ts";
import { type Context, contextUnder } from "./context.ts";
import type { InductiveBlockEntry, Template } from "./declarations.ts";
import { expandProducts, headNormalForm } from "./reduction/normal-forms.ts";
import type { Term } from "./term.ts";
import { spine } from "./traversal.ts";
import type { Typing } from "./typing.ts";

const endsInType = (arity: Term): boolean =>
  arity.kind === "product" ? endsInType(arity.body) : arity.kind === "sort" && familyOf(arity) === "Type";

/** An arity that is written out, with another sort at its end. */
export const withSort = (arity: Term, sort: Term): Term =>
  arity.kind === "product" ? makeProduct(arity.name, arity.domain, withSort(arity.body, sort)) : sort;

/**
 * A type is a template if all that its constructors hold is built from small types, its parameters and itself.
 * With two constructors it is never a proposition. `outer` binds the type, and then its parameters.
 */
export function templateOf(
  outer: Context,
  typing: Typing,
  { arity, constructors }: InductiveBlockEntry["types"][number],
): Template | undefined {
  const parameters = new Set<number>();
  let floor: Template["floor"] = constructors.length > 1 ? "Set" : "Prop";

  /** The parameters that are types, or families of them. */
  const typeParameters = Array.from({ length: outer.depth - 1 }, (_, at) => at).filter((at) =>
    endsInType(outer.binder(outer.depth - 2 - at).type),
  );

  /**
   * Notes what bounds the sort of a type, or of the members of a family. False if that is some fixed Type. What the type
   * passes itself in the `place` of a parameter may rest on that parameter alone.
   */
  function bound(context: Context, written: Term, place?: number): boolean {
    const family = familyOf(expandProducts(context, typing.infer(context, written)).body);
    if (family === "Set") floor = "Set";
    if (family !== "Type") return family !== undefined;
    // As in Coq, a constant counts for the sort that it was declared with, whatever it unfolds to.
    const type = headNormalForm(context, written, { unfolds: (name) => context.variable(name) !== undefined });
    if (type.kind === "product" && !bound(context, type.domain, place)) return false;
    if (type.kind === "product" || type.kind === "lambda") return bound(contextUnder(context, type), type.body, place);
    const { head, args } = spine(type);
    if (head.kind === "bound") {
      const position = context.depth - 2 - head.index;
      if (position < 0) return typeParameters.every((at) => at < args.length && bound(context, args[at], at));
      if (place !== undefined) return position === place;
      parameters.add(position);
      return typeParameters.includes(position);
    }
    const inner = head.kind === "inductive" ? context.environment.inductive(head.name).template : undefined;
    if (inner?.floor === "Set") floor = "Set";
    return inner?.parameters.every((at) => at < args.length && bound(context, args[at], place)) ?? false;
  }

  const isBounded = ({ type }: { readonly type: Term }): boolean => {
    const { binders } = expandProducts(outer, type);
    return binders.every((binder, at) => bound(outer.pushAll(binders.slice(0, at)), binder.type));
  };
  if (!endsInType(arity) || !constructors.every(isBounded) || parameters.size === 0) return undefined;
  return { floor, parameters: [...parameters].sort((a, b) => a - b) };
}
