import {
  apply,
  argument,
  bareSpine,
  callTactic,
  equalTerms,
  exact,
  type Goal,
  hypothesis,
  idtac,
  isConvertible,
  makeCast,
  occursIn,
  proveApart,
  Refusal,
  type Role,
  type Scope,
  sequence,
  showTerm,
  type Tactic,
  type TacticDefinition,
  type Term,
  typeOf,
} from "@bantam/sdk";
import { phraseTactic } from "@bantam/sdk/dialect";
import { equivalenceOf } from "../certificate.ts";
import { normalizerOf } from "../normalizer.ts";
import { Reader } from "../reader.ts";
import { replacementOrder } from "../replace.ts";
import { ringRoles } from "../roles.ts";
import { findStructure, type Structure, structures } from "../structure.ts";
import { normalForms } from "./normal-form.ts";

/** Rewriting may need morphisms, so it is left to tactics that the library defines. */
const inLibrary =
  (tactic: Role, ...args: Parameters<typeof callTactic>[1][]): Tactic =>
  (goal) =>
    callTactic(tactic.player(goal.workspace.state) ?? tactic.name, ...args)(goal);

function structureOf(scope: Scope, member: Term): Structure {
  const type = typeOf(scope, member);
  const isAlias = ({ carrier }: Structure): boolean => isConvertible(scope.context, carrier, type);
  const found = findStructure(scope, type) ?? scope.workspace.get(structures).find(isAlias);
  if (found) return found;
  const advice = "Import Arith, NArith or ZArith for their numbers, or declare it with Add Ring.";
  throw new Refusal(() => `No ring is declared on ${showTerm(scope, type)}.\n${advice}`);
}

function sidesOf(scope: Scope, statement: Term): readonly Term[] {
  const { args } = bareSpine(statement);
  if (args.length >= 2) return args.slice(-2);
  const advice = statement.kind === "product" ? " Use intros first." : "";
  throw new Refusal(() => `${showTerm(scope, statement)} is not an equation.${advice}`);
}

const identity =
  (structure: Structure): Tactic =>
  (goal) => {
    const [left, right] = sidesOf(goal, goal.conclusion);
    const equivalence = equivalenceOf(goal, structure);
    if (!isConvertible(goal.context, apply(equivalence, [left, right]), goal.conclusion))
      throw new Refusal(() => `ring proves equations, and ${showTerm(goal, goal.conclusion)} is none.`);
    const reader = new Reader(goal, structure);
    const [first, second] = [reader.read(left), reader.read(right)];
    const proof = normalizerOf(reader).identity(first, second);
    if (proof) return exact(proof)(goal);
    throw new Refusal(() => {
      const [a, b] = normalForms(goal, structure, [left, right]).map((side) => showTerm(goal, side));
      return `Not a valid ring equation. The two sides come to\n  ${a}\nand\n  ${b}`;
    });
  };

/** The checker knows `a + - b`. A subtraction that does not unfold to that is rewritten first. */
function ringIn(scope: Scope, structure: Structure): Tactic {
  const { minus, plus, opposite, carrier, theory } = structure;
  if (!minus || !opposite) return identity(structure);
  if (
    isConvertible(scope.context, minus, ringRoles.structures.member("difference").term(scope, carrier, plus, opposite))
  )
    return identity(structure);
  return sequence(
    inLibrary(ringRoles.tactics.member("expand_differences"), argument.term(theory)),
    identity(structure),
  );
}

const ring: Tactic = (goal) => ringIn(goal, structureOf(goal, sidesOf(goal, goal.conclusion)[0]))(goal);

function simplify(given: readonly Term[], name: string | undefined): Tactic {
  const statementOf = (goal: Goal): Term => (name === undefined ? goal.conclusion : hypothesis(goal, name).type);
  return (start) => {
    const terms = given.length > 0 ? given : sidesOf(start, statementOf(start));
    const structure = structureOf(start, terms[0]);
    const odd = terms.find((term) => !isConvertible(start.context, typeOf(start, term), structure.carrier));
    if (odd) throw new Refusal(() => `${showTerm(start, terms[0])} and ${showTerm(start, odd)} must have one type.`);
    const normals = normalForms(start, structure, terms);
    const replace =
      (term: Term): Tactic =>
      (goal) => {
        const normal = normals[terms.indexOf(term)];
        if (equalTerms(term, normal) || !occursIn(term, statementOf(goal))) return idtac(goal);
        const equation = apply(equivalenceOf(goal, structure), [term, normal]);
        const proof = argument.term(makeCast(proveApart(goal, equation, ringIn(goal, structure)), equation));
        const { tactics } = ringRoles;
        return name === undefined
          ? inLibrary(tactics.member("replace_in_goal"), proof)(goal)
          : inLibrary(tactics.member("replace_in_hypothesis"), proof, argument.identifier(name))(goal);
      };
    return sequence(...replacementOrder(start, terms).map(replace))(start);
  };
}

export const todaysTactics = (): TacticDefinition[] => [
  { name: "ring", run: () => ring },
  phraseTactic("ring_simplify", (call) => (goal) => {
    const terms = call.at(0).children.map((term) => term.term(goal));
    return simplify(terms, call.children.at(1)?.hypothesis(goal))(goal);
  }),
];
