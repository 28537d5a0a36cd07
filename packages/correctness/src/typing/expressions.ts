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

/** The annotations of the program itself do not count, but those of its parts do. */
export function isExpression(scope: ProgramScope, syntax: ProgramSyntax): boolean {
  const isPlain = (part: ProgramSyntax): boolean => !isAnnotated(part) && isExpression(scope, part);
  switch (syntax.kind) {
    case "integer":
    case "unknown":
    case "type":
    case "dereference":
      return true;
    case "name":
    case "library": {
      const variable = syntax.kind === "name" ? scope.find(syntax.name) : undefined;
      return !(variable && scope.recursionOf(variable)) && isFunctional(valueNamed(scope, syntax).type);
    }
    case "access":
      return isPlain(syntax.index);
    case "application":
      return isPlain(syntax.head) && syntax.args.every((part) => !mutableArgument(scope, part) && isPlain(part));
    default:
      return false;
  }
}

export function warnOfIgnored({ workspace }: ProgramScope, { ignored = [] }: ProgramSyntax): void {
  if (ignored.length > 0)
    workspace.warn("Some annotations are lost: those of a program in parentheses must stand outside them.");
}

/** The term of an expression, and the conditions under which its arrays can be read. */
export function readExpression(scope: ProgramScope, root: ProgramSyntax): Value & { bounds: Precondition[] } {
  const bounds: Precondition[] = [];

  function access({ target, index }: SyntaxOf<"access">): Term {
    const { key, type } = arrayNamed(scope, target);
    const position = elaborateJudgment(scope, treeOf(index), { expected: roles.Z.type.term(scope) }).term;
    bounds.push({ name: undefined, term: withinBounds(scope, position, type.size), isInternal: true });
    return theory.access.term(scope, type.size, type.element, makeVariable(key), position);
  }

  function termOf(syntax: ProgramSyntax): Term {
    switch (syntax.kind) {
      case "integer":
        return integer(scope, BigInt(syntax.digits));
      case "type":
        return typeTerm(scope.workspace, readImmutableType(scope, syntax.type));
      case "dereference":
        return makeVariable(referenceNamed(scope, syntax.target).variable.key);
      case "name":
      case "library":
        return valueNamed(scope, syntax).term;
      case "access":
        return access(syntax);
      default:
        throw new RangeError(`a ${syntax.kind} is not an expression`);
    }
  }

  function treeOf(syntax: ProgramSyntax): Tree {
    if (syntax !== root) warnOfIgnored(scope, syntax);
    if (syntax.kind === "unknown") return nodeTree("ISEVAR", [], syntax.span);
    if (syntax.kind !== "application") return { ...embedTerm(termOf(syntax)), span: syntax.span };
    // The bounds of the last argument come first among the obligations.
    return nodeTree("APPLIST", [treeOf(syntax.head), ...syntax.args.toReversed().map(treeOf).reverse()], syntax.span);
  }

  const { term, type } = elaborateJudgment(scope, treeOf(root));
  return { term, type: pure(type), bounds };
}
