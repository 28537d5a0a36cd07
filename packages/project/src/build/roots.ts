import { dirname, join, relative, sep } from "node:path";
import type { LibraryFolder } from "@bantam/vernac";
import { isFile } from "../files.ts";
import { findPackages } from "../packages.ts";
import { isPrelude } from "./plan.ts";
import { type CompilerFlags, projectFileIn, describedProject } from "./project-file.ts";
import { RECORD } from "./record.ts";

const declaredRoots = (folder: string): readonly LibraryFolder[] =>
  findPackages([folder]).find((found) => found.folder === folder)?.theories ?? [];

/**
 * A project's folders of sources: itself under the given logical root, or else those of its `_CoqProject`, or else the
 * theories that it declares as a package.
 */
export function rootsOf(folder: string, root?: string): readonly LibraryFolder[] {
  const lists = root === undefined ? [describedProject(folder)?.roots ?? [], declaredRoots(folder)] : [];
  return lists.find(({ length }) => length > 0) ?? [{ folder, root: root ?? "" }];
}

/** The options for a project's files. Those of a dialect's own library are in that dialect. */
export function flagsOf(folder: string, roots: readonly LibraryFolder[]): CompilerFlags {
  return describedProject(folder)?.flags ?? { dialect: roots.at(0)?.dialect };
}

const isInside = (folder: string, file: string): boolean => file.startsWith(join(folder, sep));

/** The nearest folder above a file that is a package whose theories hold it, that has a `_CoqProject` or was built, or that is among those opened. */
function projectFolder(file: string, opened: readonly string[]): string {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    const isPackage = declaredRoots(folder).some((root) => isInside(root.folder, file));
    if (isPackage || projectFileIn(folder) || isFile(join(folder, RECORD)) || opened.includes(folder)) return folder;
  }
  return dirname(file);
}

export interface Project {
  readonly folder: string;
  readonly roots: readonly LibraryFolder[];
  readonly flags?: CompilerFlags;
  readonly initialState: "prelude" | "empty";
}

/** How a build would compile a file. `opened` lists the folders that the user works in. */
export function projectOf(file: string, opened: readonly string[], root?: string): Project {
  const folder = projectFolder(file, opened);
  const roots = rootsOf(folder, root);
  const names = roots
    .filter((each) => isInside(each.folder, file))
    .map((each) => [each.root, ...relative(each.folder, file).split(sep)].join("."));
  return {
    folder,
    roots,
    flags: flagsOf(folder, roots),
    initialState: names.some((name) => isPrelude({ name, file })) ? "empty" : "prelude",
  };
}
