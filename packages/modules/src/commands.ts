// `Module`, `Module Type`, `Declare Module`, `Include` and `End`.
import {
  baseName,
  type CommandDefinition,
  childAt,
  expectName,
  expectNode,
  expectString,
  locating,
  type Node,
  sectionDepth,
  type Tree,
  type Workspace,
} from "@bantam/sdk";
import { currentPath, endSection, innermostModule } from "@bantam/sdk/dialect";
import { includeStructure } from "./contents.ts";
import { applyTo, evaluate, evaluateType, isTemplate, type Module, type Wanted } from "./expressions.ts";
import { checkOutsideSections, claimPath, closeStructure, endModule, onEnd, openFrame } from "./frames.ts";
import { exportModules, importModules } from "./importing.ts";
import { checkMatches } from "./matching.ts";
import { printCommands } from "./printing.ts";
import { seal } from "./sealing.ts";
import type { Parameter, Template } from "./table.ts";
import { closeTemplate, declareAt, includeTemplate } from "./templates.ts";

/** A functor that lacks arguments takes the current module for each. */
function includeModule(workspace: Workspace, module: Module): void {
  if (!isTemplate(module)) return includeStructure(workspace, module);
  if (module.parameters.length === 0) includeTemplate(workspace, module);
  else includeModule(workspace, applyTo(workspace, module, currentPath(workspace.state)));
}

function includeAll(workspace: Workspace, trees: readonly Tree[], wanted: Wanted): void {
  for (const tree of trees) locating(tree.span, () => includeModule(workspace, evaluate(workspace, tree, wanted)));
}

function importAs(workspace: Workspace, mode: string, path: string): void {
  if (mode !== "") (mode === "Export" ? exportModules : importModules)(workspace, [{ path }]);
}

/** No identifier holds `@`, so that a functor may have a field with the name of a parameter. */
function assumeParameter(workspace: Workspace, functor: string, name: string, type: Template): Parameter {
  const path = `${functor}.@parameter.${name}`;
  declareAt(workspace, path, type);
  return { path, type };
}

function assumeParameters(workspace: Workspace, functor: string, list: Tree): Parameter[] {
  return expectNode(list).children.flatMap((binder) => {
    const [mode, typeTree, ...names] = expectNode(binder).children;
    const type = evaluateType(workspace, typeTree);
    return names.map((name) => {
      const parameter = assumeParameter(workspace, functor, expectName(name), type);
      importAs(workspace, expectString(mode), parameter.path);
      return parameter;
    });
  });
}

/** `Module G := F A`, where `F` has more parameters, is a functor over those. */
function completed(workspace: Workspace, functor: string, module: Module, parameters: Parameter[]): Module {
  const next = isTemplate(module) ? module.parameters.at(0) : undefined;
  if (!next) return module;
  const parameter = assumeParameter(workspace, `${functor}.@${parameters.length}`, baseName(next.path), next.type);
  parameters.push(parameter);
  return completed(workspace, functor, applyTo(workspace, module, parameter.path), parameters);
}

/** The node is `(DefineModule kind mode name (PARAMETERS …) (SEALED type?) (TYPES type…) (BODY expression…))`. */
function defineModule(workspace: Workspace, node: Node): void {
  const [kind, mode] = node.children.slice(0, 2).map(expectString);
  const name = expectName(childAt(node, 2));
  const [sealing, typeTrees, body] = node.children.slice(4).map((list) => expectNode(list).children);
  const path = claimPath(workspace, name, childAt(node, 2).span);
  const before = openFrame(workspace, { name, span: node.span, path });
  const parameters = assumeParameters(workspace, path, childAt(node, 3));
  const wanted = kind === "Module" ? "module" : "type";
  const only =
    body.length === 1 ? completed(workspace, path, evaluate(workspace, body[0], wanted), parameters) : undefined;
  const signature = sealing.map((tree) => evaluateType(workspace, tree)).at(0);
  const types = typeTrees.map((tree) => evaluateType(workspace, tree));
  const start = workspace.state;
  const hidden = `${path}.@body.${name}`;
  if (signature) workspace.set(innermostModule, { name, span: node.span, path: hidden });
  const isType = kind === "Module Type";
  onEnd(workspace, (inner) => {
    if (signature) seal(inner, start, hidden, path, signature);
    for (const type of types) checkMatches(inner, path, type);
    if (isType || parameters.length > 0) closeTemplate(inner, before, start, { path, isType, parameters });
    else closeStructure(inner, before, path);
    inner.notice(`${isType ? kind : "Module"} ${name} is ${kind === "Declare Module" ? "declared" : "defined"}`);
    importAs(inner, mode, path);
  });
  if (body.length === 0) return workspace.notice(`Interactive ${kind} ${name} started`);
  if (only) includeModule(workspace, only);
  else includeAll(workspace, body, "either");
  endModule(workspace, name);
}

function include(workspace: Workspace, node: Node): void {
  checkOutsideSections(workspace, "an Include");
  includeAll(workspace, node.children, "either");
}

function end(workspace: Workspace, node: Node): void {
  (sectionDepth(workspace.state) > 0 ? endSection : endModule)(workspace, expectName(childAt(node, 0)));
}

export const moduleCommands: readonly CommandDefinition[] = [
  { name: "DefineModule", run: defineModule },
  { name: "Include", run: include },
  { name: "End", run: end },
  ...printCommands,
];
