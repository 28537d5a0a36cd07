import { hasPolicy } from "@bantam/elaborator";
import { defineSlot, Refusal, type Scope } from "@bantam/kernel/host";

/** What `Fail n` throws. It passes through `n` of the tacticals that would catch it. */
export class Failure extends Refusal {
  readonly level: number;

  constructor(level: number) {
    super(`Fail tactic always fails (level ${level})`);
    this.level = level;
  }
}

export function levelOf(refusal: Refusal): number {
  return refusal instanceof Failure ? refusal.level : 0;
}

const failureIsCaught = defineSlot("failure is caught", false);

/** Whether a tactical such as `Try` will catch a failure of the running tactic, so that nobody reads its message. */
export function isFailureCaught(scope: Scope): boolean {
  return scope.workspace.get(failureIsCaught);
}

/** Whether a tactic must fail where Coq 7.2's does: a script of that time may count on a failure that it catches. */
export function mustStayNarrow(scope: Scope): boolean {
  return isFailureCaught(scope) && hasPolicy(scope.workspace.state, "narrow where caught");
}

/** Runs an action. Any refusal, of whatever level, puts the state back and is returned. */
export function capture<Result>({ workspace }: Scope, action: () => Result): Result | Refusal {
  const before = workspace.state;
  const isOutermost = !before.get(failureIsCaught);
  try {
    if (isOutermost) workspace.set(failureIsCaught, true);
    const result = action();
    if (isOutermost) workspace.set(failureIsCaught, false);
    return result;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    workspace.state = before;
    return error;
  }
}

/** The result of an action, or its refusal. `Fail n` with a positive `n` is not caught, but goes on as `Fail n-1`. */
export function recover<Result>(scope: Scope, action: () => Result): Result | Refusal {
  const outcome = capture(scope, action);
  if (outcome instanceof Failure && outcome.level > 0) throw new Failure(outcome.level - 1);
  return outcome;
}

/** The result of an action, or `undefined` with the state put back if it is refused. Proof search is built on this. */
export function tentatively<Result>(scope: Scope, action: () => Result): Result | undefined {
  const outcome = recover(scope, action);
  return outcome instanceof Refusal ? undefined : outcome;
}
