import {
  apply,
  type Binder,
  betaApply,
  type ConstructorInfo,
  exposeProducts,
  type Fix,
  type InductiveInfo,
  lambdaOver,
  lift,
  makeBound,
  makeCase,
  makeFix,
  productOver,
  telescopeArguments,
  type Term,
} from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { headBeta } from "../reduction/rules.ts";
import { branchConclusion, constructorOf, type InductiveFamily, liftFamily, memberBinders } from "../terms/families.ts";
import { nameBinders, nameOrInitial } from "../terms/fresh-names.ts";
import { bareSpine, boundVariables, under } from "../terms/structure.ts";

/** What is proved of one type of a block, by recursion. Its terms all belong to one scope. */
export interface Motive extends InductiveFamily {
  readonly predicate: Term;
  readonly dependent: boolean;
}

/**
 * The type as a principle sees it: the parameters that vary in recursive occurrences are its first indices, and the
 * first arguments of each constructor.
 */
export function withVaryingIndices(inductive: InductiveInfo): InductiveInfo {
  const { parameters, uniformCount } = inductive;
  if (uniformCount === undefined) return inductive;
  const varying = parameters.slice(uniformCount);
  return {
    ...inductive,
    parameters: parameters.slice(0, uniformCount),
    parameterCount: uniformCount,
    indices: [...varying, ...inductive.indices],
    constructors: inductive.constructors.map((constructor) => ({
      ...constructor,
      arguments: [...varying, ...constructor.arguments],
      argumentCount: varying.length + constructor.argumentCount,
      indices: [...telescopeArguments(varying, constructor.arguments.length), ...constructor.indices],
      shapes: [...varying.map(() => ({ kind: "other" as const })), ...constructor.shapes],
    })),
  };
}

/** For each binder of a constructor, the position among the motives of the type that it recurs on, or -1. */
function recursionTargets(info: ConstructorInfo, motives: readonly Motive[]): number[] {
  let argument = 0;
  return info.arguments.map(({ value }) => {
    const shape = value ? undefined : info.shapes[argument++];
    return motives.findIndex(({ inductive }) => shape?.kind === "member" && shape.index === inductive.position);
  });
}

/** A recursive argument `x : (binders)(I parameters indices)`. The indices and `(x binders)` are under the binders. */
function openArgument(
  scope: Scope,
  index: number,
  parameterCount: number,
): { binders: Binder[]; indices: Term[]; member: Term } {
  const { binders, body } = exposeProducts(scope.context, scope.context.binder(index).type);
  const member = apply(makeBound(index + binders.length), telescopeArguments(binders));
  return { binders, indices: bareSpine(body).args.slice(parameterCount), member };
}

/** The type of the premise for one constructor: its arguments, each recursive one followed by its hypothesis. */
export function premiseType(scope: Scope, motives: readonly Motive[], motive: Motive, position: number): Term {
  const signature = constructorOf(motive, position);
  const targets = recursionTargets(motive.inductive.constructors[position], motives);
  const binders: Binder[] = [];
  let rest = productOver(signature.binders, branchConclusion(signature, motive.predicate, motive.dependent));
  for (const target of targets) {
    if (rest.kind !== "product" && rest.kind !== "let") break;
    const inner = under(scope, binders);
    const recursion: Motive | undefined = motives[target];
    if (rest.kind === "let") {
      binders.push({ name: rest.name, type: rest.type, value: rest.value });
    } else {
      const isNamed = motive.dependent || recursion?.dependent;
      binders.push({ name: isNamed ? nameOrInitial(inner, rest.name, rest.domain) : rest.name, type: rest.domain });
    }
    rest = rest.body;
    if (!recursion) continue;
    const argument = openArgument(under(scope, binders), 0, recursion.parameters.length);
    const predicate = lift(recursion.predicate, binders.length + argument.binders.length);
    const claim = apply(predicate, recursion.dependent ? [...argument.indices, argument.member] : argument.indices);
    // Coq 7.2 takes these initials in the scope before the argument.
    const premises = motive.dependent ? nameBinders(inner, argument.binders) : argument.binders;
    binders.push({ name: undefined, type: productOver(premises, claim) });
    rest = lift(rest, 1);
  }
  return productOver(binders, rest);
}

/** A motive with the proof of its premise for each constructor. */
export interface Recursion extends Motive {
  readonly premises: readonly Term[];
}

interface Block {
  /** Where initials are taken. Coq 7.2 does not look at the binders of the fixpoint for them. */
  readonly naming: Scope;
  readonly recursions: readonly Recursion[];
}

/** `[arguments](premise x1 (F x1) …)`, in a scope that has `offset` binders after those of the functions `F`. */
function branch(block: Block, scope: Scope, offset: number, recursion: Recursion, position: number): Term {
  const { naming, recursions } = block;
  const shift = recursions.length + offset;
  const { binders } = constructorOf(liftFamily(recursion, shift), position);
  const inner = under(scope, binders);
  const args = recursionTargets(recursion.inductive.constructors[position], recursions).flatMap((target, rank) => {
    if (binders[rank].value) return [];
    const index = binders.length - 1 - rank;
    if (target < 0) return [makeBound(index)];
    const argument = openArgument(inner, index, recursion.parameters.length);
    const recursor = makeBound(argument.binders.length + binders.length + shift - 1 - target);
    const call = apply(recursor, [...argument.indices, argument.member]);
    return [makeBound(index), lambdaOver(nameBinders(under(naming, binders), argument.binders), call)];
  });
  const premise = lift(recursion.premises[position], shift + binders.length);
  return lambdaOver(nameBinders(naming, binders), headBeta(apply(premise, args)));
}

function recursorType(naming: Scope, motive: Motive): Term {
  const binders = nameBinders(naming, memberBinders(motive));
  const args = motive.dependent ? boundVariables(binders.length) : boundVariables(binders.length - 1, 1);
  return productOver(binders, headBeta(apply(lift(motive.predicate, binders.length), args)));
}

/** The mutual fixpoint that proves each motive from its premises. It denotes the function at `index`. */
export function recursor(scope: Scope, naming: Scope, recursions: readonly Recursion[], index: number): Fix {
  const types = recursions.map((recursion) => recursorType(naming, recursion));
  const inside = under(
    scope,
    types.map((type, position) => ({ name: "F", type: lift(type, position) })),
  );
  const functions = recursions.map((recursion, rank) => {
    const binders = nameBinders(naming, memberBinders(liftFamily(recursion, recursions.length)));
    const inner = under(inside, binders);
    const { name, parameterCount } = recursion.inductive;
    const count = scope.context.environment.inductive(name).parameterCount - parameterCount;
    const varying = boundVariables(count, binders.length - count);
    const analysis = makeCase({
      inductive: name,
      predicate: apply(lift(recursion.predicate, recursions.length + binders.length), varying),
      scrutinee: makeBound(0),
      branches: recursion.premises.map((_, position) =>
        betaApply(branch({ naming, recursions }, inner, binders.length, recursion, position), varying),
      ),
      display: undefined,
    });
    return { name: "F", type: types[rank], body: lambdaOver(binders, analysis) };
  });
  return makeFix(
    functions,
    recursions.map(({ inductive }) => inductive.indices.length),
    index,
  );
}
