// An expression writes nothing and calls nothing that has a specification, so it is a term of Coq.
import {
  elaborateJudgment,
  embedTerm,
  equalTerms,
  expectReference,
  findReference,
  makeVariable,
  nodeTree,
  Refusal,
  roles,
  type Term,
  type Tree,
  typeOf,
} from "@bantam/sdk";
import { globals } from "../globals.ts";
import { integer, meaningOf, theory, withinBounds } from "../library.ts";
import type { ArrayVariable } from "../program.ts";
import { isAnnotated, type ProgramSyntax, type SyntaxOf, type Word } from "../syntax.ts";
import { isFunctional, isMutable, type Precondition, pure, type ValueType, type Variable } from "../types.ts";
import { typeTerm } from "../validation/specifications.ts";
import type { ProgramScope } from "./scope.ts";
import { asFunctionType, isSpecifiedFunction, readImmutableType } from "./value-types.ts";

export interface Value {
  readonly term: Term;
  readonly type: ValueType;
}

export function referenceNamed(scope: ProgramScope, word: Word): { variable: Variable; content: Term } {
  const variable = scope.mutable(word);
  if (variable.type.kind === "reference") return { variable, content: variable.type.content };
  throw new Refusal(
    `${word.name} is an array, and not a reference. Its elements are written ${word.name}[i].`,
    word.span,
  );
}

export function arrayNamed(scope: ProgramScope, word: Word): ArrayVariable {
  const { type, ...variable } = scope.mutable(word);
  if (type.kind === "array") return { ...variable, type };
  throw new Refusal(`${word.name} is a reference, and not an array.`, word.span);
}

/** The reference or array that an argument consists of. */
export function mutableArgument(scope: ProgramScope, syntax: ProgramSyntax): Variable | undefined {
  const variable = syntax.kind === "name" ? scope.find(syntax.name) : undefined;
  return variable && isMutable(variable) ? variable : undefined;
}

function globalValue(scope: ProgramScope, term: Term): Value {
  const program = scope.workspace.get(globals).findLast(({ constant }) => constant && equalTerms(constant, term));
  if (program) return { term, type: program.type };
  const type = typeOf(scope, term);
  return { term, type: isSpecifiedFunction(scope, type) ? asFunctionType(scope, type) : pure(type) };
}

/** A reference is no value, so its name hides no constant. */
export function valueNamed(scope: ProgramScope, { kind, name, span }: SyntaxOf<"name" | "library">): Value {
  if (kind === "library") return globalValue(scope, meaningOf(scope, name));
  const variable = scope.find(name);
  if (variable && !isMutable(variable)) return { term: makeVariable(variable.key), type: variable.type };
  if (variable && (findReference(scope.workspace.state, name)?.kind ?? "variable") === "variable") {
    const use = variable.type.kind === "array" ? `An element is written ${name}[i]` : `Its value is written !${name}`;
    throw new Refusal(
      `${name} can only be passed to a function: a second name for it would be an alias. ${use}.`,
      span,
    );
  }
  return globalValue(scope, expectReference(scope.workspace, name, span));
}

/** The program itself may have annotations, but a term has no place for those of its parts. */
export function isExpression(scope: ProgramScope, syntax: ProgramSyntax): boolean {
  const fitsInTerm = (part: ProgramSyntax): boolean =>
    !isAnnotated(part) && !mutableArgument(scope, part) && isExpression(scope, part);
  switch (syntax.kind) {
    case "integer":
    case "unknown":
    case "type":
    case "dereference":
      return true;
    case "name":
    case "library": {
      // A recursive call has to show that the variant decreases, whatever the function's type.
      const variable = scope.find(syntax.name);
      return !(variable && scope.recursionOf(variable)) && isFunctional(valueNamed(scope, syntax).type);
    }
    case "access":
      return fitsInTerm(syntax.index);
    case "application":
      return [syntax.head, ...syntax.args].every(fitsInTerm);
    default:
      return false;
  }
}

export function warnOfIgnored({ workspace }: ProgramScope, { ignored = [] }: ProgramSyntax): void {
  if (ignored.length > 0)
    workspace.warn(
      "An annotation just inside parentheses has no effect. Write { P } (p) { Q }, and not ({ P } p { Q }).",
    );
}

/**
 * The term of a program that `isExpression`, and the conditions for its indices to lie within their arrays.
 * Scripts rely on their order: operands from last to first, and an index before the element that it selects.
 */
export function readExpression(scope: ProgramScope, root: ProgramSyntax): Value & { bounds: Precondition[] } {
  const { tree, bounds } = draft(scope, root);
  const { term, type } = elaborateJudgment(scope, tree);
  return { term, type: pure(type), bounds };
}

/** An expression that is not yet typed, since the arguments that follow a `?` may be needed to infer it. */
interface Draft {
  readonly tree: Tree;
  readonly bounds: Precondition[];
}

function draft(scope: ProgramScope, syntax: ProgramSyntax): Draft {
  const { span } = syntax;
  const known = (term: Term, bounds: Precondition[] = []): Draft => ({ tree: { ...embedTerm(term), span }, bounds });
  const draftPart = (part: ProgramSyntax): Draft => {
    warnOfIgnored(scope, part);
    return draft(scope, part);
  };
  switch (syntax.kind) {
    case "name":
    case "library":
      return known(valueNamed(scope, syntax).term);
    case "integer":
      return known(integer(scope, BigInt(syntax.digits)));
    case "type":
      return known(typeTerm(scope.workspace, readImmutableType(scope, syntax.type)));
    case "dereference":
      return known(makeVariable(referenceNamed(scope, syntax.target).variable.key));
    case "unknown":
      return { tree: { ...nodeTree("ISEVAR"), span }, bounds: [] };
    case "access": {
      const { key, type } = arrayNamed(scope, syntax.target);
      const { tree, bounds } = draftPart(syntax.index);
      const index = elaborateJudgment(scope, tree, { expected: roles.Z.type.term(scope) }).term;
      const check = { name: undefined, term: withinBounds(scope, index, type.size), isInternal: true };
      return known(theory.access.term(scope, type.size, type.element, makeVariable(key), index), [...bounds, check]);
    }
    case "application": {
      const parts = [syntax.head, ...syntax.args].map(draftPart);
      const trees = parts.map(({ tree }) => tree);
      return {
        tree: { ...nodeTree("APPLIST", trees), span },
        bounds: parts.toReversed().flatMap(({ bounds }) => bounds),
      };
    }
    default:
      throw new RangeError(`a ${syntax.kind} is no expression`);
  }
}
