export { decodeReduction, type ReductionReaders } from "./decode.ts";
export { allFlags, type Flags } from "./normal-forms.ts";
export { isMarkedOpaque, isUnfoldable, setOpacity, type Unfoldable, unfoldingOf } from "./opacity.ts";
export { type Reduction, reduce } from "./reduce.ts";
export {
  headBeta,
  headBetaIota,
  headBetaIotaZeta,
  headNormal,
  normalBeta,
  normalBetaIota,
  normalBetaIotaThroughout,
  type Rules,
  reduceHead,
} from "./rules.ts";
export {
  hnf,
  reduceOneStep,
  reduceToInductive,
  reduceToQuantifiedInductive,
  simplify,
  simplifyHead,
} from "./simplify.ts";
export { patternOf, red, unfold } from "./unfolding.ts";
export { applyProductType } from "../terms/typing.ts";
