import { definePlugin } from "@bantam/kernel/host";

export const proofsPlugin = definePlugin({ name: "proofs", apply() {} });
