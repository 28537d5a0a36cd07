import { freshNameFrom, initialOf, instantiate, type Workspace } from "@bantam/sdk";
import { type ExistentialDeclaration, unsolvedExistentials } from "@bantam/sdk/dialect";

function wantedName(workspace: Workspace, { name, role, context, type }: ExistentialDeclaration): string {
  if (name !== undefined) return name;
  if (role?.kind !== "implicit" && type.kind === "sort") return { Prop: "P", Set: "S", Type: "T" }[type.sort.family];
  return (
    (role?.kind === "implicit" ? role.name : undefined) ??
    initialOf({ workspace, context }, instantiate({ workspace, context }, type))
  );
}

/** The names of the unsolved existential variables, by their numbers. Of two namesakes, the later gets a subscript. */
export function existentialNames(workspace: Workspace): ReadonlyMap<number, string> {
  const names = new Map<number, string>();
  const taken = new Set<string>();
  const latest = new Map<string, string>();
  for (const { id, declaration } of unsolvedExistentials(workspace)) {
    const wanted = wantedName(workspace, declaration);
    const name = freshNameFrom(latest.get(wanted) ?? wanted, taken);
    taken.add(name);
    latest.set(wanted, name);
    names.set(id, name);
  }
  return names;
}
