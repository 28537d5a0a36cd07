import { createContext, Script } from "node:vm";

export const INTERRUPTED = Symbol("interrupted");

/**
 * Makes a function that runs an action until Ctrl-C. V8 stops the action wherever it is, even in a plugin that never
 * polls, and no handler sees it. That is safe because a session's state is replaced only when a sentence is over.
 */
export function interruptibleRunner(): <Result>(action: () => Result) => Result | typeof INTERRUPTED {
  const context = createContext({ action: undefined });
  const call = new Script("action()");
  return <Result>(action: () => Result) => {
    context.action = action;
    try {
      return call.runInContext(context, { breakOnSigint: true, displayErrors: false }) as Result;
    } catch (error) {
      if ((error as NodeJS.ErrnoException | undefined)?.code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") return INTERRUPTED;
      throw error;
    }
  };
}
