import { baseName } from "@bantam/sdk";
import { fitsModuleName, missingFeature } from "@bantam/sdk/dialect";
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
export function refuseMissingLibrary(wanted: string): void {
  const feature = OTHER_ROOTS.get(wanted.split(".")[0]);
  if (feature) throw missingFeature(feature);
  const base = baseName(wanted);
  for (const [folder, modules] of Object.entries(COQ_LIBRARY)) {
    const name = `Coq.${folder}.${base}`;
    if (fitsModuleName(name, wanted) && modules.split(/\s+/).includes(base))
      throw missingFeature(PLUGINS.get(folder) ?? `the module ${name} of Coq's library`);
  }
}
