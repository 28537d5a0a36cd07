// The second half of generalised rewriting: a proof that a change keeps a relation, from the instances of `Proper`.
import {
  apply,
  Clause,
  equalTerms,
  hasExistentials,
  headOf,
  hintDatabase,
  hypotheses,
  instantiate,
  lambdaOverVariables,
  makeBound,
  makeLambda,
  makeMeta,
  makeVariable,
  replaceMetas,
  roles,
  type Scope,
  splitProducts,
  type Term,
  typeOf,
} from "@bantam/sdk";
import { LEEWAY, resolveInstances } from "@bantam/sdk/dialect";
import { holesOf } from "../applying/lemmas.ts";
import { type Application, assuming, type Change } from "./changes.ts";
import { relationRoles } from "./relations.ts";
import {
  asSignature,
  atArgument,
  inOrder,
  type Known,
  type Oriented,
  orient,
  selfRelated,
  weaken,
} from "./subrelations.ts";

/** A lemma that ends in `Proper`, with the head of the function that it is about. */
interface Candidate {
  readonly term: Term;
  readonly type: Term;
  readonly head: Term;
}

/** The hypotheses from the newest, and then the declared instances in their order. */
function candidatesIn(scope: Scope): Candidate[] {
  const key = relationRoles.Proper.player(scope.workspace.state) ?? "";
  const declared = hintDatabase(scope.workspace.state, "typeclass_instances")?.forHead(key) ?? [];
  const lemmas = [
    ...hypotheses(scope)
      .map(({ name, type }) => ({ term: makeVariable(name), type }))
      .reverse(),
    ...declared.flatMap(({ action }) =>
      "term" in action ? [{ term: action.term, type: typeOf(scope, action.term) }] : [],
    ),
  ];
  return lemmas.flatMap(({ term, type }) => {
    const morphism = relationRoles.Proper.match(scope, splitProducts(type).body, 3)?.[2];
    return morphism ? [{ term, type, head: headOf(morphism) }] : [];
  });
}

const isGeneric = ({ head }: Candidate): boolean => head.kind === "bound";

export class RelationProver {
  /** The statements that were assumed, by the metas that stand for their proofs. */
  readonly assumptions = new Map<number, Term>();
  /** The innermost function for which no instance served. */
  obstacle: Term | undefined;
  private readonly candidates: readonly Candidate[];
  private readonly failures = new Map<Change, Oriented[]>();

  constructor(scope: Scope) {
    this.candidates = candidatesIn(scope);
  }

  /** A proof that the two sides of a change are in a relation. A failure changes nothing. */
  prove(scope: Scope, change: Change, written: Oriented): Term | undefined {
    const wanted = orient(scope, written.relation, written.isFlipped);
    const failed = this.failures.get(change) ?? [];
    if (
      failed.some(({ relation, isFlipped }) => isFlipped === wanted.isFlipped && equalTerms(relation, wanted.relation))
    )
      return undefined;
    const proof = this.trying(scope, () => this.proveAnew(scope, change, wanted));
    if (!proof && !hasExistentials(wanted.relation)) this.failures.set(change, [...failed, wanted]);
    return proof;
  }

  private trying({ workspace }: Scope, search: () => Term | undefined): Term | undefined {
    const before = workspace.state;
    workspace.poll();
    const proof = search();
    if (!proof) workspace.state = before;
    return proof;
  }

  private proveAnew(scope: Scope, change: Change, wanted: Oriented): Term | undefined {
    switch (change.kind) {
      case "replacement":
        return weaken(scope, change, wanted);
      case "function": {
        const applied = change.args.reduce<Known | undefined>(
          (known, next) => known && atArgument(scope, known, next),
          change.change,
        );
        return applied && weaken(scope, applied, wanted);
      }
      case "abstraction":
        return this.proveAbstraction(scope, change, wanted);
      case "application":
        return this.byInstances(scope, change, wanted) ?? this.byEquality(scope, change, wanted);
      case "assumed": {
        const meta = scope.workspace.freshNumber();
        this.assumptions.set(meta, apply(wanted.relation, inOrder(wanted, change.before, change.after)));
        return makeMeta(meta);
      }
    }
  }

  private proveAbstraction(
    scope: Scope,
    change: Extract<Change, { kind: "abstraction" }>,
    wanted: Oriented,
  ): Term | undefined {
    const { variable, before, after } = change;
    const signature = asSignature(scope, wanted);
    const body = signature && this.prove(assuming(scope, variable), change.body, signature.result);
    if (!body) return undefined;
    const pointwise = lambdaOverVariables([variable], instantiate(scope, body));
    if (!signature.argument) return pointwise;
    if (!roles.equality.type.match(scope, signature.argument.relation, 1)) return undefined;
    // For arguments that are equal, the proof at the first is carried to the second.
    const [x, y, { type }] = [makeBound(2), makeBound(1), variable];
    const [first, second] = inOrder(wanted, before, after);
    const results = [apply(first, [makeBound(3)]), apply(second, [makeBound(0)])];
    const isTurned = signature.result.isFlipped !== wanted.isFlipped;
    const property = makeLambda("z", type, apply(signature.result.relation, isTurned ? results.reverse() : results));
    if (signature.argument.isFlipped !== wanted.isFlipped) return undefined;
    const carried = roles.equality.ind.term(scope, type, x, property, apply(pointwise, [x]), y, makeBound(0));
    const equation = roles.equality.type.term(scope, type, makeBound(1), makeBound(0));
    return makeLambda("x", type, makeLambda("y", type, makeLambda("e", equation, carried)));
  }

  /** Instances for this very function come before those for any relation. Each may be read in either direction. */
  private byInstances(scope: Scope, change: Application, wanted: Oriented): Term | undefined {
    const specific = this.candidates.filter(({ head }) => equalTerms(head, change.head));
    for (const candidate of [...specific, ...this.candidates.filter(isGeneric)]) {
      for (let given = change.changes.findIndex(Boolean); given >= 0; given--) {
        const proof = this.trying(scope, () => this.byInstance(scope, change, wanted, candidate, given));
        if (proof) return proof;
      }
    }
    return undefined;
  }

  /** The instance is to be about the function with its first `given` arguments. */
  private byInstance(
    scope: Scope,
    change: Application,
    wanted: Oriented,
    candidate: Candidate,
    given: number,
  ): Term | undefined {
    const stated = Clause.of(scope, candidate.term, candidate.type).withLeeway(LEEWAY.simple);
    const [carrier, , morphism] = relationRoles.Proper.match(scope, stated.conclusion, 3) as Term[];
    const partial = apply(change.head, change.args.slice(0, given));
    const typed = stated.withLeeway(LEEWAY.full).tryUnify(carrier, typeOf(scope, partial), "equal");
    const matched = typed?.withLeeway(LEEWAY.simple).tryUnify(morphism, partial, "equal");
    if (!matched) return undefined;
    const clause = matched.withExistentialsFor(matched.premises);
    const premises = clause.premises.filter((meta) => !matched.valueOf(meta));
    const unsolved = (metas: readonly number[]): number[] =>
      holesOf(
        scope,
        metas.map((meta) => clause.valueOf(meta) as Term),
      );
    const areResolved = (metas: readonly number[]): boolean => {
      resolveInstances(scope, unsolved(metas));
      return unsolved(metas).length === 0;
    };
    if (isGeneric(candidate) && !areResolved(premises)) return undefined;
    const [, signature] = relationRoles.Proper.match(scope, clause.conclusion, 3) as Term[];
    for (const isFlipped of [wanted.isFlipped, !wanted.isFlipped]) {
      const proof = this.trying(scope, () => {
        const found = this.applyMorphism(
          scope,
          change,
          wanted,
          { ...orient(scope, signature, isFlipped), proof: clause.proof },
          given,
        );
        return found && areResolved(premises) ? found : undefined;
      });
      if (proof) return proof;
    }
    return undefined;
  }

  private applyMorphism(
    scope: Scope,
    change: Application,
    wanted: Oriented,
    morphism: Oriented & { proof: Term },
    given: number,
  ): Term | undefined {
    const signatures = [];
    let result: Oriented = morphism;
    for (let at = given; at < change.args.length; at++) {
      const signature = asSignature(scope, result);
      if (!signature || (!signature.argument && change.changes[at])) return undefined;
      signatures.push({ argument: signature.argument, functions: result, at });
      result = signature.result;
    }
    // The result is settled first, since it may determine the relations of the arguments.
    const placeholder = scope.workspace.freshNumber();
    const conclusion = weaken(scope, { ...change, ...result, proof: makeMeta(placeholder) }, wanted);
    if (!conclusion) return undefined;
    const proofs = new Map<number, Term>();
    for (const { argument, at } of signatures.toSorted(
      (a, b) => Number(!change.changes[a.at]) - Number(!change.changes[b.at]),
    )) {
      const part = change.changes[at];
      const proof =
        argument && (part ? this.prove(scope, part, argument) : selfRelated(scope, argument.relation, change.args[at]));
      if (argument && !proof) return undefined;
      if (proof) proofs.set(at, proof);
    }
    const args = signatures.flatMap(({ functions, at }) => {
      const [before, proof] = [change.args[at], proofs.get(at)];
      return proof ? [...inOrder(functions, before, change.changes[at]?.after ?? before), proof] : [before];
    });
    return replaceMetas(conclusion, (meta) => (meta === placeholder ? apply(morphism.proof, args) : undefined));
  }

  /** Every function keeps equality. */
  private byEquality(scope: Scope, change: Application, wanted: Oriented): Term | undefined {
    const { type: equal, refl, ind } = roles.equality;
    const { head, before } = change;
    const range = typeOf(scope, before);
    const args = [...change.args];
    let proof = refl.term(scope, range, before);
    for (const [at, part] of change.changes.entries()) {
      if (!part) continue;
      const domain = typeOf(scope, part.before);
      const equation = this.prove(scope, part, { relation: equal.term(scope, domain), isFlipped: false });
      if (!equation) this.obstacle ??= head;
      if (!equation) return undefined;
      const property = makeLambda(
        "x",
        domain,
        equal.term(scope, range, before, apply(head, args.with(at, makeBound(0)))),
      );
      proof = ind.term(scope, domain, part.before, property, proof, part.after, equation);
      args[at] = part.after;
    }
    return weaken(scope, { ...change, relation: equal.term(scope, range), isFlipped: false, proof }, wanted);
  }
}
