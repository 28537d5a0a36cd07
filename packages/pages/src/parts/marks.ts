import type { Span } from "@bantam/kernel/host";
import type { CheckedSentence } from "@bantam/vernac";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { type Range, RangeSet, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, GutterMarker, gutterLineClass } from "@codemirror/view";
import { changeWatcher } from "./dom.ts";
import type { Driver } from "./driver.ts";

type Status = CheckedSentence["status"] | "pending";

interface Stretch {
  readonly span: Span;
  readonly status: Status;
}

interface Marks {
  readonly text: DecorationSet;
  readonly gutter: RangeSet<GutterMarker>;
}

class LineMark extends GutterMarker {
  constructor(status: Status) {
    super();
    this.elementClass = `line-${status}`;
  }

  override eq(other: GutterMarker): boolean {
    return other.elementClass === this.elementClass;
  }
}

const setMarks = StateEffect.define<Marks>();

export const marks = StateField.define<Marks>({
  create: () => ({ text: Decoration.none, gutter: RangeSet.empty }),
  update: ({ text, gutter }, { effects, changes }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? { text: text.map(changes), gutter: gutter.map(changes) },
  provide: (field) => [
    EditorView.decorations.from(field, ({ text }) => text),
    gutterLineClass.from(field, ({ gutter }) => gutter),
  ],
});

/** The bar beside the text has no gaps. A line with a failure shows the failure. */
function gutterMarks(text: Text, stretches: readonly Stretch[]): Range<GutterMarker>[] {
  const statuses: Status[] = [];
  for (const { span, status } of stretches) {
    const [first, last] = [text.lineAt(span.start).number, text.lineAt(span.end).number];
    while (statuses.length < first - 1) statuses.push(status === "failed" ? "checked" : status);
    for (let line = first - 1; line < last; line++) if (statuses[line] !== "failed") statuses[line] = status;
  }
  return statuses.map((status, line) => new LineMark(status).range(text.line(line + 1).from));
}

export function pendingStretches({ isBusy, isLive, running, checkedTo, limit, text }: Driver): Stretch[] {
  if (!isBusy) return [];
  const end = running && (isLive || running.end > limit) ? running.end : isLive ? 0 : limit;
  const start = checkedTo + text.slice(checkedTo, end).search(/\S|$/);
  return start < end ? [{ span: { start, end }, status: "pending" }] : [];
}

function showStretches(view: EditorView, stretches: readonly Stretch[]): void {
  const text = stretches.map(({ span, status }) =>
    Decoration.mark({ class: `sentence-${status}` }).range(span.start, span.end),
  );
  const gutter = RangeSet.of(gutterMarks(view.state.doc, stretches));
  view.dispatch({ effects: setMarks.of({ text: Decoration.set(text, true), gutter }) });
}

function underline(view: EditorView, diagnostics: Driver["diagnostics"]): void {
  const underlines = diagnostics.map(
    ({ span, severity, message }): Diagnostic => ({ from: span.start, to: span.end, severity, message }),
  );
  view.dispatch(setDiagnostics(view.state, underlines));
}

/** What an editor shows: the results of a stretch of the script. */
export interface Progress extends Pick<Driver, "sentences" | "diagnostics"> {
  readonly pending: readonly Stretch[];
  /** Where the editor's text starts in the script. */
  readonly start: number;
}

export function progressOf(driver: Driver): Progress {
  return { start: 0, sentences: driver.sentences, diagnostics: driver.diagnostics, pending: pendingStretches(driver) };
}

/**
 * Returns a function that brings the editor's marks up to date. It leaves the editor alone when nothing has changed,
 * since any update makes the editor drop the tooltip that it is waiting for.
 */
export function markPainter(view: EditorView, look: () => Progress): () => void {
  const [whenStretchesChange, whenDiagnosticsChange] = [changeWatcher(), changeWatcher()];
  return () => {
    const { start, sentences, pending, diagnostics } = look();
    const { doc } = view.state;
    const inView = (offset: number): number => Math.max(0, Math.min(offset - start, doc.length));
    const placed = <Item extends { readonly span: Span }>(items: readonly Item[]): Item[] =>
      items.map((item) => ({ ...item, span: { start: inView(item.span.start), end: inView(item.span.end) } }));
    const inputs = [doc, ...sentences, ...pending.flatMap(({ span }) => [span.start, span.end])];
    whenStretchesChange(inputs, () => {
      const stretches = placed([...sentences, ...pending]).filter(({ span }) => span.start < span.end);
      showStretches(view, stretches);
    });
    whenDiagnosticsChange(diagnostics, () => underline(view, placed(diagnostics)));
  };
}
