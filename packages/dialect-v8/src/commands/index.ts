import { childAt, expectString, type Hooks, type Node } from "@bantam/sdk";
import { missingFeature } from "@bantam/sdk/dialect";
import { controlCommands } from "./control.ts";

function refuseMissing(node: Node): never {
  throw missingFeature(expectString(childAt(node, 0)), node.span);
}

/** Adds the sentences and declarations of today's Coq. */
export function addCommands(hooks: Hooks): void {
  hooks.commands.tap("dialect-v8", (commands) => {
    commands.add(...controlCommands, { name: "MISSING", run: (_workspace, node) => refuseMissing(node) });
  });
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
