import type { State } from "@bantam/kernel/host";
import { dialectOf } from "../dialect.ts";

/** A further line of an error, which names the package that brings a missing module or plugin; or else "". */
export function adviseOnPackage(state: State, wanted: string): string {
  const found = dialectOf(state).optionalPackages?.find(({ provides }) => provides.includes(wanted));
  return found ? `\nIt comes with the package ${found.name}: run "npm install ${found.name}".` : "";
}
