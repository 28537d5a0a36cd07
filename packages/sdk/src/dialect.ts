// What a dialect needs beyond the SDK. UNSTABLE: any release may change or remove these names. See docs/dialects.md.

// A dialect as a whole.
export { type Dialect, dialectOf, type OptionalPackage, type SentenceOpening } from "@bantam/vernac/internal";
