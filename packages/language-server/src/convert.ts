// From the document's terms, in offsets, to the protocol's.
import { pathToFileURL } from "node:url";
import type { Span } from "@bantam/kernel/host";
import type { Completions, Diagnostic, GoalText, OutlineItem, SymbolInfo } from "@bantam/vernac";
import {
  type ClientCapabilities,
  CompletionItemKind,
  type CompletionList,
  DiagnosticSeverity,
  type DocumentSymbol,
  type Hover,
  type Location,
  MarkupKind,
  type Diagnostic as ProtocolDiagnostic,
  type Range,
  type SymbolInformation,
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

interface Markup {
  readonly kind: MarkupKind;
  readonly block: (code: string) => string;
  readonly code: (code: string) => string;
  readonly strong: (text: string) => string;
}

const MARKDOWN: Markup = {
  kind: "markdown",
  block: fenced,
  code: (code) => `\`${code}\``,
  strong: (text) => `**${text}**`,
};
const PLAIN_TEXT: Markup = { kind: "plaintext", block: String, code: String, strong: String };

/** An editor lists the formats that it shows, the one that it prefers first. */
function hoverMarkup(client: ClientCapabilities): Markup {
  return client.textDocument?.hover?.contentFormat?.find(MarkupKind.is) === "markdown" ? MARKDOWN : PLAIN_TEXT;
}

export function symbolHover(document: TextDocument, symbol: SymbolInfo, client: ClientCapabilities): Hover {
  const { span, name, type, unproved } = symbol;
  const { kind, block, code, strong } = hoverMarkup(client);
  const range = rangeOf(document, span);
  const written = document.getText(range);
  const paragraphs = [
    block(type === "" ? written : `${written} : ${type}`),
    ...(name === written ? [] : [code(name)]),
    ...(unproved.length === 0 ? [] : [`${strong("Unproved:")} ${unproved.map(code).join(", ")}`]),
  ];
  return { range, contents: { kind, value: paragraphs.join("\n\n") } };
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
export function viewHover({ proof, messages, isPending }: View, client: ClientCapabilities): Hover | null {
  const { kind, block } = hoverMarkup(client);
  const answers = messages.filter(({ severity }) => severity === "answer").map(({ text }) => text);
  const blocks = [...answers, ...(proof ? [goalsText(proof.goals)] : [])];
  return isPending || blocks.length === 0 ? null : { contents: { kind, value: blocks.map(block).join("\n\n") } };
}

export function locationOf(document: TextDocument, { origin }: SymbolInfo): Location | null {
  if (!origin) return null;
  const uri = origin.file === undefined ? document.uri : pathToFileURL(origin.file).href;
  return { uri, range: rangeOf(TextDocument.create(uri, "coq", 0, origin.text), origin.span) };
}

/** The first version of the protocol had this many kinds of symbols, and as many kinds of completions. */
const FIRST_KINDS = 18;

function knows(kinds: { readonly valueSet?: readonly number[] } | undefined, kind: number): boolean {
  return kind <= FIRST_KINDS || (kinds?.valueSet?.includes(kind) ?? false);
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

export function completionList(
  document: TextDocument,
  { span, names }: Completions,
  client: ClientCapabilities,
): CompletionList {
  const known = (kind: CompletionItemKind): CompletionItemKind =>
    knows(client.textDocument?.completion?.completionItemKind, kind) ? kind : CompletionItemKind.Value;
  const range = rangeOf(document, span);
  const items = names.slice(0, MOST_COMPLETIONS).map(({ name, kind }) => ({
    label: name,
    kind: known(COMPLETION_KINDS[kind]),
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

export const symbolKindOf = ({ keyword }: OutlineItem): SymbolKind =>
  SYMBOL_KINDS.find(([keywords]) => keywords.test(keyword))?.[1] ?? SymbolKind.Function;

function symbolKind(item: OutlineItem, client: ClientCapabilities): SymbolKind {
  const kind = symbolKindOf(item);
  return knows(client.textDocument?.documentSymbol?.symbolKind, kind) ? kind : SymbolKind.Class;
}

/** A tree for an editor that can show one, and otherwise a list in which each symbol names its container. */
export function documentSymbols(
  document: TextDocument,
  outline: readonly OutlineItem[],
  client: ClientCapabilities,
): DocumentSymbol[] | SymbolInformation[] {
  const nested = (item: OutlineItem): DocumentSymbol => ({
    name: item.name,
    detail: item.keyword,
    kind: symbolKind(item, client),
    range: rangeOf(document, item.span),
    selectionRange: rangeOf(document, item.nameSpan),
    children: item.children.map(nested),
  });
  const flat = (item: OutlineItem, container?: OutlineItem): SymbolInformation[] => [
    {
      name: item.name,
      kind: symbolKind(item, client),
      location: { uri: document.uri, range: rangeOf(document, item.span) },
      ...(container && { containerName: container.name }),
    },
    ...item.children.flatMap((child) => flat(child, item)),
  ];
  const showsTrees = client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
  return showsTrees ? outline.map(nested) : outline.flatMap((item) => flat(item));
}
