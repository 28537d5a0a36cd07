import { Refusal } from "@bantam/kernel/host";
import { type Limits, watchLimits as watchSentences } from "@bantam/project/platform";
import { pretenuringSwitch } from "./loader/engine.ts";

export function positiveNumber(option: string, text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text) || Number(text) === 0)
    throw new Refusal(`The option ${option} takes a positive number, not "${text}".`);
  return Number(text);
}

/** The options of a session on the main thread: its limits, and the tuning of V8 for each sentence. */
export function watchLimits(limits: Limits): { onSentence: () => void; onGeneratedCode: () => void; poll: () => void } {
  const { onSentence, poll } = watchSentences(limits);
  const pretenuring = pretenuringSwitch();
  return {
    poll,
    onGeneratedCode: pretenuring.allow,
    onSentence() {
      pretenuring.forbid();
      onSentence();
    },
  };
}
