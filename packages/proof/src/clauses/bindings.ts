// Which meta of a clause each item after `with` is for.
import { metasOf } from "@bantam/elaborator";
import type { Term } from "@bantam/kernel";
import { Refusal } from "@bantam/kernel/host";
import type { Clause } from "./clause.ts";

/** One item after `with`: `t`, `x:=t` or `2:=t`. */
export type Binding =
  | { readonly kind: "positional"; readonly term: Term }
  | { readonly kind: "named"; readonly name: string; readonly term: Term }
  | { readonly kind: "numbered"; readonly index: number; readonly term: Term };

/**
 * A meta by its name, by its rank among the independent metas, or by its rank among all the lemma's arguments.
 * Ranks count from 1, or from -1 for the last.
 */
export type MetaPlace = { readonly name: string } | { readonly premise: number } | { readonly argument: number };

function ranked(metas: readonly number[], rank: number): number {
  const meta = rank === 0 ? undefined : metas.at(rank > 0 ? rank - 1 : rank);
  if (meta === undefined) throw new Refusal(`The lemma has no premise number ${rank}: it has ${metas.length}`);
  return meta;
}

export function metaAt(clause: Clause, place: MetaPlace): number {
  if ("argument" in place) return ranked(clause.premises, place.argument);
  if ("premise" in place) return ranked(clause.independentMetas(), place.premise);
  const known = clause.namedPremises();
  const found = known.find(({ name }) => name === place.name);
  if (found) return found.meta;
  const choice = known.length > 0 ? `Its variables are ${known.map(({ name }) => name).join(", ")}.` : "It has none.";
  throw new Refusal(`The lemma has no variable ${place.name}. ${choice}`);
}

function wrongCount(clause: Clause, metas: readonly number[], given: number): Refusal {
  return new Refusal(() => {
    const names = metas.length > 0 ? ` (${metas.map((meta) => clause.nameOf(meta) ?? "_").join(", ")})` : "";
    return `The lemma needs ${metas.length} term${metas.length === 1 ? "" : "s"} after "with"${names}, not ${given}`;
  });
}

/** The meta that each item after `with` is for. */
export function metasBoundBy(
  clause: Clause,
  bindings: readonly Binding[],
  positional: "missing" | "dependent",
): number[] {
  if (bindings.length > 0 && bindings.every(({ kind }) => kind === "positional")) {
    const metas = positional === "missing" ? clause.missingMetas() : clause.dependentMetas();
    if (metas.length === bindings.length) return metas;
    // A script may also give those that only the types of the conclusion's metas determine.
    const inConclusion = metasOf(clause.conclusion);
    const wider =
      positional === "missing" ? clause.dependentMetas().filter((meta) => !inConclusion.includes(meta)) : [];
    if (wider.length === bindings.length) return wider;
    throw wrongCount(clause, metas, bindings.length);
  }
  // Numbers refer to the premises as they are before any is bound.
  const metas = bindings.map((binding) => {
    if (binding.kind === "positional")
      throw new Refusal("Bindings with a name or a number cannot mix with plain terms");
    return metaAt(clause, binding.kind === "named" ? binding : { premise: binding.index });
  });
  if (new Set(metas).size < metas.length) throw new Refusal("One premise is bound twice");
  return metas;
}
