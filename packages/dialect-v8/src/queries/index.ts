import type { Hooks } from "@bantam/sdk";
import { printingOptions } from "../printing/options.ts";
import { evaluationCommands, query } from "./evaluate.ts";
import { locateName } from "./locate.ts";

/** Adds the queries of today's Coq, and the options that govern printing. */
export function addQueries(hooks: Hooks): void {
  hooks.commands.tap("dialect-v8", (commands) => commands.add(...evaluationCommands, query("locate", locateName)));
  hooks.options.tap("dialect-v8", (options) => options.add(...printingOptions));
}
