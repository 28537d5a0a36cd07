import { counted } from "@bantam/pages/parts/dom.ts";
import type { Places } from "@bantam/pages/parts/drawing.ts";
import type { Driver } from "@bantam/pages/parts/driver.ts";
import { byId, regionOf } from "./frame.ts";

/** A sentence that has run for this long shows its time. */
const NOTABLE_SECONDS = 2;

function describeStatus({ activity, isBusy, sentences, diagnostics }: Driver): string {
  if (activity.kind === "broken") return "The checker is not running";
  if (activity.kind === "starting") return "Starting the checker…";
  if (activity.kind === "fetching") return `Fetching ${activity.what}…`;
  if (activity.kind === "checking" && activity.index < sentences.length - 1) return "Catching up…";
  if (isBusy || activity.kind !== "idle") return "Checking…";
  if (sentences.length === 0) return "Ready";
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const extent = activity.isAtEnd ? "Checked to the end" : `Checked ${counted(sentences.length, "sentence")}`;
  return errors === 0 ? extent : `${extent}, ${counted(errors, "error")}`;
}

/** It stands outside the status, which a screen reader reads out at each change. */
function paintProgress({ task, limit, text, activeSince }: Driver, { lineAt }: Places, isSlow: boolean): void {
  const progress = byId("progress", HTMLElement);
  progress.hidden = !isSlow || task.kind !== "checking";
  if (task.kind !== "checking") return;
  const line = lineAt(task.span.start);
  const last = Math.max(line, lineAt(text.slice(0, limit).trimEnd().length));
  const seconds = Math.floor((Date.now() - activeSince) / 1000);
  byId("place", HTMLElement).textContent =
    `line ${line} of ${last}${seconds < NOTABLE_SECONDS ? "" : `, ${seconds} s`}`;
  progress.querySelector("progress")?.setAttribute("value", String((line - 1) / last));
}

/** Returns a function that brings the foot of the page and the Stop button up to date with the driver. */
export function statusPainter(driver: Driver, places: Places): (isSlow: boolean) => void {
  const status = regionOf("status");
  return (isSlow) => {
    const description = describeStatus(driver);
    status.show([description], () => [description]);
    paintProgress(driver, places, isSlow);
    const hasErrors =
      driver.activity.kind === "broken" || driver.diagnostics.some(({ severity }) => severity === "error");
    document.body.dataset.state = driver.isBusy ? "busy" : hasErrors ? "failed" : "ready";
    byId("stop", HTMLButtonElement).ariaDisabled = String(!driver.canStop);
    byId("live", HTMLInputElement).checked = driver.isLive;
  };
}
