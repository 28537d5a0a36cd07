import type { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { button, element, Region } from "../parts/dom.ts";
import { keysOf, spelt } from "../parts/keys.ts";
import { markPainter, type Progress, pendingStretches } from "../parts/marks.ts";
import { startsSentence } from "../parts/results.ts";
import type { Block } from "./block.ts";
import { editorState } from "./editor.ts";
import { Panel } from "./panel.ts";
import type { Sheet } from "./sheet.ts";

/** What a block's view needs of its page. */
export interface Surroundings {
  readonly sheet: Sheet;
  readonly dialect: string;
  /** Takes the first step in the next block that has one. */
  readonly stepBeyond: (view: BlockView) => void;
  readonly download: () => void;
}

interface Command {
  readonly label: string;
  readonly description: string;
  readonly keys?: string;
  /** Its name in the style, which says when its button shows. */
  readonly kind: string;
  readonly run: () => void;
}

const NO_PROGRESS: Progress = { start: 0, sentences: [], pending: [], diagnostics: [] };

function describeState({ trouble, isSolved, remark, piece }: Block): string {
  if (trouble) return `Your work is not kept: the browser's storage is ${trouble}. Download it.`;
  if (!piece.locked) return piece.isEditable ? "Yours to edit" : "";
  return isSolved ? "✓ Solved" : remark || "Exercise";
}

/** One block on the page. It is plain text until it comes near the screen or is used, since a chapter has hundreds. */
export class BlockView {
  readonly dom = element("div", "block");
  private readonly frame = element("div", "editor");
  private readonly dock = element("div", "dock");
  private readonly status = new Region(element("span", "status"));
  private editor: EditorView | undefined;
  private paintMarks: (() => void) | undefined;
  private panel: Panel | undefined;
  private wantsCursorShown = false;

  constructor(
    readonly block: Block,
    private readonly page: Surroundings,
  ) {
    const commands = this.commands();
    const buttons = commands.map(({ label, description, keys, kind, run }) => {
      const made = button(kind, run, label);
      made.title = keys ? `${description} (${spelt(keys)})` : description;
      // A click leaves the cursor in the editor.
      made.addEventListener("mousedown", (event) => event.preventDefault());
      return made;
    });
    const onKey = (event: KeyboardEvent): void => {
      const command = commands.find(({ keys }) => keys === keysOf(event));
      if (!command) return;
      event.preventDefault();
      event.stopPropagation();
      command.run();
    };
    this.dom.addEventListener("keydown", onKey, { capture: true });
    this.dom.addEventListener("focusin", () => this.wake());
    this.status.target.setAttribute("role", "status");
    this.frame.append(element("pre", "", block.text));
    this.dom.append(this.frame, this.dock);
    if (this.hasSteps) this.dock.append(element("div", "bar", ...buttons, this.status.target));
    this.dom.classList.toggle("editable", block.piece.isEditable);
  }

  get hasSteps(): boolean {
    const { text, isEditable } = this.block.piece;
    return isEditable || startsSentence({ text, dialect: this.page.dialect }, 0, text.length);
  }

  wake(): EditorView {
    if (this.editor) return this.editor;
    this.frame.replaceChildren();
    const editor = (this.editor = new EditorView({ state: this.freshState(), parent: this.frame }));
    this.paintMarks = markPainter(editor, () => this.progress());
    this.paintMarks();
    return editor;
  }

  destroy(): void {
    this.editor?.destroy();
  }

  /** Shows an answer that came from elsewhere than this editor. */
  refresh(): void {
    if (!this.editor) this.frame.replaceChildren(element("pre", "", this.block.text));
    else if (this.editor.state.doc.toString() !== this.block.text) this.editor.setState(this.freshState());
    this.page.sheet.noteEdit(this.block);
  }

  stepForward(): void {
    const { block, page } = this;
    const isAtWork = block.isChanged && block.piece.locked && !block.isSolved;
    if (!page.sheet.isAtEnd(block)) this.placeCursor(page.sheet.stepForward(block));
    else if (!isAtWork) page.stepBeyond(this);
  }

  check(): void {
    this.placeCursor(this.page.sheet.runTo(this.block, this.block.text.length));
  }

  paint(isSlow: boolean): void {
    const { block, dom } = this;
    const { sheet } = this.page;
    const { driver } = sheet;
    const isActive = sheet.active === block;
    const state = describeState(block);
    this.status.show([state], () => [state]);
    const classes = { active: isActive, slow: isActive && isSlow, solved: block.isSolved, changed: block.isChanged };
    for (const [name, holds] of Object.entries(classes)) dom.classList.toggle(name, holds);
    dom.classList.toggle("unkept", block.trouble !== undefined);
    dom.ariaBusy = String(isActive && !!driver?.isBusy);
    this.paintMarks?.();
    const place = sheet.placeOf(block);
    if (isActive && driver && place) {
      if (!this.panel) this.dock.append((this.panel = new Panel()).dom);
      this.panel.paint(driver, place.start, sheet.isReached(block), isSlow);
      if (this.wantsCursorShown && !driver.isBusy) this.showCursor();
    } else {
      this.panel?.dom.remove();
      this.panel = undefined;
    }
  }

  private commands(): Command[] {
    const { block, page } = this;
    const { sheet } = page;
    const toCursor = (): void => void sheet.runTo(block, this.wake().state.selection.main.head);
    const command = (label: string, description: string, run: () => void, keys?: string): Command => ({
      label,
      description,
      run,
      kind: label.toLowerCase().replace(" ", "-"),
      ...(keys && { keys }),
    });
    return [
      command("Next", "Check the next sentence", () => this.stepForward(), "Alt+ArrowDown"),
      command("Check", "Check to the end of this block", () => this.check(), "Mod+Shift+Enter"),
      command("Back", "Step back", () => this.placeCursor(sheet.stepBack(block)), "Alt+ArrowUp"),
      command("To cursor", "Check up to the cursor", toCursor, "Mod+Enter"),
      command("Download", "Download the whole file, with your work", page.download),
      ...(block.piece.isEditable ? [command("Reset", "Bring back the author's text", () => this.reset())] : []),
      command("Stop", "Stop the running sentence", () => this.placeCursor(sheet.stop(block)), "Mod+."),
    ];
  }

  /** It is an edit like any other, so it can be undone. */
  private reset(): void {
    if (!confirm("Replace your work in this block with the author's text?")) return;
    const { locked, original, text } = this.block;
    const changes = [
      { from: 0, to: locked.start, insert: original.before },
      { from: locked.end, to: text.length, insert: original.after },
    ];
    this.wake().dispatch({ changes });
    this.wake().focus();
  }

  private placeCursor(anchor: number): void {
    this.wake().dispatch({ selection: { anchor } });
    this.wantsCursorShown = this.isInSight();
  }

  private isInSight(): boolean {
    const { top, bottom } = this.dom.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  }

  /** This waits for the goals, since they may cover it. A reader who has scrolled away meanwhile is left there. */
  private showCursor(): void {
    this.wantsCursorShown = false;
    if (this.isInSight()) this.editor?.dispatch({ scrollIntoView: true });
  }

  private freshState(): EditorState {
    const { block } = this;
    const { sheet, dialect } = this.page;
    return editorState(block, dialect, {
      onEdit(answer) {
        block.write(answer);
        sheet.noteEdit(block);
      },
      coveredHeight: () => this.dock.offsetHeight,
      onMove: (cursor) => sheet.moveCursor(block, cursor),
    });
  }

  private progress(): Progress {
    const { sheet } = this.page;
    const place = sheet.placeOf(this.block);
    if (!sheet.driver || !place?.isAsShown) return NO_PROGRESS;
    const sentences = sheet.resultsIn(place);
    const pending = sheet.active === this.block ? pendingStretches(sheet.driver) : [];
    return { start: place.start, sentences, pending, diagnostics: sentences.flatMap(({ diagnostics }) => diagnostics) };
  }
}
