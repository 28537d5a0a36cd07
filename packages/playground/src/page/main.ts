import { batched, pacedPainter } from "@bantam/pages/parts/batched.ts";
import { connectToWorker } from "@bantam/pages/parts/connection.ts";
import type { Places } from "@bantam/pages/parts/drawing.ts";
import { Driver } from "@bantam/pages/parts/driver.ts";
import { markPainter, progressOf } from "@bantam/pages/parts/marks.ts";
import { EditorView } from "@codemirror/view";
import { setUpCommands } from "./commands.ts";
import { Desk } from "./desk.ts";
import { placeCursor } from "./editor.ts";
import { byId } from "./frame.ts";
import { type Linked, readLink } from "./link.ts";
import { panelPainter } from "./panels.ts";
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
  addEventListener("hashchange", () => void readLink().then((linked) => desk.openLink(linked)));
  // Another tab may have written over this one's work. A tab that is hidden may be ended without a word.
  addEventListener("storage", ({ key }) => isScriptKey(key) && desk.keep());
  document.addEventListener("visibilitychange", () => desk.keep());
  addEventListener("pagehide", () => desk.keep());
  addEventListener("beforeunload", (event) => desk.keep() || event.preventDefault());
}

function start(linked: Linked): void {
  const repaint = pacedPainter(
    (): boolean => driver.isBusy,
    (isSlow) => painters.forEach((painter) => painter(isSlow)),
  );
  const keep = batched(
    (action) => setTimeout(action, KEEPING_DELAY),
    () => desk.keep(),
  );
  const driver = new Driver(connectToWorker(new URL(WORKER_ADDRESS, import.meta.url), CATALOGUE_ADDRESS), () => {
    repaint();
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
  const painters = [
    markPainter(view, () => progressOf(driver)),
    panelPainter(driver, places),
    statusPainter(driver, places),
  ];
  const live = byId("live", HTMLInputElement);
  live.addEventListener("change", () => driver.setLive(live.checked));
  setUpCommands(view, driver, desk);
  setUpQueries(driver);
  listenForScripts(desk, keep);
  listenForDrops(desk);
  desk.openLink(linked);
}

// The link is read first, lest the checker fetch the dialect of a script that is about to be replaced.
void readLink().then(start);
