import { type CommandDefinition, defineSlot, expectName, Refusal, type Slot } from "@bantam/sdk";

interface Flag {
  readonly kind: "flag";
  readonly name: string;
  readonly description: string;
  readonly slot: Slot<boolean>;
}

const flag = (word: string, description: string): Flag => ({
  kind: "flag",
  name: `Omega ${word}`,
  description,
  slot: defineSlot(`Omega ${word}`, false),
});

export const flags = {
  extended: flag("Extended", "extended Omega"),
  system: flag("System", "Omega system display"),
  action: flag("Action", "Omega action display"),
  time: flag("Time", "Omega time display"),
};

/** `Switch Omega System`, and `Set Omega "+system"`, in which `-` turns off and no sign toggles. */
export const flagCommand: CommandDefinition = {
  name: "OmegaFlag",
  run(workspace, { children: [request] }) {
    const text = request.kind === "string" ? request.value : expectName(request);
    const found = Object.entries(flags).find(([word]) => word === text.replace(/^[+-]/, "").toLowerCase());
    if (!found) throw new Refusal(`Omega has no flag ${text}. It has Extended, System, Action and Time.`, request.span);
    workspace.update(found[1].slot, (isOn) => text.startsWith("+") || (!text.startsWith("-") && !isOn));
  },
};
