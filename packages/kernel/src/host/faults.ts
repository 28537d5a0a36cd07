/** What stops a sentence from outside: an interrupt, a limit, `Quit`. No tactical catches it. */
export class Interruption extends Error {}

/** A plugin threw something other than a refusal. No tactical catches it, and the report names the plugin. */
export class PluginFault extends Error {
  constructor(plugin: string, item: string, cause: unknown) {
    super(`The plugin "${plugin}" failed in ${item}: ${cause instanceof Error ? cause.message : String(cause)}`, {
      cause,
    });
  }
}

/** Engines differ in the class and the wording of this error. */
export const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /call stack size|too much recursion/i.test(error.message);
