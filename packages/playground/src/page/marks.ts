import type { Span } from "@bantam/kernel/host";
import type { CheckedSentence } from "@bantam/vernac";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { type Range, RangeSet, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, GutterMarker, gutterLineClass } from "@codemirror/view";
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

function pendingStretches({ isBusy, isLive, activity, checkedTo, limit, text }: Driver): Stretch[] {
  if (!isBusy) return [];
  const end = isLive ? (activity.kind === "checking" ? Math.min(activity.span.end, limit) : 0) : limit;
  const start = checkedTo + Math.max(0, text.slice(checkedTo, end).search(/\S/));
  return start < end ? [{ span: { start, end }, status: "pending" }] : [];
}

/** Returns a function that brings the editor's marks up to date with the driver. */
export function markPainter(view: EditorView, driver: Driver): () => void {
  let underlined: readonly unknown[] = [];
  return () => {
    const { doc } = view.state;
    const stretches = [...driver.sentences, ...pendingStretches(driver)].filter(({ span }) => span.start < span.end);
    const text = stretches.map(({ span, status }) =>
      Decoration.mark({ class: `sentence-${status}` }).range(span.start, span.end),
    );
    const gutter = RangeSet.of(gutterMarks(doc, stretches));
    view.dispatch({ effects: setMarks.of({ text: Decoration.set(text, true), gutter }) });

    const { diagnostics } = driver;
    if (diagnostics.length === underlined.length && diagnostics.every((each, at) => each === underlined[at])) return;
    underlined = diagnostics;
    const underlines = diagnostics.map(
      ({ span, severity, message }): Diagnostic => ({
        from: Math.min(span.start, doc.length),
        to: Math.min(span.end, doc.length),
        severity,
        message,
      }),
    );
    view.dispatch(setDiagnostics(view.state, underlines));
  };
}
