import { definePlugin } from "@bantam/sdk";

export default definePlugin({
  name: "congruence-closure",
  apply() {},
});
