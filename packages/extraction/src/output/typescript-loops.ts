import { type Expression, isUseOf, mentions, type Of, subexpressions, type Variable } from "../expressions.ts";
import { join, type Text } from "./layout.ts";
import type { BodyPrinter, Destination } from "./typescript-bodies.ts";
import { block, record } from "./typescript-syntax.ts";

interface Running {
  readonly loop: Of<"loop">;
  readonly label: string | undefined;
  /** With one entry, what holds each parameter, if it ever changes. With several, the one variable that holds them all. */
  readonly slots: readonly (string | undefined)[];
}

const capturesVariables = ({ kind }: Expression): boolean => kind === "function" || kind === "delay" || kind === "fix";

/** The state of a loop with several entries. */
const stateRecord = (separator: string, entry: number, values: readonly Text[]): Text =>
  record(separator, [`entry: ${entry}`, ...values.map((value, at) => [`_${at}: `, value])]);

export class LoopPrinter {
  private readonly running: Running[] = [];

  constructor(
    private readonly printer: BodyPrinter,
    private readonly isLazy: (inductive: string) => boolean,
  ) {}

  /** `own` are the parameters of the function whose whole body the loop is: it may assign to them. */
  loop(loop: Of<"loop">, destination: Destination, out: Text[], own: readonly Variable[] = []): void {
    const hasInnerLoop = loop.entries.some(({ body }) => subexpressions(body).some(({ kind }) => kind === "loop"));
    const mustLeave = destination !== "return" && !destination.exit;
    const label = mustLeave || hasInnerLoop ? this.printer.file.locals.fresh("loop") : undefined;
    const inner = mustLeave ? { ...destination, exit: `break ${label};` } : destination;
    const body =
      loop.entries.length === 1 ? this.single(loop, label, inner, out, own) : this.multiple(loop, label, inner, out);
    out.push([label ? `${label}: ` : "", "while (true) ", body]);
    this.running.pop();
  }

  jump({ label, entry, args }: Of<"jump">, out: Text[]): void {
    const target = this.running.findLast(({ loop }) => loop.label === label);
    if (!target) throw new RangeError("a jump lies outside its loop");
    if (target.loop.entries.length === 1) this.assign(target, args, out);
    else
      out.push([
        `${target.slots[0]} = `,
        stateRecord(
          ",",
          entry,
          args.map((arg) => this.printer.expression(arg, out).text),
        ),
        ";",
      ]);
    out.push(target === this.running.at(-1) ? "continue;" : `continue ${target.label};`);
  }

  private single(
    loop: Of<"loop">,
    label: string | undefined,
    destination: Destination,
    out: Text[],
    own: readonly Variable[],
  ): Text {
    const { printer } = this;
    const { locals } = printer.file;
    const [{ parameters, body }] = loop.entries;
    const parts = subexpressions(body);
    const jumps = parts.filter((part): part is Of<"jump"> => part.kind === "jump" && part.label === loop.label);
    const closures = parts.filter(
      (part) => capturesVariables(part) || (part.kind === "construct" && this.isLazy(part.inductive)),
    );
    const slots = parameters.map((parameter, at) => {
      const arg = loop.args[at];
      const changes = jumps.some(({ args }) => !isUseOf(args[at], parameter));
      const isReusable =
        arg.kind === "variable" &&
        own.includes(arg.variable) &&
        !mentions(body, arg.variable) &&
        loop.args.every((other) => other === arg || !mentions(other, arg.variable));
      const slot = isReusable ? locals.nameOf(arg.variable) : locals.fresh(parameter.name);
      if (!isReusable)
        out.push([
          `${changes ? "let" : "const"} ${slot}: `,
          printer.typeOf(parameter),
          " = ",
          printer.widened(arg, out),
          ";",
        ]);
      locals.declare(parameter, slot);
      return changes ? slot : undefined;
    });
    this.running.push({ loop, label, slots });
    return printer.nested((inner) => {
      // A closure must keep the value of its own turn of the loop.
      for (const [at, parameter] of parameters.entries())
        if (slots[at] && closures.some((closure) => mentions(closure, parameter)))
          inner.push(["const ", printer.declaration(parameter), ` = ${slots[at]};`]);
      printer.statements(body, destination, inner);
    });
  }

  /** All the new values are computed from the old ones, so one that comes too early waits in a constant. */
  private assign({ loop, slots }: Running, args: readonly Expression[], out: Text[]): void {
    const { printer } = this;
    const [{ parameters }] = loop.entries;
    const changed = [...parameters.keys()].filter((at) => !isUseOf(args[at], parameters[at]));
    const assignments = changed.map((at) => {
      const value = printer.expression(args[at], out).text;
      const mustWait = changed.some((earlier) => earlier < at && mentions(args[at], parameters[earlier]));
      if (!mustWait) return [`${slots[at]} = `, value, ";"];
      const next = printer.file.locals.fresh("next");
      out.push([`const ${next}: `, printer.typeOf(parameters[at]), " = ", value, ";"]);
      return `${slots[at]} = ${next};`;
    });
    out.push(...assignments);
  }

  private multiple(loop: Of<"loop">, label: string | undefined, destination: Destination, out: Text[]): Text {
    const { printer } = this;
    const start = stateRecord(
      ",",
      0,
      loop.args.map((arg) => printer.expression(arg, out).text),
    );
    const state = printer.file.locals.fresh("state");
    const types = loop.entries.map(({ parameters }, entry) =>
      stateRecord(
        ";",
        entry,
        parameters.map((parameter) => printer.typeOf(parameter)),
      ),
    );
    out.push([`let ${state} = `, start, " as ", join(" | ", types), ";"]);
    this.running.push({ loop, label, slots: [state] });
    const cases = loop.entries.map(({ name, parameters, body }, entry) => [
      `case ${entry}: /* ${name.slice(name.lastIndexOf(".") + 1)} */ `,
      printer.nested((inner) => {
        for (const [at, parameter] of parameters.entries())
          if (mentions(body, parameter)) inner.push(["const ", printer.declaration(parameter), ` = ${state}._${at};`]);
        printer.statements(body, destination, inner);
      }),
    ]);
    return block([[`switch (${state}.entry) `, block(cases)]]);
  }
}
