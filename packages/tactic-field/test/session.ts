import { fileURLToPath } from "node:url";
import { starterWith } from "../../../test-support/remainder.js";

export { remainder } from "../../../test-support/remainder.js";

export const start = starterWith([fileURLToPath(new URL("..", import.meta.url))]);

export type Script = ReturnType<typeof start>;
