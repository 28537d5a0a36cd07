export { type BuildOptions, type BuildReport, build } from "./build/build.ts";
export { inDependencyOrder, planBuild, searchAhead } from "./build/plan.ts";
/** @internal */
export { describedProject, readProjectFile, wordsOfArgument, wordsOfProjectFile } from "./build/project-file.ts";
export { flagsOf, type Project, projectOf, rootsOf } from "./build/roots.ts";
export { isFile, listFolder, readBytes, realPath, writeWhole } from "./files.ts";
export { type Limits, watchLimits, watchMemory } from "./limits.ts";
export { findPackages, type InstalledPackage, locatePackage, packagesAround, siblingsOf } from "./packages.ts";
export { nodePlatform, type PlatformOptions } from "./platform.ts";
export { helpersOf } from "./plugin-sources.ts";
