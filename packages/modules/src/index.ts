import { definePlugin } from "@bantam/sdk";

export default definePlugin({
  name: "module-system",
  apply() {},
});
