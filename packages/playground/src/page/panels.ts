import { counted, element } from "@bantam/pages/parts/dom.ts";
import { drawFiles, drawProblems, drawProof, drawSentence, hint, type Places } from "@bantam/pages/parts/drawing.ts";
import type { Driver } from "@bantam/pages/parts/driver.ts";
import { filesAmong } from "@bantam/pages/parts/results.ts";
import { regionOf } from "./frame.ts";

/** The goals of another place stay on show only for a moment, so that a quick step does not flicker. */
function goalPainter(driver: Driver, { lineAt }: Places): (isSlow: boolean) => void {
  const [title, panel] = [regionOf("proof"), regionOf("goals")];
  return (isSlow) => {
    const { goals, running, isBusy } = driver;
    if (!goals && isBusy && !isSlow) return;
    const proof = goals?.proof;
    title.show([proof], () => (proof ? [`${proof.name} · ${counted(proof.goals.length, "goal")}`] : []));
    let excuse = "";
    if (running && isSlow && !proof) excuse = `Waiting for line ${lineAt(running.start)}…`;
    else if (!goals) excuse = isBusy ? "Waiting for the checker…" : "The goals here are not known.";
    panel.show([proof, excuse], () => (excuse ? [hint(excuse)] : drawProof(proof)));
  };
}

/**
 * Returns a function that brings all that stands beside the editor up to date with the driver. It is told whether the
 * checker has been busy for long enough to notice.
 */
export function panelPainter(driver: Driver, places: Places): (isSlow: boolean) => void {
  const [messages, problems, files] = ["messages", "problems", "files"].map((id) => regionOf(id));
  const paintGoals = goalPainter(driver, places);
  return (isSlow) => {
    paintGoals(isSlow);
    const { focus, activity, diagnostics, sentences } = driver;
    const sentence = sentences.findLast(({ span }) => span.start <= focus);
    const fault =
      activity.kind === "broken" ? `The checker has stopped. ${activity.message}\nA step starts it again.` : "";
    messages.show([sentence, fault], () => (fault ? [element("pre", "message error", fault)] : drawSentence(sentence)));
    const elsewhere = diagnostics.filter((diagnostic) => !sentence?.diagnostics.includes(diagnostic));
    problems.show(elsewhere, () => drawProblems(elsewhere, places));
    const written = filesAmong(sentences);
    files.show([...written].flat(), () => drawFiles(written));
  };
}
