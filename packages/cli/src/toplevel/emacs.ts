import type { Message } from "@bantam/kernel/host";

/** Proof General knows a prompt by the first of these bytes after it, and a goal by the second before it. */
const [PROMPT_END, GOAL_START] = [Buffer.from([249]), Buffer.from([253])];

export const markedPrompt = (prompt: string): Buffer => Buffer.concat([Buffer.from(`\n${prompt}`), PROMPT_END]);

export const showsGoals = ({ text }: Message): boolean => /^(\d+ subgoals?|subgoal \d+ is:)\n/.test(text);

/** The marks go before the rule of the first goal, and before the heading of each other one. */
export function markedGoals(text: string): Buffer {
  const parts = `${text}\n`.split(/(?<=\n *)(?=={28}\n)|(?<=={28}\n[^]*\n)(?=subgoal \d+ is:)/);
  return Buffer.concat(parts.flatMap((part) => [GOAL_START, Buffer.from(part)]).slice(1));
}
