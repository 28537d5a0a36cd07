import { type ObjectKind, Refusal, type State } from "@bantam/kernel/host";

export function objectKind(state: State, name: string): ObjectKind<unknown> {
  const kind = state.plugins.find("objects", name);
  if (!kind)
    throw new Refusal(
      `Nothing that is loaded knows library objects of kind "${name}". The plugin that made them is missing, or is of another version.`,
    );
  return kind as ObjectKind<unknown>;
}
