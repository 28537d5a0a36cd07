// Goals, messages and errors, as elements.
import type { Message } from "@bantam/kernel/host";
import type { Diagnostic, GoalText } from "@bantam/vernac";
import type { Proof, Result } from "./protocol.ts";
import { button, counted, download, element } from "./dom.ts";

// The page must stay responsive whatever a script prints.
const MOST_CHARACTERS = 40_000;
const MOST_ITEMS = 100;
const LONGEST_REASON = 600;

export function clipped(text: string): string {
  const excess = text.length - MOST_CHARACTERS;
  return excess <= 0 ? text : `${text.slice(0, MOST_CHARACTERS)}\n… and ${counted(excess, "more character")}`;
}

function firstItems<Item>(items: readonly Item[], draw: (item: Item, index: number) => Node): Node[] {
  const excess = items.length - MOST_ITEMS;
  return [...items.slice(0, MOST_ITEMS).map(draw), ...(excess > 0 ? [hint(`… and ${excess} more`)] : [])];
}

export const hint = (text: string): HTMLElement => element("p", "hint", text);

function drawHypothesis({ name, type, value }: GoalText["hypotheses"][number]): Node {
  const text = value === undefined ? `: ${type}` : `:= ${value} : ${type}`;
  return element("div", "hypothesis", element("b", "", name), " ", element("pre", "", clipped(text)));
}

function drawGoal({ hypotheses, conclusion }: GoalText, index: number): Node {
  const statement = element("pre", "conclusion", clipped(conclusion));
  if (index === 0) return element("div", "goal", ...firstItems(hypotheses, drawHypothesis), statement);
  const title = element("summary", "", `Goal ${index + 1}`);
  return element(
    "div",
    "goal later",
    element("details", "", title, ...firstItems(hypotheses, drawHypothesis)),
    statement,
  );
}

export function drawProof(proof: Proof | undefined): Node[] {
  if (!proof) return [hint("No proof is in progress here.")];
  if (proof.goals.length === 0) return [element("p", "proved", "No goals are left. Qed saves the proof.")];
  return firstItems(proof.goals, drawGoal);
}

export function drawMessages(
  messages: readonly Message[],
  problems: readonly Pick<Diagnostic, "severity" | "message">[],
): Node[] {
  const answers = messages.filter(({ level }) => level !== "warning").map(({ text }) => text);
  return [
    ...(answers.length > 0 ? [element("pre", "message", clipped(answers.join("\n")))] : []),
    ...firstItems(problems, ({ severity, message }) => element("pre", `message ${severity}`, clipped(message))),
  ];
}

export function drawSentence(sentence: Result | undefined): Node[] {
  const drawn = sentence ? drawMessages(sentence.messages, sentence.diagnostics) : [];
  if (sentence?.accident === "overdue") drawn.push(hint("To cursor runs this sentence again, without a limit."));
  if (drawn.length > 0) return drawn;
  return [hint(sentence?.status === "skipped" ? "Skipped: this proof has failed above." : "No messages.")];
}

export interface Places {
  readonly lineAt: (offset: number) => number;
  readonly goTo: (offset: number) => void;
}

/** An error without the hypotheses that head it, on one line. Of a long one, the middle is left out. */
export function reasonOf(message: string): string {
  const reason = message.replace(/^In environment\n(?:(?:\S+(?: :.*)?| .*)\n)*/m, "").replace(/\s+/g, " ");
  const half = LONGEST_REASON / 2;
  return reason.length <= LONGEST_REASON ? reason : `${reason.slice(0, half)} … ${reason.slice(-half)}`;
}

export function drawProblems(problems: readonly Diagnostic[], { lineAt, goTo }: Places): Node[] {
  return firstItems(problems, ({ span, severity, message }) =>
    button(
      `problem ${severity}`,
      () => goTo(span.start),
      element("b", "", `Line ${lineAt(span.start)}`),
      ` ${reasonOf(message)}`,
    ),
  );
}

export function drawFiles(files: ReadonlyMap<string, Uint8Array>): Node[] {
  return firstItems([...files], ([name, contents]) => button("", () => download(name, contents), `Download ${name}`));
}
