export { buildMatch, recursiveBranchTypes } from "./match.ts";
export { buildCaseScheme, buildScheme, findEliminator, type SchemeRequest, standardSchemes } from "./principles.ts";
