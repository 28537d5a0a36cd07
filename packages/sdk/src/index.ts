// All that a plugin may use. Whatever is exported here must keep working.
export * from "./core.ts";
export * from "./advanced.ts";
