export { buildMatch, recursiveBranchTypes } from "./match.ts";
export {
  buildCaseScheme,
  buildScheme,
  eliminatorName,
  findEliminator,
  type SchemeRequest,
  standardSchemes,
} from "./principles.ts";
