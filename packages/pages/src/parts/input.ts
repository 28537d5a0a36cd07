// The editor learns what was typed by reading the page back. When several lines come as one input, Chromium makes it
// read across the gap that stands for the lines out of sight, and there it misses a line break.
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

function type(view: EditorView, text: string): true {
  view.dispatch(view.state.replaceSelection(text), { userEvent: "input.type", scrollIntoView: true });
  return true;
}

/** Such an input goes straight into the text. */
const announcedInput = EditorView.domEventHandlers({
  beforeinput: ({ inputType, data, cancelable }, view) =>
    inputType === "insertText" && cancelable && data !== null && /[\r\n]/.test(data) && type(view, data),
});

/** What a browser's extension inserts is not announced. It shows as a change that starts far above the selection. */
const unannouncedInput = EditorView.inputHandler.of((view, from, to, read) => {
  const { doc, selection } = view.state;
  if (from >= doc.lineAt(selection.main.from).from - 1) return false;
  const [before, after] = [doc.sliceString(from, selection.main.from), doc.sliceString(selection.main.to)];
  const mended = `\n${read}${doc.sliceString(to)}`;
  if (!mended.startsWith(before) || !mended.slice(before.length).endsWith(after)) return false;
  return type(view, mended.slice(before.length, mended.length - after.length));
});

export const wholeLineBreaks: Extension = [announcedInput, unannouncedInput];
