import {
  addObject,
  callTactic,
  childAt,
  type CommandDefinition,
  declareAxiom,
  defineSlot,
  expectName,
  expectNode,
  hasMetas,
  idtac,
  interpretTactic,
  markResetPoint,
  type Node,
  newExistential,
  normalBetaIota,
  PROP,
  Refusal,
  sequence,
  showTerm,
  startProof,
  type Tactic,
  type Term,
  type Tree,
  type Workspace,
} from "@bantam/sdk";
import { globalKind, globals } from "./globals.ts";
import { theory } from "./library.ts";
import { settleObligation } from "./obligations.ts";
import { completeBody } from "./propagation.ts";
import { showType } from "./show.ts";
import type { ProgramSyntax, TypeSyntax, Word } from "./syntax.ts";
import { inferProgram } from "./typing/inference.ts";
import { expectPlainName, ProgramScope } from "./typing/scope.ts";
import { functionType, readType } from "./typing/value-types.ts";
import { typeTerm } from "./validation/specifications.ts";
import { Store } from "./validation/store.ts";
import { evaluate, withHoles } from "./validation/tidying.ts";
import { validationOf } from "./validation/translation.ts";

const debugging = defineSlot("program debugging", false);

/** What the grammar put into a tree. */
function embeddedValue(tree: Tree): unknown {
  if (tree.kind === "embedded" && tree.tag === "correctness") return tree.value;
  throw new Refusal("Ill-formed syntax tree: expected a program or its type", tree.span);
}

function newGlobalName(workspace: Workspace, tree: Tree): Word {
  const word = { name: expectName(tree), span: tree.span };
  expectPlainName(word);
  if (workspace.get(globals).some(({ name }) => name === word.name))
    throw new Refusal(`There is already a program or a global variable named ${word.name}.`, word.span);
  return word;
}

function refineValidation(validation: Term): Tactic {
  return (goal) => {
    const evaluated = evaluate(goal, validation);
    const term = hasMetas(evaluated) ? withHoles(goal, evaluated, newExistential(goal, PROP)) : evaluated;
    if (goal.workspace.get(debugging))
      goal.workspace.say(`${showTerm(goal, term)}\n     : ${showTerm(goal, goal.conclusion)}`);
    return callTactic("Tcc", { kind: "openTerm", term })(goal);
  };
}

function proveProgram(workspace: Workspace, node: Node): void {
  // Refuses, with the module to require, if the plugin was loaded without its library.
  theory.Zwf.term(workspace.scope());
  const { name, span } = newGlobalName(workspace, childAt(node, 0));
  const scope = ProgramScope.global(workspace);
  const program = inferProgram(scope, embeddedValue(childAt(node, 1)) as ProgramSyntax);
  const type = functionType([], program);
  const validation = validationOf(Store.empty(workspace), type, completeBody(scope, program), scope.keys());
  const statement = typeTerm(workspace, type);
  const script = node.children.at(2);
  const { result, effect, preconditions, postcondition } = type.body;
  const isValue = effect.inputs.length === 0 && preconditions.length === 0 && !postcondition;
  startProof(workspace, {
    name,
    span,
    statement: normalBetaIota(workspace.scope(), statement),
    tactic: sequence(refineValidation(validation), settleObligation, script ? interpretTactic(script) : idtac),
    onSave(saving, constant) {
      addObject(saving, globalKind, { key: name, name, type: result, constant: isValue ? constant : undefined });
      saving.notice(`Program ${name} is defined`);
    },
  });
}

function declareGlobals(workspace: Workspace, node: Node): void {
  const type = readType(ProgramScope.global(workspace), embeddedValue(childAt(node, 1)) as TypeSyntax);
  const isConstant = type.kind === "pure" || type.kind === "function";
  const names = expectNode(childAt(node, 0)).children.map((tree) => {
    const { name, span } = newGlobalName(workspace, tree);
    if (!isConstant) markResetPoint(workspace, name, { ownedByPlugin: true });
    const constant = isConstant
      ? declareAxiom(workspace, { name, span, type: normalBetaIota(workspace.scope(), typeTerm(workspace, type)) })
      : undefined;
    if (type.kind !== "pure") addObject(workspace, globalKind, { key: name, name, type, constant });
    return name;
  });
  const assumed = `${names.join(", ")} ${names.length === 1 ? "is" : "are"} assumed`;
  if (isConstant) workspace.notice(assumed);
  if (type.kind !== "pure")
    workspace.notice(`${names.length === 1 ? "A global variable" : "Some global variables"} ${assumed}`);
}

function showPrograms(workspace: Workspace): void {
  for (const { name, type } of workspace.get(globals)) workspace.say(`${name} : ${showType(workspace.scope(), type)}`);
}

export const commands: readonly CommandDefinition[] = [
  { name: "CORRECTNESS", opensProof: true, run: proveProgram },
  { name: "PROGVARIABLE", run: declareGlobals },
  { name: "SHOWPROGRAMS", run: showPrograms },
  { name: "PROGDEBUGON", run: (workspace) => workspace.set(debugging, true) },
  { name: "PROGDEBUGOFF", run: (workspace) => workspace.set(debugging, false) },
];
