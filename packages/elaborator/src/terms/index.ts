export * from "./families.ts";
export * from "./fresh-names.ts";
export * from "./occurrences.ts";
export * from "./structure.ts";
export * from "./typing.ts";
export * from "./variables.ts";
