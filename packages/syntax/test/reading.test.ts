import { Environment } from "@bantam/kernel";
import { Plugins, State } from "@bantam/kernel/host";
import { describe, expect, it } from "vitest";
import {
  below,
  extendGrammar,
  grammarFrom,
  Lexer,
  listEntry,
  nodeAction,
  parseEntry,
  parseSentence,
  passOn,
  scanSentences,
  showRawTree,
  showTree,
  syntaxInForce,
  tableEntry,
  tokenParser,
  variableTree,
} from "../src/index.ts";

const lexer = new Lexer({ tokens: ["sum", "+", "*", "(", ")", ",", "-"], bullet: /-+/y });
const name = {
  name: "constr:name",
  type: "tree",
  description: "a name",
  parse: tokenParser("identifier", variableTree),
};
const plus = ({ children: [left, right] }, { print }) => ({
  level: 1,
  document: [print(left, 1), "+", print(right, below(1))],
});
const sums = {
  name: "sums",
  lexer,
  entries: [
    tableEntry("constr:constr", { "constr '+' atom": nodeAction("PLUS"), atom: passOn }),
    tableEntry("constr:atom", { name: passOn, "'(' constr ')'": passOn }, "an atom"),
    listEntry("constr:terms", "constr", ","),
    tableEntry("vernac:vernac", { "'sum' constr:terms '.'": nodeAction("SUM") }),
  ],
  modules: [{ name: "names", tokens: [], entries: [name] }],
  printers: { constr: { PLUS: plus } },
};
const bare = new State(Environment.empty("Top"), new Plugins([]));
const state = bare.set(syntaxInForce, sums);

describe("a lexer", () => {
  const strings = (stringEscape, text) => new Lexer({ tokens: [], stringEscape }).readToken(text, 0).text;

  it("escapes a quote as its rules say", () => {
    expect(strings(undefined, '"a""b\\" c"')).toBe('a"b\\');
    expect(strings("\\", '"a\\"b""c"')).toBe('a"b');
  });

  it("takes other characters in names only if its rules say so", () => {
    expect(lexer.readToken("a'@b", 0).text).toBe("a'");
    expect(new Lexer({ tokens: [], nameCharacters: "@" }).readToken("a'@b", 0).text).toBe("a'@b");
  });

  it("ends a sentence at a dot, or after a bullet that starts it", () => {
    const text = '-- sum A.b - (* . *) "." c. (* d *) - e';
    const sentences = [...scanSentences(lexer, text)];
    expect(sentences.map(({ start, end }) => text.slice(start, end))).toEqual([
      "--",
      'sum A.b - (* . *) "." c.',
      "-",
      "e",
    ]);
    expect(sentences[1].words.map((word) => word.text)).toEqual(["sum", "A.b", "-", '"."', "c", "."]);
  });
});

describe("a concrete syntax", () => {
  it("reads by its tables, and says what it expected", () => {
    expect(showRawTree(parseSentence(state, "sum a+b+c, d.", 0).tree)).toBe("(SUM (PLUS (PLUS a b) c) d)");
    expect(() => parseSentence(state, "sum a+sum.", 0)).toThrow('Expected an atom, but found the keyword "sum"');
  });

  it("prints with the parentheses that its levels call for", () => {
    expect(showTree(state, parseEntry(state, "constr:constr", "((a+b)+(c+d))"))).toBe("a+b+(c+d)");
  });

  it("gets the extensions that name it, in later states alone", () => {
    const star = tableEntry("constr:atom", { "'*'": nodeAction("STAR") });
    const extend = ({ lexicon, entries }) => grammarFrom(lexicon, new Map(entries).set(star.name, star));
    const read = (from) => showRawTree(parseEntry(from, "constr:constr", "*"));
    expect(read(extendGrammar(state, "sums", extend))).toBe("(STAR)");
    expect(() => read(extendGrammar(state, "other", extend))).toThrow("Expected an atom");
    expect(() => read(state)).toThrow("Expected an atom");
  });

  it("must be in force", () => {
    expect(() => parseSentence(bare, "sum a.", 0)).toThrow("No dialect is in force");
  });
});
