import { type GuardFault, type InductiveFault, KernelError, type Problem, type Term } from "@bantam/kernel";
import { Refusal, type Scope, type Span, Workspace } from "@bantam/kernel/host";
import type { Document } from "@bantam/syntax";
import { baseName } from "../terms/fresh-names.ts";
import { hasWrongType, sentence, showContext, withDistinctNames } from "./mismatch.ts";
import { termDocument } from "./show.ts";

type ProblemOf<Rule extends Problem["rule"]> = Extract<Problem, { rule: Rule }>;

function counted(count: number, one: string, many: string): string {
  return `${count} ${count === 1 ? one : many}`;
}

function guardFault(fault: GuardFault, term: Document): Document[] {
  switch (fault) {
    case "too-few-abstractions":
      return ["its body ", term, " does not start with an abstraction over the decreasing argument."];
    case "not-inductive":
      return ["the type of its decreasing argument, ", term, ", is not an inductive type."];
    case "call-in-type":
      return ["a recursive call occurs in a type, in ", term, "."];
    case "too-few-arguments":
      return ["the recursive call ", term, " is not applied as far as its decreasing argument."];
    case "not-smaller":
      return [
        "a recursive call is made on ",
        term,
        ", which is not structurally smaller than the decreasing argument.",
      ];
    case "not-coinductive":
      return ["its result type ", term, " is not a coinductive type."];
    case "unguarded":
      return ["the recursive call in ", term, " is not guarded by a constructor."];
    case "nested-call":
      return ["a recursive call occurs in the argument of another, in ", term, "."];
    case "call-in-non-recursive-argument":
      return ["a recursive call occurs in a non-recursive argument of a constructor, in ", term, "."];
    case "call-in-scrutinee":
      return ["a recursive call occurs in the term that a case analysis inspects, in ", term, "."];
  }
}

function inductiveFault(fault: InductiveFault, name: string, term: Document): Document[] {
  switch (fault) {
    case "empty-block":
      return ["An inductive definition must declare at least one type."];
    case "not-an-arity":
      return [`The type of ${name}, `, term, ", is not an arity: it must end in Prop, Set or Type."];
    case "bad-conclusion":
      return [`The type of the constructor ${name} must end in the type being defined, which `, term, " does not."];
    case "not-positive":
      return [`Non strictly positive occurrence of the type being defined in the constructor ${name}, in `, term, "."];
    case "parameters-differ":
      return [
        `In the constructor ${name}, the type being defined must be applied to its own parameters, unlike in `,
        term,
        ".",
      ];
    case "too-large":
      return [`${name} cannot be in Set, which is predicative here: a constructor has an argument that lies in Type.`];
    case "occurs-in-index":
      return [
        `In the constructor ${name}, the type being defined occurs in an argument of an inductive type, in `,
        term,
        ".",
      ];
  }
}

function forbiddenElimination(problem: ProblemOf<"case-elimination">, scrutinee: Document): Document[] {
  const reason = problem.allowed.includes("Set")
    ? "Strong elimination needs a type whose constructors are small."
    : "A proof can be inspected only to build another proof.";
  const allowed = problem.allowed.join(" or ");
  return [
    "Incorrect elimination of ",
    scrutinee,
    ` in the inductive type ${baseName(problem.inductive)}: the result is of sort ${problem.sort}, but must be of sort ${allowed}. ${reason}`,
  ];
}

function explain(scope: Scope, problem: Problem): Document[] {
  const show = (term: Term): Document => termDocument(scope, term);
  const typed = (term: Term, type: Term): Document[] => ["The term ", show(term), " has type ", show(type)];
  switch (problem.rule) {
    case "unbound-index":
      return [`The term refers to a binder that does not exist (index ${problem.index}).`];
    case "unbound-variable":
      return [`The variable ${problem.name} is not declared here.`];
    case "unbound-global":
      return [`${problem.name} is not declared here.`];
    case "already-declared":
      return [`${baseName(problem.name)} already exists.`];
    case "hole":
      return ["The term is incomplete: nothing was found for ", show(problem.term), "."];
    case "not-a-type":
      return [...typed(problem.term, problem.type), ", so it is not a type: that would have type Prop, Set or Type."];
    case "type-mismatch":
      return ["The term ", show(problem.term), ...hasWrongType(scope, problem.actual, problem.expected)];
    case "not-a-function":
      return [
        ...typed(problem.head, problem.type),
        ", so it is not a function and cannot be applied to ",
        show(problem.argument),
        ".",
      ];
    case "argument-mismatch":
      return [
        `Illegal application: argument ${problem.position + 1} of `,
        show(problem.head),
        ", which is ",
        show(problem.argument),
        ",",
        ...hasWrongType(scope, problem.actual, problem.expected),
      ];
    case "case-not-inductive":
      return [...typed(problem.term, problem.type), ", which is not an inductive type, so it has no cases."];
    case "case-wrong-inductive":
      return [...typed(problem.term, problem.type), `, but the cases are those of ${baseName(problem.expected)}.`];
    case "case-predicate":
      return [
        ...typed(problem.predicate, problem.type),
        ", so it cannot be the predicate of a case analysis on ",
        show(problem.scrutinee),
        `. That must take the indices of ${baseName(problem.inductive)}, then perhaps the matched term, and give a type.`,
      ];
    case "case-elimination":
      return forbiddenElimination(problem, show(problem.scrutinee));
    case "case-branch-count":
      return [
        `A case analysis on ${baseName(problem.inductive)} needs ${counted(problem.expected, "branch", "branches")}, but this one has ${problem.actual}.`,
      ];
    case "case-branch":
      return [
        `The branch for ${baseName(problem.constructorName)}, `,
        show(problem.branch),
        ",",
        ...hasWrongType(scope, problem.actual, problem.expected),
      ];
    case "recursive-body":
      return [
        `The body of ${problem.name ?? "a recursive function"}, `,
        show(problem.body),
        ",",
        ...hasWrongType(scope, problem.actual, problem.expected),
      ];
    case "guard":
      return [
        `The recursive definition of ${problem.name ?? "this function"} is ill-formed: `,
        ...guardFault(problem.fault, show(problem.term)),
      ];
    case "inductive":
      return inductiveFault(problem.fault, baseName(problem.name), show(problem.term));
    case "universe-inconsistency":
      return ["Universe inconsistency: this would make a Type contain itself."];
    case "section":
      return [problem.fault === "none-open" ? "No section is open." : "A section is still open."];
    case "depends-on-variable":
      return [
        `${baseName(problem.name)} cannot be saved, because it uses the variable ${problem.variable}, which belongs to no section.`,
      ];
  }
}

export function describeKernelError(workspace: Workspace, { problem, context }: KernelError): string {
  if (!context) return sentence(workspace.scope(), ...explain(workspace.scope(), problem));
  // The kernel may have been at work in a larger environment than the one that the refusal leaves.
  const atFault = new Workspace(workspace.state.withEnvironment(context.environment), workspace.listener);
  const scope = withDistinctNames({ workspace: atFault, context });
  return showContext(scope) + sentence(scope, ...explain(scope, problem));
}

/** A well-made term can break these rules too, through the names, the universes and the recursion that the user has set up. */
const USERS_RULES: readonly Problem["rule"][] = [
  "already-declared",
  "universe-inconsistency",
  "guard",
  "section",
  "depends-on-variable",
];

/** Whether an error of the kernel, or a refusal that words one, is to be laid to whoever built the term. */
export function isFaultOfTerm(error: Error): boolean {
  const found = error instanceof KernelError ? error : error.cause;
  return found instanceof KernelError && !USERS_RULES.includes(found.problem.rule);
}

/** Runs an action that calls the kernel, and turns its errors into refusals. */
export function wordKernelErrors<Result>({ workspace }: Scope, action: () => Result, span?: Span): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof KernelError)) throw error;
    const { state, listener } = workspace;
    const refusal = new Refusal(() => describeKernelError(new Workspace(state, listener), error), span);
    refusal.cause = error;
    throw refusal;
  }
}
