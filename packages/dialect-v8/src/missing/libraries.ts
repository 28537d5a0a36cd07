import { baseName } from "@bantam/sdk";
import { missingFeature } from "@bantam/sdk/dialect";
import { COQ_LIBRARY } from "./library-names.ts";

const PLUGINS: ReadonlyMap<string, string> = new Map([
  ["ssr", "SSReflect"],
  ["ssrmatching", "SSReflect"],
  ["funind", "the Function command"],
]);

/** The roots of libraries that are distributed with Coq, or beside it. */
const OTHER_ROOTS: ReadonlyMap<string, string> = new Map([
  ["Ltac2", "Ltac2"],
  ["mathcomp", "SSReflect"],
  ["Equations", "the Equations plugin"],
  ["QuickChick", "the QuickChick plugin"],
]);

/** Refuses by name a module that was not found, if Coq's library has it. */
export function refuseMissingLibrary(name: string, root: string | undefined): void {
  const feature = OTHER_ROOTS.get((root ?? name).split(".")[0]);
  if (feature) throw missingFeature(feature);
  for (const [folder, modules] of Object.entries(COQ_LIBRARY)) {
    const full = `Coq.${folder}.${baseName(name)}`;
    const fits = `.${full}`.endsWith(`.${name}`) && (root === undefined || full.startsWith(`${root}.`));
    if (fits && modules.split(/\s+/).includes(baseName(name)))
      throw missingFeature(PLUGINS.get(folder) ?? `the module ${full} of Coq's library`);
  }
}
