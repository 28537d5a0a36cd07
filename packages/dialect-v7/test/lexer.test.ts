import { isCutShort } from "@bantam/sdk/dialect";
import { describe, expect, it } from "vitest";
import { lexer } from "../dist/scanner.js";

function tokens(source: string, lexicon = lexer.lexicon): string[] {
  const found: string[] = [];
  for (
    let token = lexer.readToken(source, 0, lexicon);
    !isCutShort(token);
    token = lexer.readToken(source, token.end, lexicon)
  )
    found.push(`${token.kind} ${token.text}`);
  return found;
}

describe("the lexer", () => {
  it("reads identifiers, with primes and accents, apart from keywords", () => {
    expect(tokens("x' _y1 été with with_ $v")).toEqual([
      "identifier x'",
      "identifier _y1",
      "identifier été",
      "keyword with",
      "identifier with_",
      "metavariable $v",
    ]);
  });

  it("reads letters beyond the basic plane, and composes accents", () => {
    expect(tokens("𝔸 x𝔹' M.𝔸 cafe\u0301 M.e\u0301 $e\u0301 😀")).toEqual([
      "identifier 𝔸",
      "identifier x𝔹'",
      "identifier M",
      "field 𝔸",
      "identifier caf\u00e9",
      "identifier M",
      "field \u00e9",
      "metavariable $\u00e9",
      "stray 😀",
    ]);
    expect(tokens("ou\u0300 o\u00f9", lexer.lexicon.with(["ou\u0300"]))).toEqual(["keyword où", "keyword où"]);
  });

  it("takes a dot before a letter as part of a qualified name", () => {
    expect(tokens("A.b. c")).toEqual(["identifier A", "field b", "symbol .", "identifier c"]);
  });

  it("takes the longest symbol that is declared", () => {
    expect(tokens("<->~")).toEqual(["symbol <->", "symbol ~"]);
    expect(tokens("<->~", lexer.lexicon.with(["<->~"]))).toEqual(["symbol <->~"]);
    expect(tokens(">-x")).toEqual(["symbol >", "symbol -", "identifier x"]);
  });

  it("skips nested comments, in which a string hides a closing", () => {
    expect(tokens('a (* b (* c *) "*)" **) d')).toEqual(["identifier a", "identifier d"]);
  });

  it("takes every kind of line end, tabs and form feeds as blanks", () => {
    expect(tokens("\ufeffa\r\nb\rc\td\fe")).toHaveLength(5);
  });

  it("decodes the escapes of strings", () => {
    expect(tokens('"a\\"b\\\\c\\n\\065\\\nd"')).toEqual(['string a"b\\c\nAd']);
  });
});

describe("skipSentence", () => {
  it("stops after the first dot outside names, strings and comments", () => {
    const sentence = 'Check A.b "." (* . *) § .';
    expect(lexer.skipSentence(`${sentence} Check c.`, 0)).toBe(sentence.length);
  });

  it("finds none in an open comment or string", () => {
    for (const text of ["Check (* a.", 'Check "a.', "Check a"]) expect(lexer.skipSentence(text, 0)).toBeUndefined();
  });
});
