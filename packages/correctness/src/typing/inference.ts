// Gives each part of a program its type and its effect, and types its annotations.
import { locating, occursVariable, Refusal, roles, type Span } from "@bantam/sdk";
import type { Form, Program, Statement } from "../program.ts";
import { showType } from "../show.ts";
import type { ProgramSyntax, StatementSyntax, SyntaxOf } from "../syntax.ts";
import {
  type Computation,
  type Effect,
  hideEffect,
  isMutable,
  joinEffects,
  NO_EFFECT,
  pure,
  reading,
  type ValueType,
  type Variable,
  writing,
} from "../types.ts";
import { typeTerm } from "../validation/specifications.ts";
import { expectInformative, readAssertion, readPostcondition, readPreconditions, readVariant } from "./annotations.ts";
import { inferCall } from "./calls.ts";
import { arrayNamed, isExpression, readExpression, referenceNamed, valueNamed, warnOfIgnored } from "./expressions.ts";
import { expandFor } from "./for-loops.ts";
import { inferFunction, inferRecursion } from "./functions.ts";
import type { ProgramScope } from "./scope.ts";
import { contentOf, effectOfAnnotations, expectType, isSameType } from "./value-types.ts";

const unitType = (scope: ProgramScope): ValueType => pure(roles.data.unit.term(scope));
const boolType = (scope: ProgramScope): ValueType => pure(roles.data.bool.term(scope));
const integerType = (scope: ProgramScope): ValueType => pure(roles.Z.type.term(scope));

/** A program without its own annotations. */
export type Inferred = Form & Pick<Computation, "result" | "effect">;

/** `inferProgram`, which the rules for calls and functions are handed for their parts. */
export type InferPart = (scope: ProgramScope, syntax: ProgramSyntax) => Program;

export function inferProgram(scope: ProgramScope, syntax: ProgramSyntax): Program {
  scope.workspace.poll();
  warnOfIgnored(scope, syntax);
  if (syntax.kind === "for") return inferProgram(scope, expandFor(scope, syntax));
  return locating(syntax.span, () => {
    const written = readPreconditions(scope, syntax.preconditions);
    if (!isExpression(scope, syntax)) return annotate(scope, syntax, inferForm(scope, syntax), written);
    const { term, type, bounds } = readExpression(scope, syntax);
    // Coq 7.2 states the preconditions of an expression twice, and scripts count on that.
    const preconditions = [...written, ...bounds, ...written];
    return annotate(
      scope,
      syntax,
      { kind: "expression", term, result: type, effect: scope.effectOf(term) },
      preconditions,
    );
  });
}

function annotate(
  scope: ProgramScope,
  { postconditions, span }: ProgramSyntax,
  inferred: Inferred,
  preconditions: Program["preconditions"],
): Program {
  const { result } = inferred;
  const annotations = { preconditions, postcondition: readPostcondition(scope, postconditions, result) };
  if (postconditions.length > 0 || inferred.effect.outputs.length > 0) {
    const type = typeTerm(scope.workspace, result);
    expectInformative(scope, type, "The result of this program", span);
  }
  return {
    ...inferred,
    ...annotations,
    effect: joinEffects(inferred.effect, effectOfAnnotations(scope, annotations)),
    span,
  };
}

function inferAs(scope: ProgramScope, syntax: ProgramSyntax, expected: ValueType, role: string): Program {
  const program = inferProgram(scope, syntax);
  expectType(scope, program, expected, role);
  return program;
}

function inferTest(scope: ProgramScope, syntax: ProgramSyntax): Program {
  const test = inferAs(scope, syntax, boolType(scope), "This test");
  const changed = test.effect.outputs.at(0);
  if (changed) throw new Refusal(`A test must change nothing, but this one changes ${changed.name}.`, test.span);
  return test;
}

const effectOfAll = (...parts: readonly { readonly effect: Effect }[]): Effect =>
  joinEffects(...parts.map(({ effect }) => effect));

function inferForm(scope: ProgramScope, syntax: ProgramSyntax): Inferred {
  switch (syntax.kind) {
    case "name":
    case "library":
      return inferName(scope, syntax);
    case "assignment": {
      const { variable: target, content } = referenceNamed(scope, syntax.target);
      const value = inferAs(scope, syntax.value, pure(content), `The value assigned to ${target.name}`);
      return {
        kind: "assignment",
        target,
        value,
        result: unitType(scope),
        effect: joinEffects(value.effect, writing(target)),
      };
    }
    case "access":
    case "update":
      return inferElement(scope, syntax);
    case "application":
      return inferCall(scope, syntax, inferProgram);
    case "connective": {
      const operands = syntax.operands.map((operand) => inferTest(scope, operand));
      const { kind, connective } = syntax;
      return { kind, connective, operands, result: boolType(scope), effect: effectOfAll(...operands) };
    }
    case "block":
      return { kind: "block", ...inferBlock(scope, syntax.statements, syntax.span) };
    case "if":
      return inferConditional(scope, syntax);
    case "while":
      return inferLoop(scope, syntax);
    case "let":
      return inferLet(scope, syntax);
    case "function":
      return inferFunction(scope, syntax, inferProgram);
    case "recursion":
      return inferRecursion(scope, syntax, inferProgram);
    default:
      throw new RangeError(`a ${syntax.kind} needs no inference`);
  }
}

function inferName(scope: ProgramScope, syntax: SyntaxOf<"name" | "library">): Inferred {
  const variable = scope.find(syntax.name);
  if (variable && scope.recursionOf(variable))
    throw new Refusal(
      `In its own body, ${syntax.name} must be called, so that its variant can be compared.`,
      syntax.span,
    );
  const { term, type } = valueNamed(scope, syntax);
  return { kind: "expression", term, result: type, effect: NO_EFFECT };
}

function inferElement(scope: ProgramScope, syntax: SyntaxOf<"access" | "update">): Inferred {
  const target = arrayNamed(scope, syntax.target);
  const element = pure(target.type.element);
  const index = inferAs(scope, syntax.index, integerType(scope), "This index");
  if (syntax.kind === "access")
    return { kind: "access", target, index, result: element, effect: joinEffects(index.effect, reading(target)) };
  const value = inferAs(scope, syntax.value, element, `The value stored in ${target.name}`);
  const effect = joinEffects(index.effect, value.effect, writing(target));
  return { kind: "update", target, index, value, isGuarded: false, result: unitType(scope), effect };
}

/** The result of a block is that of its last program. */
function inferBlock(
  outer: ProgramScope,
  written: readonly StatementSyntax[],
  span: Span | undefined,
): { statements: Statement[]; result: ValueType; effect: Effect } {
  let scope = outer;
  const statements = written.map((syntax): Statement => {
    if (syntax.kind === "program") return { kind: "program", program: inferProgram(scope, syntax.program) };
    if (syntax.kind === "assertion") return { kind: "assertion", assertion: readAssertion(scope, syntax.annotation) };
    const labelled = scope.withLabel(syntax.name);
    ({ scope } = labelled);
    return { kind: "label", label: labelled.key };
  });
  const last = statements.findLast((statement) => statement.kind === "program");
  if (!last) throw new Refusal("A block must hold a program, beside its labels and assertions.", span);
  const effects = statements.map((statement) => {
    if (statement.kind === "label") return NO_EFFECT;
    return statement.kind === "program" ? statement.program.effect : outer.effectOf(statement.assertion.term);
  });
  return { statements, result: last.program.result, effect: joinEffects(...effects) };
}

function inferConditional(scope: ProgramScope, syntax: SyntaxOf<"if">): Inferred {
  const test = inferTest(scope, syntax.test);
  const branches = syntax.branches.map((branch) => inferProgram(scope, branch));
  const [yes, no] = branches;
  if (!isSameType(scope, yes.result, no.result)) {
    const types = `${showType(scope, yes.result)} and ${showType(scope, no.result)}`;
    throw new Refusal(`The branches of this "if" should have the same type, but have ${types}.`, syntax.span);
  }
  return { kind: "if", test, branches, result: yes.result, effect: effectOfAll(test, yes, no) };
}

function inferLoop(scope: ProgramScope, syntax: SyntaxOf<"while">): Inferred {
  const test = inferTest(scope, syntax.test);
  const invariant = syntax.invariant && readAssertion(scope, syntax.invariant);
  const variant = readVariant(scope, syntax.variant);
  const body = inferBlock(scope, syntax.statements, syntax.span);
  const effect = joinEffects(
    effectOfAll(test, body),
    scope.effectOf(variant.measure),
    invariant ? scope.effectOf(invariant.term) : NO_EFFECT,
  );
  return { kind: "while", test, invariant, variant, statements: body.statements, result: unitType(scope), effect };
}

/** Whether a value of this type would need a variable after the end of its scope. */
function needs(scope: ProgramScope, type: ValueType, variable: Variable): boolean {
  if (occursVariable(typeTerm(scope.workspace, type), variable.key)) return true;
  if (type.kind !== "function" || !isMutable(variable)) return false;
  return type.body.effect.inputs.some(({ key }) => key === variable.key) || needs(scope, type.body.result, variable);
}

function inferLet(scope: ProgramScope, syntax: SyntaxOf<"let">): Inferred {
  const value = inferProgram(scope, syntax.value);
  const type: ValueType = syntax.isReference
    ? { kind: "reference", content: contentOf(scope, value.result, value.span) }
    : value.result;
  const variable = scope.newVariable(syntax.variable, type);
  const body = inferProgram(scope.with(variable), syntax.body);
  if (needs(scope, body.result, variable))
    throw new Refusal(`The type of this result mentions ${variable.name}, which ends with its "let".`, body.span);
  const effect = joinEffects(value.effect, hideEffect(body.effect, [variable]));
  return { kind: "let", variable, value, body, result: body.result, effect };
}
