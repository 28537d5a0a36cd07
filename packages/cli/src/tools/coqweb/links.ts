import { type Sentence, textAt } from "@bantam/dialect-v7/scanner";
import { fullName, resolveName } from "@bantam/elaborator";
import type { Lexeme } from "@bantam/syntax";
import type { Session } from "@bantam/vernac";
import { findLoadedModule } from "@bantam/vernac/internal";
import type { Goals } from "./checker.ts";
import type { Definition } from "./definitions.ts";
import type { Document } from "./document.ts";
import { boundWordsOf } from "./words.ts";

/** A module, or a name in it. */
export interface Target {
  readonly module: string;
  /** The module's `.vo` file, unless it is the document's own. */
  readonly file: string | undefined;
  readonly anchor: string | undefined;
  readonly kind?: string | undefined;
}

function importedTarget(session: Session, name: string): Target | undefined {
  const { state } = session;
  const denotation = resolveName(state, name);
  const components = denotation ? fullName(state, denotation).split(".") : [];
  for (let length = components.length - 1; length > 0; length--) {
    const module = components.slice(0, length).join(".");
    const file = session.fileOfModule(module);
    if (file) return { module, file, anchor: components.slice(length).join("."), kind: denotation?.kind };
  }
  return undefined;
}

/** The names of a document at some place in it. Its own come from its text, so that it need not check. */
class Names {
  private readonly own = new Map<string, Definition[]>();
  private readonly document: Document;
  private readonly session: Session;

  constructor(document: Document, session: Session) {
    [this.document, this.session] = [document, session];
    for (const definition of document.definitions.values()) {
      for (const name of [definition.name, ...definition.companions])
        this.own.set(name, [...(this.own.get(name) ?? []), definition]);
    }
  }

  /** Runs a sentence that may bring names in, which hide the document's own. If it fails, they are only not linked. */
  load({ start, end }: Sentence): void {
    const before = this.session.state;
    this.session.run(this.document.script.text.slice(start, end));
    for (const [name, definitions] of this.own) {
      if (resolveName(before, name) !== resolveName(this.session.state, name))
        this.own.set(
          name,
          definitions.filter(({ from }) => from > start),
        );
    }
  }

  module({ text }: Lexeme): Target | undefined {
    const module = findLoadedModule(this.session.state, text);
    return module === undefined ? undefined : { module, file: this.session.fileOfModule(module), anchor: undefined };
  }

  global({ text, start }: Lexeme): Target | undefined {
    const module = this.document.name;
    const isNamed = ({ anchor, from, until }: Definition): boolean =>
      from <= start && (text.includes(".") ? `.${module}.${anchor}`.endsWith(`.${text}`) : start < until);
    const definition = this.own.get(text.replace(/.*\./, ""))?.findLast(isNamed);
    if (!definition) return importedTarget(this.session, text);
    return { module, file: undefined, anchor: definition.anchor, kind: definition.kind };
  }
}

const LOADING = /^(Require|Import|Read|Load|Cd|AddPath|AddRecPath)\b|^Add (Rec|LoadPath|ML)$/;

/** Where each name of a document is defined. The session is at the beginning of its module. */
export function findLinks(document: Document, session: Session, goals: Goals): Map<Lexeme, Target> {
  const names = new Names(document, session);
  const links = new Map<Lexeme, Target>();
  let previousEnd = 0;
  for (const sentence of document.script.sentences) {
    const isLoading = LOADING.test(`${textAt(sentence, 0)} ${textAt(sentence, 1)}`);
    if (isLoading) names.load(sentence);
    const hypotheses = new Set(goals.get(previousEnd)?.[0]?.hypotheses.map(({ name }) => name));
    const bound = boundWordsOf(
      sentence,
      (word) => names.global(word)?.kind === "constructor",
      (word) => document.definitions.has(word),
    );
    const namesSection = ["Section", "Chapter", "End"].includes(textAt(sentence, 0));
    for (const word of namesSection ? [] : sentence.words) {
      if (word.kind !== "name" || bound.has(word) || document.definitions.has(word)) continue;
      const target = isLoading ? names.module(word) : names.global(word);
      // A tactic can share its name with a global, and a hypothesis can hide one. A section variable is a hypothesis too.
      const isHidden = document.keywords.has(word)
        ? target?.kind !== "tactic"
        : hypotheses.has(word.text) && target?.kind !== "variable";
      if (target && !isHidden) links.set(word, target);
    }
    previousEnd = sentence.end;
  }
  return links;
}
