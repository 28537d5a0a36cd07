import { element } from "@bantam/pages/parts/dom.ts";
import type { Driver } from "@bantam/pages/parts/driver.ts";
import { keysOf, spelt } from "@bantam/pages/parts/keys.ts";
import { openSearchPanel } from "@codemirror/search";
import type { EditorView } from "@codemirror/view";
import type { Desk } from "./desk.ts";
import { placeCursor } from "./editor.ts";
import { byId } from "./frame.ts";
import { offerScripts } from "./script-list.ts";

interface Command {
  /** The id of its button. */
  readonly button?: string;
  readonly keys?: string;
  readonly description: string;
  /** Absent when the editor itself handles the keys. */
  readonly run?: () => unknown;
}

function checkingCommands(view: EditorView, driver: Driver): Command[] {
  const moveTo = (offset: number | undefined): void => {
    if (offset !== undefined) placeCursor(view, offset);
  };
  const checkAll = (): void => {
    driver.runTo(driver.text.length);
    moveTo(driver.text.length);
  };
  const checkToCursor = (): void => driver.runTo(view.state.selection.main.head);
  return [
    {
      button: "next",
      keys: "Alt+ArrowDown",
      description: "Check the next sentence",
      run: () => moveTo(driver.stepForward()),
    },
    { button: "back", keys: "Alt+ArrowUp", description: "Step back", run: () => moveTo(driver.stepBack()) },
    { button: "to-cursor", keys: "Mod+Enter", description: "Check up to the cursor", run: checkToCursor },
    { button: "all", keys: "Mod+Shift+Enter", description: "Check the whole script", run: checkAll },
    { button: "stop", keys: "Mod+.", description: "Stop the running sentence", run: () => moveTo(driver.stop()) },
  ];
}

function otherCommands(view: EditorView, desk: Desk): Command[] {
  const query = byId("query", HTMLInputElement);
  const toggleQuery = (): void => (document.activeElement === query ? view : query).focus();
  return [
    { keys: "F8", description: "Go to the next error" },
    { keys: "Ctrl+Space", description: "Complete a name" },
    { keys: "Mod+K", description: "Search the library, or go back to the script", run: toggleQuery },
    { button: "find", keys: "Mod+F", description: "Find and replace in the script", run: () => openSearchPanel(view) },
    { button: "open", keys: "Mod+O", description: "Open a .v file", run: () => byId("file", HTMLInputElement).click() },
    { button: "save", keys: "Mod+S", description: "Save as a .v file", run: () => desk.save() },
    { button: "share", description: "Make a link that carries the script", run: () => desk.share() },
    {
      button: "scripts",
      description: "A new script, the tutorial, or an earlier script",
      run: () => offerScripts(desk),
    },
    {
      button: "help",
      keys: "F1",
      description: "Show the keys",
      run: () => byId("help-dialog", HTMLDialogElement).showModal(),
    },
  ];
}

/** Connects each command to its button, its keys and its line in the help. */
export function setUpCommands(view: EditorView, driver: Driver, desk: Desk): void {
  const commands = [...checkingCommands(view, driver), ...otherCommands(view, desk)];
  for (const { button, keys, description, run } of commands) {
    if (keys)
      byId("keys", HTMLElement).append(
        element("dt", "", element("kbd", "", spelt(keys))),
        element("dd", "", description),
      );
    if (!button || !run) continue;
    const control = byId(button, HTMLButtonElement);
    control.title = keys ? `${description} (${spelt(keys)})` : description;
    control.addEventListener("click", run);
    // A click leaves the cursor in the editor.
    control.addEventListener("mousedown", (event) => event.preventDefault());
  }
  const onKey = (event: KeyboardEvent): void => {
    const run = commands.find(({ keys }) => keys === keysOf(event))?.run;
    if (!run || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    event.stopPropagation();
    run();
  };
  addEventListener("keydown", onKey, { capture: true });
}
