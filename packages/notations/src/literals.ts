// Numerals and strings: how each scope turns their text into a term, and back.
import {
  apply,
  defineObjectKind,
  defineSlot,
  makeConstructor,
  Refusal,
  type Span,
  type State,
  spine,
  type Term,
} from "@bantam/sdk";
import { ensureScope } from "./scopes.ts";

// Node and browsers both have these.
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

export type LiteralKind = "number" | "string";

/** The shapes of types whose constructors spell a number or a string. */
export type Encoding = "unary" | "positive" | "natural" | "integer" | "bits" | "byte" | "characters";

export interface LiteralFunctions {
  readonly parse: Term;
  readonly print: Term;
  /** The type that `parse` takes, and that which `print` gives. */
  readonly source: Term;
  readonly target: Term;
}

/** From some size on, a numeral is left as the application of a function to its digits. */
export interface Abstraction {
  readonly from: bigint;
  readonly parse: Term;
  readonly source: Term;
}

export interface LiteralNotation {
  readonly kind: LiteralKind;
  readonly scope: string;
  /** The full name of the type. */
  readonly inductive: string;
  /** Absent when the user's functions do the work. */
  readonly encoding?: Encoding | undefined;
  readonly functions?: LiteralFunctions | undefined;
  readonly abstraction?: Abstraction | undefined;
  readonly isLocal?: boolean | undefined;
}

/** The latest first. A scope has one of each kind. */
const notations = defineSlot<readonly LiteralNotation[]>("number and string notations", []);

export const literalNotations = (state: State): readonly LiteralNotation[] => state.get(notations);

const clashes = (first: LiteralNotation, second: LiteralNotation): boolean =>
  first.scope === second.scope && first.kind === second.kind;

export const literalKind = defineObjectKind<LiteralNotation>({
  name: "number or string notation",
  load: (workspace, { scope }) => ensureScope(workspace, scope),
  open: (workspace, notation) =>
    workspace.update(notations, (known) => [notation, ...known.filter((other) => !clashes(notation, other))]),
  isLocal: ({ isLocal }) => isLocal === true,
});

/** By the number of arguments of each constructor. */
const ENCODINGS: ReadonlyMap<string, Encoding> = new Map([
  ["1 1 0", "positive"],
  ["0 1 1", "integer"],
  ["8", "bits"],
  ["0 2", "characters"],
  [Array<number>(256).fill(0).join(" "), "byte"],
]);

/** The type of the first argument of a constructor. */
export function fieldType({ environment }: State, inductive: string, index: number): string {
  const { type } = environment.inductive(inductive).constructors[index].arguments[0];
  if (type.kind !== "inductive")
    throw new Refusal(`The constructors of ${inductive} do not spell a number or a string.`);
  return type.name;
}

export function encodingOf(state: State, inductive: string): Encoding | undefined {
  const { constructors, parameterCount } = state.environment.inductive(inductive);
  const shape = constructors.map(({ argumentCount }) => argumentCount).join(" ");
  if (parameterCount > 0) return undefined;
  if (shape === "0 1") return fieldType(state, inductive, 1) === inductive ? "unary" : "natural";
  return ENCODINGS.get(shape);
}

/** The value of a numeral, unless it has a fraction or an exponent. */
export function integerOf(text: string): bigint | undefined {
  if (!/^-?(?:[\d_]+|0[xX][\da-fA-F_]+)$/.test(text)) return undefined;
  const size = BigInt(text.replace(/[-_]/g, ""));
  return text.startsWith("-") ? -size : size;
}

export const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);

export const textOfBytes = (bytes: readonly number[]): string => new TextDecoder().decode(Uint8Array.from(bytes));

/** Beyond this, a term of one constructor for each unit would fill the memory. */
const LARGEST_UNARY = 10_000_000n;

function positiveTerm(inductive: string, value: bigint): Term {
  const [one, zero] = [makeConstructor(inductive, 0), makeConstructor(inductive, 1)];
  let term: Term = makeConstructor(inductive, 2);
  for (const digit of value.toString(2).slice(1)) term = apply(digit === "1" ? one : zero, [term]);
  return term;
}

/** The term of a number, or `undefined` if the type has no such number. */
export function numberTerm(
  state: State,
  inductive: string,
  encoding: Encoding,
  value: bigint,
  span?: Span,
): Term | undefined {
  if (encoding === "positive") return value > 0n ? positiveTerm(inductive, value) : undefined;
  if (value < 0n && encoding !== "integer") return undefined;
  let term: Term = makeConstructor(inductive, 0);
  if (value === 0n) return term;
  const next = makeConstructor(inductive, value < 0n ? 2 : 1);
  if (encoding !== "unary")
    return apply(next, [positiveTerm(fieldType(state, inductive, 1), value < 0n ? -value : value)]);
  if (value > LARGEST_UNARY)
    throw new Refusal(`${value} is too large for a type that counts in ones. Use N or Z.`, span);
  for (let count = Number(value); count > 0; count--) term = apply(next, [term]);
  return term;
}

function constructorOf(term: Term, inductive: string): { index: number; args: readonly Term[] } | undefined {
  const { head, args } = spine(term);
  return head.kind === "constructor" && head.inductive === inductive ? { index: head.index, args } : undefined;
}

function positiveValue(term: Term, inductive: string): bigint | undefined {
  const digits: string[] = [];
  let step = constructorOf(term, inductive);
  for (; step?.args.length === 1; step = constructorOf(step.args[0], inductive))
    digits.push(step.index === 0 ? "1" : "0");
  return step?.index === 2 ? BigInt(`0b1${digits.reverse().join("")}`) : undefined;
}

export function numberValue(state: State, inductive: string, encoding: Encoding, term: Term): bigint | undefined {
  if (encoding === "positive") return positiveValue(term, inductive);
  let step = constructorOf(term, inductive);
  if (encoding === "unary") {
    let count = 0;
    for (; step?.args.length === 1; step = constructorOf(step.args[0], inductive)) count++;
    return step?.index === 0 ? BigInt(count) : undefined;
  }
  if (step?.args.length !== 1) return step?.index === 0 ? 0n : undefined;
  const size = positiveValue(step.args[0], fieldType(state, inductive, 1));
  return size !== undefined && step.index === 2 ? -size : size;
}

/** The bits of a character come from the least significant, and `true` is the first constructor of their type. */
export function characterTerm(state: State, inductive: string, code: number): Term {
  if (state.environment.inductive(inductive).constructors.length > 1) return makeConstructor(inductive, code);
  const truth = fieldType(state, inductive, 0);
  const bits = Array.from({ length: 8 }, (_, place) => makeConstructor(truth, 1 - ((code >> place) & 1)));
  return apply(makeConstructor(inductive, 0), bits);
}

export function characterCode(term: Term): number | undefined {
  const { head, args } = spine(term);
  if (head.kind !== "constructor") return undefined;
  if (args.length === 0) return head.index;
  let code = 0;
  for (const bit of args.toReversed()) {
    if (bit.kind !== "constructor") return undefined;
    code = code * 2 + 1 - bit.index;
  }
  return args.length === 8 ? code : undefined;
}

/** A string is its bytes in UTF-8. One character may also be written as three digits. */
export function stringTerm(state: State, inductive: string, encoding: Encoding, text: string): Term | undefined {
  const bytes = bytesOf(text);
  if (encoding !== "characters") {
    const code = /^\d{3}$/.test(text) ? Number(text) : bytes.length === 1 ? bytes[0] : 256;
    return code < 256 ? characterTerm(state, inductive, code) : undefined;
  }
  const [character, next] = [fieldType(state, inductive, 1), makeConstructor(inductive, 1)];
  const end: Term = makeConstructor(inductive, 0);
  return bytes.reduceRight((rest: Term, code) => apply(next, [characterTerm(state, character, code), rest]), end);
}

export function stringValue(inductive: string, encoding: Encoding, term: Term): string | undefined {
  if (encoding !== "characters") {
    const code = encoding === "bits" && term.kind === "constructor" ? undefined : characterCode(term);
    if (code === undefined) return undefined;
    return code >= 32 && code < 127 ? String.fromCharCode(code) : String(code).padStart(3, "0");
  }
  const bytes: number[] = [];
  let step = constructorOf(term, inductive);
  for (; step?.args.length === 2; step = constructorOf(step.args[1], inductive)) {
    const code = characterCode(step.args[0]);
    if (code === undefined) return undefined;
    bytes.push(code);
  }
  return step?.index === 0 ? textOfBytes(bytes) : undefined;
}
