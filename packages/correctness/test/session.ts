import { fileURLToPath } from "node:url";
import { script } from "../../../test-support/script.js";

export const packages = ["correctness", "tactic-omega", "tactic-ring", "tactic-setoid"].map((name) =>
  fileURLToPath(new URL(`../../${name}`, import.meta.url)),
);

const PREAMBLE = `Require Correctness. Require Omega.
  Parameter N : Z. Global Variable x,y : Z ref. Global Variable t : array N of Z.`;

/** A session with the references `x` and `y`, and the array `t` of size `N`. */
export const withPrograms = (source = ""): ReturnType<typeof script> => script(`${PREAMBLE} ${source}`, { packages });

export const obligations = (program: string, before = ""): string[] =>
  withPrograms(`${before} Correctness p ${program}.`).goals();

export const conclusions = (program: string, before = ""): string[] =>
  obligations(program, before).map((goal) => goal.slice(goal.indexOf("|- ") + 3));
