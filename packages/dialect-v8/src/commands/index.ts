import { childAt, expectString, type Hooks, type Node } from "@bantam/sdk";
import { missingFeature } from "@bantam/sdk/dialect";
import { missingTacticsAdviser } from "../missing/sentences.ts";
import { argumentCommands, implicitTypeKind } from "./arguments.ts";
import { controlCommands } from "./control.ts";
import { definitionCommands } from "./definitions.ts";
import { equalityCommands } from "./equality-schemes.ts";
import { fixpointCommand } from "./fixpoints.ts";
import { importCommands } from "./importing.ts";
import { inductiveCommand } from "./inductives.ts";
import { instanceCommands } from "./instances.ts";
import { morphismCommands } from "./morphisms.ts";
import { declarationOptions, optionCommands } from "./options.ts";
import { schemeCommands } from "./schemes.ts";
import { opacityKind, usageCommands } from "./usage.ts";
import { warningsKind } from "./warnings.ts";

function refuseMissing(node: Node): never {
  throw missingFeature(expectString(childAt(node, 0)), node.span);
}

/** Adds the sentences and declarations of today's Coq. */
export function addCommands(hooks: Hooks): void {
  hooks.commands.tap("dialect-v8", (commands) => {
    commands.add(...controlCommands, { name: "MISSING", run: (_workspace, node) => refuseMissing(node) });
    commands.add(
      ...definitionCommands,
      fixpointCommand,
      inductiveCommand,
      ...schemeCommands,
      ...equalityCommands,
      ...instanceCommands,
    );
    commands.add(...morphismCommands);
    commands.add(...argumentCommands, ...usageCommands, ...optionCommands, ...importCommands);
  });
  hooks.objects.tap("dialect-v8", (kinds) => kinds.add(implicitTypeKind, opacityKind, warningsKind));
  hooks.advisers.tap("dialect-v8", (advisers) => advisers.add(missingTacticsAdviser));
  hooks.options.tap("dialect-v8", (options) => options.add(...declarationOptions));
  hooks.tactics.tap("dialect-v8", (tactics) =>
    tactics.add({
      name: "MISSING",
      run(args) {
        const feature = args.string(0);
        return () => {
          throw missingFeature(feature);
        };
      },
    }),
  );
  hooks.resolveNode.tap("dialect-v8", (node) => (node.name === "MISSING" ? refuseMissing(node) : undefined));
}
