import { describe, expect, it } from "vitest";
import { type BoxStyle, box, type Document, lineBreak, newline, separated, space } from "../src/printing/document.ts";
import { render } from "../src/printing/render.ts";

const words = (style: BoxStyle): Document =>
  box(style, 2, separated(space, ["alpha", "beta", "gamma", "delta", "epsilon"]));

describe("boxes", () => {
  it("keeps a box that fits on one line, unless it is vertical", () => {
    for (const style of ["h", "hv", "hov"] as const)
      expect(render(words(style))).toBe("alpha beta gamma delta epsilon");
    expect(render(words("v"))).toBe("alpha\n  beta\n  gamma\n  delta\n  epsilon");
  });

  it("takes no break, every break or the needed ones when the box is too wide", () => {
    expect(render(words("h"), { width: 20 })).toBe("alpha beta gamma delta epsilon");
    expect(render(words("hv"), { width: 20 })).toBe("alpha\n  beta\n  gamma\n  delta\n  epsilon");
    expect(render(words("hov"), { width: 20 })).toBe("alpha beta gamma\n  delta epsilon");
  });

  it("indents from the column where the box starts", () => {
    expect(render(["let ", box("v", 1, "a", lineBreak(0, 2), "b", newline, "c")])).toBe("let a\n       b\n     c");
  });

  it("aligns on tabulation marks", () => {
    const next: Document = { kind: "tabBreak", spaces: 0, indent: 0 };
    expect(render(box("t", 0, "name   ", { kind: "tab" }, "size", newline, "a", next, "1"))).toBe(
      "name   size\na      1",
    );
  });

  it("counts a character outside the basic plane as one column", () => {
    expect(render(box("hv", 0, "𝔸".repeat(8), space, "𝔹".repeat(8)), { width: 20 })).not.toContain("\n");
  });

  const nested = (depth: number): Document => (depth === 0 ? "x" : ["(", box("h", 0, () => nested(depth - 1)), ")"]);

  it("cuts boxes off at a depth, without building them", () => {
    expect(render(nested(Infinity), { depth: 4 })).toBe("(((.)))");
  });

  it("stops indenting near the right edge, and keeps a parenthesis with what it opens", () => {
    const numeral = (size: number): Document =>
      size === 0 ? "O" : ["(", box("hov", 0, "S", lineBreak(1, 1), numeral(size - 1)), ")"];
    const lines = render(numeral(60)).split("\n");
    expect(Math.max(...lines.map((line) => line.search(/\S/)))).toBe(62);
    expect(lines.filter((line) => line.endsWith("("))).toEqual([]);
  });

  it("uses no stack for depth", () => {
    expect(render(nested(30_000))).toHaveLength(60_001);
  });
});
