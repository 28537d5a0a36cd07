import { definePlugin } from "@bantam/sdk";

export default definePlugin({
  name: "tactics-extra",
  apply() {},
});
