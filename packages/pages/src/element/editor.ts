import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { EditorState, type Extension, StateField } from "@codemirror/state";
import { Decoration, EditorView, highlightSpecialChars, keymap } from "@codemirror/view";
import { wholeLineBreaks } from "../parts/input.ts";
import { colours, languageIn } from "../parts/language.ts";
import { marks } from "../parts/marks.ts";
import type { Answer, Block } from "./block.ts";

export interface EditorHost {
  readonly onEdit: (answer: Answer) => void;
  readonly onMove: (cursor: number) => void;
  /** In pixels: how much may lie over the foot of the editor. */
  readonly coveredHeight: () => number;
}

/** Where the statement starts. What is typed there goes before it. */
function statementStart({ locked, statement }: Block): StateField<number> {
  const mark = Decoration.mark({ class: "locked" });
  return StateField.define<number>({
    create: () => locked.start,
    update: (start, { changes }) => (statement === "" ? 0 : changes.mapPos(start, 1)),
    provide: (field) =>
      EditorView.decorations.from(field, (start) =>
        Decoration.set(statement === "" ? [] : mark.range(start, start + statement.length)),
      ),
  });
}

/** A change that reaches into the statement deletes only around it, and what it inserts goes after it. */
function protecting(field: StateField<number>, length: number): Extension {
  return EditorState.transactionFilter.of((transaction) => {
    const start = transaction.startState.field(field);
    const end = start + length;
    const changes: { from: number; to: number; insert?: string }[] = [];
    let cursor: number | undefined;
    transaction.changes.iterChanges((from, to, newFrom, _, inserted) => {
      const insert = inserted.toString();
      if (to <= start || from >= end) return void changes.push({ from, to, insert });
      if (from < start) changes.push({ from, to: start });
      if (to >= end) changes.push({ from: end, to, insert });
      cursor = to >= end ? newFrom + end - Math.max(from, start) + insert.length : newFrom;
    });
    if (cursor === undefined) return transaction;
    const anchor = Math.min(cursor, transaction.startState.changes(changes).newLength);
    return { changes, selection: { anchor } };
  });
}

/** Tab is left to the browser, so that the keyboard can always leave the editor. */
export function editorState(block: Block, dialect: string, { onEdit, onMove, coveredHeight }: EditorHost): EditorState {
  const { isEditable, locked, name } = block.piece;
  const { length } = block.statement;
  const start = statementStart(block);
  const editing = [history(), bracketMatching(), wholeLineBreaks, start, locked ? protecting(start, length) : []];
  // A read-only editor still has a cursor, to which the reader can check, but calls up no keyboard on a phone.
  const reading = [EditorState.readOnly.of(true), EditorView.contentAttributes.of({ inputmode: "none" })];
  return EditorState.create({
    doc: block.text,
    selection: { anchor: isEditable ? block.locked.end : 0 },
    extensions: [
      languageIn(dialect),
      syntaxHighlighting(colours),
      highlightSpecialChars(),
      marks,
      isEditable ? editing : reading,
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.scrollMargins.of(() => ({ bottom: coveredHeight() })),
      EditorView.contentAttributes.of({ "aria-label": locked ? `Exercise ${name ?? ""}`.trim() : "Script" }),
      EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
        if (docChanged) {
          const at = state.field(start);
          onEdit({ before: state.sliceDoc(0, at), after: state.sliceDoc(at + length) });
        }
        if (docChanged || selectionSet) onMove(state.selection.main.head);
      }),
    ],
  });
}
