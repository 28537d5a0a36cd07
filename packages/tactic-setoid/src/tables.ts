import {
  apply,
  defineObjectKind,
  defineRoles,
  defineSlot,
  equalTerms,
  Refusal,
  type Scope,
  showTerm,
  type Term,
} from "@bantam/sdk";

export interface Setoid {
  readonly carrier: Term;
  readonly equivalence: Term;
  readonly theory: Term;
}

export interface Morphism {
  readonly operation: Term;
  /** For each argument, the setoid that it ranged over when the morphism was declared, if any. */
  readonly domains: readonly (Setoid | undefined)[];
  /** Related arguments give related results. For a predicate, the first result implies the second. */
  readonly lemma: Term;
  /** For a predicate, the same lemma with `<->`. */
  readonly bothWays: Term | undefined;
}

/** Both tables have the newest first, and their entries end with their section. */
const setoids = defineSlot<readonly Setoid[]>("setoids", []);
const morphisms = defineSlot<readonly Morphism[]>("morphisms", []);

export const setoidKind = defineObjectKind<Setoid>({
  name: "setoid",
  open: (workspace, setoid) => workspace.update(setoids, (known) => [setoid, ...known]),
});

export const morphismKind = defineObjectKind<Morphism>({
  name: "morphism",
  open: (workspace, morphism) => workspace.update(morphisms, (known) => [morphism, ...known]),
});

export function findSetoid({ workspace }: Scope, type: Term): Setoid | undefined {
  return workspace.get(setoids).find(({ carrier }) => equalTerms(carrier, type));
}

export function findMorphism({ workspace }: Scope, term: Term): Morphism | undefined {
  return workspace.get(morphisms).find(({ operation }) => equalTerms(operation, term));
}

export function setoidOn(scope: Scope, type: Term): Setoid {
  const found = findSetoid(scope, type);
  if (found) return found;
  throw new Refusal(() => {
    const name = showTerm(scope, type);
    return `No setoid is declared on ${name}. Prove T : (Setoid_Theory ${name} R), then use "Add Setoid ${name} R T."`;
  });
}

const theory = defineRoles("setoid", { module: "Coq.Setoids.Setoid" });

export const setoidModule = (scope: Scope, name: string): Term => theory.module.member(name).term(scope);

export function law(scope: Scope, setoid: Setoid, name: "refl" | "sym" | "trans", ...args: readonly Term[]): Term {
  return apply(setoidModule(scope, `Seq_${name}`), [setoid.carrier, setoid.equivalence, setoid.theory, ...args]);
}
