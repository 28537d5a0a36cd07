import {
  existentialDeclaration,
  instantiate,
  newExistential,
  openExistentials,
  showMismatch,
  showTerm,
  solveExistential,
  typeOf,
} from "@bantam/elaborator";
import { apply, freeVariables, headNormalForm, isSubtype, substitute, type Term } from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { checkedType } from "../goals/checking.ts";
import { refreshContext } from "../goals/goal.ts";

/** Where an existential was made, which is where its solution must make sense. */
export function scopeOfExistential(scope: Scope, id: number): Scope {
  const { workspace } = scope;
  const context = refreshContext({ workspace, context: existentialDeclaration(scope, id).context });
  return { workspace, context: context.withPoll(workspace.poll) };
}

/** A variable that the value mentions, or that one of its existentials may come to mention, and that `home` lacks. */
function foreignVariable(home: Scope, value: Term): string | undefined {
  const reachable = openExistentials(home, value).flatMap(({ id }) =>
    existentialDeclaration(home, id)
      .context.variables()
      .map(({ name }) => name),
  );
  return [...freeVariables(value), ...reachable].find((name) => !home.context.variable(name));
}

/** Solves an existential variable. It refuses a value that does not have its type in its own context. */
export function defineExistential(scope: Scope, id: number, solution: Term): void {
  const declaration = existentialDeclaration(scope, id);
  if (declaration.solution) throw new Refusal(`The existential variable ?${id} is already solved`);
  const home = scopeOfExistential(scope, id);
  const value = instantiate(scope, solution);
  const refuse = (reason: string): Refusal =>
    new Refusal(() => `?${id} cannot be ${showTerm(scope, value)}: ${reason}`);
  if (openExistentials(scope, value).some((inner) => inner.id === id)) throw refuse("it would contain itself");
  const foreign = foreignVariable(home, value);
  if (foreign !== undefined) throw refuse(`it was made before ${foreign} was introduced`);
  const [actual, expected] = [checkedType(home, value), instantiate(scope, declaration.type)];
  if (!isSubtype(home.context, actual, expected)) throw new Refusal(() => showMismatch(home, value, actual, expected));
  solveExistential(scope, id, value);
}

/** Solves an existential by `head` applied to new existentials, which are made in its own context. */
export function imitate(scope: Scope, id: number, head: Term, argumentCount: number): void {
  const home = scopeOfExistential(scope, id);
  const args: Term[] = [];
  for (let type = typeOf(home, head); args.length < argumentCount; ) {
    const product = headNormalForm(home.context, type);
    if (product.kind !== "product") throw new Refusal(() => `${showTerm(home, head)} has too many arguments`);
    const argument = newExistential(home, product.domain);
    args.push(argument);
    type = substitute(product.body, [argument]);
  }
  defineExistential(scope, id, apply(head, args));
}
