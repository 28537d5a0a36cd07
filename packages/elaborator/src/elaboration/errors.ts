import { equalTerms, hasExistentials, spine, type Term } from "@bantam/kernel";
import { Refusal, type Scope, type Span, Workspace } from "@bantam/kernel/host";
import { contrast, sentence, showContext, showMismatch, withDistinctNames } from "../printing/mismatch.ts";
import { showTerm } from "../printing/show.ts";
import { type Constraint, instantiate } from "./existentials.ts";
import type { HoleRole, Judgment } from "./expression.ts";
import { infersSimply } from "./simple-inference.ts";
import { unify } from "./unify.ts";

/** A refusal that is worded only if it is read, and then with the existentials as they are now. */
export function refusalIn(scope: Scope, span: Span | undefined, word: (scope: Scope) => string): Refusal {
  const { state, listener } = scope.workspace;
  return new Refusal(() => word({ workspace: new Workspace(state, listener), context: scope.context }), span);
}

export function describeJudgment(scope: Scope, { term, type }: Judgment): string {
  return `${showContext(scope)}The term ${showTerm(scope, term)} has type ${showTerm(scope, type)}`;
}

export function typeMismatch(scope: Scope, { term, type }: Judgment, expected: Term, span: Span | undefined): Refusal {
  return refusalIn(scope, span, (at) => {
    const mismatch = showMismatch(at, term, type, expected);
    const clash = infersSimply(at) ? undefined : firstClash(at, type, expected);
    if (!clash) return mismatch;
    const [found, wanted] = contrast(withDistinctNames(at), ...clash);
    return `${mismatch}\n${sentence(at, "That would need ", found, " to be ", wanted, ".")}`;
  });
}

/** Holes hide why two types differ. Once the first arguments have filled them, this gives the two that disagree. */
function firstClash(scope: Scope, actual: Term, expected: Term): [Term, Term] | undefined {
  const [left, right] = [actual, expected].map((type) => spine(instantiate(scope, type)));
  const isAlike = equalTerms(left.head, right.head) && left.args.length === right.args.length;
  if (!isAlike || ![...left.args, ...right.args].some(hasExistentials)) return undefined;
  const position = left.args.findIndex((argument, at) => !unify(scope, argument, right.args[at]));
  return position < 0 ? undefined : [instantiate(scope, left.args[position]), instantiate(scope, right.args[position])];
}

export function notAType(scope: Scope, judgment: Judgment, span: Span | undefined): Refusal {
  return refusalIn(
    scope,
    span,
    (at) => `${describeJudgment(at, judgment)}, so it is not a type: its type should be Set, Prop or Type`,
  );
}

export function notAFunction(scope: Scope, judgment: Judgment, span: Span | undefined): Refusal {
  return refusalIn(
    scope,
    span,
    (at) => `${describeJudgment(at, judgment)}, so it is not a function and cannot be applied to this argument`,
  );
}

export function unexpectedFunction(scope: Scope, expected: Term, span: Span | undefined): Refusal {
  return refusalIn(
    scope,
    span,
    (at) => `${showContext(at)}This term is a function while it is expected to have type ${showTerm(at, expected)}`,
  );
}

export function unexpectedDomain(scope: Scope, given: Term, expected: Term, span: Span | undefined): Refusal {
  return refusalIn(
    scope,
    span,
    (at) =>
      `${showContext(at)}This variable is declared with type ${showTerm(at, given)} ` +
      `while it is expected to have type ${showTerm(at, expected)}`,
  );
}

export function cannotUnify({ workspace }: Scope, { context, left, right, span }: Constraint): Refusal {
  return refusalIn({ workspace, context }, span, (at) => {
    const [first, second] = contrast(at, instantiate(at, left), instantiate(at, right));
    return showContext(at) + sentence(at, "Unable to unify ", first, " with ", second, ".");
  });
}

export function describeHole(role: HoleRole | undefined): string {
  switch (role?.kind) {
    case "placeholder":
      return "a term for this placeholder";
    case "binderType":
      return `the type of ${role.name ?? "_"}`;
    case "implicit":
      return `implicit argument ${role.name ?? role.position} of ${role.of}`;
    case "described":
      return role.description;
    case undefined:
      return "a part of this term";
  }
}

function howToGive(scope: Scope, { position, name, of }: Extract<HoleRole, { kind: "implicit" }>): string {
  if (infersSimply(scope)) return `as ${position}!term`;
  return name === undefined ? `after @${of}` : `as (${name} := …), or after @${of}`;
}

export function unsolvedHole(scope: Scope, role: HoleRole | undefined, type: Term | undefined, span?: Span): Refusal {
  return refusalIn(scope, span, (at) => {
    const ofType = type && role && role.kind !== "binderType" ? `, of type ${showTerm(at, type)}` : "";
    const advice = role?.kind === "implicit" ? `. It can be given ${howToGive(at, role)}` : "";
    return `Cannot infer ${describeHole(role)}${ofType}${advice}`;
  });
}
