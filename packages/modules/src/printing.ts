// `Print Module` and `Print Module Type`.
import {
  baseName,
  box,
  type CommandDefinition,
  childAt,
  type Document,
  renderMessage,
  separated,
  space,
  termDocument,
  typeOf,
  type Workspace,
} from "@bantam/sdk";
import { enterName, type GlobalName, type Lent, namesOf } from "@bantam/sdk/dialect";
import { evaluate, isTemplate, type Module } from "./expressions.ts";
import { inModule } from "./frames.ts";
import { innerStructure, innerTemplate } from "./kinds.ts";
import { expectStructure, type Structure, type Template } from "./table.ts";
import { includeTemplate } from "./templates.ts";

function fieldDocument(workspace: Workspace, { fullName, denotation }: GlobalName): Document[] {
  if (denotation.kind !== "constant" && denotation.kind !== "inductive") return [];
  const scope = workspace.scope();
  const heading = [baseName(fullName), " :", space, termDocument(scope, typeOf(scope, denotation))];
  if (denotation.kind === "constant") {
    const keyword =
      workspace.environment.constant(denotation.name).kind === "definition" ? "Definition " : "Parameter ";
    return [box("hov", 2, keyword, ...heading, ".")];
  }
  const { coinductive, constructors } = workspace.environment.inductive(denotation.name);
  const listed = constructors.map(({ name, type }) =>
    box("hov", 2, baseName(name), " :", space, termDocument(scope, type)),
  );
  const keyword = coinductive ? "CoInductive " : "Inductive ";
  return [box("hv", 2, box("hov", 2, keyword, ...heading, " :="), space, separated([space, "| "], listed), ".")];
}

function bodyDocument(workspace: Workspace, opening: string, { directory, objects }: Structure): Document {
  const names = directory.contents.value.flatMap((lent: Lent) => namesOf(workspace.state, lent));
  for (const name of names) enterName(workspace, name, "shortest");
  const inner = objects.flatMap((object) => {
    const module = innerStructure(object) ?? innerTemplate(object);
    return module ? `Module ${isTemplate(module) && module.isType ? "Type " : ""}${baseName(module.path)}` : [];
  });
  const fields = [...names.flatMap((name) => fieldDocument(workspace, name)), ...inner];
  return box("hv", 0, box("hv", 2, opening, ...fields.flatMap((field) => [space, field])), space, "End");
}

/** Declares the fields of a template under a path, so that their types can be printed. */
function instantiated(workspace: Workspace, template: Template, path: string): Structure {
  inModule(workspace, { name: baseName(path), span: undefined, path }, () => includeTemplate(workspace, template));
  return expectStructure(workspace.state, path);
}

function moduleDocument(workspace: Workspace, module: Module): Document {
  if (!isTemplate(module)) return bodyDocument(workspace, "Struct", module);
  const parameters = module.parameters.flatMap(({ path, type }) => {
    instantiated(workspace, type, path);
    return [`${module.isType ? "Funsig" : "Functor"} (${baseName(path)}:${baseName(type.path)})`, space];
  });
  const structure = instantiated(workspace, module, module.path);
  return box("hv", 0, ...parameters, bodyDocument(workspace, module.isType ? "Sig" : "Struct", structure));
}

const printing = (name: string, wanted: "module" | "type"): CommandDefinition => ({
  name,
  run(workspace, node) {
    const before = workspace.state;
    const module = evaluate(workspace, childAt(node, 0), wanted);
    const heading = `Module ${wanted === "type" ? "Type " : ""}${baseName(module.path)} ${wanted === "type" ? "=" : ":="}`;
    workspace.say(renderMessage(workspace, box("hv", 2, heading, space, moduleDocument(workspace, module))));
    workspace.state = before;
  },
});

export const printCommands: readonly CommandDefinition[] = [
  printing("PrintModule", "module"),
  printing("PrintModuleType", "type"),
];
