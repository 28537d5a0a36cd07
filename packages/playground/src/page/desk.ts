import { download } from "@bantam/pages/parts/dom.ts";
import type { Driver } from "@bantam/pages/parts/driver.ts";
import { Store, type Trouble } from "@bantam/pages/parts/store.ts";
import { decodeSource } from "@bantam/vernac";
import { EditorState } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { editorExtensions, placeCursor } from "./editor.ts";
import { byId, notify, regionOf } from "./frame.ts";
import { fragmentOf, type Linked } from "./link.ts";
import { fileName, isSameScript, MOST_MEGABYTES, type Script } from "./script.ts";
import { Keeper } from "./storage/keeper.ts";
import type { StoredScript } from "./storage/records.ts";

const TROUBLES: Readonly<Record<Trouble, string>> = {
  full: "The browser's storage is full, so this script is not kept. Save it as a file, or delete some under Scripts.",
  blocked: "This browser does not let the page keep your work. Save it as a file.",
};

/** The editor holds no other line ends, and a text that it changed would pass for an edited one. */
const asEdited = ({ name, text }: Script): Script => ({ name: fileName(name), text: text.replace(/\r\n?/g, "\n") });

/** The script in the editor: where it comes from, and where it is kept. */
export class Desk {
  private readonly nameField = byId("name", HTMLInputElement);
  private readonly warning = regionOf("unkept");
  private readonly keeper: Keeper;

  /** Takes up the work where it was left. */
  constructor(
    private readonly view: EditorView,
    private readonly driver: Driver,
    readonly tutorial: Script,
    readonly v7Tutorial: Script,
  ) {
    this.keeper = new Keeper(new Store(() => localStorage), new Store(() => sessionStorage), tutorial);
    this.display();
  }

  private get script(): Script {
    return { name: fileName(this.nameField.value), text: this.driver.text };
  }

  /** Returns whether all that was typed is safe. Only what is known to end soon is run again by a reload. */
  keep(): boolean {
    const { driver, view, keeper } = this;
    const { safeTo } = driver;
    const { trouble, hasParted } = keeper.keep(this.script, {
      cursor: view.state.selection.main.head,
      checkedTo: safeTo,
      isLive: driver.isLive && !driver.isBusy && safeTo === driver.checkedTo,
    });
    this.warning.show([trouble], () => (trouble ? [TROUBLES[trouble]] : []));
    if (hasParted) notify(`Another tab has changed ${keeper.script.name}. Both versions are kept under Scripts.`);
    return !keeper.isUnstored;
  }

  storedScripts(): StoredScript[] {
    this.keep();
    return this.keeper.shelf.list();
  }

  holds(script: StoredScript): boolean {
    return script.id === this.keeper.script.id && isSameScript(script, this.script);
  }

  remove({ id }: StoredScript): void {
    this.keeper.shelf.remove(id);
    this.keep();
  }

  /** Another tab may have changed it since it was listed. */
  openStored(script: StoredScript): void {
    if (this.holds(script)) this.view.focus();
    else this.replace(() => this.keeper.take(this.keeper.shelf.find(script.id) ?? script));
  }

  openTemplate(template: Script): void {
    this.replace(() => this.keeper.start(asEdited(template)));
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
    else this.replace(() => this.keeper.adopt(asEdited({ name: file.name, text })));
  }

  /** The link then leaves the address bar, so that a reload keeps what is typed afterwards. */
  openLink(linked: Linked): void {
    if (!linked) return;
    if (linked instanceof Error) notify(linked.message);
    else this.replace(() => this.keeper.adopt(asEdited(linked)));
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

  /** What was in the editor stays on the shelf. Nothing of the new text runs before the user asks. */
  private replace(changeScript: () => void): void {
    const isKept = this.keep();
    const before = this.keeper.script;
    if (!isKept && !confirm(`This browser cannot keep ${before.name}. Replace it all the same?`)) return;
    changeScript();
    const hasLeft = isKept && before.id !== this.keeper.script.id && this.keeper.shelf.find(before.id);
    if (hasLeft) notify(`Your earlier script, ${before.name}, is kept under Scripts.`);
    this.display();
    this.keep();
    this.keeper.markAsLatest();
  }

  private display(): void {
    const { view, driver } = this;
    const { script, place } = this.keeper;
    this.nameField.value = fileName(script.name);
    view.setState(EditorState.create({ doc: script.text, extensions: editorExtensions(driver, script.text) }));
    driver.edit(view.state.doc.toString(), 0);
    driver.setLive(place.isLive);
    driver.checkTo(place.checkedTo);
    placeCursor(view, place.cursor);
    view.focus();
  }
}
