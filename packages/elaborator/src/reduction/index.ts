export { decodeReduction } from "./decode.ts";
export { allFlags, type Flags } from "./normal-forms.ts";
export { setOpacity, unfoldingOf } from "./opacity.ts";
export { reduce, type Reduction } from "./reduce.ts";
export { headBetaIota, headBetaIotaZeta, headNormal, normalBetaIota, normalBetaIotaThroughout } from "./rules.ts";
export { hnf, reduceToInductive, reduceToQuantifiedInductive } from "./simplify.ts";
export { red, unfold } from "./unfolding.ts";
