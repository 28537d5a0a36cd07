export * from "@bantam/elaborator";
export * from "@bantam/kernel";
export * from "@bantam/kernel/host";
export * from "@bantam/proof";
export * from "@bantam/syntax";
export * from "@bantam/vernac";
export { defineLibraryList, type LibraryList } from "./library-list.ts";
export { applyLibrary, matchLibrary, matchTerm, quoteTactic, quoteTerm } from "./quotations.ts";
