// Whether a module has a module type.
import {
  baseName,
  findByFullName,
  type InductiveInfo,
  isConvertible,
  makeInductive,
  productOver,
  type Reference,
  Refusal,
  showTerm,
  substituteInOrder,
  type Term,
  typeOf,
  type Workspace,
} from "@bantam/sdk";
import { type InductiveBlockEntry, KernelError, type Lent, type SavedDeclaration } from "@bantam/sdk/dialect";
import { allStructures, moveTemplate } from "./contents.ts";
import { innerTemplate } from "./kinds.ts";
import { isUnder, Relocation } from "./relocation.ts";
import { findStructure, type Structure, type Template, templates } from "./table.ts";
import { declareAt } from "./templates.ts";

export const nameOfDeclaration = (declaration: SavedDeclaration): string =>
  declaration.kind === "inductive" ? declaration.block.types[0].name : declaration.name;

/** The full names of what is lent, but for constructors. */
function namesLentBy(lent: Lent): string[] {
  return "reference" in lent ? [lent.reference.name] : [];
}

/** Compares the fields under `from` of a module type with those of the module at `path`. */
class Comparison {
  private readonly relocation: Relocation;

  constructor(
    private readonly workspace: Workspace,
    private readonly from: string,
    private readonly path: string,
  ) {
    this.relocation = new Relocation(workspace, [[from, path]]);
  }

  check(declarations: readonly SavedDeclaration[], structure: Structure): void {
    const structures = allStructures(structure);
    const lents = structures.flatMap(({ directory }) => directory.contents.value);
    // A declaration without a name is the hidden part of a sealed module.
    const named = new Set(lents.flatMap(namesLentBy));
    for (const declaration of declarations) {
      if (!named.has(nameOfDeclaration(declaration))) continue;
      if (declaration.kind === "inductive") this.checkBlock(declaration.block);
      else this.checkConstant(declaration);
    }
    for (const lent of lents) {
      if (!("denotation" in lent) || lent.denotation.kind === "abbreviation") continue;
      this.checkValue(lent.name, this.field(lent.name), lent.denotation);
    }
    const inner = structures.flatMap(({ objects }) => objects.flatMap((object) => innerTemplate(object) ?? []));
    for (const { path } of structures.slice(1))
      if (!findStructure(this.workspace.state, this.relocation.path(path))) throw this.missing(path);
    for (const template of inner) this.checkTemplate(template);
  }

  /** A functor may offer more than is asked of it. A module type must be the same. */
  private checkTemplate(template: Template): void {
    const expected = moveTemplate(this.relocation, template);
    const found = this.workspace.get(templates).get(expected.path);
    if (found?.isType !== expected.isType) throw this.missing(template.path);
    if (found.parameters.length !== expected.parameters.length)
      throw this.mismatch(template.path, () => "the numbers of parameters differ");
    checkIncluded(this.workspace, found, expected);
    if (expected.isType) checkIncluded(this.workspace, expected, found);
  }

  private checkConstant(declaration: Exclude<SavedDeclaration, { kind: "inductive" }>): void {
    const { name } = declaration;
    const found = this.field(name);
    const type = this.relocation.term(declaration.type);
    try {
      this.workspace.environment.addDefinition({ name: `${this.path}.@`, body: found, type }, this.workspace.poll);
    } catch (error) {
      if (!(error instanceof KernelError)) throw error;
      throw this.mismatch(
        name,
        () => `expected type ${this.show(type)}, but found type ${this.show(typeOf(this.workspace.scope(), found))}`,
      );
    }
    if (declaration.kind === "definition" && !declaration.opaque) this.checkValue(name, found, declaration.body);
  }

  private checkValue(name: string, found: Term, value: Term): void {
    const expected = this.relocation.term(value);
    if (!isConvertible(this.workspace.scope().context, found, expected))
      throw this.mismatch(name, () => `it should be defined as ${this.show(expected)}`);
  }

  private checkBlock({ coinductive, parameters, types }: InductiveBlockEntry): void {
    const infos = types.map(({ name }): InductiveInfo => {
      const found = this.field(name);
      if (found.kind !== "inductive") throw this.mismatch(name, () => "it should be an inductive type");
      return this.workspace.environment.inductive(found.name);
    });
    const members = infos.map(({ name }) => makeInductive(name));
    const agrees = (found: Term, type: Term): boolean =>
      isConvertible(this.workspace.scope().context, found, this.relocation.term(productOver(parameters, type)));
    types.forEach(({ name, arity, constructors }, index) => {
      const info = infos[index];
      const isSame =
        info.coinductive === coinductive &&
        info.parameterCount === parameters.length &&
        info.constructors.length === constructors.length &&
        agrees(info.type, arity) &&
        constructors.every((constructor, position) => {
          const found = info.constructors[position];
          const type = substituteInOrder(constructor.type, members, parameters.length);
          return baseName(found.name) === baseName(constructor.name) && agrees(found.type, type);
        });
      if (!isSame) throw this.mismatch(name, () => "the two inductive types differ");
    });
  }

  private field(name: string): Reference {
    const found = findByFullName(this.workspace.state, this.relocation.path(name));
    if (!found || found.kind === "abbreviation") throw this.missing(name);
    return found;
  }

  private show(term: Term): string {
    return `"${showTerm(this.workspace.scope(), term)}"`;
  }

  private label(name: string): string {
    return name.slice(this.from.length + 1);
  }

  private missing(name: string): Refusal {
    return new Refusal(`The field ${this.label(name)} is missing in ${baseName(this.path)}.`);
  }

  private mismatch(name: string, fault: () => string): Refusal {
    return new Refusal(`Signature components for field ${this.label(name)} do not match: ${fault()}.`);
  }
}

/** Refuses the module at a path, unless it has the fields of a module type; or those of its part `within`. */
export function checkMatches(workspace: Workspace, path: string, type: Template, within = type.path): void {
  const { declarations, structure } = type.body.value;
  const part = allStructures(structure).find((inner) => inner.path === within) ?? structure;
  const own = declarations.filter((declaration) => isUnder(within, nameOfDeclaration(declaration)));
  new Comparison(workspace, within, path).check(own, part);
}

/** Gives a functor, or a module type with parameters, the module at a path as its first argument. */
export function applyTemplate(workspace: Workspace, functor: Template, path: string): Template {
  const [parameter, ...parameters] = functor.parameters;
  checkMatches(workspace, path, parameter.type);
  return moveTemplate(new Relocation(workspace, [[parameter.path, path]]), { ...functor, parameters });
}

/** Whatever `expected` may be applied to, `found` may too, and the result has all the fields that `expected` gives. */
function checkIncluded(workspace: Workspace, found: Template, expected: Template): void {
  const before = workspace.state;
  let result = found;
  for (const { path, type } of expected.parameters) {
    declareAt(workspace, path, type);
    result = applyTemplate(workspace, result, path);
  }
  const path = `${found.path}.@result.${baseName(found.path)}`;
  declareAt(workspace, path, result);
  checkMatches(workspace, path, expected);
  workspace.state = before;
}
