// From the document's terms, in offsets, to the protocol's.
import { pathToFileURL } from "node:url";
import type { Span } from "@bantam/kernel/host";
import type { Completions, Diagnostic, GoalText, OutlineItem, SymbolInfo } from "@bantam/vernac";
import {
  CompletionItemKind,
  type CompletionList,
  DiagnosticSeverity,
  type DocumentSymbol,
  type Hover,
  type Location,
  type Diagnostic as ProtocolDiagnostic,
  type Range,
  SymbolKind,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { View } from "./channel.ts";

export function rangeOf(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function diagnosticOf(document: TextDocument, diagnostic: Diagnostic): ProtocolDiagnostic {
  const { span, severity, message, isUnproved } = diagnostic;
  return {
    range: rangeOf(document, span),
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: "bantam",
    message,
    ...(isUnproved && { code: "unproved" }),
  };
}

/** Numerals are written between backquotes, so the fence must be longer than any run of them. */
function fenced(code: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}coq\n${code}\n${fence}`;
}

const markdown = (paragraphs: readonly string[]): Hover["contents"] => ({
  kind: "markdown",
  value: paragraphs.join("\n\n"),
});

export function symbolHover(document: TextDocument, { span, name, type, unproved }: SymbolInfo): Hover {
  const range = rangeOf(document, span);
  const written = document.getText(range);
  const paragraphs = [
    fenced(type === "" ? written : `${written} : ${type}`),
    ...(name === written ? [] : [`\`${name}\``]),
    ...(unproved.length === 0 ? [] : [`**Unproved:** ${unproved.map((lemma) => `\`${lemma}\``).join(", ")}`]),
  ];
  return { range, contents: markdown(paragraphs) };
}

function goalsText([first, ...others]: readonly GoalText[]): string {
  if (!first) return "No goal is left.";
  return [
    ...first.hypotheses.map(({ name, type, value }) => `${name} ${value === undefined ? "" : `:= ${value} `}: ${type}`),
    "============================",
    first.conclusion,
    ...others.map(({ conclusion }, index) => `\nsubgoal ${index + 2} is:\n${conclusion}`),
  ].join("\n");
}

/** The answer to `bantam/goals`, with a plain text for editors that lay out nothing themselves. */
export function goalsAnswer(view: View): object {
  const { proof, messages, isPending } = view;
  const paragraphs = [
    ...(isPending ? ["Checking has not got here yet."] : []),
    proof ? goalsText(proof.goals) : "No proof is in progress here.",
    ...messages.map(({ text }) => text),
  ];
  return { ...view, proof: proof ?? null, text: paragraphs.join("\n\n") };
}

/** For editors that have no panel of goals. */
export function viewHover({ proof, messages, isPending }: View): Hover | null {
  const answers = messages.filter(({ severity }) => severity === "answer").map(({ text }) => text);
  const blocks = [...answers, ...(proof ? [goalsText(proof.goals)] : [])];
  return isPending || blocks.length === 0 ? null : { contents: markdown(blocks.map(fenced)) };
}

export function locationOf(document: TextDocument, { origin }: SymbolInfo): Location | null {
  if (!origin) return null;
  const uri = origin.file === undefined ? document.uri : pathToFileURL(origin.file).href;
  return { uri, range: rangeOf(TextDocument.create(uri, "coq", 0, origin.text), origin.span) };
}

const COMPLETION_KINDS = {
  hypothesis: CompletionItemKind.Variable,
  variable: CompletionItemKind.Variable,
  constant: CompletionItemKind.Constant,
  inductive: CompletionItemKind.Enum,
  constructor: CompletionItemKind.Constructor,
  abbreviation: CompletionItemKind.Reference,
  module: CompletionItemKind.Module,
  keyword: CompletionItemKind.Keyword,
} as const;

const MOST_COMPLETIONS = 500;

export function completionList(document: TextDocument, { span, names }: Completions): CompletionList {
  const range = rangeOf(document, span);
  const items = names.slice(0, MOST_COMPLETIONS).map(({ name, kind }) => ({
    label: name,
    kind: COMPLETION_KINDS[kind],
    sortText: `${kind === "hypothesis" ? 0 : 1}${name}`,
    textEdit: { range, newText: name },
  }));
  return { isIncomplete: names.length > MOST_COMPLETIONS, items };
}

const SYMBOL_KINDS: readonly (readonly [RegExp, SymbolKind])[] = [
  [/^(Section|Chapter)/, SymbolKind.Namespace],
  [/Inductive/, SymbolKind.Enum],
  [/^(Record|Structure)/, SymbolKind.Struct],
  [/^Constructor/, SymbolKind.Constructor],
  [/^Field/, SymbolKind.Field],
  [/^(Variable|Hypothes|Axiom|Parameter)/, SymbolKind.Variable],
  [/^(Theorem|Lemma|Fact|Remark|Decl)/, SymbolKind.Method],
];

export function documentSymbol(document: TextDocument, item: OutlineItem): DocumentSymbol {
  return {
    name: item.name,
    detail: item.keyword,
    kind: SYMBOL_KINDS.find(([keywords]) => keywords.test(item.keyword))?.[1] ?? SymbolKind.Function,
    range: rangeOf(document, item.span),
    selectionRange: rangeOf(document, item.nameSpan),
    children: item.children.map((child) => documentSymbol(document, child)),
  };
}
