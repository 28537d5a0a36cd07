import { definePlugin } from "@bantam/sdk";

export { PATTERN_MODE, parsePattern } from "./reading-patterns.ts";

export default definePlugin({
  name: "notations",
  apply() {},
});
