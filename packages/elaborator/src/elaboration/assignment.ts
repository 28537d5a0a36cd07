import {
  equalTerms,
  type Existential,
  familyOf,
  hasExistentials,
  hasVariables,
  lift,
  makeBound,
  makeExistential,
  makeProduct,
  mapChildren,
  occursBound,
  type Product,
  productOver,
  PROP,
  search,
  spine,
  substituteInOrder,
  type Term,
  transform,
  TYPE,
} from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { definitionOf } from "../reduction/opacity.ts";
import { nameOrInitial } from "../terms/fresh-names.ts";
import { splitAssumptions, under } from "../terms/structure.ts";
import { declarationMentions, mentionsVariable } from "../terms/variables.ts";
import {
  declareExistential,
  type ExistentialDeclaration,
  existentialDeclaration,
  instantiate,
  newTypeExistential,
  solveExistential,
} from "./existentials.ts";

/** Stands in an instance for a binder on which the existential may no longer depend. Any closed term would do. */
export const FORBIDDEN = PROP;

/** What an assignment may do beyond inverting variables. Without these, it is Coq 7.2's. */
export interface AssignmentRules {
  /** Whether another existential may give up variables. */
  readonly mayRestrict: (id: number) => boolean;
}

/** An inferred arity ends in a `Type` of its own, so that the kernel may place it above the one it was copied from. */
export function refreshUniverses(type: Term): Term {
  const { binders, body } = splitAssumptions(type);
  return body !== TYPE && familyOf(body) === "Type" ? productOver(binders, TYPE) : type;
}

export function mentionsExistential(term: Term, id: number): boolean {
  return search(term, (subterm) => {
    if (subterm.kind === "existential" && subterm.id === id) return true;
    return hasExistentials(subterm) && undefined;
  });
}

export const isVariable = ({ kind }: Term): boolean => kind === "bound" || kind === "variable";

/**
 * Solves an open existential so that this occurrence of it is `value`, which holds no solved one. It fails if the
 * value holds the existential itself, or a variable that is out of its reach. A failure may leave others restricted.
 */
export function assign(scope: Scope, existential: Existential, value: Term, rules?: AssignmentRules): boolean {
  if (!rules && mentionsExistential(value, existential.id)) return false;
  const solution = new Inversion(scope, existential, rules).read(value, 0);
  if (solution) solveExistential(scope, existential.id, refreshUniverses(solution));
  return solution !== undefined;
}

/**
 * Reads terms in the context of an existential, by inverting its instance. Other existentials in a term give up the
 * variables that cannot be read there. Reading fails if the term itself needs one.
 */
class Inversion {
  private readonly scope: Scope;
  private readonly target: Existential;
  private readonly home: Scope;
  private readonly rules: AssignmentRules | undefined;
  /** Whether the instance holds more than variables, so that a larger part of a term may stand for a binder. */
  private readonly hasValues: boolean;

  constructor(scope: Scope, target: Existential, rules: AssignmentRules | undefined) {
    this.scope = scope;
    this.target = target;
    this.home = { workspace: scope.workspace, context: existentialDeclaration(scope, target.id).context };
    this.rules = rules;
    this.hasValues = !!rules && target.instance.some((value) => value !== FORBIDDEN && !isVariable(value));
  }

  read(term: Term, outerDepth: number): Term | undefined {
    let escapes = false;
    const result = transform(term, (subterm, innerDepth) => {
      const depth = outerDepth + innerDepth;
      if (escapes) return subterm;
      const isFixed = subterm.range <= depth && !hasVariables(subterm) && !hasExistentials(subterm);
      const sources = this.hasValues && !isVariable(subterm) ? this.sourcesOfValue(subterm, depth) : undefined;
      let reading: Term | undefined;
      if (sources?.length) reading = this.readValue(subterm, depth, sources);
      else if (isFixed && !this.hasValues) return subterm;
      else if (subterm.kind === "existential") reading = this.readOther(subterm, depth);
      else if (isVariable(subterm) && !isFixed) reading = this.readVariable(subterm, depth);
      else return undefined;
      escapes = reading === undefined;
      return reading ?? subterm;
    });
    return escapes ? undefined : result;
  }

  /** The binders of the existential whose value is this term, innermost first. A local definition counts only alone. */
  private sourcesOf(term: Term): Term[] {
    const { instance } = this.target;
    const indices: number[] = [];
    for (let at = instance.length - 1; at >= 0; at--)
      if (instance[at] !== FORBIDDEN && equalTerms(instance[at], term)) indices.push(instance.length - 1 - at);
    if (indices.length < 2 || !this.rules) return indices.map(makeBound);
    const assumptions = indices.filter((index) => !this.home.context.storedBinder(index)?.value);
    return (assumptions.length > 0 ? assumptions : indices.slice(-1)).map(makeBound);
  }

  private sourcesOfValue(term: Term, depth: number): Term[] {
    return depth > 0 && occursBound(term, 0, depth) ? [] : this.sourcesOf(lift(term, -depth));
  }

  private readVariable(variable: Term, depth: number): Term | undefined {
    const outside = lift(variable, -depth);
    const sources = this.sourcesOf(outside);
    const isInReach = variable.kind === "variable" && this.home.context.variable(variable.name) !== undefined;
    if (sources.length > 0 && !this.rules) return lift(sources[0], depth);
    if (sources.length > 0) return lift(this.oneOf(sources, isInReach ? variable : undefined), depth);
    if (isInReach) return variable;
    const value = this.rules && definitionOf(this.scope.context, outside);
    return value && this.read(lift(instantiate(this.scope, value), depth), depth);
  }

  /** A value of the instance is kept as it is, unless it cannot be; but a constructor may come from a case analysis. */
  private readValue(term: Term, depth: number, sources: readonly Term[]): Term | undefined {
    const outside = lift(term, -depth);
    let isReadable = true;
    const copy =
      outside.kind === "existential"
        ? this.readOther(outside, 0)
        : mapChildren(outside, (child, binders) => {
            const reading = this.read(child, binders);
            isReadable &&= reading !== undefined;
            return reading ?? child;
          });
    if (!copy || !isReadable) return lift(this.oneOf(sources, undefined), depth);
    const isAssumed = (source: Term): boolean => !definitionOf(this.home.context, source);
    const analysed = spine(term).head.kind === "constructor" ? sources.filter(isAssumed) : [];
    return lift(analysed.length > 0 ? this.oneOf(analysed, copy) : copy, depth);
  }

  /** Where several readings are right, a new existential leaves the choice to later equations. */
  private oneOf(sources: readonly Term[], itself: Term | undefined): Term {
    const [first] = sources;
    if (first.kind !== "bound" || (sources.length === 1 && !itself)) return first;
    const { context } = this.home;
    const choices = itself ? [...sources, itself] : sources;
    return declareExistential(this.scope.workspace, { context, type: context.binder(first.index).type, choices });
  }

  private readOther(other: Existential, depth: number): Term | undefined {
    const { scope, rules } = this;
    if (other.id === this.target.id) return undefined;
    const declaration = existentialDeclaration(scope, other.id);
    // An earlier occurrence in the same term has restricted it already.
    if (declaration.solution) return this.read(instantiate(scope, other), depth);
    const values = other.instance.map((argument, position) => this.readArgument(argument, position, depth));
    const foreign = rules ? this.foreignVariables(declaration) : [];
    const kept = values.map((argument) => argument !== undefined);
    const instance = values.map((argument) => argument ?? FORBIDDEN);
    if (foreign.length === 0 && kept.every(Boolean)) return makeExistential(other.id, instance);
    const id = rules?.mayRestrict(other.id) === false ? undefined : restrict(scope, other.id, kept, foreign);
    return id === undefined ? undefined : makeExistential(id, instance);
  }

  /** The instance of another existential stays made of variables where it can, so that it too can be inverted. */
  private readArgument(argument: Term, position: number, depth: number): Term | undefined {
    if (argument === FORBIDDEN) return argument;
    if (depth > 0 && occursBound(argument, 0, depth)) return this.rules && this.read(argument, depth);
    if (!this.rules) return this.read(argument, depth);
    const { instance } = this.target;
    const outside = lift(argument, -depth);
    if (position < instance.length && equalTerms(instance[position], outside))
      return makeBound(depth + instance.length - 1 - position);
    const source = this.sourcesOf(outside).at(0);
    return source ? lift(source, depth) : this.read(argument, depth);
  }

  /** The named variables that another existential may use, and this one not. */
  private foreignVariables({ context }: ExistentialDeclaration): string[] {
    const own = this.home.context;
    if (context === own || context.variables() === own.variables()) return [];
    return context.variables().flatMap(({ name }) => (own.variable(name) ? [] : name));
  }
}

/**
 * Makes an existential depend on the kept binders alone, and on none of the `foreign` variables. It gives the
 * existential that is open in its stead, unless its type needs what it would lose.
 */
export function restrict(
  scope: Scope,
  id: number,
  kept: readonly boolean[],
  foreign: readonly string[] = [],
): number | undefined {
  if (foreign.length === 0 && kept.every(Boolean)) return id;
  const declaration = existentialDeclaration(scope, id);
  const lost = new Set(foreign);
  const mentionsLost = (term: Term): boolean =>
    hasVariables(term) && [...lost].some((name) => mentionsVariable(scope, name, term));
  let { context, type } = declaration;
  if (lost.size > 0) {
    for (const variable of context.variables())
      if ([...lost].some((name) => declarationMentions(scope, name, variable))) lost.add(variable.name);
    context = context.withVariables(context.variables().filter(({ name }) => !lost.has(name)));
    type = instantiate(scope, type);
    if (mentionsLost(type)) return undefined;
  }
  const choices = declaration.choices?.filter(
    (choice) => !mentionsLost(choice) && kept.every((stays, at) => stays || !occursBound(choice, kept.length - 1 - at)),
  );
  if (choices?.length === 0) return undefined;
  const narrower = declareExistential(scope.workspace, { ...declaration, context, type, choices });
  const instance = narrower.instance.map((argument, position) => (kept[position] ? argument : FORBIDDEN));
  solveExistential(scope, id, makeExistential(narrower.id, instance));
  return narrower.id;
}

/** How many variables, named or not, a solution for this occurrence could use. */
export function reachOf(scope: Scope, { id, instance }: Existential): number {
  const named = existentialDeclaration(scope, id).context.variables().length;
  return named + instance.filter((argument) => argument !== FORBIDDEN).length;
}

/** Decides that an unknown type is that of a function. Its two parts are blamed on the same hole if they stay unknown. */
export function assignProduct(scope: Scope, { id, instance }: Existential, binder?: string): Product {
  const { context, span, role } = existentialDeclaration(scope, id);
  const home = { workspace: scope.workspace, context };
  const domain = newTypeExistential(home, span, role);
  const name = nameOrInitial(home, binder, domain);
  const codomain = newTypeExistential(under(home, { name, type: domain }), span, role);
  solveExistential(scope, id, makeProduct(name, domain, codomain));
  return makeProduct(name, substituteInOrder(domain, instance), substituteInOrder(codomain, instance, 1));
}
