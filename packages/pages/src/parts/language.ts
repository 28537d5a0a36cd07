import { StreamLanguage, type StringStream } from "@codemirror/language";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { tagHighlighter, tags } from "@lezer/highlight";
import { dialectOf } from "./dialects.ts";

const wordsOf = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** The commands that are followed by the name that they declare. */
const DECLARATIONS = wordsOf(`Axiom CoFixpoint CoInductive Definition Fact Fixpoint Hypothesis Inductive Lemma Local
  Parameter Parameters Record Remark Scheme Section Structure Theorem Variable Variables Correctness
  Class Corollary Example Instance Let Ltac Proposition Variant`);
const COMMANDS =
  wordsOf(`Abort Add Canonical Chapter Check Coercion Declare Defined Derive Distfix End Eval Export Extract
  Extraction Focus Goal Grammar Hint Hints Identity Immediate Implicit Implicits Import Infix Inspect Load Locate Meta
  Module Mutual Opaque Print Proof Qed Read Recursive Remove Require Reset Resolve Restart Save Search SearchAbout
  SearchPattern SearchRewrite Set Show Syntactic Syntax Tactic Test Time Token Transparent Undo Unfocus Unset Write
  About Admitted Arguments Close Compute Constructors Context Create Existing Fail From Global Include Notation Open
  Reserved Scope Unshelve`);
const KEYWORDS = wordsOf(
  "ALL ALLT Case Cases CoFix EX EX2 EXT EXT2 Fix Match as else end if in let of then using with",
);
const TODAYS_KEYWORDS = wordsOf(
  "as at by cofix else end exists fix forall fun if in lazymatch let match return then using where with",
);
const SORTS = wordsOf("Prop Set Type");
const TACTICALS = wordsOf("Abstract Do First Info Orelse Progress Repeat Solve Try abstract now progress repeat try");

interface Place {
  readonly isToday: boolean;
  commentDepth: number;
  isInString: boolean;
  /** What the next word would be. */
  expects: "sentence" | "command" | "name" | "tactic" | "term";
  isInTactic: boolean;
}

function readString(stream: StringStream, place: Place): string {
  stream.match(place.isToday ? /^[^"]*/ : /^(?:[^"\\]|\\.?)*/);
  place.isInString = !stream.eat('"');
  return place.commentDepth > 0 ? "comment" : "string";
}

function readComment(stream: StringStream, place: Place): string {
  if (stream.match("(*")) place.commentDepth++;
  else if (stream.match("*)")) place.commentDepth--;
  else if (stream.eat('"')) place.isInString = true;
  else if (!stream.match(/^[^(*"]+/)) stream.next();
  return "comment";
}

function classifyWord(word: string, place: Place): string | null {
  const { expects } = place;
  place.expects = "term";
  if ((expects === "sentence" || expects === "command") && (DECLARATIONS.has(word) || COMMANDS.has(word))) {
    place.expects = DECLARATIONS.has(word) ? "name" : ["Check", "Goal", "Compute"].includes(word) ? "term" : "command";
    return "keyword";
  }
  if (expects === "name") return "variableName.definition";
  if (expects === "sentence") place.isInTactic = true;
  if (place.isInTactic && TACTICALS.has(word)) place.expects = "tactic";
  const startsTactic = (expects === "sentence" || expects === "tactic") && (place.isToday || /^[A-Z]/.test(word));
  if (place.expects === "tactic" || startsTactic) return "macroName";
  return SORTS.has(word) ? "typeName" : (place.isToday ? TODAYS_KEYWORDS : KEYWORDS).has(word) ? "keyword" : null;
}

function readToken(stream: StringStream, place: Place): string | null {
  if (place.isInString) return readString(stream, place);
  if (place.commentDepth > 0 || stream.match("(*", false)) return readComment(stream, place);
  if (stream.eatSpace()) return null;
  if (stream.eat('"')) return readString(stream, place);
  if (stream.match(/^[\p{L}_][\p{L}\p{M}\p{N}_']*(?:\.[\p{L}_][\p{L}\p{M}\p{N}_']*)*/u))
    return classifyWord(stream.current(), place);
  if (stream.match(/^\d+/)) return "number";
  const symbol = stream.next() ?? "";
  if (symbol === ".") [place.expects, place.isInTactic] = ["sentence", false];
  else if (place.isInTactic && ";|".includes(symbol)) place.expects = "tactic";
  else if (place.expects === "name" || place.expects === "command") place.expects = "term";
  return null;
}

const [v7, today] = [false, true].map((isToday) =>
  StreamLanguage.define<Place>({
    name: "coq",
    startState: () => ({ isToday, commentDepth: 0, isInString: false, expects: "sentence", isInTactic: false }),
    token: readToken,
    languageData: { commentTokens: { block: { open: "(*", close: "*)" } }, wordChars: "'" },
  }),
);

export const languageIn = (dialect: string): StreamLanguage<Place> => (dialect === "v8" ? today : v7);

export const languageOf = (text: string): StreamLanguage<Place> => languageIn(dialectOf(text));

/** Colours by the look of the words alone, since the grammar changes as a script runs. It follows the text's dialect. */
export function vernacular(text: string): Extension {
  const slot = new Compartment();
  const follow = EditorState.transactionExtender.of(({ docChanged, newDoc, startState }) => {
    const language = docChanged && languageOf(newDoc.toString());
    return language && language !== slot.get(startState) ? { effects: slot.reconfigure(language) } : null;
  });
  return [slot.of(languageOf(text)), follow];
}

export const colours = tagHighlighter([
  { tag: tags.keyword, class: "keyword" },
  { tag: tags.macroName, class: "tactic" },
  { tag: tags.definition(tags.variableName), class: "declared" },
  { tag: tags.typeName, class: "sort" },
  { tag: [tags.number, tags.string], class: "literal" },
  { tag: tags.comment, class: "comment" },
]);
