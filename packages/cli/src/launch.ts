import { installLoader } from "./loader/bundles.ts";

export { installLoader };

/** Runs one of this package's programs, with compiled code kept from run to run. */
export function launch(program: string): void {
  // Once nothing is left to do, Node would still take its heap apart, which the system does far sooner.
  process.once("beforeExit", () => process.exit());
  const load = installLoader(import.meta.filename);
  if (["coqc", "coqtop", "bantam"].includes(program)) load(`./${program}.cjs`);
  else (load("./utility.cjs") as typeof import("./utility.ts")).runUtility(program);
}
