import { definePlugin } from "@bantam/kernel/host";

export const schemesPlugin = definePlugin({ name: "schemes", apply() {} });
