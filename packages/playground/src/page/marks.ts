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

function pendingStretches({ isBusy, isLive, running, checkedTo, limit, text }: Driver): Stretch[] {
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
  const { length } = view.state.doc;
  const underlines = diagnostics.map(
    ({ span, severity, message }): Diagnostic => ({
      from: Math.min(span.start, length),
      to: Math.min(span.end, length),
      severity,
      message,
    }),
  );
  view.dispatch(setDiagnostics(view.state, underlines));
}

/**
 * Returns a function that brings the editor's marks up to date with the driver. It leaves the editor alone when
 * nothing has changed, since any update makes the editor drop the tooltip that it is waiting for.
 */
export function markPainter(view: EditorView, driver: Driver): () => void {
  const [whenStretchesChange, whenDiagnosticsChange] = [changeWatcher(), changeWatcher()];
  return () => {
    const pending = pendingStretches(driver);
    const stretches = [...driver.sentences, ...pending].filter(({ span }) => span.start < span.end);
    const inputs = [view.state.doc, ...driver.sentences, ...pending.flatMap(({ span }) => [span.start, span.end])];
    whenStretchesChange(inputs, () => showStretches(view, stretches));
    const { diagnostics } = driver;
    whenDiagnosticsChange(diagnostics, () => underline(view, diagnostics));
  };
}
