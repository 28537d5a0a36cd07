// The part of this package that loads no parser and no command: what `bantam check` stands on.
export { isFile, listFolder, readBytes, renamePatiently, writeWhole } from "./files.ts";
export { findPackages, locatePackage, packagesAround, siblingsOf } from "./packages.ts";
