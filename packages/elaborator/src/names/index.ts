export { type Adviser, didYouMean, expectReference, findLibrary, library, nearNames, unknownName } from "./lookup.ts";
export { claimName, qualify, sectionDepth, sectionNames } from "./sections.ts";
export {
  type Abbreviation,
  type Denotation,
  enterModuleNames,
  enterName,
  type Forms,
  type ModuleNames,
  type GlobalName,
  findByFullName,
  findReference,
  fullName,
  knownBaseNames,
  resolveName,
  shortestName,
} from "./table.ts";
