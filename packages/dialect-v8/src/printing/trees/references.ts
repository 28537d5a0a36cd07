import { nodeTree, type Reference, resolveName, type State, type Tree, variableTree } from "@bantam/sdk";
import { type Denotation, fullName } from "@bantam/sdk/dialect";
import { isBound, type Job, type Setting } from "./setting.ts";

function denotes(state: State, name: string, wanted: string): boolean {
  const found = resolveName(state, name);
  return found !== undefined && fullName(state, found) === wanted;
}

/** The shortest suffix of a full name that denotes it, and is not the name of a local. */
export function visibleName(
  state: State,
  denotation: Denotation,
  isLocal: (name: string) => boolean = () => false,
): string {
  const whole = fullName(state, denotation);
  if (denotation.kind === "variable") return whole;
  for (let dot = whole.lastIndexOf("."); dot > 0; dot = whole.lastIndexOf(".", dot - 1)) {
    const name = whole.slice(dot + 1);
    if (denotes(state, name, whole) && !isLocal(name)) return name;
  }
  return whole;
}

export function referenceTree({ scope, state }: Job, reference: Reference | Denotation, setting: Setting): Tree {
  const { context } = scope;
  const isLocal = (name: string): boolean =>
    isBound(setting, name) || context.variable(name) !== undefined || context.indexOf(name) !== undefined;
  return nameTree(visibleName(state, reference, isLocal));
}

export const nameTree = (name: string): Tree =>
  nodeTree(
    "QUALID",
    name.split(".").map((component) => variableTree(component)),
  );

/** Whether no name leads to what has this full name, as after the end of its section. */
export const isHidden = (state: State, name: string): boolean => !denotes(state, name, name);
