// What a dialect needs beyond the SDK. UNSTABLE: any release may change or remove these names. See docs/dialects.md.

// A dialect as a whole.
export { type Dialect, dialectOf, type OptionalPackage, type SentenceOpening } from "@bantam/vernac/internal";

// Its policies, and the roles that its library fills.
export { fillRoles, type PolicySet, type RoleTable } from "@bantam/elaborator";
