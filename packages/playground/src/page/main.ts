import { EditorView } from "@codemirror/view";
import { setUpCommands } from "./commands.ts";
import { connectToWorker } from "./connection.ts";
import { Desk } from "./desk.ts";
import { byId } from "./dom.ts";
import { Driver } from "./driver.ts";
import { placeCursor } from "./editor.ts";
import { markPainter } from "./marks.ts";
import { type Places, panelPainter } from "./panels.ts";
import { setUpQueries } from "./query.ts";
import { fileName } from "./script.ts";
import { statusPainter } from "./status.ts";
import { isScriptKey } from "./storage/shelf.ts";

// The build of the site gives these their values.
declare const WORKER_ADDRESS: string;
declare const CATALOGUE_ADDRESS: string;
declare const TUTORIAL: string;
declare const V7_TUTORIAL: string;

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

/** A file that is dropped anywhere is opened. The editor would read it as UTF-8, and the browser would leave the page. */
function listenForDrops(desk: Desk): void {
  const claim = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    void [...event.dataTransfer.files].reduce((done, file) => done.then(() => desk.openFile(file)), Promise.resolve());
  };
  addEventListener("dragover", claim, { capture: true });
  addEventListener("drop", claim, { capture: true });
}

function listenForScripts(desk: Desk, keepSoon: () => void): void {
  const picker = byId("file", HTMLInputElement);
  picker.addEventListener("change", () => {
    const file = picker.files?.item(0);
    if (file) void desk.openFile(file);
    picker.value = "";
  });
  const name = byId("name", HTMLInputElement);
  name.addEventListener("input", keepSoon);
  name.addEventListener("change", () => (name.value = fileName(name.value)));
  addEventListener("hashchange", () => void desk.openLink());
  // Another tab may have written over this one's work. A tab that is hidden may be ended without a word.
  addEventListener("storage", ({ key }) => isScriptKey(key) && desk.keep());
  document.addEventListener("visibilitychange", () => desk.keep());
  addEventListener("pagehide", () => desk.keep());
  addEventListener("beforeunload", (event) => desk.keep() || event.preventDefault());
}

function start(): void {
  let idleAt = Date.now();
  let wasBusy = false;
  const paint = batched(requestAnimationFrame, () => {
    const isSlow = driver.isBusy && Date.now() - idleAt >= PROGRESS_DELAY;
    for (const painter of painters) painter(isSlow);
    if (driver.isBusy) paintLater();
  });
  const paintLater = batched((action) => setTimeout(action, PROGRESS_DELAY), paint);
  const keep = batched(
    (action) => setTimeout(action, KEEPING_DELAY),
    () => desk.keep(),
  );
  const driver = new Driver(connectToWorker(new URL(WORKER_ADDRESS, import.meta.url), CATALOGUE_ADDRESS), () => {
    (wasBusy && driver.isBusy ? paintLater : paint)();
    if (!wasBusy) idleAt = Date.now();
    wasBusy = driver.isBusy;
    keep();
  });
  const view = new EditorView({ parent: byId("editor", HTMLElement) });
  const desk = new Desk(
    view,
    driver,
    { name: "Tutorial.v", text: TUTORIAL },
    { name: "TutorialV7.v", text: V7_TUTORIAL },
  );
  const places: Places = {
    lineAt: (offset) => view.state.doc.lineAt(Math.min(offset, view.state.doc.length)).number,
    goTo(offset) {
      placeCursor(view, offset);
      view.focus();
    },
  };
  const painters = [markPainter(view, driver), panelPainter(driver, places), statusPainter(driver, places)];
  const live = byId("live", HTMLInputElement);
  live.addEventListener("change", () => driver.setLive(live.checked));
  setUpCommands(view, driver, desk);
  setUpQueries(driver);
  listenForScripts(desk, keep);
  listenForDrops(desk);
  void desk.openLink();
}

start();
