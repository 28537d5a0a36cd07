import {
  defineObjectKind,
  defineSlot,
  equalTerms,
  isConvertible,
  mustStayNarrow,
  Refusal,
  roles,
  type Scope,
  showTerm,
  type Term,
} from "@bantam/sdk";

export interface Setoid {
  readonly equivalence: Term;
  readonly theory: Term;
  /** The proofs that addition, multiplication and, in a ring, the opposite respect the equivalence. */
  readonly morphisms: readonly Term[];
}

/** A declared ring or semi-ring. */
export interface Structure {
  readonly carrier: Term;
  readonly plus: Term;
  readonly mult: Term;
  readonly one: Term;
  readonly zero: Term;
  /** A semi-ring has none. */
  readonly opposite: Term | undefined;
  /** The boolean test on constants. */
  readonly test: Term;
  readonly theory: Term;
  /** What constants are made of. An abstract structure has no such list. */
  readonly constructors: readonly Term[] | undefined;
  readonly setoid: Setoid | undefined;
  /** Today's `Add Ring` also gives the subtraction of a ring, and the proof that it obeys the checker's laws. */
  readonly minus?: Term | undefined;
  readonly laws?: Term;
}

export const structures = defineSlot<readonly Structure[]>("ring structures", []);

/** A structure ends with its section. */
export const structureKind = defineObjectKind<Structure>({
  name: "ring structure",
  open: (workspace, structure) =>
    workspace.update(structures, (known) => [
      ...known.filter(({ carrier }) => !equalTerms(carrier, structure.carrier)),
      structure,
    ]),
});

export function findStructure({ workspace }: Scope, type: Term): Structure | undefined {
  return workspace.get(structures).find(({ carrier }) => equalTerms(carrier, type));
}

/** The modules that declare the rings on the library's types. */
const LIBRARY_STRUCTURES = [
  { carrier: roles.data.bool, module: "Ring" },
  { carrier: roles.nat.type, module: "ArithRing" },
  { carrier: roles.Z.type, module: "ZArithRing" },
  { carrier: roles.R.type, module: "Rbase" },
];

function adviseOnDeclaring(scope: Scope, type: Term): string {
  const module = LIBRARY_STRUCTURES.find(({ carrier }) => carrier.isPlayedBy(scope, type))?.module;
  if (module) return `Use "Require ${module}." to declare it.`;
  const start = `${showTerm(scope, type)} plus mult one zero`;
  return [
    "Prove T : (Ring_Theory plus mult one zero opp eq), then declare it by one of",
    `  Add Ring ${start} opp eq T [constructors of constants].`,
    `  Add Abstract Ring ${start} opp eq T.`,
    "Without opp, prove Semi_Ring_Theory and use Add Semi Ring or Add Abstract Semi Ring.",
  ].join("\n");
}

/** Coq 7.2 does not see through a type's other names, so neither does a `Ring` whose failure a script may count on. */
export function structureOn(scope: Scope, type: Term): Structure {
  const isAlias = ({ carrier }: Structure): boolean => isConvertible(scope.context, carrier, type);
  const found =
    findStructure(scope, type) ?? (mustStayNarrow(scope) ? undefined : scope.workspace.get(structures).find(isAlias));
  if (found) return found;
  throw new Refusal(() => `No ring is declared on ${showTerm(scope, type)}.\n${adviseOnDeclaring(scope, type)}`);
}
