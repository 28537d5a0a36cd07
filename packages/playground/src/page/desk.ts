import { decodeSource } from "@bantam/vernac";
import { EditorState } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { button, byId, counted, download, element, notify } from "./dom.ts";
import type { Driver } from "./driver.ts";
import { editorExtensions, placeCursor } from "./editor.ts";
import { fragmentOf, scriptIn } from "./link.ts";
import { fileName, MOST_MEGABYTES, type Script } from "./script.ts";
import { loadWork, saveWork, shelve, shelvedScripts } from "./storage.ts";

/** The script in the editor: where it comes from, and where it is kept. */
export class Desk {
  private readonly nameField = byId("name", HTMLInputElement);
  private isKept = true;

  constructor(
    private readonly view: EditorView,
    private readonly driver: Driver,
    private readonly tutorial: Script,
  ) {}

  private get script(): Script {
    return { name: fileName(this.nameField.value), text: this.driver.text };
  }

  /** Takes up the work where it was left. */
  resume(): void {
    const work = loadWork();
    this.display(work ?? this.tutorial);
    if (!work) return;
    this.driver.setLive(work.isLive);
    this.driver.checkTo(work.checkedTo);
    placeCursor(this.view, work.cursor);
  }

  /** Only what is known to end is run again by a reload. */
  keep(): void {
    const { driver, view } = this;
    const isLive = driver.isLive && !driver.isBusy;
    const isKept = saveWork({
      ...this.script,
      cursor: view.state.selection.main.head,
      checkedTo: driver.safeTo,
      isLive,
    });
    if (this.isKept && !isKept) notify("This browser does not let the page keep your work. Save it as a file.");
    this.isKept = isKept;
  }

  save(): void {
    const { name, text } = this.script;
    download(name, text);
  }

  async openFile(file: File): Promise<void> {
    if (file.size > MOST_MEGABYTES * 2 ** 20) return notify(`${file.name} is larger than ${MOST_MEGABYTES} MB.`);
    const bytes = await file.arrayBuffer().catch(() => undefined);
    const text = bytes && decodeSource(new Uint8Array(bytes));
    if (text === undefined) notify(`${file.name} cannot be read.`);
    else if (text.includes("\0")) notify(`${file.name} is not a text file.`);
    else this.replace({ name: file.name, text });
  }

  /** The link then leaves the address bar, so that a reload keeps what is typed afterwards. */
  async openLink(): Promise<void> {
    try {
      const script = await scriptIn(location.hash);
      if (!script) return;
      this.replace(script);
    } catch (error) {
      notify((error as Error).message);
    }
    history.replaceState(null, "", location.pathname + location.search);
  }

  async share(): Promise<void> {
    const field = byId("link", HTMLInputElement);
    field.value = new URL(await fragmentOf(this.script), location.href).href;
    let outcome = "The link is on the clipboard.";
    try {
      await navigator.clipboard.writeText(field.value);
    } catch {
      outcome = "Copy this link.";
    }
    byId("link-outcome", HTMLElement).textContent = outcome;
    byId("link-dialog", HTMLDialogElement).showModal();
    field.select();
  }

  offerScripts(): void {
    const dialog = byId("scripts-dialog", HTMLDialogElement);
    const choice = (script: Script, title: string, detail: string): HTMLElement => {
      const choose = (): void => {
        dialog.close();
        this.replace(script);
      };
      return button("choice", choose, element("b", "", title), element("span", "", detail));
    };
    const summary = ({ text }: Script): string =>
      `${counted(text.trimEnd().split("\n").length, "line")} · ${text.trim().slice(0, 100)}`;
    byId("choices", HTMLElement).replaceChildren(
      choice({ name: "", text: "" }, "New script", "An empty page"),
      choice(this.tutorial, "Tutorial", "From a first proof to Omega"),
      ...shelvedScripts().map((script) => choice(script, script.name, summary(script))),
    );
    dialog.showModal();
  }

  /** What was in the editor is put aside, never lost. */
  private replace(script: Script): void {
    const before = this.script;
    if (![script.text, this.tutorial.text, ""].includes(before.text)) {
      if (shelve(before)) notify(`Your earlier script, ${before.name}, is kept under Scripts.`);
      else if (!confirm(`This browser cannot keep ${before.name}. Replace it all the same?`)) return;
    }
    this.display(script);
    this.keep();
  }

  /** Nothing of the new text runs before the user asks. */
  private display({ name, text }: Script): void {
    this.nameField.value = fileName(name);
    this.view.setState(EditorState.create({ doc: text, extensions: editorExtensions(this.driver) }));
    this.driver.setLive(false);
    this.driver.edit(this.view.state.doc.toString(), 0);
    placeCursor(this.view, 0);
    this.view.focus();
  }
}
