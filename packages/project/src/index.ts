export { type BuildOptions, type BuildReport, build } from "./build/build.ts";
export { isFile } from "./files.ts";
export { findPackages, type InstalledPackage, locatePackage, packagesAround, siblingsOf } from "./packages.ts";
export { nodePlatform, type PlatformOptions } from "./platform.ts";
