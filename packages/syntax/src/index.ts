export * from "./printing/index.ts";
export * from "./tree.ts";
