export * from "./cases/index.ts";
export * from "./elaboration/index.ts";
export * from "./names/index.ts";
export * from "./printing/index.ts";
export * from "./reduction/index.ts";
export * from "./schemes/index.ts";
export * from "./terms/index.ts";
