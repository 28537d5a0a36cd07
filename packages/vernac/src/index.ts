export * from "./command.ts";
export * from "./inference/index.ts";
export * from "./notations/index.ts";
export * from "./proofs/index.ts";
export * from "./queries/index.ts";
export * from "./schemes/index.ts";
