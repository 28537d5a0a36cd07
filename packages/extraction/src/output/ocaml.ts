import { type Expression, type Of, splitFunction } from "../expressions.ts";
import { hasHoles } from "../holes.ts";
import type { Definition, ForeignValue, Group, Program } from "../program.ts";
import { arrows, type DataType, type Type, type TypeDefinition, typeParameters } from "../types.ts";
import { align, gap, group, hang, indent, join, line, parenthesise, type Text, verbatim } from "./layout.ts";
import { cellOf, type Naming } from "./naming.ts";
import { fillHoles, isEnclosed, isWord, Printer, typeLetter } from "./printer.ts";

import { type Arm, armsOf, isChain, partialCall } from "./shapes.ts";

const SUPPORT = {
  erased:
    "(* Stands for a proof or a type. It may be applied to anything. *)\nlet __ : Obj.t = let rec erased _ = Obj.repr erased in Obj.repr erased",
  repeat: "let rec __repeat count step x = if count = 0 then x else __repeat (count - 1) step (step x)",
};

/** How tightly some text holds together: an `open` one would take in whatever follows it. */
type Level = "word" | "application" | "open";

interface Printed {
  readonly text: Text;
  readonly level: Level;
}

const word = (text: Text): Printed => ({ text, level: "word" });
const open = (...text: Text[]): Printed => ({ text, level: "open" });
const asWord = ({ text, level }: Printed): Text => (level === "word" ? text : parenthesise(text));
const asClosed = ({ text, level }: Printed): Text => (level === "open" ? parenthesise(text) : text);
const tuple = (items: readonly Text[]): Text => group(parenthesise(join([",", gap], items)));

const application = (head: Text, args: readonly Printed[]): Printed =>
  args.length === 0 ? word(head) : { text: hang(head, ...args.map(asWord)), level: "application" };

const filled = (code: string, args: readonly Text[]): Printed =>
  (isEnclosed(code) ? word : open)(fillHoles(code, args));

function construction(code: string, args: readonly Printed[], isLink = false): Printed {
  if (hasHoles(code)) return filled(code, args.map(asWord));
  if (isLink)
    return {
      text: group(
        code,
        " (",
        args.slice(0, -1).map((arg) => [align(asClosed(arg)), ",", gap]),
        args.slice(-1).map(asClosed),
        ")",
      ),
      level: "application",
    };
  return application(code, args.length > 1 ? [word(tuple(args.map(asClosed)))] : args);
}

/** Whether the next branch of an enclosing match would be read as part of it. */
function swallowsBranches(expression: Expression): boolean {
  if (expression.kind === "match")
    return expression.branches.length > 1 || swallowsBranches(expression.branches[0].body);
  if (expression.kind === "conditional") return swallowsBranches(expression.no);
  if (expression.kind === "foreign") return /\b(match|function|try)\b/.test(expression.code);
  return (
    (expression.kind === "let" || expression.kind === "fix" || expression.kind === "function") &&
    swallowsBranches(expression.body)
  );
}

export class OcamlPrinter extends Printer {
  constructor(
    program: Program,
    naming: Naming,
    private readonly showsTypes = true,
  ) {
    super(program, naming);
  }

  group(declared: Group): Text {
    const [keyword, members] =
      declared.kind === "types"
        ? ["type ", declared.members.flatMap((member) => this.typeDefinition(member))]
        : [
            declared.isRecursive ? "let rec " : "let ",
            declared.members.map((member) => this.locals.within(() => this.value(member, declared.isRecursive))),
          ];
    return [keyword, join([line, line, "and "], members)];
  }

  type(type: Type): Printed {
    this.poll();
    switch (type.kind) {
      case "parameter":
        return word(`'${typeLetter(type.index)}`);
      case "arrow":
        return open(asClosed(this.type(type.domain)), " -> ", this.type(type.result).text);
      case "named":
        return this.typeApplication(this.replacedType(type.name) ?? this.naming.global("type", type.name), type.args);
      default:
        return word("Obj.t");
    }
  }

  expression(expression: Expression): Printed {
    this.poll();
    const each = (args: readonly Expression[]): Printed[] => args.map((arg) => this.expression(arg));
    switch (expression.kind) {
      case "variable":
        return word(this.locals.nameOf(expression.variable));
      case "erased": {
        const erased = word(this.need("erased", "__"));
        return this.program.typing.shapeOf(expression).kind === "unknown" ? erased : application("Obj.magic", [erased]);
      }
      case "absurd":
        return { text: "assert false (* absurd case *)", level: "application" };
      case "apply":
        return application(
          expression.head.kind === "cast"
            ? asWord(this.expression(expression.head))
            : asClosed(this.expression(expression.head)),
          each(expression.args),
        );
      case "call": {
        const { isThunk } = this.program.catalogue.signature(expression.name);
        return application(
          this.naming.global("value", expression.name),
          isThunk ? [word("()")] : each(expression.args),
        );
      }
      case "construct": {
        const cell = construction(this.constructorCode(expression), each(expression.args), isChain(expression));
        return this.program.catalogue.dataType(expression.inductive).isLazy
          ? open(application("lazy", [cell]).text)
          : cell;
      }
      case "delay":
        return open(application("lazy", [application("Lazy.force", each([expression.body]))]).text);
      case "cast":
        return application("Obj.magic", each([expression.body]));
      case "repeat":
        return application(this.need("repeat", "__repeat"), [
          word(`${expression.count}`),
          ...each([expression.step, expression.base]),
        ]);
      case "foreign": {
        const { code, args } = expression;
        if (hasHoles(code)) return filled(code, each(args).map(asWord));
        return application(isWord(code) ? verbatim(code) : parenthesise(verbatim(code)), each(args));
      }
      default: {
        const call = expression.kind === "function" && partialCall(expression);
        return call ? this.expression(call) : this.locals.within(() => open(this.compound(expression)));
      }
    }
  }

  protected override specification(declared: Group): Text {
    if (declared.kind === "types") return this.group(declared);
    const specifications = declared.members.map(({ name, signature: { isThunk, parameters, result } }) => {
      const type = isThunk ? ["unit -> ", this.type(result).text] : this.type(arrows(parameters, result)).text;
      return hang(["val ", this.naming.global("value", name), " :"], type);
    });
    return join([line, line], specifications);
  }

  protected preamble(): Text[] {
    return this.supportFrom(SUPPORT);
  }

  private compound(expression: Expression): Text {
    const text = (part: Expression): Text => this.expression(part).text;
    switch (expression.kind) {
      case "function": {
        const { parameters, body } = splitFunction(expression);
        return hang(`fun ${parameters.map((parameter) => this.binder(parameter, body)).join(" ")} ->`, text(body));
      }
      case "let": {
        const value = text(expression.value);
        return [
          group(hang(`let ${this.locals.declare(expression.variable)} =`, value), gap, "in"),
          line,
          text(expression.body),
        ];
      }
      case "fix": {
        for (const { variable } of expression.bindings) this.locals.declare(variable);
        const bindings = expression.bindings.map(({ variable, value }) =>
          this.locals.within(() => {
            const { parameters, body } = splitFunction(value);
            return hang(
              join(" ", [this.locals.nameOf(variable), ...parameters.map((each) => this.binder(each, body)), "="]),
              text(body),
            );
          }),
        );
        return ["let rec ", join([line, "and "], bindings), line, "in", line, text(expression.body)];
      }
      case "conditional":
        return group(
          hang(["if ", text(expression.test), " then"], asClosed(this.expression(expression.yes))),
          gap,
          hang("else", text(expression.no)),
        );
      case "match":
        return this.match(expression);
      default:
        throw new RangeError(`OCaml has no ${expression.kind}`);
    }
  }

  private match(match: Of<"match">): Text {
    const { inductive, subject } = match;
    const arms = armsOf(match);
    const value = this.expression(subject);
    const matched = asClosed(
      this.program.catalogue.dataType(inductive).isLazy ? application("Lazy.force", [value]) : value,
    );
    const pattern = ({ index, fields, body }: Arm): Text =>
      index === undefined
        ? "_"
        : construction(
            this.constructorCode({ inductive, index }),
            fields.map((field) => word(this.binder(field, body))),
          ).text;
    if (arms.length === 1)
      return [
        group(hang(["let ", pattern(arms[0]), " ="], matched), gap, "in"),
        line,
        this.expression(arms[0].body).text,
      ];
    const cases = arms.map((branch, index) =>
      this.locals.within(() => {
        const head = ["| ", pattern(branch), " ->"];
        const { text } = this.expression(branch.body);
        return [line, hang(head, index < arms.length - 1 && swallowsBranches(branch.body) ? parenthesise(text) : text)];
      }),
    );
    return ["match ", matched, " with", cases];
  }

  private typeApplication(code: string, args: readonly Type[]): Printed {
    const printed = args.map((arg) => this.type(arg));
    if (hasHoles(code)) return filled(code, printed.map(asClosed));
    if (args.length === 0) return isWord(code) ? word(code) : open(code);
    return word([
      args.length === 1
        ? asClosed(printed[0])
        : [
            "(",
            join(
              ", ",
              printed.map(({ text }) => text),
            ),
            ")",
          ],
      " ",
      code,
    ]);
  }

  private typeDefinition(definition: TypeDefinition): Text[] {
    const parameters = typeParameters(definition.typeCount);
    const head = (name: string): Text => this.typeApplication(this.naming.global("type", name), parameters).text;
    const start = [head(definition.name), " ="];
    if (definition.kind === "alias") return [hang(start, this.type(definition.type).text)];
    if (definition.kind === "foreignType") {
      const { code } = definition;
      return [hang(start, /(^|\W)'[a-z]/.test(code) ? code : this.typeApplication(code, parameters).text)];
    }
    if (!definition.isLazy) return [[start, this.constructors(definition)]];
    const cell = head(cellOf(definition.name));
    return [
      [start, " ", cell, " Lazy.t"],
      [cell, " =", this.constructors(definition)],
    ];
  }

  private constructors({ constructors }: DataType): Text {
    if (constructors.length === 0) return " |";
    return indent(
      constructors.map(({ name, signature: { parameters } }) => {
        const fields = join(
          [gap, "* "],
          parameters.map((type) => asClosed(this.type(type))),
        );
        return [
          line,
          "| ",
          this.naming.global("constructor", name),
          parameters.length > 0 ? [" of ", group(align(fields))] : [],
        ];
      }),
    );
  }

  private value(value: Definition | ForeignValue, isRecursive: boolean): Text {
    const { signature } = value;
    const name = this.naming.global("value", value.name);
    const annotation = (type: Type): Text => (this.showsTypes ? [" : ", this.type(type).text] : []);
    const whole = arrows(signature.parameters, signature.result);
    if (value.kind === "foreignValue") return hang([name, annotation(whole), " ="], verbatim(value.code));
    const binders = signature.isThunk
      ? ["()"]
      : value.parameters.map((parameter) => this.binder(parameter, value.body));
    const body = this.expression(value.body).text;
    if (!this.showsTypes) return hang([join(" ", [name, ...binders]), " ="], body);
    if (isRecursive && signature.typeCount > 0) {
      // Only a quantified type lets a function call itself at another instance.
      const variables = join(
        " ",
        typeParameters(signature.typeCount).map((type) => this.type(type).text),
      );
      const domains = signature.isThunk ? ["unit"] : signature.parameters.map((type) => asClosed(this.type(type)));
      const type = group(align(join([" ->", gap], [...domains, this.type(signature.result).text])));
      const heading = [name, " : ", variables, ". ", type, " ="];
      return hang(binders.length > 0 ? [heading, ` fun ${binders.join(" ")} ->`] : heading, body);
    }
    const parameters = signature.isThunk
      ? binders
      : binders.map((binder, at) => ["(", binder, annotation(signature.parameters[at]), ")"]);
    return hang(
      group(
        name,
        indent(
          indent(
            parameters.map((parameter) => [gap, parameter]),
            gap,
            ": ",
            this.type(signature.result).text,
            " =",
          ),
        ),
      ),
      body,
    );
  }
}
