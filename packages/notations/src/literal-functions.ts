// Numerals and strings that go through a user's functions. What these take and give is known by its shape: `Z`, a
// `Number.uint` or `Number.int`, a `byte` or a list of them.
import { apply, Context, makeConstructor, normalForm, type State, spine, type Term } from "@bantam/sdk";
import {
  bytesOf,
  characterCode,
  encodingOf,
  fieldType,
  integerOf,
  type Abstraction,
  type LiteralFunctions,
  type LiteralKind,
  numberTerm,
  numberValue,
  textOfBytes,
} from "./literals.ts";

type Shape = "integer" | "digits" | "sign" | "radix" | "byte" | "bytes";

function shapeOf(state: State, type: Term): { shape: Shape; name: string; args: readonly Term[] } | undefined {
  const { head, args } = spine(type);
  if (head.kind !== "inductive") return undefined;
  const { name } = head;
  const counts = state.environment
    .inductive(name)
    .constructors.map(({ argumentCount }) => argumentCount)
    .join("");
  if (args.length > 0)
    return counts === "02" && shapeOf(state, args[0])?.shape === "byte" ? { shape: "bytes", name, args } : undefined;
  if (counts === "11")
    return { shape: fieldType(state, name, 0) === fieldType(state, name, 1) ? "sign" : "radix", name, args };
  if (/^0(1{10}|1{16})$/.test(counts)) return { shape: "digits", name, args };
  const encoding = encodingOf(state, name);
  return encoding === "integer" || encoding === "byte" ? { shape: encoding, name, args } : undefined;
}

export function carriesLiterals(state: State, kind: LiteralKind, type: Term): boolean {
  const shape = shapeOf(state, type)?.shape;
  return shape !== undefined && (shape === "byte" || shape === "bytes") === (kind === "string");
}

const fieldOf = ({ environment }: State, name: string, index: number): Term =>
  environment.inductive(name).constructors[index].arguments[0].type;

function encode(state: State, type: Term, text: string): Term | undefined {
  const found = shapeOf(state, type);
  if (!found) return undefined;
  const { shape, name, args } = found;
  const wrapped = (index: number, inner: string): Term | undefined => {
    const term = encode(state, fieldOf(state, name, index), inner);
    return term && apply(makeConstructor(name, index), [term]);
  };
  if (shape === "byte" || shape === "bytes") {
    const codes = shape === "byte" && /^\d{3}$/.test(text) ? [Number(text)] : [...bytesOf(text)];
    if (shape === "byte") return codes.length === 1 && codes[0] < 256 ? makeConstructor(name, codes[0]) : undefined;
    const byte = shapeOf(state, args[0])?.name ?? name;
    const cons = (rest: Term, code: number): Term =>
      apply(makeConstructor(name, 1), [...args, makeConstructor(byte, code), rest]);
    return codes.reduceRight(cons, apply(makeConstructor(name, 0), args));
  }
  const value = integerOf(text);
  if (value === undefined) return undefined;
  if (shape === "integer") return numberTerm(state, name, shape, value);
  if (shape === "radix") return wrapped(/x/i.test(text) ? 1 : 0, text);
  if (shape === "sign") return wrapped(text.startsWith("-") ? 1 : 0, text.replace("-", ""));
  if (text.startsWith("-")) return undefined;
  const digit = (rest: Term, character: string): Term =>
    apply(makeConstructor(name, Number.parseInt(character, 16) + 1), [rest]);
  return text.replace(/^0x|_/gi, "").split("").reduceRight(digit, makeConstructor(name, 0));
}

/** The constructors along the last arguments of a term, if it is made of them throughout. */
function chainOf(term: Term): { index: number; args: readonly Term[] }[] | undefined {
  const chain = [];
  for (let { head, args } = spine(term); head.kind === "constructor"; { head, args } = spine(args[args.length - 1])) {
    chain.push({ index: head.index, args });
    if (head.index === 0) return chain;
  }
  return undefined;
}

function decode(state: State, type: Term, term: Term): string | undefined {
  const found = shapeOf(state, type);
  const { head, args } = spine(term);
  if (!found || head.kind !== "constructor") return undefined;
  const { shape, name } = found;
  if (shape === "integer") return numberValue(state, name, shape, term)?.toString();
  if (shape === "byte") return textOfBytes([head.index]);
  if (shape === "sign" || shape === "radix") {
    const inner = decode(state, fieldOf(state, name, head.index), args[0]);
    if (inner === undefined || head.index === 0) return inner;
    return shape === "sign" ? `-${inner}` : inner.replace(/^-?/, "$&0x");
  }
  const links = chainOf(term)?.slice(0, -1);
  if (shape === "digits") return links && (links.map(({ index }) => (index - 1).toString(16)).join("") || "0");
  return links && textOfBytes(links.map((link) => characterCode(link.args[1]) ?? 0));
}

/** The type that an `option` holds, or the type itself. */
export function withoutOption(state: State, type: Term): Term {
  const { head, args } = spine(type);
  const counts =
    head.kind === "inductive" &&
    state.environment.inductive(head.name).constructors.map(({ argumentCount }) => argumentCount);
  return args.length === 1 && counts && counts.join("") === "10" ? args[0] : type;
}

/** The normal form of a function's result, out of its `Some`; or `undefined` for `None`. */
function resultOf(state: State, operation: Term, argument: Term, inductive: string): Term | undefined {
  const result = normalForm(Context.of(state.environment), apply(operation, [argument]));
  const { head, args } = spine(result);
  if (head.kind !== "constructor") return undefined;
  return head.inductive === inductive ? result : args.at(1);
}

export function parsedBy(
  state: State,
  { parse, source }: LiteralFunctions,
  inductive: string,
  text: string,
): Term | undefined {
  const argument = encode(state, source, text);
  return argument && resultOf(state, parse, argument, inductive);
}

export function abstracted(state: State, { from, parse, source }: Abstraction, text: string): Term | undefined {
  const argument = (integerOf(text) ?? -1n) >= from ? encode(state, source, text) : undefined;
  return argument && apply(parse, [argument]);
}

export function printedBy(state: State, { print, target }: LiteralFunctions, term: Term): string | undefined {
  const result = resultOf(state, print, term, shapeOf(state, target)?.name ?? "");
  return result && decode(state, target, result);
}
