import {
  apply,
  type Binder,
  checkedType,
  exact,
  type Goal,
  headBetaIota,
  headNormal,
  headOf,
  hypotheses,
  makeBound,
  makeCase,
  makeLambda,
  makeVariable,
  onlyGoal,
  Refusal,
  repeat,
  roles,
  type Scope,
  sequence,
  showTerm,
  substituteInOrder,
  type Tactic,
  type Term,
  tentatively,
  under,
} from "@bantam/sdk";
import { introReducing, intros, readEquation, refuteByClash } from "@bantam/tactics-core/parts";
import { Graph, type Vertex } from "./graph.ts";
import { Prover } from "./proofs.ts";
import { instancesOf, type Rule, triggersOf } from "./rules.ts";

const { equality, logic } = roles;

export interface Options {
  /** More terms for the graph. */
  readonly terms: readonly Term[];
  /** How many instances of quantified hypotheses may be added. */
  readonly limit: number;
  /** Whether equations and negations are looked for behind definitions. */
  readonly unfolds: boolean;
}

/** A statement that is no equation, with its proof or its refutation. */
interface Fact {
  readonly vertex: Vertex;
  readonly proof: Term;
}

/** What the hypotheses say. */
class Problem {
  readonly graph: Graph;
  private readonly truths: Fact[] = [];
  private readonly falsehoods: Fact[] = [];
  private readonly denials: { readonly left: Vertex; readonly right: Vertex; readonly proof: Term }[] = [];
  private readonly rules: Rule[] = [];
  private readonly instances = new Set<string>();

  constructor(
    private readonly goal: Goal,
    private readonly unfolds: boolean,
  ) {
    this.graph = new Graph(goal);
    for (const { name, type } of hypotheses(goal)) this.read(makeVariable(name), type);
  }

  exposed(scope: Scope, statement: Term): Term {
    const head = headOf(statement);
    if (head.kind === "inductive" || head.kind === "product" || head.kind === "sort") return statement;
    return this.unfolds || logic.not.isPlayedBy(scope, head)
      ? headNormal(scope, statement)
      : headBetaIota(scope, statement);
  }

  private read(proof: Term, statement: Term): void {
    const binders: Binder[] = [];
    let scope: Scope = this.goal;
    let body = this.exposed(scope, statement);
    while (body.kind === "product") {
      binders.push({ name: body.name, type: body.domain });
      scope = under(scope, binders[binders.length - 1]);
      body = this.exposed(scope, body.body);
    }
    const denied = logic.False.isPlayedBy(scope, body) ? binders.pop()?.type : undefined;
    const outer = denied ? under(this.goal, binders) : scope;
    const equation = readEquation(outer, denied ? this.exposed(outer, denied) : body);
    if (equation) {
      const rule = { proof, binders, left: equation.left, right: equation.right, isDenial: denied !== undefined };
      if (binders.length === 0) return this.assume(rule, []);
      if (triggersOf(rule).length > 0) return void this.rules.push(rule);
    }
    if (denied && binders.length === 0) this.falsehoods.push({ vertex: this.graph.add(denied), proof });
    else this.truths.push({ vertex: this.graph.add(statement), proof });
  }

  private assume(rule: Rule, values: readonly Term[]): void {
    const [left, right] = [rule.left, rule.right].map((side) => substituteInOrder(side, values));
    const proof = apply(rule.proof, values);
    if (rule.isDenial) this.denials.push({ left: this.graph.add(left), right: this.graph.add(right), proof });
    else this.graph.assume(left, right, proof);
  }

  /** Adds the instances that the graph now calls for, up to a total of `limit`. It tells whether there were any. */
  instantiate(limit: number): boolean {
    const before = this.instances.size;
    const found = this.rules.flatMap((rule, rank) =>
      triggersOf(rule).flatMap((trigger) =>
        [...instancesOf(this.graph, rule, trigger)].map((values) => ({ rule, rank, values })),
      ),
    );
    const known = new Set([...this.instances].map((key) => this.classKey(key)));
    for (const { rule, rank, values } of found) {
      const key = [rank, ...values.map(({ id }) => id)].join(" ");
      if (this.instances.size >= limit || known.has(this.classKey(key))) continue;
      known.add(this.classKey(key));
      this.instances.add(key);
      const terms = values.map(({ term }) => term);
      if (tentatively(this.goal, () => checkedType(this.goal, apply(rule.proof, terms)))) this.assume(rule, terms);
    }
    return this.instances.size > before;
  }

  /** Two instances of a rule say the same if their values are equal. */
  private classKey(key: string): string {
    const [rank, ...ids] = key.split(" ");
    return [rank, ...ids.map((id) => this.graph.vertices[Number(id)].group.id)].join(" ");
  }

  /** A proof of the statement of a vertex, from a hypothesis that is equal to it. */
  proofOf(prover: Prover, wanted: Vertex): Term | undefined {
    const fact = this.truths.find(({ vertex }) => vertex.group === wanted.group);
    if (!fact || fact.vertex === wanted) return fact?.proof;
    return makeCase({
      inductive: equality.type.inductive(this.goal).name,
      predicate: makeLambda("P", this.graph.typeOf(fact.vertex), makeBound(0)),
      scrutinee: prover.prove(fact.vertex, wanted),
      branches: [fact.proof],
    });
  }

  /** A proof of `False`, from a negation. */
  contradiction(prover: Prover): Term | undefined {
    const denial = this.denials.find(({ left, right }) => left.group === right.group);
    if (denial) return apply(denial.proof, [prover.prove(denial.left, denial.right)]);
    for (const { vertex, proof } of this.falsehoods) {
      const truth = this.proofOf(prover, vertex);
      if (truth) return apply(proof, [truth]);
    }
    return undefined;
  }
}

function failure(goal: Goal, graph: Graph): Refusal {
  return new Refusal(() => {
    const partial = graph.vertices.find(({ group }) => group.partials.length > 1)?.group.partials.slice(0, 2);
    const shown = partial?.map(({ term }) => showTerm(goal, term)).join(" and ");
    const advice = shown ? ` It may help to give ${shown} their missing arguments, after "congruence with".` : "";
    return `congruence failed: ${showTerm(goal, goal.conclusion)} does not follow from the equations of the context.${advice}`;
  });
}

function decide(goal: Goal, { terms, limit, unfolds }: Options): readonly Goal[] {
  const problem = new Problem(goal, unfolds);
  const { graph } = problem;
  const prover = new Prover(graph);
  const exposed = problem.exposed(goal, goal.conclusion);
  const wanted = readEquation(goal, exposed);
  // A product that `Opaque` kept from being introduced still counts as that product.
  const atom = exposed.kind === "product" ? exposed : goal.conclusion;
  const [left, right] = (wanted ? [wanted.left, wanted.right] : [atom]).map((term) => graph.add(term));
  for (const term of terms) graph.add(term);
  do {
    graph.close();
    if (graph.clash) {
      const [ours, theirs] = graph.clash;
      const clash = ours.head && ({ kind: "clash", path: undefined, constructor: ours.head.constructor } as const);
      if (clash) return refuteByClash(prover.equation(ours, theirs), prover.prove(ours, theirs), clash)(goal);
    }
    const direct = wanted ? left.group === right.group && prover.prove(left, right) : problem.proofOf(prover, left);
    if (direct) return exact(direct)(goal);
    const absurdity = problem.contradiction(prover);
    const inductive = logic.False.inductive(goal).name;
    if (absurdity)
      return exact(makeCase({ inductive, predicate: goal.conclusion, scrutinee: absurdity, branches: [] }))(goal);
  } while (problem.instantiate(limit));
  throw failure(goal, graph);
}

/** Proves a goal that follows from equations, by congruence and by the theory of constructors. */
export function congruence(options: Options): Tactic {
  const introduceNegation: Tactic = (goal) =>
    logic.not.match(goal, goal.conclusion, 1) ? introReducing(goal) : [goal];
  const introductions = sequence(intros, options.unfolds ? repeat(introReducing) : introduceNegation);
  return (goal) => decide(onlyGoal(introductions(goal)), options);
}
