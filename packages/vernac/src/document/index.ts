export type { Completions } from "./completion.ts";
export { type DocumentOptions, IncrementalDocument } from "./document.ts";
export { type OutlineItem, outlineOf } from "./outline.ts";
export type { CheckedSentence, Diagnostic } from "./report.ts";
export type { SymbolInfo } from "./symbols.ts";
