import { definePlugin } from "@bantam/kernel/host";

export const notationsPlugin = definePlugin({ name: "notations", apply() {} });
