import { installLoader } from "./loader/bundles.ts";

export { installLoader };

/** Runs one of this package's programs, with compiled code kept from run to run. */
export function launch(program: string): void {
  const load = installLoader(import.meta.filename);
  if (["coqc", "coqtop", "bantam"].includes(program)) load(`./${program}.cjs`);
  else (load("./utility.cjs") as typeof import("./utility.ts")).runUtility(program);
}
