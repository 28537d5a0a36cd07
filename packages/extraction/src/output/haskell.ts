import { type Expression, type Of, splitFunction, type Variable } from "../expressions.ts";
import { hasHoles } from "../holes.ts";
import type { Definition, ForeignValue, Group } from "../program.ts";
import { arrows, type Type, type TypeDefinition, typeParameters } from "../types.ts";
import { align, gap, group, hang, indent, join, line, parenthesise, softBreak, type Text, verbatim } from "./layout.ts";
import { type FileHeading, fillHoles, isEnclosed, isWord, Printer, typeLetter } from "./printer.ts";

import { armsOf, isChain, partialCall } from "./shapes.ts";

const SUPPORT = {
  erased: '-- Stands for a proof or a type, and is never evaluated.\n__ :: a\n__ = Prelude.error "erased"',
  repeat:
    "__repeat :: Prelude.Int -> (a -> a) -> a -> a\n__repeat 0 _ x = x\n__repeat count step x = step (__repeat (Prelude.pred count) step x)",
};

interface Printed {
  readonly text: Text;
  readonly isWord: boolean;
}

const word = (text: Text): Printed => ({ text, isWord: true });
const phrase = (...text: Text[]): Printed => ({ text, isWord: false });
const asWord = (printed: Printed): Text => (printed.isWord ? printed.text : group(parenthesise(printed.text)));

const application = (head: Text, args: readonly Printed[]): Printed =>
  args.length === 0 ? word(head) : phrase(hang(head, ...args.map(asWord)));

/** A name, or the user's code, with its arguments. */
function instance(code: string, args: readonly Printed[]): Printed {
  if (hasHoles(code)) return (isEnclosed(code) ? word : phrase)(align(fillHoles(code, args.map(asWord))));
  return application(isWord(code) ? verbatim(code) : parenthesise(verbatim(code)), args);
}

export class HaskellPrinter extends Printer {
  group(declared: Group): Text {
    const members =
      declared.kind === "types"
        ? declared.members.map((member) => this.typeDefinition(member))
        : declared.members.map((member) => this.locals.within(() => this.value(member)));
    return join([line, line], members);
  }

  protected preamble({ module, imports }: FileHeading, groups: readonly Group[]): Text[] {
    const lines: Text[] = ["import qualified Prelude"];
    // The user's code may use the Prelude's names, as far as the program does not define them.
    if (this.program.settings.allRealisations().length > 0)
      lines.push(
        hang(
          "import Prelude hiding",
          group(parenthesise(join([",", gap], [...new Set(groups.flatMap((each) => this.namesIn(each)))]))),
        ),
      );
    if (this.needs.has("unknown")) lines.push("import GHC.Exts (Any)");
    if (this.needs.has("cast")) lines.push("import Unsafe.Coerce (unsafeCoerce)");
    lines.push(...[...imports].sort().map((name) => `import qualified ${name}`));
    return [`module ${module} where`, join(line, lines), ...this.supportFrom(SUPPORT)];
  }

  private namesIn(declared: Group): string[] {
    if (declared.kind === "values") return declared.members.map(({ name }) => this.naming.global("value", name));
    return declared.members.flatMap((member) => [
      this.naming.global("type", member.name),
      ...(member.kind === "data" ? member.constructors.map(({ name }) => this.naming.global("constructor", name)) : []),
    ]);
  }

  private type(type: Type): Printed {
    this.poll();
    switch (type.kind) {
      case "parameter":
        return word(typeLetter(type.index));
      case "arrow": {
        const domain = this.type(type.domain);
        const isBare = type.domain.kind === "named" && this.replacedType(type.domain.name) === undefined;
        return phrase(group(isBare ? domain.text : asWord(domain)), " ->", gap, this.type(type.result).text);
      }
      case "named":
        return instance(
          this.replacedType(type.name) ?? this.naming.global("type", type.name),
          type.args.map((arg) => this.type(arg)),
        );
      default:
        return word(this.need("unknown", "Any"));
    }
  }

  private typeDefinition(definition: TypeDefinition): Text {
    const parameters = typeParameters(definition.typeCount).map((type) => this.type(type));
    const head = application(this.naming.global("type", definition.name), parameters).text;
    if (definition.kind === "alias") return hang(["type ", head, " ="], this.type(definition.type).text);
    if (definition.kind === "foreignType")
      return hang(["type ", head, " ="], instance(definition.code, parameters).text);
    const constructors = definition.constructors.map(({ name, signature }, at) => [
      line,
      at === 0 ? "= " : "| ",
      application(
        this.naming.global("constructor", name),
        signature.parameters.map((type) => this.type(type)),
      ).text,
    ]);
    return ["data ", head, indent(constructors)];
  }

  private value(value: Definition | ForeignValue): Text {
    const name = this.naming.global("value", value.name);
    const type = this.type(arrows(value.signature.parameters, value.signature.result)).text;
    const equation =
      value.kind === "foreignValue"
        ? hang(`${name} =`, verbatim(value.code))
        : this.equation(name, value.parameters, value.body);
    return [hang(`${name} ::`, group(type)), line, equation];
  }

  private equation(name: string, parameters: readonly Variable[], body: Expression): Text {
    return this.locals.within(() =>
      hang(
        [name, ...parameters.map((parameter) => this.binder(parameter, body)), "="].join(" "),
        this.expression(body).text,
      ),
    );
  }

  private expression(expression: Expression): Printed {
    this.poll();
    const each = (args: readonly Expression[]): Printed[] => args.map((arg) => this.expression(arg));
    switch (expression.kind) {
      case "variable":
        return word(this.locals.nameOf(expression.variable));
      case "erased":
        return word(this.need("erased", "__"));
      case "absurd":
        return phrase('Prelude.error "absurd case"');
      case "apply":
        return application(asWord(this.expression(expression.head)), each(expression.args));
      case "call":
        return application(this.naming.global("value", expression.name), each(expression.args));
      case "construct": {
        const [code, args] = [this.constructorCode(expression), each(expression.args)];
        if (!isChain(expression) || !isWord(code)) return instance(code, args);
        return phrase(
          group(
            instance(code, args.slice(0, -1)).text,
            " (",
            args.length > 1 ? softBreak : [],
            args.slice(-1).map(({ text }) => text),
            ")",
          ),
        );
      }
      case "foreign":
        return instance(expression.code, each(expression.args));
      case "cast":
        return application(this.need("cast", "unsafeCoerce"), each([expression.body]));
      case "repeat":
        return application(this.need("repeat", "__repeat"), [
          word(`${expression.count}`),
          ...each([expression.step, expression.base]),
        ]);
      default: {
        const call = expression.kind === "function" && partialCall(expression);
        return call ? this.expression(call) : this.locals.within(() => phrase(this.compound(expression)));
      }
    }
  }

  private compound(expression: Expression): Text {
    const text = (part: Expression): Text => this.expression(part).text;
    switch (expression.kind) {
      case "function": {
        const { parameters, body } = splitFunction(expression);
        return hang(`\\${parameters.map((parameter) => this.binder(parameter, body)).join(" ")} ->`, text(body));
      }
      case "let":
      case "fix": {
        const bindings = expression.kind === "let" ? [expression] : expression.bindings;
        const names = bindings.map(({ variable }) => this.locals.declare(variable));
        const equations = bindings.map(({ value }, at) => {
          const { parameters, body } = splitFunction(value);
          return this.equation(names[at], parameters, body);
        });
        return [group("let ", align(join(line, equations)), gap, "in"), line, text(expression.body)];
      }
      case "conditional":
        return hang(
          ["if ", text(expression.test)],
          ["then ", align(text(expression.yes))],
          ["else ", align(text(expression.no))],
        );
      case "match":
        return this.match(expression);
      default:
        throw new RangeError(`Haskell has no ${expression.kind}`);
    }
  }

  private match(match: Of<"match">): Text {
    const { inductive, subject } = match;
    const matched = this.expression(subject);
    const isCompound = ["match", "let", "fix", "conditional"].includes(subject.kind);
    const cases = armsOf(match).map(({ index, fields, body }) =>
      this.locals.within(() => {
        const pattern =
          index === undefined
            ? word("_")
            : instance(
                this.constructorCode({ inductive, index }),
                fields.map((field) => word(this.binder(field, body))),
              );
        return [line, hang([pattern.text, " ->"], this.expression(body).text)];
      }),
    );
    return ["case ", isCompound ? asWord(matched) : align(matched.text), " of", indent(cases)];
  }
}
