export { Deferred } from "../deferred.ts";
export { Backlog } from "./backlog.ts";
export { Interruption, isStackOverflow, PluginFault } from "./faults.ts";
export type { Collector, Decider, Hooks, Registry } from "./hooks.ts";
export { describeLibraryError } from "./library-errors.ts";
/** @internal */
export {
  changedRequirements,
  constructorMoves,
  indispensableModule,
  isUpToDate,
  type Linked,
  relink,
  replayLibrary,
  StaleDeclaration,
} from "./linking.ts";
export {
  addedObjects,
  addObject,
  type ClosedSection,
  defineObjectKind,
  haveSameObjects,
  type LibraryObject,
  type ObjectKind,
} from "./objects.ts";
/** @internal */
export { MissingFeature, missingFeature } from "./missing.ts";
/** @internal */
export type { Substitution } from "./objects.ts";
export type { OptionDefinition, TableDefinition } from "./options.ts";
export { definePlugin, type Plugin, Plugins } from "./plugins.ts";
export { locating, Refusal, type Span } from "./refusal.ts";
export { defineSlot, type Slot, State } from "./state.ts";
export { type Listener, type Message, type Scope, Workspace } from "./workspace.ts";
/** @internal */
export { warningFilter } from "./workspace.ts";
export { dependencies as sectionDependencies } from "../admission.ts";
