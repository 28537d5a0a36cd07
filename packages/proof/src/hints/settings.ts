import { bareSpine, headOf } from "@bantam/elaborator";
import { hasExistentials, PersistentMap, splitProducts, type Term } from "@bantam/kernel";

/** What an argument must be for hints to be tried: `+` free of existentials, `!` not headed by one, `-` anything. */
export type ArgumentMode = "+" | "!" | "-";

/** How a database of hints guides unification and search. */
export interface HintSettings {
  /** Whether constants, and local definitions, may be unfolded unless `transparent` says otherwise. */
  readonly constants: boolean;
  readonly variables: boolean;
  readonly transparent: PersistentMap<string, boolean>;
  readonly modes: PersistentMap<string, readonly (readonly ArgumentMode[])[]>;
}

export type SettingsChange =
  | { readonly kind: "create" }
  | {
      readonly kind: "transparency";
      readonly names: readonly string[] | "constants" | "variables";
      readonly transparent: boolean;
    }
  | { readonly kind: "mode"; readonly head: string; readonly modes: readonly ArgumentMode[] };

/** Those of a database that was made by adding a hint to it. */
export const USUAL_SETTINGS: HintSettings = {
  constants: false,
  variables: false,
  transparent: PersistentMap.empty(),
  modes: PersistentMap.empty(),
};

export function changeSettings(settings: HintSettings, change: SettingsChange): HintSettings {
  if (change.kind === "create") return { ...settings, constants: true, variables: true };
  if (change.kind === "mode") {
    const known = settings.modes.get(change.head) ?? [];
    return { ...settings, modes: settings.modes.set(change.head, [...known, change.modes]) };
  }
  const { names, transparent } = change;
  if (typeof names !== "string")
    return { ...settings, transparent: names.reduce((all, name) => all.set(name, transparent), settings.transparent) };
  const overridden = settings.transparent.keys().filter((name) => name.includes(".") === (names === "constants"));
  const others = overridden.reduce((all, name) => all.delete(name), settings.transparent);
  return { ...settings, [names]: transparent, transparent: others };
}

function suitsMode(argument: Term, mode: ArgumentMode | undefined): boolean {
  return mode === "+" ? !hasExistentials(argument) : mode !== "!" || headOf(argument).kind !== "existential";
}

export function suitsModes({ modes }: HintSettings, head: string, conclusion: Term): boolean {
  const declared = hasExistentials(conclusion) ? modes.get(head) : undefined;
  if (!declared) return true;
  const { args } = bareSpine(splitProducts(conclusion).body);
  return declared.some((each) => args.every((argument, at) => suitsMode(argument, each[at])));
}
