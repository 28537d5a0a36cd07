import { defineObjectKind, defineSlot, type Term } from "@bantam/sdk";
import type { Variable } from "./types.ts";

/** A global reference or array, an assumed function, or a program that was proved. */
export interface Global extends Variable {
  /** The constant that a program can call with this type. */
  readonly constant: Term | undefined;
}

/** Oldest first. */
export const globals = defineSlot<readonly Global[]>("programs", []);

/** Like Coq 7.2's, these end with their section, and reach every module that depends on theirs. */
export const globalKind = defineObjectKind<Global>({
  name: "program",
  load: (workspace, global) => workspace.update(globals, (known) => [...known, global]),
});
