import {
  baseName,
  countProducts,
  freshName,
  headOf,
  type InductiveInfo,
  idtac,
  Refusal,
  type Shape,
  sequence,
  splitAssumptions,
  splitSubscript,
  type Tactic,
  type Term,
  withSubscript,
} from "@bantam/sdk";
import { introFresh } from "./intro.ts";

/** A "recursive" argument is followed by its induction hypothesis. */
export type Premise = "plain" | "recursive";

/** `Induction` calls its hypotheses `Hrecn`, and `NewInduction` calls them `IHn`. */
export type NamingStyle = "old" | "new";

/**
 * Reads one branch of a principle, whose predicates are the `predicates` binders above the `depth` innermost ones.
 * The hypothesis about a functional argument is quantified, is not recognised, and so stays in the conclusion.
 */
function premisesOfBranch(branch: Term, shapes: readonly Shape[], depth: number, predicates: number): Premise[] {
  if (branch.kind === "let") return ["plain", ...premisesOfBranch(branch.body, shapes, depth + 1, predicates)];
  const [shape, ...rest] = shapes;
  if (!shape) return [];
  if (branch.kind !== "product") throw new Refusal("The induction principle lacks an argument of a constructor.");
  const next = branch.body;
  if (shape.kind === "member" && next.kind === "product") {
    const head = headOf(next.domain);
    if (head.kind === "bound" && head.index > depth && head.index <= depth + predicates)
      return ["recursive", ...premisesOfBranch(next.body, rest, depth + 2, predicates)];
  }
  return ["plain", ...premisesOfBranch(next, rest, depth + 1, predicates)];
}

/** What each branch of a principle starts with. Its type has parameters, predicates, branches, indices and subject. */
export function branchPremises(inductive: InductiveInfo, principleType: Term): Premise[][] {
  const { parameterCount, constructors, indices } = inductive;
  const predicates = countProducts(principleType) - parameterCount - constructors.length - indices.length - 1;
  const branches = splitAssumptions(principleType).binders.slice(parameterCount + predicates);
  return constructors.map(({ shapes }, position) => {
    const branch = branches[position];
    if (!branch) throw new Refusal("The induction principle lacks the case of a constructor.");
    return premisesOfBranch(branch.type, shapes, position, predicates);
  });
}

interface Site {
  readonly style: NamingStyle;
  readonly subject: string;
  readonly inductive: InductiveInfo;
  /** The names of the hypotheses that will come back. */
  readonly avoid: readonly string[];
  /** Where the constructor's arguments go. */
  readonly before: string | undefined;
}

interface Bases {
  readonly argument: string;
  readonly hypothesis: string;
  readonly avoid: readonly string[];
}

/** With several recursive arguments, numbering starts at 1: `t1`, `IHt1`, `t2`, `IHt2`. */
function basesOfNames({ style, subject, inductive, avoid }: Site, recursiveCount: number): Bases {
  if (style === "old") {
    const argument = recursiveCount === 1 ? subject : withSubscript(subject, 1);
    return { argument, hypothesis: `Hrec${argument}`, avoid };
  }
  const isAnonymous = splitSubscript(subject).stem === "H";
  const hypothesis = `IH${isAnonymous ? baseName(inductive.name) : subject}`;
  if (recursiveCount <= 1) return { argument: subject, hypothesis, avoid };
  const skipped = [
    withSubscript(subject, 0),
    hypothesis,
    withSubscript(hypothesis, 0),
    ...(isAnonymous ? [] : [subject]),
  ];
  return { argument: subject, hypothesis, avoid: [...skipped, ...avoid] };
}

export function namePremises(
  premises: readonly Premise[],
  site: Site,
): { introduce: Tactic; firstInductionHypothesis: string | undefined } {
  const recursiveCount = premises.filter((premise) => premise === "recursive").length;
  const { argument, hypothesis, avoid } = basesOfNames(site, recursiveCount);
  const { before } = site;
  const steps = premises.flatMap((premise) =>
    premise === "plain"
      ? [introFresh({ avoid, before })]
      : [introFresh({ base: argument, avoid, before }), introFresh({ base: hypothesis, avoid })],
  );
  return {
    introduce: sequence(idtac, ...steps),
    firstInductionHypothesis: recursiveCount > 0 ? freshName(hypothesis, avoid) : undefined,
  };
}
