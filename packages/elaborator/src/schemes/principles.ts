import {
  type Binder,
  type InductiveInfo,
  lambdaOver,
  lift,
  makeBound,
  makeCase,
  makeConstant,
  makeVariable,
  productOver,
  type SortFamily,
  sortOfFamily,
  type Term,
} from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { findReference } from "../names/table.ts";
import { hasPolicy } from "../policies.ts";
import {
  branchType,
  constructorOf,
  type InductiveFamily,
  isRecursive,
  memberBinders,
  predicateBinders,
} from "../terms/families.ts";
import { baseName, freshName, nameBeside, nameBinders } from "../terms/fresh-names.ts";
import { boundVariables, under } from "../terms/structure.ts";
import { typeOf } from "../terms/typing.ts";
import { type Motive, premiseType, type Recursion, recursor, withVaryingIndices } from "./recursion.ts";
import { spelled } from "../printing/spelling.ts";

export interface SchemeRequest {
  readonly inductive: InductiveInfo;
  readonly dependent: boolean;
  readonly sort: SortFamily;
}

export interface Scheme {
  readonly value: Term;
  readonly type: Term;
}

const SUFFIXES: Readonly<Record<SortFamily, string>> = { Prop: "_ind", Set: "_rec", Type: "_rect" };
const SORTS: readonly SortFamily[] = ["Prop", "Set", "Type"];

function checkElimination(inductive: InductiveInfo, sort: SortFamily): void {
  if (inductive.eliminations.includes(sort)) return;
  throw new Refusal(
    `Elimination of ${baseName(inductive.name)} on sort ${sort} is not allowed: ` +
      `it lives in ${inductive.family}, and can be eliminated only on ${inductive.eliminations.join(" or ")}.`,
  );
}

/** `(parameters)(P:…)…(f:…)…`: what a principle abstracts before it comes to the eliminated term. */
class Preamble {
  readonly binders: Binder[];
  private readonly outside: Scope;
  /** The last result of `scope()`, which lacks only the binders that were added since. */
  private inside: Scope;
  private readonly requests: readonly SchemeRequest[];

  constructor(outside: Scope, requests: readonly SchemeRequest[]) {
    this.outside = outside;
    this.inside = outside;
    this.requests = requests;
    this.binders = nameBinders(outside, requests[0].inductive.parameters);
    for (const { inductive, dependent, sort } of requests) {
      const binders = predicateBinders(this.scope(), this.family(inductive), dependent);
      this.binders.push({ name: this.nameLike("P"), type: productOver(binders, sortOfFamily(sort)) });
    }
  }

  /** The scope after the binders so far, in which the other methods answer too. */
  scope(): Scope {
    this.inside = under(this.inside, this.binders.slice(this.inside.context.depth - this.outside.context.depth));
    return this.inside;
  }

  motives(): Motive[] {
    return this.requests.map(({ inductive, dependent }, rank) => ({
      predicate: this.variables(inductive.parameterCount + rank, 1)[0],
      dependent,
      ...this.family(inductive),
    }));
  }

  /** Adds a premise for each constructor of each type, and returns the motives with them. */
  addPremises(typeOfPremise: (motive: Motive, position: number) => Term): Recursion[] {
    const starts = this.requests.map(({ inductive }, rank) => {
      const start = this.binders.length;
      for (const position of inductive.constructors.keys()) {
        this.binders.push({ name: this.nameLike("f"), type: typeOfPremise(this.motives()[rank], position) });
      }
      return start;
    });
    return this.motives().map((motive, rank) => ({
      ...motive,
      premises: this.variables(starts[rank], motive.inductive.constructors.length),
    }));
  }

  close(body: Term): Scheme {
    const value = lambdaOver(this.binders, body);
    return { value, type: typeOf(this.outside, value) };
  }

  /** `with (P0 := …)` needs the names to differ. Coq 7.2 tells them apart only when it reads or prints them. */
  private nameLike(base: string): string {
    if (hasPolicy(this.outside.workspace.state, "initials as in 7.2")) return base;
    return freshName(
      base,
      this.binders.flatMap(({ name }) => name ?? []),
    );
  }

  private family(inductive: InductiveInfo): InductiveFamily {
    return { inductive, parameters: this.variables(0, inductive.parameterCount) };
  }

  private variables(start: number, count: number): Term[] {
    return boundVariables(count, this.binders.length - start - count);
  }
}

/**
 * The principle of case analysis of an inductive type. By default it is dependent, unless the type is a proposition.
 */
export function buildCaseScheme(
  scope: Scope,
  inductive: InductiveInfo,
  sort: SortFamily,
  dependent = inductive.family !== "Prop",
): Scheme {
  checkElimination(inductive, sort);
  const preamble = new Preamble(scope, [{ inductive, dependent, sort }]);
  const [recursion] = preamble.addPremises((motive, position) =>
    branchType(preamble.scope(), constructorOf(motive, position), motive.predicate, dependent),
  );
  const isNarrow = hasPolicy(scope.workspace.state, "initials as in 7.2");
  const binders = nameBinders(
    isNarrow ? under(scope, inductive.parameters) : preamble.scope(),
    memberBinders(recursion),
  );
  const analysis = makeCase({
    inductive: inductive.name,
    predicate: lift(recursion.predicate, binders.length),
    scrutinee: makeBound(0),
    branches: recursion.premises.map((premise) => lift(premise, binders.length)),
    display: undefined,
  });
  return preamble.close(lambdaOver(binders, analysis));
}

function checkRequests(requests: readonly SchemeRequest[]): void {
  const first = requests[0].inductive;
  for (const [rank, { inductive, sort }] of requests.entries()) {
    const name = baseName(inductive.name);
    if (!first.block.includes(inductive.name)) {
      throw new Refusal(
        `${baseName(first.name)} and ${name} are not mutually inductive, so they cannot share a scheme.`,
      );
    }
    if (requests.findIndex((request) => request.inductive.name === inductive.name) < rank) {
      throw new Refusal(`${name} is eliminated twice. Give each of its schemes a command of its own.`);
    }
    checkElimination(inductive, sort);
  }
}

/** The principles of mutual induction over some types of one block, one for each request. */
export function buildScheme(scope: Scope, requests: readonly SchemeRequest[]): Scheme[] {
  checkRequests(requests);
  const isRequested = (position: number): boolean => requests.some(({ inductive }) => inductive.position === position);
  return requests.map(({ inductive, dependent, sort }, index) => {
    if (!isRecursive(inductive, isRequested)) return buildCaseScheme(scope, inductive, sort, dependent);
    if (inductive.coinductive) {
      throw new Refusal(`${baseName(inductive.name)} is co-inductive, so it has no induction principle.`);
    }
    const generalised = requests.map((request) => ({ ...request, inductive: withVaryingIndices(request.inductive) }));
    const preamble = new Preamble(scope, generalised);
    const recursions = preamble.addPremises((motive, position) =>
      premiseType(preamble.scope(), preamble.motives(), motive, position),
    );
    return preamble.close(recursor(preamble.scope(), scope, recursions, index));
  });
}

function eliminatorName(inductive: InductiveInfo, sort: SortFamily): string {
  return baseName(inductive.name) + SUFFIXES[sort];
}

/** `I_ind`, `I_rec` and `I_rect`, as far as the type allows them. */
export function standardSchemes(scope: Scope, inductive: InductiveInfo): (Scheme & { readonly name: string })[] {
  if (inductive.coinductive) return [];
  const dependent = inductive.family !== "Prop";
  return SORTS.filter((sort) => inductive.eliminations.includes(sort)).map((sort) => ({
    name: eliminatorName(inductive, sort),
    ...buildScheme(scope, [{ inductive, dependent, sort }])[0],
  }));
}

/** The principle that `Elim` uses: the one declared beside the type, or else whatever bears its name here. */
export function findEliminator({ workspace, context }: Scope, inductive: InductiveInfo, sort: SortFamily): Term {
  const name = eliminatorName(inductive, sort);
  const beside = nameBeside(inductive.name, name);
  if (context.environment.findConstant(beside)) return makeConstant(beside);
  const found = context.variable(name) ? makeVariable(name) : findReference(workspace.state, name);
  if (found) return found;
  checkElimination(inductive, sort);
  const advice = inductive.coinductive ? ` A co-inductive type has none: use ${spelled(workspace.state, "Case")}.` : "";
  throw new Refusal(`Cannot find the elimination principle ${name}.${advice}`);
}
