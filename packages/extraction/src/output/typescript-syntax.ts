// Pieces of TypeScript that do not depend on the program.
import type { Signature } from "../types.ts";
import { gap, group, indent, join, line, softBreak, type Text } from "./layout.ts";

export const SUPPORT = {
  erased:
    "/** Stands for a proof or a type. It may be applied to anything. */\nconst $erased: unknown = () => $erased;",
  absurd:
    'function $absurd(): never {\n  throw new Error("This case was proved impossible: an argument breaks a precondition.");\n}',
  lazy: `/** Computes at the first call, and remembers. */
function $lazy<T extends () => unknown>(compute: T): T {
  let pending: T | undefined = compute;
  let value: unknown;
  return (() => {
    if (pending) [value, pending] = [pending(), undefined];
    return value;
  }) as T;
}`,
  repeat: `function $repeat<T>(count: number, step: (value: T) => T, base: T): T {
  let value = base;
  for (let done = 0; done < count; done++) value = step(value);
  return value;
}`,
};

export interface Printed {
  readonly text: Text;
  /** Whether it may be called, or be an operand, without parentheses. */
  readonly isTight: boolean;
}

export const tight = (...text: Text[]): Printed => ({ text, isTight: true });
export const loose = (...text: Text[]): Printed => ({ text, isTight: false });
export const operand = ({ text, isTight }: Printed): Text => (isTight ? text : ["(", text, ")"]);

export const list = (items: readonly Text[]): Text =>
  group("(", indent(softBreak, join([",", gap], items)), softBreak, ")");

export const record = (separator: string, items: readonly Text[]): Text =>
  group("{", indent(gap, join([separator, gap], items)), gap, "}");

export const block = (statements: readonly Text[]): Text => [
  "{",
  indent(statements.map((statement) => [line, statement])),
  line,
  "}",
];

export const angled = (types: readonly Text[]): Text => (types.length === 0 ? [] : ["<", join(", ", types), ">"]);

/** The properties that hold a constructor's arguments: their names in Coq, or else their positions. */
export function fieldNames({ names }: Signature): string[] {
  const isUsable = (name: string | undefined): name is string =>
    name !== undefined && /^[a-z]\w*$/i.test(name) && name !== "tag" && names.indexOf(name) === names.lastIndexOf(name);
  return names.map((name, at) => (isUsable(name) ? name : `_${at}`));
}
