import {
  apply,
  applyClause,
  arrow,
  Clause,
  type CommandDefinition,
  childAt,
  claimName,
  declareConstant,
  elaborateSort,
  elaborateType,
  expectName,
  expectNumber,
  findInductive,
  freshName,
  goalScope,
  type Hypothesis,
  headNormal,
  hypotheses,
  hypothesis,
  type InductiveInstance,
  instanceType,
  lambdaOverVariables,
  makeBound,
  makeProduct,
  makeVariable,
  nameOrInitial,
  namesInScope,
  normalForm,
  predicateBinders,
  PROP,
  productOver,
  productOverVariables,
  provePartly,
  Refusal,
  replaceMetas,
  type Scope,
  sequence,
  showTerm,
  substitute,
  type Tactic,
  type Term,
  type Tree,
  variablesOf,
} from "@bantam/sdk";
import { onLastHypothesis } from "../hypotheses.ts";
import { intro } from "../intro.ts";
import { invert, type Treatment } from "./inversion.ts";

interface Request {
  readonly statement: Term;
  readonly sort: Term;
  readonly treatment: Treatment;
  readonly dependent: boolean;
}

function assume(scope: Scope, variable: Hypothesis): Scope {
  return { workspace: scope.workspace, context: scope.context.assume(variable) };
}

/** Turns the products of a statement into variables, down to its inductive conclusion. */
function openStatement(scope: Scope, statement: Term): { scope: Scope; instance: InductiveInstance } {
  const type = headNormal(scope, statement);
  if (type.kind === "product") {
    const name = freshName(nameOrInitial(scope, type.name, type), namesInScope(scope));
    return openStatement(assume(scope, { name, type: type.domain }), substitute(type.body, [makeVariable(name)]));
  }
  const instance = findInductive(scope, type);
  if (!instance)
    throw new Refusal(() => `Cannot derive an inversion lemma: ${showTerm(scope, statement)} is not inductive.`);
  return { scope, instance };
}

/** The type of a predicate, and the statement that the instance implies it. */
function genericGoal(scope: Scope, instance: InductiveInstance, predicate: Term, request: Request): [Term, Term] {
  const premise = instanceType(instance);
  if (request.dependent)
    return [
      productOver(predicateBinders(scope, instance, true), request.sort),
      makeProduct(undefined, premise, apply(predicate, [...instance.indices, makeBound(0)])),
    ];
  const mentioned = variablesOf(scope, premise);
  const variables = hypotheses(scope).filter(({ name }) => mentioned.has(name));
  const args = variables.filter(({ value }) => !value).map(({ name }) => makeVariable(name));
  return [productOverVariables(variables, request.sort), arrow(premise, apply(predicate, args))];
}

/** Inverts the instance in a goal about an unknown predicate. The goals that remain are the lemma's premises. */
function inversionLemma(outer: Scope, request: Request): Term {
  const { scope: opened, instance } = openStatement(outer, request.statement);
  const predicate = freshName("P", namesInScope(opened));
  const [predicateType, statement] = genericGoal(opened, instance, makeVariable(predicate), request);
  let scope = assume(opened, { name: predicate, type: normalForm(opened.context, predicateType) });
  const inversion = onLastHypothesis((name) =>
    invert(name, request.treatment, request.dependent ? "abstracted" : "none"),
  );
  const { term, holes } = provePartly(scope, statement, sequence(intro, inversion));
  const premises = new Map<number, Term>();
  for (const { meta, type } of holes) {
    const name = freshName("H", namesInScope(scope));
    scope = assume(scope, { name, type });
    premises.set(meta, makeVariable(name));
  }
  const sectionVariables = new Set(scope.workspace.environment.sectionVariables().map(({ name }) => name));
  return lambdaOverVariables(
    hypotheses(scope).filter(({ name }) => !sectionVariables.has(name)),
    replaceMetas(term, (meta) => premises.get(meta)),
  );
}

function derive(scope: Scope, nameTree: Tree, request: Request): void {
  const name = expectName(nameTree);
  claimName(scope.workspace.state, name, nameTree.span);
  declareConstant(scope.workspace, { name, body: inversionLemma(scope, request) });
}

function fromStatement(name: string, treatment: Treatment, dependent: boolean): CommandDefinition {
  return {
    name,
    run(workspace, node) {
      const scope = workspace.scope();
      const statement = elaborateType(scope, childAt(node, 1));
      derive(scope, childAt(node, 0), {
        statement,
        sort: elaborateSort(scope, childAt(node, 2)),
        treatment,
        dependent,
      });
    },
  };
}

function fromHypothesis(name: string, treatment: Treatment): CommandDefinition {
  return {
    name,
    run(workspace, node) {
      const scope = goalScope(workspace, expectNumber(childAt(node, 0)));
      const statement = hypothesis(scope, expectName(childAt(node, 2))).type;
      derive(scope, childAt(node, 1), { statement, sort: PROP, treatment, dependent: false });
    },
  };
}

export const derivingCommands: readonly CommandDefinition[] = [
  fromStatement("MakeSemiInversionLemma", "introduce", false),
  fromStatement("MakeInversionLemma", "substitute and clear", false),
  fromStatement("MakeDependentSemiInversionLemma", "introduce", true),
  fromStatement("MakeDependentInversionLemma", "substitute and clear", true),
  fromHypothesis("MakeSemiInversionLemmaFromHyp", "introduce"),
  fromHypothesis("MakeInversionLemmaFromHyp", "substitute and clear"),
];

/** Applies a lemma whose last premise is the hypothesis. */
export function invertUsing(name: string, lemma: Term): Tactic {
  return (goal) => {
    hypothesis(goal, name);
    return applyClause(Clause.of(goal, lemma).bindAt({ argument: -1 }, makeVariable(name)))(goal);
  };
}
