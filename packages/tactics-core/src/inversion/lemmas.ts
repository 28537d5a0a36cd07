import {
  apply,
  childAt,
  Clause,
  type CommandDefinition,
  declareConstant,
  elaborateSort,
  elaborateType,
  expectName,
  expectNumber,
  findInductive,
  freeVariables,
  freshName,
  goalScope,
  hypotheses,
  hypothesis,
  lambdaOverVariables,
  makeBound,
  makeProduct,
  makeVariable,
  nameOrInitial,
  normalForm,
  predicateBinders,
  productOver,
  productOverVariables,
  PROP,
  provePartly,
  reduceToQuantifiedInductive,
  Refusal,
  replaceMetas,
  type Scope,
  sequence,
  showTerm,
  substitute,
  type Tactic,
  type Term,
  type Tree,
} from "@bantam/sdk";
import { applyElimination } from "../elimination.ts";
import { argumentsFor, isHypothesis, isSectionVariable, onLastHypothesis } from "../hypotheses.ts";
import { intro } from "../intro.ts";
import { invert, type Treatment } from "./inversion.ts";

/** What a `Derive` command is asked to invert. */
interface Request {
  readonly scope: Scope;
  /** An inductive type, perhaps under products. */
  readonly statement: Term;
  readonly sort: Term;
  readonly isDependent: boolean;
}

/** The scope with one more variable, named after `base`. */
function assume(scope: Scope, base: string, type: Term): { scope: Scope; variable: Term } {
  const name = freshName(base, (candidate) => isHypothesis(scope, candidate));
  const context = scope.context.assume({ name, type });
  return { scope: { workspace: scope.workspace, context }, variable: makeVariable(name) };
}

/** Turns the quantifiers of the statement into variables of the scope. */
function openQuantifiers(request: Request): Request {
  let { scope } = request;
  let statement = reduceToQuantifiedInductive(scope, request.statement)?.type ?? request.statement;
  while (statement.kind === "product") {
    const opened = assume(scope, nameOrInitial(scope, statement.name, statement.domain), statement.domain);
    scope = opened.scope;
    statement = substitute(statement.body, [opened.variable]);
  }
  return { ...request, scope, statement };
}

/**
 * The most general goal in which to invert the statement: it implies an unknown predicate `P`, which becomes a variable.
 * `P` takes the variables of the statement or, in a dependent lemma, its indices and its proof.
 */
function generalGoal({ scope, statement, sort, isDependent }: Request): { scope: Scope; conclusion: Term } {
  const instance = findInductive(scope, statement);
  if (!instance)
    throw new Refusal(() => `Cannot derive an inversion lemma: ${showTerm(scope, statement)} is not inductive.`);
  const mentioned = freeVariables(statement);
  const variables = hypotheses(scope).filter(({ name }) => mentioned.has(name));
  const [arity, args] = isDependent
    ? [productOver(predicateBinders(scope, instance, true), sort), [...instance.indices, makeBound(0)]]
    : [productOverVariables(variables, sort), argumentsFor(variables)];
  const predicate = assume(scope, "P", normalForm(scope.context, arity));
  const conclusion = makeProduct(isDependent ? "H" : undefined, statement, apply(predicate.variable, args));
  return { scope: predicate.scope, conclusion };
}

/** Runs the inversion on the general goal. The cases that it leaves become the premises of the lemma. */
export function declareInversionLemma(name: Tree, request: Request, inversion: (name: string) => Tactic): void {
  const general = generalGoal(openQuantifiers(request));
  const { term, holes } = provePartly(general.scope, general.conclusion, sequence(intro, onLastHypothesis(inversion)));
  const premises = new Map<number, Term>();
  let { scope } = general;
  for (const { meta, type } of holes) {
    const premise = assume(scope, "H", type);
    premises.set(meta, premise.variable);
    scope = premise.scope;
  }
  const own = hypotheses(scope).filter((each) => !isSectionVariable(scope, each.name));
  const proof = replaceMetas(term, (meta) => premises.get(meta));
  declareConstant(scope.workspace, { name: expectName(name), span: name.span, body: lambdaOverVariables(own, proof) });
}

function commandsFor(lemma: string, treatment: Treatment): CommandDefinition[] {
  const declareLemma = (name: Tree, request: Request): void =>
    declareInversionLemma(name, request, (last) =>
      invert(last, treatment, request.isDependent ? "abstracted" : "none"),
    );
  const fromStatement = (name: string, isDependent: boolean): CommandDefinition => ({
    name,
    run(workspace, node) {
      const scope = workspace.scope();
      const statement = elaborateType(scope, childAt(node, 1));
      const sort = elaborateSort(scope, childAt(node, 2));
      declareLemma(childAt(node, 0), { scope, statement, sort, isDependent });
    },
  });
  const fromHypothesis: CommandDefinition = {
    name: `Make${lemma}FromHyp`,
    run(workspace, node) {
      const scope = goalScope(workspace, expectNumber(childAt(node, 0)));
      const statement = hypothesis(scope, expectName(childAt(node, 2))).type;
      declareLemma(childAt(node, 1), { scope, statement, sort: PROP, isDependent: false });
    },
  };
  return [fromStatement(`Make${lemma}`, false), fromStatement(`MakeDependent${lemma}`, true), fromHypothesis];
}

export const derivingCommands: readonly CommandDefinition[] = [
  ...commandsFor("InversionLemma", "substitute and clear"),
  ...commandsFor("SemiInversionLemma", "introduce"),
];

/** An inversion lemma is an elimination principle, whose last argument is the hypothesis. */
export function invertUsing(name: string, lemma: Term): Tactic {
  return (goal) => {
    const subject = makeVariable(hypothesis(goal, name).name);
    return applyElimination(Clause.of(goal, lemma).bindAt({ argument: -1 }, subject))(goal);
  };
}
