import { EditorView } from "@codemirror/view";
import { setUpCommands } from "./commands.ts";
import { connectToWorker } from "./connection.ts";
import { Desk } from "./desk.ts";
import { byId } from "./dom.ts";
import { Driver } from "./driver.ts";
import { placeCursor } from "./editor.ts";
import { markPainter } from "./marks.ts";
import { panelPainter } from "./panels.ts";
import { setUpQueries } from "./query.ts";

// The build of the site gives these their values.
declare const WORKER_ADDRESS: string;
declare const CATALOGUE_ADDRESS: string;
declare const TUTORIAL: string;

/** In milliseconds: how far the stored work may lag behind. */
const KEEPING_DELAY = 250;
/** In milliseconds: how often the progress of a long run is drawn. */
const PROGRESS_DELAY = 200;

/** Of all the calls before `schedule` comes round to it, one is carried out. */
function batched(schedule: (action: () => void) => void, action: () => void): () => void {
  let isDue = false;
  return () => {
    if (isDue) return;
    isDue = true;
    schedule(() => {
      isDue = false;
      action();
    });
  };
}

function listenForScripts(desk: Desk, onRename: () => void): void {
  const picker = byId("file", HTMLInputElement);
  picker.addEventListener("change", () => {
    const file = picker.files?.item(0);
    if (file) void desk.openFile(file);
    picker.value = "";
  });
  byId("name", HTMLInputElement).addEventListener("input", onRename);
  addEventListener("hashchange", () => void desk.openLink());
  addEventListener("pagehide", () => desk.keep());
}

function start(): void {
  const paint = batched(requestAnimationFrame, () => {
    paintMarks();
    paintPanels();
  });
  const paintLater = batched((action) => setTimeout(action, PROGRESS_DELAY), paint);
  let wasBusy = false;
  const keep = batched(
    (action) => setTimeout(action, KEEPING_DELAY),
    () => desk.keep(),
  );
  const driver = new Driver(connectToWorker(new URL(WORKER_ADDRESS, import.meta.url), CATALOGUE_ADDRESS), () => {
    (wasBusy && driver.isBusy ? paintLater : paint)();
    wasBusy = driver.isBusy;
    keep();
  });
  const view = new EditorView({ parent: byId("editor", HTMLElement) });
  const desk = new Desk(view, driver, { name: "Tutorial.v", text: TUTORIAL });
  const paintMarks = markPainter(view, driver);
  const paintPanels = panelPainter(driver, {
    lineAt: (offset) => view.state.doc.lineAt(Math.min(offset, view.state.doc.length)).number,
    goTo(offset) {
      placeCursor(view, offset);
      view.focus();
    },
  });
  const live = byId("live", HTMLInputElement);
  live.addEventListener("change", () => driver.setLive(live.checked));
  setUpCommands(view, driver, desk);
  setUpQueries(driver);
  listenForScripts(desk, keep);
  desk.resume();
  void desk.openLink();
}

start();
