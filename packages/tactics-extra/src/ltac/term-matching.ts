// The ways in which a term fits a pattern of the tactic language.
import {
  abstractVariables,
  apply,
  makeLambda,
  splitLambdas,
  equalTerms,
  forEachChild,
  isConvertible,
  makeBound,
  makeCase,
  makeLet,
  makeVariable,
  occursBound,
  Refusal,
  type Scope,
  substituteInOrder,
  type Term,
  variableTree,
  withChildren,
} from "@bantam/sdk";
import { type Capture, capturedValue, capturesOf, type NamedPattern, type Value } from "@bantam/sdk/dialect";

/** The values that patterns have given to variables. */
export type Fit = ReadonlyMap<string, Value>;

/** A term that mentions binders of the pattern has a meaning wherever their names are bound again. */
function valueUnderBinders({ term, binders }: Capture, name: string): Value | undefined {
  if (term.range > binders.length) return undefined;
  const isUsed = (position: number): boolean => occursBound(term, binders.length - 1 - position);
  if (binders.some(({ written }, position) => written === undefined && isUsed(position))) return undefined;
  const build = ({ context }: Scope): Term => {
    const values = binders.map(({ name: actual, written }, position) => {
      if (!isUsed(position)) return term;
      const names = [written, actual].filter((candidate) => candidate !== undefined);
      const [index] = names.flatMap((candidate) => context.indexOf(candidate) ?? []);
      if (index !== undefined) return makeBound(index);
      const variable = names.find((candidate) => context.variable(candidate));
      if (variable === undefined) throw new Refusal(`${name} depends on ${written}, which is not bound here.`);
      return makeVariable(variable);
    });
    return substituteInOrder(term, values);
  };
  return { kind: "untyped", expression: { kind: "opaque", tree: variableTree(name), build, span: undefined } };
}

/** The value of `@?f y x` takes its arguments as they are written, which need not be the order of their binders. */
function inWrittenOrder({ allowed }: Capture, value: Term): Term {
  const sorted = allowed.toSorted((a, b) => b - a);
  if (sorted.every((index, position) => index === allowed[position])) return value;
  const { binders, body } = splitLambdas(value, allowed.length);
  const variables = sorted.map((index) => makeVariable(`#${index}`));
  return allowed.reduceRight(
    (inner, index) => {
      const position = sorted.indexOf(index);
      const type = substituteInOrder(binders[position].type, variables.slice(0, position));
      return makeLambda(binders[position].name, type, abstractVariables(inner, [`#${index}`]));
    },
    substituteInOrder(body, variables),
  );
}

/** A variable that occurs twice in a pattern must get equal terms. One that two patterns share must get convertible ones. */
export function fitWhole(scope: Scope, { pattern, names }: NamedPattern, term: Term, earlier: Fit): Fit | undefined {
  const shape = capturesOf(pattern, term, { headsTakeArguments: true });
  if (!shape) return undefined;
  const found = new Map<string, Value>();
  for (const capture of shape.captures) {
    const name = names[capture.number];
    const captured = capturedValue(capture);
    if (captured && captured.range > 0) return undefined;
    const closed = captured && inWrittenOrder(capture, captured);
    const value: Value | undefined = closed ? { kind: "term", term: closed } : valueUnderBinders(capture, name);
    const [here, before] = [found.get(name), earlier.get(name)];
    if (!value || (here?.kind === "term" && !(closed && equalTerms(here.term, closed)))) return undefined;
    if (before?.kind === "term" && !(closed && isConvertible(scope.context, before.term, closed))) return undefined;
    found.set(name, here ?? value);
  }
  for (const { name, written } of shape.binderNames)
    if (written !== undefined && !found.has(written)) found.set(written, { kind: "identifier", name: name ?? written });
  return earlier.size === 0 ? found : new Map([...found, ...earlier]);
}

/** A subterm, as part `index` of its parent. */
interface Position {
  readonly term: Term;
  readonly index: number;
  readonly parent: Position | undefined;
}

/** `f a b` has the parts `f a` and `b`. A match has its subject first. */
function partsOf(term: Term): Term[] {
  if (term.kind === "application") return [apply(term.head, term.args.slice(0, -1)), term.args[term.args.length - 1]];
  if (term.kind === "case") return [term.scrutinee, term.predicate, ...term.branches];
  if (term.kind === "let") return [term.value, term.body];
  const parts: Term[] = [];
  forEachChild(term, (child) => parts.push(child));
  return parts;
}

function withParts(term: Term, parts: readonly Term[]): Term {
  if (term.kind === "application") return apply(parts[0], [parts[1]]);
  if (term.kind === "case")
    return makeCase({ ...term, scrutinee: parts[0], predicate: parts[1], branches: parts.slice(2) });
  return term.kind === "let" ? makeLet(term.name, parts[0], term.type, parts[1]) : withChildren(term, parts);
}

function plugAt({ parent, index }: Position, filler: Term): Term {
  return parent ? plugAt(parent, withParts(parent.term, partsOf(parent.term).with(index, filler))) : filler;
}

/** The fits of `context name [pattern]`: a term before its parts, and those from left to right. */
export function* fitSubterms(
  scope: Scope,
  pattern: NamedPattern,
  name: string | undefined,
  term: Term,
  earlier: Fit,
): Generator<Fit> {
  const waiting: Position[] = [{ term, index: 0, parent: undefined }];
  while (waiting.length > 0) {
    const parent = waiting.pop() as Position;
    scope.workspace.poll();
    const fit = parent.term.kind === "cast" ? undefined : fitWhole(scope, pattern, parent.term, earlier);
    if (fit)
      yield name ? new Map(fit).set(name, { kind: "termContext", plug: (filler) => plugAt(parent, filler) }) : fit;
    const parts = partsOf(parent.term);
    for (let index = parts.length - 1; index >= 0; index--) waiting.push({ term: parts[index], index, parent });
  }
}
