// `Number Notation` and `String Notation`.
import {
  addObject,
  childAt,
  equalTerms,
  expectName,
  expectNode,
  expectString,
  headNormal,
  type Inductive,
  type Node,
  Refusal,
  type Scope,
  showTerm,
  type Term,
  type Tree,
  typeOf,
  type Workspace,
} from "@bantam/sdk";
import { localityOf } from "@bantam/sdk/dialect";
import { carriesLiterals, withoutOption } from "./literal-functions.ts";
import {
  type Abstraction,
  type Encoding,
  encodingOf,
  type LiteralFunctions,
  type LiteralKind,
  literalKind,
} from "./literals.ts";
import { referenceAt } from "./resolution.ts";

const CARRIERS: Readonly<Record<LiteralKind, string>> = {
  number: "Z, Number.uint or Number.int",
  string: "byte or (list byte)",
};

function ownEncoding({ workspace }: Scope, kind: LiteralKind, type: Inductive, { span }: Tree): Encoding {
  const encoding = encodingOf(workspace.state, type.name);
  const isOfStrings = encoding === "bits" || encoding === "byte" || encoding === "characters";
  if (encoding && isOfStrings === (kind === "string")) return encoding;
  throw new Refusal(`The constructors of this type do not spell a ${kind}.`, span);
}

/** A function between the type and a carrier of literals, in the given direction; and that carrier. */
function conversion(
  scope: Scope,
  kind: LiteralKind,
  type: Inductive,
  tree: Tree,
  direction: "parse" | "print",
): [Term, Term] {
  const { state } = scope.workspace;
  const operation = referenceAt(scope, tree);
  const signature = headNormal(scope, typeOf(scope, operation));
  if (signature.kind === "product" && signature.body.range === 0) {
    const [domain, result] = [signature.domain, withoutOption(state, headNormal(scope, signature.body))].map((part) =>
      headNormal(scope, part),
    );
    const [own, carrier] = direction === "parse" ? [result, domain] : [domain, result];
    if (equalTerms(own, type) && carriesLiterals(state, kind, carrier)) return [operation, carrier];
  }
  const ends = [CARRIERS[kind], showTerm(scope, type)];
  const [from, to] = direction === "parse" ? ends : ends.toReversed();
  throw new Refusal(
    `${showTerm(scope, operation)} should go from ${from} to ${to}, or to an option of that.`,
    tree.span,
  );
}

function functionsOf(
  scope: Scope,
  kind: LiteralKind,
  type: Inductive,
  [reader, printer]: readonly Tree[],
): LiteralFunctions {
  const [parse, source] = conversion(scope, kind, type, reader, "parse");
  const [print, target] = conversion(scope, kind, type, printer, "print");
  return { parse, print, source, target };
}

/** `(ABSTRACT size parse)`. A function that may refuse a numeral must be run, whatever the size. */
function abstractionOf(scope: Scope, type: Inductive, node: Node): Abstraction | undefined {
  const [parse, source] = conversion(scope, "number", type, childAt(node, 1), "parse");
  const signature = headNormal(scope, typeOf(scope, parse));
  const isTotal = signature.kind === "product" && equalTerms(headNormal(scope, signature.body), type);
  return isTotal ? { from: BigInt(expectString(childAt(node, 0))), parse, source } : undefined;
}

/** `(LiteralNotation kind type scope (FUNCTIONS parse print) abstraction?)`. Without functions, the type's constructors give the encoding. */
export function runLiteralNotation(workspace: Workspace, node: Node): void {
  const scope = workspace.scope();
  const kind = expectString(childAt(node, 0)) === "number" ? "number" : "string";
  const subject = childAt(node, 1);
  const type = referenceAt(scope, subject);
  if (type.kind !== "inductive") throw new Refusal(`${showTerm(scope, type)} is not an inductive type.`, subject.span);
  const functions = expectNode(childAt(node, 3)).children;
  addObject(workspace, literalKind, {
    kind,
    scope: expectName(childAt(node, 2)),
    inductive: type.name,
    ...(functions.length > 0
      ? { functions: functionsOf(scope, kind, type, functions) }
      : { encoding: ownEncoding(scope, kind, type, subject) }),
    abstraction: node.children.length > 4 ? abstractionOf(scope, type, expectNode(childAt(node, 4))) : undefined,
    isLocal: localityOf(node) === "local" || undefined,
  });
}
