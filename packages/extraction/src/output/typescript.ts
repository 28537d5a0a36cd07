// The declarations of a TypeScript module.
import { baseName } from "@bantam/sdk";
import { hasHoles } from "../holes.ts";
import type { Definition, ForeignValue, Group } from "../program.ts";
import { type DataType, type Type, type TypeDefinition, typeParameters } from "../types.ts";
import { hang, indent, join, line, type Text, verbatim } from "./layout.ts";
import { type FileHeading, fillHoles, isWord, Printer, typeLetter } from "./printer.ts";
import { BodyPrinter } from "./typescript-bodies.ts";
import { angled, fieldNames, list, record, SUPPORT } from "./typescript-syntax.ts";

export class TypeScriptPrinter extends Printer {
  private readonly bodies = new BodyPrinter(this.program, {
    locals: this.locals,
    type: (type) => this.type(type),
    global: (name) => this.naming.global("value", name),
    support: (support) => this.need(support, `$${support}`),
  });

  group(declared: Group): Text {
    const members =
      declared.kind === "types"
        ? declared.members.map((member) => this.typeDefinition(member))
        : declared.members.map((member) => this.locals.within(() => this.value(member)));
    return join([line, line], members);
  }

  protected preamble({ imports }: FileHeading, groups: readonly Group[]): Text[] {
    if (groups.length === 0) return ["export {};"];
    const lines = [...imports].sort().map((name) => `import * as $${name} from "./${name}.js";`);
    return [...(lines.length > 0 ? [join(line, lines)] : []), ...this.supportFrom(SUPPORT)];
  }

  private type(type: Type): Text {
    this.poll();
    switch (type.kind) {
      case "parameter": {
        const letter = typeLetter(type.index).toUpperCase();
        return this.naming.isTaken(letter, "type") ? `$${letter}` : letter;
      }
      case "arrow":
        return ["(_: ", this.type(type.domain), ") => ", this.type(type.result)];
      case "named": {
        const code = this.replacedType(type.name);
        return code === undefined
          ? [this.naming.global("type", type.name), this.typeArguments(type.args)]
          : this.foreignType(code, type.args);
      }
      default:
        return "unknown";
    }
  }

  private typeArguments(types: readonly Type[]): Text {
    return angled(types.map((type) => this.type(type)));
  }

  private foreignType(code: string, args: readonly Type[]): Text {
    if (!hasHoles(code)) return isWord(code) ? [code, this.typeArguments(args)] : code;
    return fillHoles(
      code,
      args.map((arg) => (arg.kind === "arrow" ? ["(", this.type(arg), ")"] : this.type(arg))),
    );
  }

  private typeDefinition(definition: TypeDefinition): Text {
    const parameters = typeParameters(definition.typeCount);
    const head = ["export type ", this.naming.global("type", definition.name), this.typeArguments(parameters), " ="];
    if (definition.kind === "data") return [head, definition.isLazy ? " () =>" : "", this.union(definition), ";"];
    return [
      hang(
        head,
        definition.kind === "alias" ? this.type(definition.type) : this.foreignType(definition.code, parameters),
      ),
      ";",
    ];
  }

  private union({ constructors }: DataType): Text {
    const cases = constructors.map(({ name, signature }) => {
      const fields = fieldNames(signature).map((field, at) => [
        `readonly ${field}: `,
        this.type(signature.parameters[at]),
      ]);
      return record(";", [`readonly tag: "${baseName(name)}"`, ...fields]);
    });
    return cases.length > 1 ? indent(cases.map((each) => [line, "| ", indent(each)])) : [" ", cases.at(0) ?? "never"];
  }

  private value(value: Definition | ForeignValue): Text {
    const { typeCount, parameters, names, result, isThunk } = value.signature;
    const name = this.naming.global("value", value.name);
    const generics = this.typeArguments(typeParameters(typeCount));
    const isFunction = parameters.length > 0 || isThunk;
    if (value.kind === "foreignValue") {
      const typed = parameters.map((type, at) => [this.locals.fresh(names[at] ?? "x"), ": ", this.type(type)]);
      const type = isFunction ? [generics, list(typed), " => ", this.type(result)] : this.type(result);
      return [hang([`export const ${name}: `, type, " ="], verbatim(value.code)), ";"];
    }
    if (isFunction) return [`export function ${name}`, generics, this.bodies.routine(value)];
    return [`export const ${name}: `, this.type(result), " = ", this.bodies.constant(value.body), ";"];
  }
}
