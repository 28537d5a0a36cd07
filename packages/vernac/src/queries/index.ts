import { definePlugin } from "@bantam/kernel/host";

export const queriesPlugin = definePlugin({ name: "queries", apply() {} });
