// The bodies of constants, simplified, and the choice of which to inline.
import {
  apply,
  baseName,
  type ConstantInfo,
  defineRoles,
  equalTerms,
  exposeProducts,
  findInductive,
  lambdaOver,
  makeConstant,
  type Scope,
  selectFunction,
  splitLambdas,
  stripCasts,
  substituteInOrder,
  type Term,
  telescopeArguments,
  under,
} from "@bantam/sdk";
import { components } from "../components.ts";
import {
  ABSURD,
  type Expression,
  functionOf,
  mentions,
  sizeOf,
  splitFunction,
  subexpressions,
} from "../expressions.ts";
import { liftRecursion } from "../passes/recursion.ts";
import { Simplifier } from "../passes/simplify.ts";
import { isAlwaysUsed } from "../passes/usage.ts";
import { inlinesFreely, optimizes } from "../settings.ts";
import { type Catalogue, remember } from "./catalogue.ts";
import { Eraser, type Opened, openFunction } from "./erasure.ts";

/** In nodes. Each call gets a copy of the body, so it should fit on a line or two. */
const SHORT_BODY = 12;

/** Besides the eliminators, these modules hold the ways in which the library recurses. */
const RECURSORS = Object.values(
  defineRoles("extraction", {
    recursors: "Coq.Init.Wf",
    natRecursors: "Coq.Arith.Wf_nat",
    ZRecursors: "Coq.ZArith.Wf_Z",
  }),
);

interface Erased extends Opened {
  readonly isMutual: boolean;
}

export const callsIn = (expression: Expression): string[] =>
  subexpressions(expression).flatMap((part) => (part.kind === "call" ? [part.name] : []));

/** The body of one of several mutual functions, calling the others by their names, if they all have one. */
function unfoldAmongSiblings({ context }: Scope, name: string, whole: Term): Term | undefined {
  const { binders, body } = splitLambdas(stripCasts(whole));
  const block = stripCasts(body);
  if ((block.kind !== "fix" && block.kind !== "cofix") || block.functions.length < 2) return undefined;
  const siblings = block.functions.map((each) => name.slice(0, -baseName(name).length) + (each.name ?? ""));
  const isMember = (sibling: string, at: number): boolean => {
    const actual = context.environment.findConstant(sibling)?.proof();
    return actual !== undefined && equalTerms(actual, lambdaOver(binders, selectFunction(block, at)));
  };
  if (siblings[block.index] !== name || !siblings.every(isMember)) return undefined;
  const calls = siblings.map((sibling) => apply(makeConstant(sibling), telescopeArguments(binders)));
  return lambdaOver(binders, substituteInOrder(block.functions[block.index].body, calls));
}

/** Whether one of its premises is `False`, or another proposition without proof. */
function assumesFalsehood(scope: Scope, { type }: ConstantInfo): boolean {
  const { binders } = exposeProducts(scope.context, type);
  return binders.some((binder, at) => {
    const inductive = findInductive(under(scope, binders.slice(0, at)), binder.type)?.inductive;
    return inductive?.family === "Prop" && inductive.constructors.length === 0;
  });
}

/** Once inlined, a recursor becomes its caller's own `match` or recursion. */
function isRecursor(scope: Scope, name: string): boolean {
  const eliminated = /^(.*)_rect?$/.exec(name)?.[1];
  if (eliminated !== undefined && scope.context.environment.findInductive(eliminated)) return true;
  return RECURSORS.some((module) => module.member(baseName(name)).player(scope.workspace.state) === name);
}

/** It computes nothing: it hands back an argument, as does a cast or the projection of a wrapper, or is never reached. */
function isIdle(value: Expression): boolean {
  const { body } = splitFunction(value);
  return body.kind === "variable" || body.kind === "absurd";
}

/** A short function that needs an argument only in some cases, as `andb` does. A call would compute it in all. */
function isShortCircuit(value: Expression): boolean {
  const { parameters, body } = splitFunction(value);
  if (sizeOf(body) > SHORT_BODY || subexpressions(body).some(({ kind }) => kind === "fix")) return false;
  return parameters.some((parameter) => mentions(body, parameter) && !isAlwaysUsed(body, parameter));
}

export class Bodies {
  /** The constants that have been replaced by their bodies somewhere. */
  readonly inlined = new Set<string>();
  private readonly erasedBodies = new Map<string, Erased | undefined>();
  private readonly simplified = new Map<string, Expression>();
  private readonly replacements = new Map<string, Expression>();
  private readonly eraser: Eraser;
  private readonly simplifier: Simplifier;

  constructor(private readonly catalogue: Catalogue) {
    this.eraser = new Eraser(catalogue);
    this.simplifier = new Simplifier(catalogue, (name) => {
      const replacement = this.replacements.get(name);
      if (replacement) this.inlined.add(name);
      return replacement;
    });
  }

  ofTerm(term: Term): Expression {
    const erased = this.eraser.closed(term);
    this.prepare(callsIn(erased));
    return this.simplifier.run(erased);
  }

  /** `undefined` for an axiom, and for a constant that the user has given code for. */
  ofConstant(name: string): Opened | undefined {
    this.prepare([name]);
    const value = this.simplified.get(name);
    if (!value) return undefined;
    const { parameters, names } = this.catalogue.signature(name);
    const open = (whole: Expression): Opened => openFunction(whole, { kept: parameters.map(() => true), names });
    const lifted = this.catalogue.settings.state.get(optimizes) ? liftRecursion(name, open(value)) : undefined;
    // All the inlining is done, and the constant must not be inlined into itself.
    return open(lifted ? new Simplifier(this.catalogue, () => undefined).run(lifted) : value);
  }

  /** What a constant calls before any inlining. */
  directCalls(name: string): string[] {
    const erased = this.erased(name);
    return erased ? callsIn(erased.body) : [];
  }

  /** Simplifies constants and all that they call, the callees first. */
  private prepare(roots: readonly string[]): void {
    for (const name of components(roots, (each) => (this.simplified.has(each) ? [] : this.directCalls(each))).flat()) {
      const erased = this.erased(name);
      if (!erased || this.simplified.has(name)) continue;
      const value = this.simplifier.run(functionOf(erased.parameters, erased.body));
      this.simplified.set(name, value);
      if (!erased.isMutual && this.shouldInline(name, value)) this.replacements.set(name, value);
    }
  }

  private erased(name: string): Erased | undefined {
    return remember(this.erasedBodies, name, () => {
      const { scope, settings } = this.catalogue;
      const constant = scope.context.environment.constant(name);
      const written = settings.realisation(name) ? undefined : constant.proof();
      if (!written) return undefined;
      const mutual = unfoldAmongSiblings(scope, name, written);
      const value = assumesFalsehood(scope, constant) ? ABSURD : this.eraser.closed(mutual ?? written);
      const { parameters, body } = openFunction(value, this.catalogue.signature(name));
      const isCorecursive = mutual && stripCasts(splitLambdas(stripCasts(written)).body).kind === "cofix";
      return {
        parameters,
        body: isCorecursive ? this.eraser.suspend(scope, constant.type, body) : body,
        isMutual: mutual !== undefined,
      };
    });
  }

  /** The user decides. Otherwise a constant is inlined where that makes its callers plainer, or spares them work. */
  private shouldInline(name: string, value: Expression): boolean {
    const { scope, settings } = this.catalogue;
    const choice = settings.inlines(name);
    if (choice !== undefined || !settings.state.get(inlinesFreely)) return choice === true;
    return isRecursor(scope, name) || isIdle(value) || (settings.isStrict && isShortCircuit(value));
  }
}
