// `Definition` and its kin, and assumptions.
import {
  type CommandDefinition,
  childAt,
  claimName,
  declareAxiom,
  declareConstant,
  expectName,
  expectNode,
  expectString,
  lambdaOver,
  type Node,
  nodeTree,
  PROP,
  productOver,
  type Reference,
  Refusal,
  reduce,
  type Span,
  sectionDepth,
  substitute,
  type Term,
  type Tree,
  under,
  type Workspace,
} from "@bantam/sdk";
import {
  type ArgumentMark,
  attributeOf,
  declareCanonicalStructure,
  declareCoercion,
  declareSubclass,
  declareVariable,
  elaborateReduction,
  finishElaboration,
  localityOf,
  startElaboration,
} from "@bantam/sdk/dialect";
import { sharersOfTypes } from "../printing/goals.ts";
import {
  boundBy,
  elaborateStatement,
  optionIn,
  readTerm,
  readType,
  settingOf,
  splitAtPattern,
  typeBinders,
} from "./binders.ts";

export interface Definition {
  readonly name: string;
  readonly span?: Span | undefined;
  readonly body: Term;
  readonly type?: Term | undefined;
  readonly marks?: readonly ArgumentMark[] | undefined;
  readonly isLocal?: boolean | undefined;
}

const isInSection = (workspace: Workspace): boolean => sectionDepth(workspace.state) > 0;

function warnOutsideSection(workspace: Workspace, name: string, what: string): void {
  workspace.warn(`${name} is declared as a local ${what}, since no section is open [local-declaration,scope]`);
}

/** Declares what `Let` defines: a local definition of the section or, outside any, a local constant. */
export function declareLet(workspace: Workspace, definition: Definition): Reference {
  if (isInSection(workspace)) return declareVariable(workspace, { ...definition, value: definition.body });
  warnOutsideSection(workspace, definition.name, "definition");
  return declareConstant(workspace, { ...definition, isLocal: true });
}

function elaborateDefinition(workspace: Workspace, parts: readonly Tree[]): Omit<Definition, "name"> {
  const [binderList, typeOption, bodyTree] = parts;
  const outer = workspace.scope();
  const start = startElaboration(outer);
  const [plain, patterns] = splitAtPattern(expectNode(binderList).children);
  const inner = typeBinders(settingOf(outer), plain);
  const typeTree = optionIn(typeOption);
  const type = typeTree && patterns.length === 0 ? readType(inner, typeTree) : undefined;
  const cast = typeTree && !type ? nodeTree("CAST", [bodyTree, typeTree], bodyTree.span) : bodyTree;
  const value = readTerm(inner, boundBy("FUN", patterns, cast), type?.term);
  const terms = [lambdaOver(inner.binders, value.term), ...(type ? [productOver(inner.binders, type.term)] : [])];
  const finished = finishElaboration(outer, start, terms);
  const reduction = parts.at(3);
  return {
    body: reduction ? reducedUnder(workspace, reduction, finished[0], inner.binders.length) : finished[0],
    type: finished.at(1),
    marks: [...inner.marks, ...(type ?? value).marks],
  };
}

/** Reduces the body of a function, and leaves its first binders as they are. */
function reducedUnder(workspace: Workspace, reduction: Tree, term: Term, count: number): Term {
  const binders = [];
  let body = term;
  for (; binders.length < count && (body.kind === "lambda" || body.kind === "let"); body = body.body)
    binders.push(body.kind === "let" ? body : { name: body.name, type: body.domain });
  const outer = workspace.scope();
  return lambdaOver(binders, reduce(under(outer, binders), elaborateReduction(outer, reduction), body));
}

function define(workspace: Workspace, node: Node): void {
  const kind = expectString(childAt(node, 0));
  const { span } = childAt(node, 1);
  const name = expectName(childAt(node, 1));
  if (kind !== "Let") claimName(workspace.state, name, span);
  const isLocal = localityOf(node) === "local";
  const definition = { name, span, isLocal, ...elaborateDefinition(workspace, node.children.slice(2)) };
  const reference = kind === "Let" ? declareLet(workspace, definition) : declareConstant(workspace, definition);
  workspace.notice(`${name} is defined`);
  if (kind === "Canonical" || attributeOf(node, "canonical")) declareCanonicalStructure(workspace, reference);
  if (kind === "SubClass") declareSubclass(workspace, reference, isLocal);
  else if (kind === "Coercion") makeCoercion(workspace, reference, name, isLocal);
}

export function makeCoercion(workspace: Workspace, reference: Reference, name: string, local: boolean): void {
  declareCoercion(workspace, reference, { local });
  workspace.notice(`${name} is now a coercion`);
}

interface Assumption extends Omit<Definition, "body"> {
  readonly type: Term;
  /** How the globals of its section take it. */
  readonly mark?: ArgumentMark | undefined;
}

function assumeVariable(workspace: Workspace, assumption: Assumption): Reference {
  if (isInSection(workspace)) return declareVariable(workspace, assumption);
  warnOutsideSection(workspace, assumption.name, "axiom");
  return declareAxiom(workspace, { ...assumption, isLocal: true });
}

function assume(workspace: Workspace, node: Node): void {
  const isVariable = expectString(childAt(node, 0)) === "Variable";
  const isLocal = localityOf(node) === "local";
  for (const group of node.children.slice(1)) {
    const [colon, typeTree, ...names] = expectNode(group).children;
    const { type, marks } = elaborateStatement(workspace.scope(), [], typeTree);
    for (const tree of names) {
      const name = expectName(tree);
      const assumption = { name, span: tree.span, type, marks, isLocal };
      const reference = isVariable ? assumeVariable(workspace, assumption) : declareAxiom(workspace, assumption);
      if (reference.kind === "variable" && tree !== names[0])
        workspace.update(sharersOfTypes, (known) => known.set(name, true));
      workspace.notice(`${name} is declared`);
      if (expectString(colon) === ":>") makeCoercion(workspace, reference, name, isVariable || isLocal);
    }
  }
}

function assumeContext(workspace: Workspace, node: Node): void {
  const scope = workspace.scope();
  const start = startElaboration(scope);
  const { binders, marks, ownMarks } = typeBinders(settingOf(scope), expectNode(childAt(node, 0)).children);
  let [rest] = finishElaboration(scope, start, [productOver(binders, PROP)]);
  const pending = [...marks];
  for (const own of ownMarks) {
    if (rest.kind !== "product" && rest.kind !== "let") break;
    const { name } = rest;
    if (name === undefined) throw new Refusal("Each variable of a Context needs a name.", node.span);
    const common = { name, span: node.span, marks: own };
    const reference =
      rest.kind === "let"
        ? declareLet(workspace, { ...common, type: rest.type, body: rest.value })
        : assumeVariable(workspace, { ...common, type: rest.domain, mark: pending.shift() });
    workspace.notice(`${name} is declared`);
    rest = substitute(rest.body, [reference]);
  }
}

export const definitionCommands: readonly CommandDefinition[] = [
  { name: "Define", run: define },
  { name: "Assume", run: assume },
  { name: "Context", run: assumeContext },
];
