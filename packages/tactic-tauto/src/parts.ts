// What the tactics of later versions of Coq are built from. UNSTABLE: any release may change or remove these names.

export { isEmpty, isUnit, readImplication, readInductive } from "./connectives.ts";
export { proofTerm } from "./derivations.ts";
export { findDerivation } from "./search.ts";
export { readSequent } from "./sequent.ts";
export { explainFailure, mayConsumeSectionVariable } from "./tauto.ts";
