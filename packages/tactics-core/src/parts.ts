// What the tactics of later versions of Coq are built from. UNSTABLE: any release may change or remove these names.

export { blameless } from "./blameless.ts";
export { cutFormula } from "./cut.ts";
export { caseAnalysis, elim, elimType } from "./elimination.ts";
export { discriminate } from "./equality/discriminate.ts";
export { applyStatement, generalize, quantify, revert } from "./generalize.ts";
export { freshHypothesisName, isHypothesis, isSectionVariable, namesOf, onLastHypothesis } from "./hypotheses.ts";
export { intro, introNamed, introReducing, intros, introsUntil, onQuantified } from "./intro.ts";
export { normalTypeOf, sortOfFormula } from "./typing.ts";
