import { autocompletion, type CompletionSource } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { nextDiagnostic, previousDiagnostic } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, hoverTooltip, keymap, lineNumbers } from "@codemirror/view";
import { element } from "./dom.ts";
import type { Driver } from "./driver.ts";
import { wholeLineBreaks } from "./input.ts";
import { colours, vernacular } from "./language.ts";
import { marks } from "./marks.ts";
import { clipped } from "./panels.ts";

function typeOnHover(driver: Driver): Extension {
  return hoverTooltip(async (_, offset) => {
    const symbol = await driver.ask({ kind: "symbol", offset });
    if (!symbol) return null;
    const dom = element("pre", "symbol", element("b", "", symbol.name), ` : ${clipped(symbol.type)}`);
    return { pos: symbol.span.start, end: symbol.span.end, above: true, create: () => ({ dom }) };
  });
}

function completeNames(driver: Driver): CompletionSource {
  return async ({ pos }) => {
    const found = await driver.ask({ kind: "completions", offset: pos });
    if (!found) return null;
    return { from: found.span.start, options: found.names.map(({ name, kind }) => ({ label: name, detail: kind })) };
  };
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
export function editorExtensions(driver: Driver): Extension {
  return [
    vernacular,
    syntaxHighlighting(colours),
    lineNumbers(),
    highlightSpecialChars(),
    history(),
    bracketMatching(),
    search({ top: true }),
    marks,
    wholeLineBreaks,
    typeOnHover(driver),
    autocompletion({ override: [completeNames(driver)], activateOnTyping: false, icons: false }),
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
