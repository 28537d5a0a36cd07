import { parseEntry, showTree } from "@bantam/sdk";
import { describe, expect, it } from "vitest";
import { script } from "../../../test-support/script.js";

// The plugin is tested on the prelude alone, with rules like those of the library.
const NATURALS = `Declare ML Module "numerals".
  Grammar constr constr10 := numeral [nat:number($n)] -> [$n] with pattern := numeral [nat:pat_number($n)] -> [$n].
  Syntax constr level 10: O [O] -> ["0"] | S [(S $n)] -> [$n:"nat_printer"].`;

describe("numerals of nat", () => {
  const { run, refusal } = script(NATURALS);

  it("are read and printed", () => {
    expect(run("Eval Compute in (mult (6) (S (S (0)))).")).toBe("= (12) : nat");
  });

  it("leave a chain that ends in a variable as it is", () => {
    expect(run("Check [n:nat](S (S (plus n (1)))).")).toBe("[n:nat](S (S (plus n (1)))) : nat->nat");
  });

  it("may be deeper than the stack", () => {
    expect(run("Check (20000).")).toBe("(20000) : nat");
  });

  it("are patterns", () => {
    run("Definition two := [n:nat]Cases n of (2) => true | _ => false end.");
    expect(run("Eval Compute in ((two (2)),(two (3))).")).toBe("= (true,false) : bool*bool");
  });

  it("are refused when they could not fit in memory", () => {
    expect(refusal("Check (10000000000).")).toContain("unary");
  });
});

describe("literals of Z and R", () => {
  const { session } = script(`Declare ML Module "numerals".
    Syntax constr level 0:
      pos [<<(APPLIST (MUTCONSTRUCT Coq.ZArith.fast_integer.Z 0 2) $p)>>] -> [$p:"positive_printer"]
    | neg [<<(APPLIST (MUTCONSTRUCT Coq.ZArith.fast_integer.Z 0 3) $p)>>] -> [$p:"negative_printer_inside"]
    | real [<<(APPLIST (CONST Coq.Reals.Rdefinitions.Rplus) $_ $r)>>] -> [$r:"r_printer_outside"].`);
  const echo = (entry: string, text: string): string => showTree(session.state, parseEntry(session.state, entry, text));

  it("print as they were read, at any length", () => {
    const long = "9876543210".repeat(500);
    for (const digits of ["1", "6", "4294967296", long]) expect(echo("znatural:number", digits)).toBe(`\`${digits}\``);
    expect(echo("znatural:negnumber", "037")).toBe("(-37)");
    expect(echo("rnatural:rnumber", "2")).toBe("``2``");
    expect(echo("rnatural:rnumber", "15000")).toBe("``15000``");
  });

  it("put the lowest bit outermost", () => {
    const positions = JSON.stringify(parseEntry(session.state, "znatural:number", "6"), ["children", "value"]);
    // POS is the second constructor of Z; xO, xI and xH are the second, first and third of positive.
    expect(positions.match(/[1-3]/g)).toEqual(["2", "2", "1", "3"]);
  });
});
