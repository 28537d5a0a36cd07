import { PersistentMap } from "@bantam/kernel";
import { addObject, defineObjectKind, defineSlot, type State, type Workspace } from "@bantam/kernel/host";
import type { Expression } from "./expression.ts";

const bodies = defineSlot("syntactic definitions", PersistentMap.empty<string, Expression>());

/** A name for an untyped expression, which is typed anew at each use. It ends with its section. */
export const syntacticDefinitionKind = defineObjectKind<{ readonly name: string; readonly body: Expression }>({
  name: "syntactic definition",
  load: (workspace, { name, body }) => workspace.update(bodies, (known) => known.set(name, body)),
});

export function syntacticDefinition(state: State, fullName: string): Expression | undefined {
  return state.get(bodies).get(fullName);
}

export function defineSyntactically(workspace: Workspace, fullName: string, body: Expression): void {
  addObject(workspace, syntacticDefinitionKind, { name: fullName, body: withoutSpans(body, workspace.poll) });
}

/** A fault in the body is reported where it is used, which may be in another file. */
function withoutSpans<Data>(data: Data, poll: () => void): Data {
  if (Array.isArray(data)) return data.map((item: unknown) => withoutSpans(item, poll)) as Data;
  // Expressions and their parts are copied. Terms, known by their hash, are shared.
  if (typeof data !== "object" || data === null || "hash" in data) return data;
  poll();
  const fields = Object.entries(data).map(([key, value]) => [
    key,
    key === "span" ? undefined : withoutSpans(value, poll),
  ]);
  return Object.fromEntries(fields) as Data;
}
