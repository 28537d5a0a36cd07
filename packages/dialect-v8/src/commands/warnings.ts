// `Set Warnings`. A warning of today's dialect ends with its name and its category, as in `[non-recursive,fixpoints]`.
import { addObject, defineObjectKind, defineSlot, Refusal, type Workspace } from "@bantam/sdk";
import { type Locality, warningFilter } from "@bantam/sdk/dialect";

/** The items of every setting so far, such as `-deprecated`, the latest first. */
const items = defineSlot<readonly string[]>("settings of warnings", []);

function isShown(settings: readonly string[], text: string): boolean {
  const tags = ["all", ...(/\[([\w,-]+)\]$/m.exec(text)?.[1].split(",") ?? [])];
  const setting = settings.find(
    (item) => item === "default" || item === "none" || tags.includes(item.replace(/^[+-]/, "")),
  );
  if (setting?.startsWith("+")) throw new Refusal(text);
  return setting !== "none" && !setting?.startsWith("-");
}

export function setWarnings(workspace: Workspace, setting: string): void {
  const settings = [
    ...setting
      .split(/[\s,]+/)
      .filter(Boolean)
      .reverse(),
    ...workspace.get(items),
  ];
  workspace.set(items, settings);
  workspace.set(warningFilter, (text) => isShown(settings, text));
}

export const describeWarnings = (workspace: Workspace): string => workspace.get(items).toReversed().join(",");

export const warningsKind = defineObjectKind<{ readonly setting: string; readonly locality: Locality | undefined }>({
  name: "setting of warnings",
  load(workspace, { setting, locality }) {
    if (locality !== "export") setWarnings(workspace, setting);
  },
  open(workspace, { setting, locality }) {
    if (locality === "export") setWarnings(workspace, setting);
  },
  discharge: (data) => (data.locality === "local" ? undefined : data),
  isLocal: ({ locality }) => locality === undefined || locality === "local",
});

export function declareWarnings(workspace: Workspace, setting: string, locality: Locality | undefined): void {
  addObject(workspace, warningsKind, { setting, locality });
}
