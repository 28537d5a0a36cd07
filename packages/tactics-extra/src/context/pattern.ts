import { Refusal } from "@bantam/sdk";
import type { Phrase } from "@bantam/sdk/dialect";
import type { Direction } from "@bantam/tactics-core/parts";

/** `x`, or else `?` and `?x`, which ask for a name that is not in use. */
export type Naming =
  { readonly kind: "name"; readonly name: string } | { readonly kind: "fresh"; readonly base?: string | undefined };

/** `[p q | r]`, or `(p, q)`. */
export type Splitting =
  | { readonly kind: "cases"; readonly branches: readonly (readonly Pattern[])[] }
  | { readonly kind: "tuple"; readonly parts: readonly Pattern[] };

/** An introduction pattern. */
export type Pattern =
  | Naming
  | Splitting
  | { readonly kind: "wildcard" }
  /** `*` takes the quantified variables that come next, and `**` the premises too. */
  | { readonly kind: "forthcoming"; readonly takesPremises: boolean }
  | { readonly kind: "rewrite"; readonly direction: Direction }
  | { readonly kind: "injection"; readonly parts: readonly Pattern[] }
  /** The lemma is read only when its turn comes, since it may mention what was just introduced. */
  | { readonly kind: "apply"; readonly lemma: Phrase; readonly next: Pattern };

export const ANY_NAME: Naming = { kind: "fresh" };

export function readPatterns(list: Phrase): Pattern[] {
  return list.children.map(readPattern);
}

export function readPattern(phrase: Phrase): Pattern {
  switch (phrase.name) {
    case "IDENTIFIER":
      return { kind: "name", name: phrase.at(0).identifier() };
    case "FRESHPATTERN":
      return { kind: "fresh", base: phrase.children.at(0)?.identifier() };
    case "WILDCAR":
      return { kind: "wildcard" };
    case "FORTHCOMING":
      return { kind: "forthcoming", takesPremises: phrase.at(0).string() === "**" };
    case "DISJPATTERN":
      return { kind: "cases", branches: phrase.children.map(readPatterns) };
    case "CONJPATTERN":
      return { kind: "tuple", parts: readPatterns(phrase) };
    case "REWRITEPATTERN":
      return { kind: "rewrite", direction: phrase.at(0).string() === "->" ? "forward" : "backward" };
    case "INJECTIONPATTERN":
      return { kind: "injection", parts: readPatterns(phrase) };
    case "APPLYPATTERN":
      return { kind: "apply", lemma: phrase.at(0), next: readPattern(phrase.at(1)) };
    default:
      return { kind: "name", name: phrase.identifier() };
  }
}

/** The pattern after `as`, if the call has one. */
export function patternAfterAs(call: Phrase): Pattern | undefined {
  const clause = call.find("AS");
  return clause && readPattern(clause.at(0));
}

/** The name after `eqn:`, if the call has one. */
export function equationNaming(call: Phrase): Naming | undefined {
  const clause = call.find("EQN");
  const pattern = clause && readPattern(clause.at(0));
  if (!pattern || pattern.kind === "name" || pattern.kind === "fresh") return pattern;
  throw new Refusal("An equation takes a name or ?, and no other pattern.", clause?.span);
}

/** The names that patterns spell out, which no fresh name may take. */
export function namesIn(patterns: readonly Pattern[]): string[] {
  return patterns.flatMap((pattern) => {
    switch (pattern.kind) {
      case "name":
        return [pattern.name];
      case "cases":
        return namesIn(pattern.branches.flat());
      case "tuple":
      case "injection":
        return namesIn(pattern.parts);
      case "apply":
        return namesIn([pattern.next]);
      default:
        return [];
    }
  });
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/**
 * The patterns for each case of an analysis. A case is given by what it binds: `true` for a local definition, which a
 * tuple may leave out. `[]` suits any number of cases.
 */
export function patternsByCase(
  pattern: Pattern | undefined,
  cases: readonly (readonly boolean[])[],
): (readonly Pattern[])[] {
  if (pattern?.kind === "tuple") {
    const { parts } = pattern;
    if (cases.length !== 1) throw new Refusal(`Expects a disjunctive pattern with ${cases.length} branches.`);
    const [binders] = cases;
    if (parts.length === binders.length) return [parts];
    const argumentCount = binders.filter((isDefinition) => !isDefinition).length;
    if (parts.length !== argumentCount && !parts.some(({ kind }) => kind === "forthcoming"))
      throw new Refusal(`Expects a conjunctive pattern made of ${counted(argumentCount, "pattern")}.`);
    const waiting = [...parts];
    return [binders.map((isDefinition) => (isDefinition ? undefined : waiting.shift()) ?? ANY_NAME)];
  }
  if (pattern && pattern.kind !== "cases") throw new Refusal("A pattern such as [a | b] or (a, b) is expected here.");
  const branches = pattern?.branches ?? [[]];
  if (branches.length === 1 && branches[0].length === 0) return cases.map(() => []);
  if (branches.length === cases.length) return [...branches];
  throw new Refusal(`Expects a disjunctive pattern with ${cases.length} branches, not ${branches.length}.`);
}

export function tooManyPatterns(count: number): Refusal {
  return new Refusal(`Too many introduction patterns: this branch has room for ${counted(count, "pattern")}.`);
}
