import { findPackages } from "@bantam/project/installed";
import { packageFolders } from "./installation.ts";
import { printLine } from "./output.ts";

export function listPlugins(): boolean {
  const packages = findPackages(packageFolders()).sort((first, second) => first.name.localeCompare(second.name, "en"));
  const rows = packages.map(({ name, version, plugins, theories }) => [
    name,
    version,
    plugins.at(0) ?? "-",
    [...new Set(theories.map(({ root }) => root))].join(", ") || "-",
  ]);
  const table = [["package", "version", "plugin", "modules under"], ...rows];
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)));
  for (const row of table)
    printLine(
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join("  ")
        .trimEnd(),
    );
  return true;
}
