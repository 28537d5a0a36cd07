import { parseSentence } from "@bantam/sdk";
import { describe, expect, it } from "vitest";
import { adviseOnModernSyntax } from "../src/text/modern-syntax.ts";
import { parser } from "./parsing.ts";

const { sentence, tactic, failure, state } = parser();

describe("commands", () => {
  it.each([
    ["Lemma l : P.", '(StartProof "LEMMA" l (CONSTR P))'],
    ["Definition f [x:A] : B.", '(StartProof "DEFINITION" f (CONSTR (PRODLIST A [x]B)))'],
    [
      "Local f [x:A] := Eval Red in x : B.",
      '(DEFINITION "LOCAL" f (CONSTR (LAMBDALIST A [x]x)) (CONSTR (PRODLIST A [x]B)) (TACTIC_ARG (REDEXP (Red))))',
    ],
    ["Variables x,y:A; z:B.", '(VARIABLE "VARIABLES" (BINDERLIST (BINDER A x y) (BINDER B z)))'],
    [
      "Inductive t [A:Set] : Set := | c : t.",
      '(MUTUALINDUCTIVE "Inductive" (VERNACARGLIST (VERNACARGLIST t (CONSTR (SET)) (BINDERLIST (BINDER (SET) A)) (BINDERLIST (BINDER t c)))))',
    ],
    ["Inductive Prop t := .", '(ONEINDUCTIVE "Inductive" t (CONSTR (PROP)) (BINDERLIST) (BINDERLIST))'],
    [
      "Record > r : Type := {f :> A}.",
      '(RECORD "COERCION" r (BINDERLIST) (CONSTR (TYPE)) (VERNACARGLIST) (VERNACARGLIST (VERNACARGLIST "COERCION" "ASSUM" f (CONSTR A))))',
    ],
    ["Coercion Local f : A >-> B.", '(COERCION "LOCAL" "" (QUALIDARG f) (QUALIDARG A) (QUALIDARG B))'],
    ["Implicits f [].", '(IMPLICITS "" (QUALIDARG f))'],
    ["Require Export A.B.", '(Require "EXPORT" "UNSPECIFIED" (QUALIDARG A B))'],
    ["Set Printing Depth 5.", "(SetTableField Printing Depth 5)"],
    ["Test Printing Let A.t.", "(MemTableField Printing Let (QUALIDARG A t))"],
    ["Print A.b.", "(PrintId (QUALIDARG A b))"],
    ["Time [Undo. Save Fact f.].", '(Time (VernacList (UNDO 1) (SaveAnonymous "FACT" f)))'],
    ["2: Idtac.", "(SOLVE 2 (TACTIC (IDTAC)))"],
    ["Read x.", "(SOLVE 1 (TACTIC (APP Read x)))"],
    ["Recursive Tactic Definition T x := T.", "(TACDEF T (AST (REC (RECCLAUSE T (FUNVAR x) T))))"],
    [
      "Theorem t : P := Proof Idtac. Qed.",
      '(TheoremProof "THEOREM" t (CONSTR P) (VERNACARGLIST (VERNACCALL "SOLVE" 1 (TACTIC (IDTAC)))))',
    ],
  ])("reads %s", (text, tree) => {
    expect(sentence(text)).toBe(tree);
  });

  it("reads no further than the dot", () => {
    expect(parseSentence(state, "(* a *) Qed. (* open", 0)?.span).toEqual({ start: 8, end: 12 });
    expect(parseSentence(state, "Qed. (* a *) ", 4)).toBeUndefined();
  });
});

describe("the tactic language", () => {
  it.each([
    ["a; b Orelse c; [d|e]", "(TACTICLIST (TACTICLIST a (ORELSE b c)) (TACLIST d e))"],
    ["Try a Orelse b; c", "(TACTICLIST (TRY (ORELSE a b)) c)"],
    ["Do 2 a Orelse b", "(ORELSE (DO 2 a) b)"],
    ["T x 'y ?1 () (U 2)", "(APP T x (COMMAND y) (COMMAND (META 1)) (VOID) (APP U 2))"],
    [
      "Let x = a And y = b In Fun z -> x; y",
      "(LET (LETDECL (LETCLAUSE x a) (LETCLAUSE y b)) (FUN (FUNVAR z) (TACTICLIST x y)))",
    ],
    ["Rec f x -> f x In f", "(REC (RECDECL (RECCLAUSE f (FUNVAR x) (APP f x))) f)"],
    [
      "Match t With [C[?1]] -> a | _ -> Fail 1",
      "(MATCH (COMMAND t) (MATCHRULE (SUBTERM C (COMMAND (META 1))) a) (MATCHRULE (FAIL 1)))",
    ],
    [
      "Match Context With | [h:A; _:[B] |- ?] -> a",
      "(MATCHCONTEXT (MATCHCONTEXTRULE (MATCHCONTEXTHYPS h (TERM (COMMAND A))) (MATCHCONTEXTHYPS (SUBTERM (COMMAND B))) (TERM (COMMAND (ISEVAR))) a))",
    ],
  ])("reads %s", (text, tree) => {
    expect(tactic(text)).toBe(tree);
  });
});

describe("syntax errors", () => {
  it.each([
    ["Check f x.", "x", 'Expected ".", but found "x"'],
    ["Check A-> .", ".", 'Expected a term, but found "."'],
    ["Check (f x.", ".", 'Expected ",", ":" or ")", but found "."'],
    ["Definition end := a.", "end", 'Expected a name, but found the keyword "end"'],
    ["Check if a then b.", ".", 'Expected "else", but found "."'],
    ["Try .", ".", 'Expected a tactic, but found "."'],
    ["Lemm l : P.", ":", 'No command starts with "Lemm"'],
    ["Idtac; Idtac.Idtac.", ".Idtac", "A dot ends a sentence only when no letter follows it"],
    ["Load \u201cf\u201d.", "\u201c", "curly quote"],
    ["Check\u00a0x.", "\u00a0", "U+00A0 is a non-breaking space"],
  ])("explains %s", (text, at, message) => {
    expect(failure(text)).toMatchObject({
      at,
      message: expect.stringContaining(message),
      refusal: { incomplete: false },
    });
  });

  it.each([
    ["Check (* a (* b *) c.", 6, "comment is never closed"],
    ['Load "a. ', 5, "string is never closed"],
    ["Check (f x", 9, "the end of the input"],
  ])("tells that %s is incomplete", (text, offset, message) => {
    expect(failure(text)).toMatchObject({
      offset,
      message: expect.stringContaining(message),
      refusal: { incomplete: true },
    });
  });

  it("refuses tactics that are nested beyond the stack", () => {
    expect(failure(`${"Try ".repeat(100_000)}Idtac.`).message).toContain("nested too deeply");
  });
});

describe("advice on today's syntax", () => {
  it.each([
    ["Lemma l : forall x, P x.", "(x:A)P"],
    ["Check (fun x => x).", "[x:A]t"],
    ["Check match n with O => O end.", "Cases"],
    ["Intros; try reflexivity.", "`reflexivity` is written `Reflexivity`"],
    ["Definition f (x:A) := x.", "square brackets"],
  ])("is given for %s", (text, advice) => {
    expect(adviseOnModernSyntax(text)).toContain(advice);
  });

  it.each(["Check (x:A; left:B)(f left).", 'Comments "fun x => x" (* forall x, *).', "Compute in H."])(
    "is not given for %s",
    (text) => {
      expect(adviseOnModernSyntax(text)).toBeUndefined();
    },
  );
});
