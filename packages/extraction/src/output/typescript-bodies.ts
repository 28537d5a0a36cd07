// The statements and expressions of TypeScript. Every variable is given its type, so that the compiler infers nothing.
import { baseName } from "@bantam/sdk";
import {
  type Expression,
  isUseOf,
  mentions,
  type Of,
  partsOf,
  splitFunction,
  subexpressions,
  type Variable,
} from "../expressions.ts";
import { hasHoles } from "../holes.ts";
import type { Program } from "../program.ts";
import type { Opened } from "../translation/erasure.ts";
import type { Type } from "../types.ts";
import { gap, group, hang, indent, type Text, verbatim } from "./layout.ts";
import type { Locals } from "./naming.ts";
import { fillHoles, isWord } from "./printer.ts";
import { type Arm, armsOf, isChain, partialCall } from "./shapes.ts";
import { LoopPrinter } from "./typescript-loops.ts";
import {
  angled,
  block,
  fieldNames,
  list,
  loose,
  operand,
  type Printed,
  record,
  type SUPPORT,
  tight,
} from "./typescript-syntax.ts";

/** What a body needs of its file. */
export interface FileScope {
  readonly locals: Locals;
  type(type: Type): Text;
  global(name: string): string;
  support(support: keyof typeof SUPPORT): string;
}

/** Where a value goes: to the caller, or into a variable, after which a loop may have to be left. */
export type Destination = "return" | { readonly variable: string; readonly exit?: string };

const needsStatements = ({ kind }: Expression): boolean => ["let", "fix", "match", "loop", "jump"].includes(kind);

/** Whether an expression can be written with no statement before it. */
function isPlain(expression: Expression): boolean {
  if (needsStatements(expression)) return false;
  return expression.kind === "function" || expression.kind === "delay" || partsOf(expression).every(isPlain);
}

export class BodyPrinter {
  private readonly arities = new Map<Variable, number>();
  /** The variables that an enclosing test may have narrowed to one literal. */
  private readonly tested: Expression[] = [];
  private readonly loops: LoopPrinter;

  constructor(
    private readonly program: Program,
    readonly file: FileScope,
  ) {
    this.loops = new LoopPrinter(this, (inductive) => program.catalogue.dataType(inductive).isLazy);
  }

  /** The parameters, the type of the result and the body of a function. */
  routine({ parameters, body }: Opened): Text {
    return this.file.locals.within(() => {
      const heading = [list(parameters.map((parameter) => this.declaration(parameter))), ": ", this.typeOf(body), " "];
      const out: Text[] = [];
      if (body.kind === "loop") this.loops.loop(body, "return", out, parameters);
      else this.statements(body, "return", out);
      return [heading, block(out)];
    });
  }

  constant(body: Expression): Text {
    return isPlain(body) ? this.expression(body, []).text : ["(", this.arrow("()", body), ")()"];
  }

  typeOf(part: Expression | Variable): Text {
    return this.file.type(this.program.typing.typeOf(part));
  }

  declaration(variable: Variable): Text {
    return [this.file.locals.declare(variable), ": ", this.typeOf(variable)];
  }

  /** A block of its own, with its own names. */
  nested(fill: (out: Text[]) => void): Text {
    const out: Text[] = [];
    this.file.locals.within(() => fill(out));
    return block(out);
  }

  /** A value for a variable. The compiler would narrow the variable to that value, and refuse to match other constructors. */
  widened(expression: Expression, out: Text[]): Text {
    const printed = this.expression(expression, out);
    const shape = this.program.typing.shapeOf(expression);
    const hasArguments = (expression.kind === "call" || expression.kind === "foreign") && expression.args.length > 0;
    if (shape.kind !== "named" || hasArguments || expression.kind === "apply" || expression.kind === "cast")
      return printed.text;
    const definition = this.program.catalogue.definition(shape.name);
    const isUnion = definition.kind === "data" && definition.constructors.length > 1 && !definition.isLazy;
    const isBigint = this.program.settings.realisation(shape.name)?.code === "bigint";
    return isUnion && !isBigint ? [operand(printed), " as ", this.typeOf(expression)] : printed.text;
  }

  statements(expression: Expression, destination: Destination, out: Text[]): void {
    switch (expression.kind) {
      case "let":
      case "fix":
        return this.statements(this.define(expression, out), destination, out);
      case "match":
        return this.match(expression, destination, out);
      case "conditional":
        return this.conditional(expression, destination, out);
      case "loop":
        return this.loops.loop(expression, destination, out);
      case "jump":
        return this.loops.jump(expression, out);
      default:
        if (destination === "return") out.push(["return ", this.expression(expression, out).text, ";"]);
        else
          out.push(
            [destination.variable, " = ", this.widened(expression, out), ";"],
            ...(destination.exit ? [destination.exit] : []),
          );
    }
  }

  /** What must be computed beforehand is added to `out`. */
  expression(expression: Expression, out: Text[]): Printed {
    this.program.catalogue.scope.workspace.poll();
    const each = (args: readonly Expression[]): Text[] => args.map((arg) => this.expression(arg, out).text);
    switch (expression.kind) {
      case "variable":
        return tight(this.file.locals.nameOf(expression.variable));
      case "erased":
        return this.cast(tight(this.file.support("erased")), "unknown", expression);
      case "absurd":
        return tight(this.file.support("absurd"), "()");
      case "cast":
        return this.cast(
          this.expression(expression.body, out),
          this.program.typing.shapeOf(expression.body).kind,
          expression,
        );
      case "function":
        return this.closure(expression);
      case "apply":
        return this.application(expression, out);
      case "call": {
        const { name, args } = expression;
        const types = angled(this.program.typing.typeArguments(expression).map((type) => this.file.type(type)));
        const isFunction = args.length > 0 || this.program.catalogue.signature(name).isThunk;
        return tight(this.file.global(name), isFunction ? [types, list(each(args))] : []);
      }
      case "construct":
        if (this.program.catalogue.dataType(expression.inductive).isLazy)
          return this.suspension(expression, (inner) => this.cell(expression, inner));
        return tight(this.cell(expression, out));
      case "delay":
        return this.suspension(expression, (inner) => [operand(this.expression(expression.body, inner)), "()"]);
      case "repeat":
        return tight(
          this.file.support("repeat"),
          angled([this.typeOf(expression)]),
          list([`${expression.count}`, ...each([expression.step, expression.base])]),
        );
      case "foreign":
        return this.foreign(expression, out);
      case "let":
      case "fix":
        return this.expression(this.define(expression, out), out);
      default:
        return this.compound(expression, out);
    }
  }

  private compound(expression: Expression, out: Text[]): Printed {
    if (expression.kind !== "conditional" || !isPlain(expression)) return tight(this.store("value", expression, out));
    const test = this.expression(expression.test, out);
    const yes = this.underTest(expression.test, () => this.expression(expression.yes, out));
    const no = this.expression(expression.no, out);
    if (isLiteral(expression.no, "false")) return loose(hang([operand(test), " &&"], operand(yes)));
    if (isLiteral(expression.yes, "true")) return loose(hang([operand(test), " ||"], operand(no)));
    const isBare = expression.test.kind === "foreign" && !/\?|=>|^\$1$/.test(expression.test.code);
    return loose(hang(isBare ? test.text : operand(test), ["? ", yes.text], [": ", no.text]));
  }

  /** Declares what an expression binds, and gives the rest of it. */
  private define(expression: Of<"let" | "fix">, out: Text[]): Expression {
    if (expression.kind === "fix") this.fixpoint(expression, out);
    else this.file.locals.declare(expression.variable, this.store(expression.variable.name, expression.value, out));
    return expression.body;
  }

  /** Puts a value into a new variable, and gives its name. */
  private store(hint: string, value: Expression, out: Text[]): string {
    if (value.kind === "let" || value.kind === "fix") return this.store(hint, this.define(value, out), out);
    const variable = this.file.locals.fresh(hint);
    if (needsStatements(value) || (value.kind === "conditional" && !isPlain(value))) {
      out.push([`let ${variable}: `, this.typeOf(value), ";"]);
      this.statements(value, { variable }, out);
    } else {
      out.push([`const ${variable}: `, this.typeOf(value), " = ", this.widened(value, out), ";"]);
    }
    return variable;
  }

  private closure(expression: Of<"function">): Printed {
    const { parameters, body } = splitFunction(expression);
    const call = parameters.length === 1 ? partialCall(expression) : undefined;
    if (call?.args.length === 0 && this.program.catalogue.signature(call.name).typeCount === 0)
      return tight(this.file.global(call.name));
    return this.file.locals.within(() => {
      const heads = parameters.map((parameter, at) => [at > 0 ? " => " : "", "(", this.declaration(parameter), ")"]);
      return loose(this.arrow(heads, body));
    });
  }

  private arrow(heading: Text, body: Expression): Text {
    const start = [
      heading,
      ": ",
      this.program.typing.typeOf(body).kind === "arrow" ? ["(", this.typeOf(body), ")"] : this.typeOf(body),
      " =>",
    ];
    if (!isPlain(body)) return [start, " ", this.nested((out) => this.statements(body, "return", out))];
    const { text } = this.expression(body, []);
    const startsWithBrace = body.kind === "construct" || body.kind === "cast" || codeOf(body).startsWith("{");
    return hang(start, startsWithBrace ? ["(", text, ")"] : text);
  }

  private cast(value: Printed, from: Type["kind"], target: Expression): Printed {
    if (this.program.typing.shapeOf(target).kind === "unknown") return value;
    return loose(operand(value), from === "unknown" ? " as " : " as unknown as ", this.typeOf(target));
  }

  private application({ head, args }: Of<"apply">, out: Text[]): Printed {
    const callee = operand(this.expression(head, out));
    const printed = args.map((arg) => this.expression(arg, out).text);
    const arity = (head.kind === "variable" && this.arities.get(head.variable)) || 1;
    return tight(
      callee,
      list(printed.slice(0, arity)),
      printed.slice(arity).map((arg) => list([arg])),
    );
  }

  private cell(construct: Of<"construct">, out: Text[]): Text {
    const { inductive, index, args } = construct;
    const { name, signature } = this.program.catalogue.dataType(inductive).constructors[index];
    const fields = fieldNames(signature).map((field, at) => [`${field}: `, this.expression(args[at], out).text]);
    const items = [`tag: "${baseName(name)}"`, ...fields];
    const last = fields.at(-1);
    if (!last || !isChain(construct)) return record(",", items);
    return group(
      "{ ",
      indent(items.slice(0, -1).map((item) => [item, ", "])),
      `${fieldNames(signature).at(-1)}:`,
      gap,
      last[1],
      " }",
    );
  }

  private suspension(expression: Expression, compute: (out: Text[]) => Text): Printed {
    const inner: Text[] = [];
    const value = this.file.locals.within(() => compute(inner));
    const body = inner.length > 0 ? block([...inner, ["return ", value, ";"]]) : ["(", value, ")"];
    return tight(this.file.support("lazy"), angled([this.typeOf(expression)]), "(() => ", body, ")");
  }

  private foreign({ code, args }: Of<"foreign">, out: Text[]): Printed {
    const printed = args.map((arg) => this.expression(arg, out));
    if (code === "$1") return printed[0];
    if (!hasHoles(code)) {
      const head = isWord(code) ? tight(code) : loose(verbatim(code));
      return args.length === 0 ? head : tight(operand(head), list(printed.map(({ text }) => text)));
    }
    // The compiler refuses to compare what it knows to be different literals.
    const isKnown = (arg: Expression): boolean =>
      arg.kind === "conditional" ||
      (arg.kind === "foreign" && (arg.args.length === 0 || arg.code === "$1")) ||
      (arg.kind === "variable" && this.tested.some((seen) => isUseOf(seen, arg.variable)));
    const widens = /[=!]==/.test(code) && args.every(isKnown);
    return loose(
      fillHoles(
        code,
        printed.map((arg, at) =>
          widens && at === 0 ? ["(", operand(arg), " as ", this.typeOf(args[0]), ")"] : operand(arg),
        ),
      ),
    );
  }

  private underTest<Result>(test: Expression, print: () => Result): Result {
    const outer = this.tested.length;
    if (/[=!]==/.test(codeOf(test))) this.tested.push(...subexpressions(test));
    const result = print();
    this.tested.length = outer;
    return result;
  }

  private conditional({ test, yes, no }: Of<"conditional">, destination: Destination, out: Text[]): void {
    const heading = ["if (", this.expression(test, out).text, ") "];
    const taken = this.underTest(test, () => this.nested((inner) => this.statements(yes, destination, inner)));
    if (destination !== "return" && !destination.exit) {
      out.push([heading, taken, " else ", this.nested((inner) => this.statements(no, destination, inner))]);
      return;
    }
    out.push([heading, taken]);
    this.statements(no, destination, out);
  }

  private fixpoint({ bindings }: Of<"fix">, out: Text[]): void {
    const { locals } = this.file;
    for (const { variable, value } of bindings) {
      locals.declare(variable);
      this.arities.set(variable, splitFunction(value).parameters.length);
    }
    for (const { variable, value } of bindings) {
      const name = locals.nameOf(variable);
      if (value.kind === "function") out.push([`function ${name}`, this.routine(splitFunction(value))]);
      else out.push([`const ${name}: `, this.typeOf(variable), " = ", this.expression(value, out).text, ";"]);
    }
  }

  private match(match: Of<"match">, destination: Destination, out: Text[]): void {
    const { inductive, subject } = match;
    const { locals } = this.file;
    const { constructors, isLazy } = this.program.catalogue.dataType(inductive);
    let matched: string;
    if (isLazy) {
      const suspended = operand(this.expression(subject, out));
      matched = locals.fresh("cell");
      out.push([`const ${matched}: ReturnType<`, this.typeOf(subject), "> = ", suspended, "();"]);
    } else {
      matched = subject.kind === "variable" ? locals.nameOf(subject.variable) : this.store("value", subject, out);
    }
    const enter = ({ index, fields, body }: Arm, inner: Text[]): void => {
      const properties = index === undefined ? [] : fieldNames(constructors[index].signature);
      for (const [at, field] of fields.entries())
        if (mentions(body, field)) inner.push(["const ", this.declaration(field), ` = ${matched}.${properties[at]};`]);
      this.statements(body, destination, inner);
    };
    const arms = armsOf(match);
    if (arms.length === 1) return enter(arms[0], out);
    const cases = arms.map((arm) => {
      const tag = arm.index === undefined ? undefined : baseName(constructors[arm.index].name);
      // Without a default, the compiler may fail to see that an inner switch is exhaustive, and so that nothing falls through.
      const label = arm === arms.at(-1) ? ["default:", tag ? ` /* ${tag} */` : ""] : `case "${tag}":`;
      const inner: Text[] = [];
      locals.within(() => enter(arm, inner));
      if (inner.length === 1 && destination === "return" && isPlain(arm.body)) return hang(label, inner);
      return [label, " ", block(destination === "return" || destination.exit ? inner : [...inner, "break;"])];
    });
    out.push([`switch (${matched}.tag) `, block(cases)]);
  }
}

function codeOf(expression: Expression): string {
  if (expression.kind === "cast") return codeOf(expression.body);
  return expression.kind === "foreign" ? expression.code : "";
}

const isLiteral = (expression: Expression, code: string): boolean =>
  expression.kind === "foreign" && expression.code === code;
