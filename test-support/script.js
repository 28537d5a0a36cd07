// Packages below `stdlib` cannot depend on it, so their tests reach the built product by path.
import { fileURLToPath } from "node:url";
import { startScript } from "../packages/sdk/dist/testing.js";

export const library = fileURLToPath(new URL("../packages/stdlib", import.meta.url));
const library8 = fileURLToPath(new URL("../packages/stdlib-v8", import.meta.url));

/**
 * Starts a session with the prelude, and runs `source` in it. The result has:
 * - `run(source)`: runs sentences and returns what the last one printed, with white space collapsed; throws on a refusal
 * - `refusal(source)`: returns the message of the refusal that the sentences must meet
 * - `goals()`: the open goals, each as `"h : A, k : B |- C"`
 */
export const script = (source = "", options = {}) => startScript(source, { library, ...options });

/** Like `script`, in the dialect of today's Coq. With the option `initialState: "empty"`, there is no prelude. */
export const script8 = (source = "", options = {}) =>
  startScript(source, { library, dialect: "v8", ...options, packages: [library8, ...(options.packages ?? [])] });
