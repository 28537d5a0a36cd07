import { hasPolicy } from "@bantam/elaborator";
import { defineSlot, Refusal, type Scope, type Workspace } from "@bantam/kernel/host";
import type { Success } from "./successes.ts";

const plainFailure = (level: number): string => `Fail tactic always fails (level ${level})`;

/** What `Fail n` throws. It passes through `n` of the tacticals that would catch it. */
export class Failure extends Refusal {
  readonly level: number;
  private readonly describe: (level: number) => string;

  constructor(level: number, describe = plainFailure) {
    super(() => describe(level));
    this.level = level;
    this.describe = describe;
  }

  atLevel(level: number): Failure {
    return new Failure(level, this.describe);
  }
}

/** For a tactical that catches failures: it gives back an ordinary one, and throws `Fail n` on as `Fail n-1`. */
export function passOn(refusal: Refusal): Refusal {
  if (refusal instanceof Failure && refusal.level > 0) throw refusal.atLevel(refusal.level - 1);
  return refusal;
}

export function levelOf(refusal: Refusal): number {
  return refusal instanceof Failure ? refusal.level : 0;
}

const failureIsCaught = defineSlot("failure is caught", false);

/** Whether a tactical such as `Try` will catch a failure of the running tactic, so that nobody reads its message. */
export function isFailureCaught(scope: Pick<Scope, "workspace">): boolean {
  return scope.workspace.get(failureIsCaught);
}

/** Whether a tactic must fail where Coq 7.2's does: a script of that time may count on a failure that it catches. */
export function mustStayNarrow(scope: Scope): boolean {
  return isFailureCaught(scope) && hasPolicy(scope.workspace.state, "narrow where caught");
}

/** Runs an action. Any refusal, of whatever level, puts the state back and is returned. */
export function capture<Result>({ workspace }: Pick<Scope, "workspace">, action: () => Result): Result | Refusal {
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
  return outcome instanceof Refusal ? passOn(outcome) : outcome;
}

/** `capture` for a tactic's first success. Its later ones start from states in which failures are caught. */
export function captureEach(workspace: Workspace, action: () => Success): Success | Refusal {
  const outcome = capture({ workspace }, action);
  if (outcome instanceof Refusal || workspace.get(failureIsCaught)) return outcome;
  return afterEachRetry(outcome, () => workspace.set(failureIsCaught, false));
}

/** The same successes, with an action after each but the first. */
export function afterEachRetry(success: Success, action: () => void): Success {
  const { goals, retry } = success;
  if (!retry) return success;
  return {
    goals,
    retry(failure) {
      const next = retry(failure);
      action();
      return afterEachRetry(next, action);
    },
  };
}

/** The result of an action, or `undefined` with the state put back if it is refused. Proof search is built on this. */
export function tentatively<Result>(scope: Scope, action: () => Result): Result | undefined {
  const outcome = recover(scope, action);
  return outcome instanceof Refusal ? undefined : outcome;
}
