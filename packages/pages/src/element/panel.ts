import { counted, element, Region } from "../parts/dom.ts";
import { drawFiles, drawMessages, drawProof, drawSentence, hint, reasonOf } from "../parts/drawing.ts";
import type { Driver } from "../parts/driver.ts";
import type { Result } from "../parts/protocol.ts";
import { filesAmong } from "../parts/results.ts";

function describeWork({ activity }: Driver, isAbove: boolean): string {
  if (activity.kind === "starting") return "Starting the checker…";
  if (activity.kind === "fetching") return `Fetching ${activity.what}…`;
  return isAbove ? "Checking what comes before…" : "Checking…";
}

const isFailed = ({ status }: Result): boolean => status === "failed";

function drawFailureAbove(failure: Result, { text }: Driver): Node[] {
  const sentence = reasonOf(text.slice(failure.span.start, failure.span.end));
  return [hint(`A sentence above has failed: ${sentence}`), ...drawMessages([], failure.diagnostics)];
}

/** The goals and the messages, under the block that the reader works in. */
export class Panel {
  private readonly progress = new Region(element("p", "hint progress"));
  private readonly messages = new Region(element("div", "messages"));
  private readonly goals = new Region(element("div", "goals"));
  private readonly files = new Region(element("div", "files"));
  readonly dom = element(
    "div",
    "panel",
    ...[this.progress, this.messages, this.goals, this.files].map(({ target }) => target),
  );

  constructor() {
    this.dom.setAttribute("aria-live", "polite");
    // It may scroll, which the keyboard must be able to do.
    this.dom.tabIndex = 0;
    this.dom.setAttribute("role", "region");
    this.dom.ariaLabel = "Goals and messages";
  }

  /** The block starts at `start` in the script. While the checker is busy for a moment only, nothing changes. */
  paint(driver: Driver, start: number, isReached: boolean, isSlow: boolean): void {
    const { isBusy, activity, sentences, focus, checkedTo } = driver;
    const work = isSlow ? describeWork(driver, checkedTo < start) : "";
    this.progress.show([work], () => (work ? [work] : []));
    if (isBusy && !isSlow) return;
    const proof = isReached ? driver.goals?.proof : undefined;
    this.goals.show([proof], () =>
      proof ? [hint(`${proof.name} · ${counted(proof.goals.length, "goal")}`), ...drawProof(proof)] : [],
    );
    const own = sentences.filter(({ span }) => span.start >= start);
    const current = own.findLast(({ span }) => span.start <= focus);
    const shown = own.filter((result) => result === current || isFailed(result) || result.messages.length > 0);
    const above = sentences.find((result) => result.span.start < start && isFailed(result));
    const fault =
      activity.kind === "broken" ? `The checker has stopped. ${activity.message}\nA step starts it again.` : "";
    this.messages.show([fault, above, ...shown], () => [
      ...(fault ? [element("pre", "message error", fault)] : []),
      ...(above ? drawFailureAbove(above, driver) : []),
      ...shown.filter(({ messages, diagnostics }) => messages.length + diagnostics.length > 0).flatMap(drawSentence),
    ]);
    const written = filesAmong(own);
    this.files.show([...written].flat(), () => drawFiles(written));
  }
}
