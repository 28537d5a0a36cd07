import type { Message } from "@bantam/kernel/host";
import type { CheckedSentence, Diagnostic, GoalText } from "@bantam/vernac";
import type { Proof } from "../protocol.ts";
import { button, byId, counted, download, element, Region } from "./dom.ts";
import type { Driver } from "./driver.ts";

// The page must stay responsive whatever a script prints.
const MOST_CHARACTERS = 40_000;
const MOST_ITEMS = 100;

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

function drawProof(proof: Proof | undefined): Node[] {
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

function drawSentence(sentence: CheckedSentence | undefined): Node[] {
  const drawn = sentence ? drawMessages(sentence.messages, sentence.diagnostics) : [];
  if (drawn.length > 0) return drawn;
  return [hint(sentence?.status === "skipped" ? "Skipped: this proof has failed above." : "No messages.")];
}

function describeStatus({ activity, isBusy, sentences, diagnostics }: Driver): string {
  if (activity.kind === "broken") return "The checker is not running";
  if (activity.kind === "starting") return "Starting the checker…";
  if (activity.kind === "fetching") return `Fetching ${activity.what}…`;
  if (isBusy || activity.kind !== "idle") return "Checking…";
  if (sentences.length === 0) return "Ready";
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const extent = activity.isAtEnd ? "Checked to the end" : `Checked ${counted(sentences.length, "sentence")}`;
  return errors === 0 ? extent : `${extent}, ${counted(errors, "error")}`;
}

export interface Places {
  readonly lineAt: (offset: number) => number;
  readonly goTo: (offset: number) => void;
}

function drawProblems(problems: readonly Diagnostic[], { lineAt, goTo }: Places): Node[] {
  return firstItems(problems, ({ span, severity, message }) =>
    button(
      `problem ${severity}`,
      () => goTo(span.start),
      element("b", "", `Line ${lineAt(span.start)}`),
      ` ${message.slice(0, 200)}`,
    ),
  );
}

function drawFiles(files: Driver["files"]): Node[] {
  return firstItems([...files], ([name, contents]) => button("", () => download(name, contents), `Download ${name}`));
}

/** Returns a function that brings all that stands beside the editor up to date with the driver. */
export function panelPainter(driver: Driver, places: Places): () => void {
  const [title, goals, messages, problems, files, status] = [
    "proof",
    "goals",
    "messages",
    "problems",
    "files",
    "status",
  ].map((id) => new Region(id));
  return () => {
    const { proof, focus, activity, diagnostics } = driver;
    title.show([proof], () => (proof ? [`${proof.name} · ${counted(proof.goals.length, "goal")}`] : []));
    goals.show([proof], () => drawProof(proof));
    const sentence = driver.sentences.findLast(({ span }) => span.start <= focus);
    const fault =
      activity.kind === "broken" ? `The checker has stopped. ${activity.message}\nA step starts it again.` : "";
    messages.show([sentence, fault], () => (fault ? [element("pre", "message error", fault)] : drawSentence(sentence)));
    const elsewhere = diagnostics.filter((diagnostic) => !sentence?.diagnostics.includes(diagnostic));
    problems.show(elsewhere, () => drawProblems(elsewhere, places));
    files.show([driver.files], () => drawFiles(driver.files));
    const description = describeStatus(driver);
    status.show([description], () => [description]);
    const hasErrors = fault !== "" || diagnostics.some(({ severity }) => severity === "error");
    document.body.dataset.state = driver.isBusy ? "busy" : hasErrors ? "failed" : "ready";
    byId("stop", HTMLButtonElement).ariaDisabled = String(!driver.isBusy);
    byId("live", HTMLInputElement).checked = driver.isLive;
  };
}
