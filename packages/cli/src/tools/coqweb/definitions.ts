import { opensProof, outerWords, type Script, type Sentence, textAt } from "@bantam/dialect-v7/scanner";
import type { Lexeme } from "@bantam/syntax";

/** A name that a file introduces. */
export interface Definition {
  readonly name: string;
  readonly kind: string;
  readonly lexeme: Lexeme;
  readonly sentence: Sentence;
  /** Unique in its file. For a global it is the full name without the module's, so that another file can link to it unseen. */
  readonly anchor: string;
  /** Names that are declared along with it, and written nowhere. */
  readonly companions: readonly string[];
  /** The offsets between which the plain name denotes it. */
  readonly from: number;
  until: number;
}

type Naming = readonly [index: number, kind: string];

/** The names that follow one of some words, outside all brackets. */
function namesAfter(sentence: Sentence, leaders: readonly string[], kind: string): Naming[] {
  return outerWords(sentence).flatMap((word, index): Naming[] => (leaders.includes(word) ? [[index + 1, kind]] : []));
}

function inductiveNames(sentence: Sentence): Naming[] {
  const types = namesAfter(sentence, ["Inductive", "CoInductive", "with"], "inductive type").map(
    ([index, kind]): Naming => [["Set", "Prop", "Type"].includes(textAt(sentence, index)) ? index + 1 : index, kind],
  );
  return [
    ...types,
    ...namesAfter(sentence, [":=", "|"], "constructor").filter(([index]) => textAt(sentence, index + 1) === ":"),
  ];
}

function recordNames(sentence: Sentence): Naming[] {
  const brace = outerWords(sentence).lastIndexOf("{");
  const inside = { ...sentence, words: sentence.words.slice(brace + 1) };
  const fields = [[0], ...namesAfter(inside, [";"], "")].map(([index]): Naming => [brace + 1 + index, "field"]);
  return [[textAt(sentence, 1) === ">" ? 2 : 1, "record"], ...namesAfter(sentence, [":="], "constructor"), ...fields];
}

function namesIn(sentence: Sentence): Naming[] {
  const [first, second] = [textAt(sentence, 0), textAt(sentence, 1)];
  const following = (...qualifiers: string[]): number =>
    1 + sentence.words.slice(1).findIndex(({ text }) => !qualifiers.includes(text));
  switch (first) {
    case "Theorem":
    case "Lemma":
    case "Fact":
    case "Remark":
      return [[1, first.toLowerCase()]];
    case "Correctness":
    case "Decl":
    case "Save":
      return [[following("Theorem", "Lemma", "Fact", "Remark"), "theorem"]];
    case "Definition":
    case "Defined":
    case "Local":
    case "Let":
    case "SubClass":
      return [[following("SubClass"), "definition"]];
    case "Coercion":
    case "Identity":
    case "Canonical":
      return first === "Identity" || outerWords(sentence).includes(":=")
        ? [[following("Coercion", "Local", "Structure"), "definition"]]
        : [];
    case "Axiom":
    case "Parameter":
    case "Parameters":
      return namesAfter(sentence, [first, ",", ";"], "axiom");
    case "Variable":
    case "Variables":
    case "Hypothesis":
    case "Hypotheses":
      return namesAfter(sentence, [first, ",", ";"], "variable");
    case "Fixpoint":
    case "CoFixpoint":
    case "Scheme":
      return namesAfter(sentence, [first, "with"], "definition");
    case "Inductive":
    case "CoInductive":
    case "Mutual":
      return inductiveNames(sentence);
    case "Record":
    case "Structure":
      return recordNames(sentence);
    case "Syntactic":
      return [[2, "abbreviation"]];
    case "Tactic":
    case "Meta":
    case "Recursive":
      return namesAfter(sentence, ["Definition", "And"], "tactic");
    case "Derive":
      return [[following("Dependent", "Inversion", "Inversion_clear"), "lemma"]];
    case "Add":
      return second === "Morphism" ? [[sentence.words.length - 2, "lemma"]] : [];
    default:
      return [];
  }
}

function companionsOf(name: string, kind: string): string[] {
  if (kind !== "inductive type" && kind !== "record") return [];
  return [`${name}_ind`, `${name}_rec`, `${name}_rect`, ...(kind === "record" ? [`Build_${name}`] : [])];
}

/** How many of the open sections a name keeps before it: it can be used without them only until the last of those ends. */
function sectionsKept(sentence: Sentence, kind: string, depth: number): number {
  if (kind === "fact") return Math.max(0, depth - 1);
  return ["variable", "remark"].includes(kind) || ["Local", "Let"].includes(textAt(sentence, 0)) ? depth : 0;
}

const isRecursive = (sentence: Sentence): boolean =>
  /Fixpoint|Inductive|Mutual|Record|Structure|Variable|Hypothes|Recursive/.test(textAt(sentence, 0));

export function findDefinitions({ sentences, proofs }: Script): Definition[] {
  const definitions: Definition[] = [];
  const sections: { name: string; locals: Definition[] }[] = [];
  const uses = new Map<string, number>();
  for (const sentence of sentences) {
    if (["Section", "Chapter"].includes(textAt(sentence, 0))) sections.push({ name: textAt(sentence, 1), locals: [] });
    if (textAt(sentence, 0) === "End") for (const local of sections.pop()?.locals ?? []) local.until = sentence.end;
    for (const [index, kind] of namesIn(sentence)) {
      const lexeme: Lexeme | undefined = sentence.words[index];
      if (lexeme?.kind !== "name") continue;
      const kept = sections.slice(0, sectionsKept(sentence, kind, sections.length));
      const path = [...kept.map(({ name }) => name), lexeme.text].join(".");
      const earlier = uses.get(path) ?? 0;
      uses.set(path, earlier + 1);
      const end = opensProof(sentence) ? (proofs.get(sentence) ?? sentence).end : sentence.end;
      const definition: Definition = {
        name: lexeme.text,
        kind,
        lexeme,
        sentence,
        anchor: earlier === 0 ? path : `${path}-${earlier + 1}`,
        companions: companionsOf(lexeme.text, kind),
        from: isRecursive(sentence) ? sentence.start : end,
        until: Infinity,
      };
      definitions.push(definition);
      kept.at(-1)?.locals.push(definition);
    }
  }
  return definitions;
}
