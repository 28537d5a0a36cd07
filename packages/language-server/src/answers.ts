import type { IncrementalDocument } from "@bantam/vernac";
import type { Answers, Question, View } from "./channel.ts";

/** The goals at an offset, and what the sentence that holds or precedes it has said. */
function viewAt(document: IncrementalDocument, offset: number): View {
  const next = document.nextSpan();
  const isPending = next !== undefined && next.start < offset;
  const sentence = isPending ? undefined : document.sentences.findLast(({ span }) => span.start < offset);
  const answers = (sentence?.messages ?? []).filter(({ level }) => level !== "warning");
  const messages: View["messages"] = [
    ...answers.map(({ text }) => ({ severity: "answer" as const, text })),
    ...(sentence?.diagnostics ?? []).map(({ severity, message }) => ({ severity, text: message })),
    ...(sentence?.status === "skipped"
      ? [{ severity: "warning" as const, text: "This is not run, because its proof failed above." }]
      : []),
  ];
  return { proof: document.goalsAt(offset), messages, isPending };
}

export function answer(document: IncrementalDocument, { about, offset }: Question): Answers[keyof Answers] {
  switch (about) {
    case "view":
      return viewAt(document, offset);
    case "symbol":
      return document.symbolAt(offset);
    case "completions":
      return document.completionsAt(offset);
  }
}
