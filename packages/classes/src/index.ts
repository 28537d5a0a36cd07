import { definePlugin } from "@bantam/sdk";

export default definePlugin({
  name: "classes",
  apply() {},
});
