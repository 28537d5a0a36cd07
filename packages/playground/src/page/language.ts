import { StreamLanguage, type StringStream } from "@codemirror/language";
import { tagHighlighter, tags } from "@lezer/highlight";

const wordsOf = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** The commands that are followed by the name that they declare. */
const DECLARATIONS = wordsOf(`Axiom CoFixpoint CoInductive Definition Fact Fixpoint Hypothesis Inductive Lemma Local
  Parameter Parameters Record Remark Scheme Section Structure Theorem Variable Variables Correctness`);
const COMMANDS =
  wordsOf(`Abort Add Canonical Chapter Check Coercion Declare Defined Derive Distfix End Eval Export Extract
  Extraction Focus Goal Grammar Hint Hints Identity Immediate Implicit Implicits Import Infix Inspect Load Locate Meta
  Module Mutual Opaque Print Proof Qed Read Recursive Remove Require Reset Resolve Restart Save Search SearchAbout
  SearchPattern SearchRewrite Set Show Syntactic Syntax Tactic Test Time Token Transparent Undo Unfocus Unset Write`);
const KEYWORDS = wordsOf(
  "ALL ALLT Case Cases CoFix EX EX2 EXT EXT2 Fix Match as else end if in let of then using with",
);
const SORTS = wordsOf("Prop Set Type");
const TACTICALS = wordsOf("Abstract Do First Info Orelse Progress Repeat Solve Try");

interface Place {
  commentDepth: number;
  isInString: boolean;
  /** What the next word would be. */
  expects: "sentence" | "command" | "name" | "tactic" | "term";
  isInTactic: boolean;
}

function readString(stream: StringStream, place: Place): string {
  stream.match(/^(?:[^"\\]|\\.?)*/);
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
    place.expects = DECLARATIONS.has(word) ? "name" : word === "Check" || word === "Goal" ? "term" : "command";
    return "keyword";
  }
  if (expects === "name") return "variableName.definition";
  if (expects === "sentence") place.isInTactic = true;
  if (place.isInTactic && TACTICALS.has(word)) place.expects = "tactic";
  if (place.expects === "tactic" || ((expects === "sentence" || expects === "tactic") && /^[A-Z]/.test(word)))
    return "macroName";
  return SORTS.has(word) ? "typeName" : KEYWORDS.has(word) ? "keyword" : null;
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

/** Colours by the look of the words alone, since the grammar changes as a script runs. */
export const vernacular = StreamLanguage.define<Place>({
  name: "coq",
  startState: () => ({ commentDepth: 0, isInString: false, expects: "sentence", isInTactic: false }),
  token: readToken,
  languageData: { commentTokens: { block: { open: "(*", close: "*)" } }, wordChars: "'" },
});

export const colours = tagHighlighter([
  { tag: tags.keyword, class: "keyword" },
  { tag: tags.macroName, class: "tactic" },
  { tag: tags.definition(tags.variableName), class: "declared" },
  { tag: tags.typeName, class: "sort" },
  { tag: [tags.number, tags.string], class: "literal" },
  { tag: tags.comment, class: "comment" },
]);
