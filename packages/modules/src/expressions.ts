// Expressions of modules and module types: names, applications, `with Definition` and `with Module`.
import {
  childAt,
  elaborateTerm,
  expectNode,
  expectQualifiedName,
  isConvertible,
  isNode,
  locating,
  type Node,
  Refusal,
  type Tree,
  type Workspace,
} from "@bantam/sdk";
import { Deferred, directoryOf, type LibraryObject, missingFeature, type SavedDeclaration } from "@bantam/sdk/dialect";
import { aliasOf, allStructures, moveTemplate } from "./contents.ts";
import { innerStructure } from "./kinds.ts";
import { applyTemplate, checkMatches, nameOfDeclaration } from "./matching.ts";
import { isUnder, Relocation } from "./relocation.ts";
import {
  expectStructure,
  findModulePath,
  findModuleTypePath,
  findStructure,
  type Structure,
  type Template,
  templates,
} from "./table.ts";
import { replay } from "./templates.ts";

export type Module = Structure | Template;

export const isTemplate = (module: Module): module is Template => "body" in module;

/** What may stand at a place. Where both may, a module type comes first. */
export type Wanted = "module" | "type" | "either";

function lookUp({ state }: Workspace, tree: Tree, wanted: Wanted): Module {
  const name = expectQualifiedName(tree);
  const path =
    (wanted === "module" ? undefined : findModuleTypePath(state, name)) ??
    (wanted === "type" ? undefined : findModulePath(state, name));
  const found = path === undefined ? undefined : (findStructure(state, path) ?? state.get(templates).get(path));
  if (found) return found;
  if (wanted !== "type") return expectStructure(state, name, tree.span);
  const fault = findModulePath(state, name)
    ? `${name} is a module, not a module type.`
    : `Cannot find module type ${name}.`;
  throw new Refusal(fault, tree.span);
}

export function applyTo(workspace: Workspace, functor: Module, path: string): Template {
  if (isTemplate(functor) && functor.parameters.length > 0) return applyTemplate(workspace, functor, path);
  throw new Refusal("This is applied to more modules than it has parameters.");
}

/** Runs a check where some declarations of a module type are in the environment. */
function given(workspace: Workspace, declarations: readonly SavedDeclaration[], check: () => void): void {
  const before = workspace.state;
  replay(workspace, declarations);
  check();
  workspace.state = before;
}

function withDefinition(workspace: Workspace, type: Template, field: string, tree: Tree): Template {
  const { declarations, structure } = type.body.value;
  const name = `${type.path}.${field}`;
  const position = declarations.findIndex((declaration) => nameOfDeclaration(declaration) === name);
  const old = declarations[position] as SavedDeclaration | undefined;
  if (!old || old.kind === "inductive") throw new Refusal(`This module type has no parameter or definition ${field}.`);
  const body = elaborateTerm(workspace.scope(), tree);
  const defined: SavedDeclaration = { kind: "definition", name, type: old.type, body, opaque: false };
  given(workspace, [...declarations.slice(0, position), defined], () => {
    if (old.kind === "definition" && !isConvertible(workspace.scope().context, old.body, body))
      throw new Refusal(`This module type already defines ${field} as something else.`, tree.span);
  });
  return { ...type, body: Deferred.of({ declarations: declarations.with(position, defined), structure }) };
}

function replaced(structure: Structure, part: Structure): Structure {
  if (structure.path === part.path) return part;
  const objects = structure.objects.map((object): LibraryObject => {
    const inner = innerStructure(object);
    return inner && isUnder(inner.path, part.path) ? { kind: object.kind, data: replaced(inner, part) } : object;
  });
  return { ...structure, objects };
}

const hole = (path: string): Structure => ({ path, directory: directoryOf([]), objects: [] });

function withModule(workspace: Workspace, type: Template, field: string, module: Structure): Template {
  const { declarations, structure } = type.body.value;
  const path = `${type.path}.${field}`;
  if (!allStructures(structure).some((inner) => inner.path === path))
    throw new Refusal(`This module type has no module ${field}.`);
  const isInside = (declaration: SavedDeclaration): boolean => isUnder(path, nameOfDeclaration(declaration));
  const earlier = declarations.slice(0, Math.max(0, declarations.findIndex(isInside)));
  given(workspace, earlier, () => checkMatches(workspace, module.path, type, path));
  const others = declarations.filter((declaration) => !isInside(declaration));
  const hollow = { ...type, body: Deferred.of({ declarations: others, structure: replaced(structure, hole(path)) }) };
  const moved = moveTemplate(new Relocation(workspace, [[path, module.path]], "fields"), hollow).body.value;
  const filled = replaced(moved.structure, aliasOf(workspace, module, path));
  return { ...type, body: Deferred.of({ declarations: moved.declarations, structure: filled }) };
}

function constrained(workspace: Workspace, node: Node): Template {
  const [inner, fieldTree, value] = node.children;
  const type = evaluateType(workspace, inner);
  const field = expectQualifiedName(fieldTree);
  if (node.name === "WITH_DEFINITION") return withDefinition(workspace, type, field, value);
  return withModule(workspace, type, field, expectStructure(workspace.state, expectQualifiedName(value), value.span));
}

function applied(workspace: Workspace, node: Node, wanted: Wanted): Template {
  const argument = childAt(node, 1);
  if (isNode(argument, "MODULE_APPLICATION"))
    throw new Refusal("A functor is applied only to the names of modules. Define this one first.", argument.span);
  const { path } = expectStructure(workspace.state, expectQualifiedName(argument), argument.span);
  return applyTo(workspace, evaluate(workspace, childAt(node, 0), wanted), path);
}

export function evaluate(workspace: Workspace, tree: Tree, wanted: Wanted): Module {
  const node = expectNode(tree);
  if (node.name === "QUALID") return lookUp(workspace, node, wanted);
  return locating(node.span, () => {
    if (node.name === "MODULE_APPLICATION") return applied(workspace, node, wanted);
    if (wanted === "module") throw new Refusal('"with" applies to a module type, not to a module.');
    return constrained(workspace, node);
  });
}

/** A module type that has all its arguments. */
export function evaluateType(workspace: Workspace, tree: Tree): Template {
  const type = evaluate(workspace, tree, "type") as Template;
  if (type.parameters.length > 0)
    throw missingFeature("higher-order functors", tree.span, "Apply this module type to modules first.");
  return type;
}
