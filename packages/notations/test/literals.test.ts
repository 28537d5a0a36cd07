import { describe, expect, test } from "vitest";
import { testReadings } from "../../../test-support/reading.js";
import { script8 } from "../../../test-support/script.js";

describe("binary numbers", () => {
  testReadings(`Require Import BinNums BinPosDef BinNatDef BinIntDef. Notation "- x" := (Z.opp x) : Z_scope.`, [
    ["6%positive", "xO (xI xH)"],
    ["0%N", "N0"],
    ["(-5)%Z", "Zneg (xI (xO xH))"],
    ["(- (5))%Z", "Z.opp 5%Z"],
    ["fun z => match z with (-1)%Z => true | _ => false end", "fun z => match z with Zneg xH => true | _ => false end"],
    ["0%positive", /Cannot interpret this number as a value of type positive/],
  ]);
});

describe("strings", () => {
  testReadings("Require Import Ascii String.", [
    ['"A"%char', "Ascii true false false false false false true false"],
    ['"065"%char', '"A"%char'],
    ['"a""b"%string', 'String "a" (String "034" (String "b" EmptyString))'],
    ['"é"%string', 'String "195" (String "169" EmptyString)'],
    ['"ab"%char', /Cannot interpret this string/],
    ['"a"', /No interpretation for string "a"/],
  ]);
});

test("a large numeral of nat needs no stack", () => {
  expect(script8().run("Definition large := 50000. Check large.")).toBe("large : nat");
});

test("a user's functions read and print numerals", () => {
  const session = script8(`Require Import BinNums. Inductive sign := Minus | Zero | Plus.
    Definition read z := match z with Z0 => Some Zero | Zpos xH => Some Plus | Zneg xH => Some Minus | _ => None end.
    Definition show s := match s with Minus => Zneg xH | Zero => Z0 | Plus => Zpos xH end.
    Declare Scope sign_scope. Delimit Scope sign_scope with sign.
    Number Notation sign read show : sign_scope.`);
  expect(session.run("Check Plus.")).toBe("1%sign : sign");
  expect(session.run("Compute match (-1)%sign with Minus => true | _ => false end.")).toBe("= true : bool");
  expect(session.refusal("Check 2%sign.")).toMatch(/Cannot interpret this number as a value of type sign/);
  expect(session.refusal("Number Notation sign show read : sign_scope.")).toMatch(/show should go from/);
});

test("a huge numeral of nat is left as its digits", () => {
  const session = script8("Definition huge := 1000000000.");
  expect(session.run("Print huge.")).toMatch(/Nat.of_num_uint \(Number.UIntDecimal \(Decimal.D1 \(Decimal.D0/);
  expect(session.run("Compute Nat.eqb 0x186A1 (S 100000).")).toBe("= true : bool");
});

test("functions may take digits and bytes", () => {
  const session = script8(`Require Import Coq.Init.Byte.
    Inductive boxed := Box (n : nat). Inductive text := Text (bytes : list byte).
    Definition box d := Box (Nat.of_num_uint d). Definition unbox '(Box n) := Nat.to_num_uint n.
    Definition text_of := Text. Definition bytes_of '(Text bytes) := bytes.
    Declare Scope own. Open Scope own.
    Number Notation boxed box unbox : own. String Notation text text_of bytes_of : own.`);
  expect(session.run("Compute let '(Box n) := 0x10 in Box (S n).")).toBe("= 17 : boxed");
  expect(session.run(`Compute let '(Text bytes) := "bc" in Text (cons "a"%byte bytes).`)).toBe('= "abc" : text');
});
