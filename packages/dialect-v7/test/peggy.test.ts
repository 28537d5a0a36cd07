import { definePlugin } from "@bantam/sdk";
import { describe, expect, it } from "vitest";
import { generateParser } from "../../syntax/generate-parsers.js";
import { parser } from "./parsing.ts";

async function parserWith(peggy: string): Promise<ReturnType<typeof parser>> {
  const { grammar } = await import(`data:text/javascript,${encodeURIComponent(generateParser(peggy, "test"))}`);
  const plugin = definePlugin({
    name: "test",
    apply: ({ hooks }) => hooks.grammar.tap("test", (grammars) => grammars.add(grammar)),
  });
  return parser("", [plugin]);
}

describe("a plugin's Peggy grammar", () => {
  it("adds tactics that call other entries, and declares its symbols", async () => {
    const { tactic, failure } = await parserWith(`
      Tactic "tactic:simple_tactic"
        = "Chain" depth:prim.number? terms:tactic.constrarg|1.., "==>"| side:Side
          { return node("Chain", depth, terms, side, 7); }
      Side "a side" = "left" / "right"`);
    expect(tactic("Try Chain a ==> b left")).toBe('(TRY (Chain (COMMAND a) (COMMAND b) "left" 7))');
    expect(failure("Chain 2 a up.").message).toBe('Expected "==>" or a side, but found "up"');
    expect(failure("Chain.").message).toBe('Expected a number or a term, but found "."');
  });

  it("adds commands beside built-in ones that start alike, and terms", async () => {
    const { sentence } = await parserWith(`
      Command "vernac:command" = "Print" "Both" a:vernac.qualidarg b:vernac.qualidarg { return node("Both", a, b); }
      Numeral "constr:constr0" = "#" digits:prim.digits { return node("NUMERAL", digits); }`);
    expect(sentence("Print Both a b.")).toBe("(Both (QUALIDARG a) (QUALIDARG b))");
    expect(sentence("Print Both.")).toBe("(PrintId (QUALIDARG Both))");
    expect(sentence("Goal (f #123456789012345678901).")).toBe(
      '(GOAL (CONSTR (APPLIST f (NUMERAL "123456789012345678901"))))',
    );
  });

  it("is checked when it is built", () => {
    expect(() => generateParser("A = Missing", "test")).toThrow('Rule "Missing" is not defined');
    expect(() => generateParser("A = [a-z]", "test")).toThrow("no meaning in a grammar of tokens");
    expect(() => generateParser('A = "two words"', "test")).toThrow("not exactly one token");
  });
});
