import { definePlugin } from "@bantam/kernel/host";

export const inferencePlugin = definePlugin({ name: "inference", apply() {} });
