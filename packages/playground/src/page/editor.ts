import { element } from "@bantam/pages/parts/dom.ts";
import { clipped } from "@bantam/pages/parts/drawing.ts";
import type { Driver } from "@bantam/pages/parts/driver.ts";
import { wholeLineBreaks } from "@bantam/pages/parts/input.ts";
import { colours, vernacular } from "@bantam/pages/parts/language.ts";
import { marks } from "@bantam/pages/parts/marks.ts";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { nextDiagnostic, previousDiagnostic } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import { Compartment, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, hoverTooltip, keymap, lineNumbers } from "@codemirror/view";
import { notify } from "./frame.ts";

function typeOnHover(driver: Driver): Extension {
  return hoverTooltip(async (_, offset) => {
    const symbol = await driver.ask({ kind: "symbol", offset });
    if (!symbol) return null;
    const dom = element("pre", "symbol", element("b", "", symbol.name), ` : ${clipped(symbol.type)}`);
    return { pos: symbol.span.start, end: symbol.span.end, above: true, create: () => ({ dom }) };
  });
}

/** A key that fetches the completion of names, which then takes its place. */
function completionOnDemand(driver: Driver): Extension {
  const slot = new Compartment();
  const run = (view: EditorView): boolean => {
    import("./completion.ts").then(
      ({ nameCompletion, startCompletion }) => {
        view.dispatch({ effects: slot.reconfigure(nameCompletion(driver)) });
        startCompletion(view);
      },
      () => notify("The completion of names could not be fetched. Check the connection, and reload the page."),
    );
    return true;
  };
  return slot.of(keymap.of([{ key: "Ctrl-Space", run }]));
}

function informDriver(driver: Driver): Extension {
  return EditorView.updateListener.of(({ docChanged, selectionSet, changes, state }) => {
    if (docChanged) {
      let first = Infinity;
      changes.iterChangedRanges((from) => (first = Math.min(first, from)));
      driver.edit(state.doc.toString(), first);
    }
    if (docChanged || selectionSet) driver.moveCursor(state.selection.main.head);
  });
}

/** Tab is left to the browser, so that the keyboard can always leave the editor. */
export function editorExtensions(driver: Driver, text: string): Extension {
  return [
    vernacular(text),
    syntaxHighlighting(colours),
    lineNumbers(),
    highlightSpecialChars(),
    history(),
    bracketMatching(),
    search({ top: true }),
    marks,
    wholeLineBreaks,
    typeOnHover(driver),
    completionOnDemand(driver),
    keymap.of([
      ...defaultKeymap,
      ...historyKeymap,
      ...searchKeymap,
      { key: "F8", run: nextDiagnostic, shift: previousDiagnostic },
    ]),
    EditorView.lineWrapping,
    EditorView.scrollMargins.of(() => ({ top: 40, bottom: 80 })),
    EditorView.contentAttributes.of({ "aria-label": "Script", tabindex: "0" }),
    informDriver(driver),
  ];
}

export function placeCursor(view: EditorView, offset: number): void {
  view.dispatch({ selection: { anchor: Math.min(offset, view.state.doc.length) }, scrollIntoView: true });
}
