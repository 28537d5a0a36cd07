// Puts the user's code in place of constants, constructors and matches.
import { baseName, Refusal } from "@bantam/sdk";
import { type Branch, type Expression, functionOf, isAtom, mapParts, mentions, type Of, use } from "../expressions.ts";
import { holesIn } from "../holes.ts";
import type { Catalogue } from "../translation/catalogue.ts";
import { arrows, type Scheme, type Type, UNKNOWN } from "../types.ts";

const BIGINT = /^-?\d+n$/;
const AFFINE = /^(?:(-)|(\d+)n \* )?\$1(?: \+ (\d+)n)?$/;

/** Computes code such as `2n * $1 + 1n` on a literal, so that a numeral reads as one. */
function fold(code: string, operand: Expression | undefined, times = 1): string | undefined {
  const parts = AFFINE.exec(code);
  if (!parts || operand?.kind !== "foreign" || !BIGINT.test(operand.code)) return undefined;
  const [factor, addend] = [parts[1] ? -1n : BigInt(parts[2] ?? 1), BigInt(parts[3] ?? 0)];
  let value = BigInt(operand.code.slice(0, -1));
  for (let done = 0; done < times; done++) value = factor * value + addend;
  return `${value}n`;
}

const literal = (code: string, scheme: Scheme): Expression => ({
  kind: "foreign",
  code,
  scheme: { ...scheme, parameters: [] },
  args: [],
});

/** An argument that the code mentions twice is computed once. */
export function foreign(code: string, scheme: Scheme, args: readonly Expression[]): Expression {
  const folded = fold(code, args[0]);
  if (folded) return literal(folded, scheme);
  const holes = holesIn(code);
  const at = args.findIndex((arg, index) => !isAtom(arg) && holes.indexOf(index) !== holes.lastIndexOf(index));
  if (at < 0) return { kind: "foreign", code, scheme, args };
  const variable = { name: "x" };
  return { kind: "let", variable, value: args[at], body: foreign(code, scheme, args.with(at, use(variable))) };
}

/** How to tell the constructors apart, unless the language's own patterns do it. */
function casesOf(catalogue: Catalogue, inductive: string): readonly (readonly string[])[] | undefined {
  const { constructors, cases } = catalogue.settings.realisation(inductive) ?? {};
  if (cases || !constructors || catalogue.settings.language !== "TypeScript") return cases;
  if (catalogue.dataType(inductive).constructors.some(({ signature }) => signature.parameters.length > 0)) {
    throw new Refusal(
      `TypeScript has no patterns, so it cannot match the code given for ${baseName(inductive)}. Add a "Cases" clause to its "Extract Inductive".`,
    );
  }
  return constructors.map((code) => [{ true: "$1", false: "!$1" }[code] ?? `$1 === ${code}`]);
}

/** The value of a test that does not depend on anything. */
function verdictOf(test: Expression): boolean | undefined {
  switch (test.kind) {
    case "let":
    case "fix":
      return verdictOf(test.body);
    case "conditional": {
      const verdict = verdictOf(test.yes);
      return verdict === verdictOf(test.no) ? verdict : undefined;
    }
    case "foreign": {
      if (test.code === "true" || test.code === "false") return test.code === "true";
      const inner = test.code === "$1" || test.code === "!$1" ? verdictOf(test.args[0]) : undefined;
      return inner === undefined ? undefined : inner === (test.code === "$1");
    }
    default:
      return undefined;
  }
}

/** A branch that is plainly never taken is left out: TypeScript narrows no type there, and would refuse its matches. */
function conditional(test: Expression, yes: Expression, no: Expression): Expression {
  const verdict = verdictOf(test);
  if (verdict === undefined) return { kind: "conditional", test, yes, no };
  return verdict ? yes : no;
}

function testInTurn(catalogue: Catalogue, match: Of<"match">, cases: readonly (readonly string[])[]): Expression {
  const { subject, branches } = match;
  const isTestedOnce = branches.length === 2 && branches.every(({ fields }) => fields.length === 0);
  if (subject.kind !== "variable" && !isTestedOnce) {
    const variable = { name: "x" };
    return {
      kind: "let",
      variable,
      value: subject,
      body: testInTurn(catalogue, { ...match, subject: use(variable) }, cases),
    };
  }
  const { constructors, typeCount } = catalogue.dataType(match.inductive);
  const inspect = (code: string, index: number, field?: number): Expression => {
    const { parameters, result } = constructors[index].signature;
    return foreign(
      code,
      { typeCount, parameters: [result], result: field === undefined ? UNKNOWN : parameters[field] },
      [subject],
    );
  };
  const enter = ({ fields, body }: Branch, index: number): Expression =>
    fields.reduceRight<Expression>(
      (inner, variable, at) =>
        mentions(body, variable)
          ? { kind: "let", variable, value: inspect(cases[index][at + 1], index, at), body: inner }
          : inner,
      body,
    );
  return branches.map(enter).reduceRight((no, yes, index) => conditional(inspect(cases[index][0], index), yes, no));
}

/** Hands the branches to the user's function. That of a constructor without arguments takes one that it ignores. */
function callMatcher(catalogue: Catalogue, { inductive, subject, branches }: Of<"match">, matcher: string): Expression {
  const { constructors, typeCount } = catalogue.dataType(inductive);
  const result: Type = { kind: "parameter", index: typeCount };
  const handlers = constructors.map(({ signature: { parameters } }) =>
    arrows(parameters.length > 0 ? parameters : [UNKNOWN], result),
  );
  const matched = constructors.at(0)?.signature.result ?? UNKNOWN;
  const functions = branches.map(({ fields, body }) => functionOf(fields.length > 0 ? fields : [{ name: "x" }], body));
  return foreign(matcher, { typeCount: typeCount + 1, parameters: [...handlers, matched], result }, [
    ...functions,
    subject,
  ]);
}

/** A character whose eight bits are all given, where its type is the target's own. */
function characterLiteral(catalogue: Catalogue, { inductive, args }: Of<"construct">): Expression | undefined {
  const { settings } = catalogue;
  const isNative = /^(char|(Prelude\.)?Char)$/.test(settings.realisation(inductive)?.code ?? "");
  if (!isNative || args.length !== 8 || !args.every((bit) => bit.kind === "construct")) return undefined;
  const code = args.reduceRight((sum, { index }) => 2 * sum + Number(index === 0), 0);
  const character = String.fromCharCode(code);
  const escaped = `\\${String(code).padStart(3, "0")}`;
  const isPlain = code >= 32 && code < 127 && !"'\\".includes(character);
  return literal(`'${isPlain ? character : escaped}'`, catalogue.dataType(inductive).constructors[0].signature);
}

export function realise(catalogue: Catalogue, whole: Expression): Expression {
  const { settings } = catalogue;
  const expression = mapParts(whole, (part) => realise(catalogue, part));
  switch (expression.kind) {
    case "call": {
      const given = settings.isReplaced(expression.name) ? settings.realisation(expression.name) : undefined;
      return given ? foreign(given.code, catalogue.signature(expression.name), expression.args) : expression;
    }
    case "construct": {
      const { inductive, index, args } = expression;
      const character = characterLiteral(catalogue, expression);
      if (character) return character;
      const { constructors, cases } = settings.realisation(inductive) ?? {};
      if (!constructors || (!cases && settings.language !== "TypeScript")) return expression;
      return foreign(constructors[index], catalogue.dataType(inductive).constructors[index].signature, args);
    }
    case "match": {
      const matcher = settings.realisation(expression.inductive)?.matcher;
      if (matcher !== undefined) return callMatcher(catalogue, expression, matcher);
      const cases = casesOf(catalogue, expression.inductive);
      return cases ? testInTurn(catalogue, expression, cases) : expression;
    }
    case "repeat": {
      const { step, base, count } = expression;
      if (step.kind !== "function" || step.body.kind !== "foreign") return expression;
      const folded = fold(step.body.code, base, count);
      return folded ? literal(folded, step.body.scheme) : expression;
    }
    default:
      return expression;
  }
}
