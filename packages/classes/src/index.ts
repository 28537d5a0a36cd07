import { definePlugin } from "@bantam/sdk";
import { classKind } from "./classes.ts";
import { generalizableKind, resolveGeneralizedBinder, resolveGeneralizedTerm } from "./generalization.ts";
import { instanceKind } from "./instances.ts";
import { instanceSearch } from "./resolution.ts";
import { depthLimit, searchDeepens } from "./search.ts";
import { typeclassesEauto } from "./tactics.ts";

export { allClasses, classOfType, declareClass, findClass } from "./classes.ts";
export { declareGeneralizable } from "./generalization.ts";
export { declareInstance, INSTANCES, type InstanceOptions } from "./instances.ts";
export { depthLimit, findInstance, searchDeepens, type SearchOptions, solveInstances } from "./search.ts";

export default definePlugin({
  name: "classes",
  apply({ hooks }) {
    hooks.objects.tap("classes", (kinds) => kinds.add(classKind, instanceKind, generalizableKind));
    hooks.instanceSearch.tap("classes", (searches) => searches.add(instanceSearch));
    hooks.options.tap("classes", (options) => {
      options.add({ kind: "number", name: "Typeclasses Depth", description: "depth of the search", slot: depthLimit });
      options.add({
        kind: "flag",
        name: "Typeclasses Iterative Deepening",
        description: "deepening",
        slot: searchDeepens,
      });
    });
    hooks.tactics.tap("classes", (tactics) => tactics.add(typeclassesEauto));
    hooks.resolveNode.tap("classes", (node, { place }) => {
      if (node.name === "BINDER_GENERAL") return resolveGeneralizedBinder(place, node);
      return node.name === "GENERALIZED" ? resolveGeneralizedTerm(place, node) : undefined;
    });
  },
});
