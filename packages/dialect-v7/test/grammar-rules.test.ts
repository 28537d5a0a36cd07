import { describe, expect, it } from "vitest";
import { showGrammarEntry } from "../src/notations/show-grammar.ts";
import { parser } from "./parsing.ts";

describe("users' rules", () => {
  const operator = (associativity: string): string =>
    `Grammar constr constr5 := ${associativity} op [constr5($a) "#" constr5($b)] -> [(f $a $b)].`;

  it("associate to the left, unless the entry says otherwise", () => {
    expect(parser(operator("")).term("a#b#c")).toBe("(APPLIST f (APPLIST f a b) c)");
    expect(parser(operator("RIGHTA")).term("a#b#c")).toBe("(APPLIST f a (APPLIST f b c))");
  });

  it("are factored with the built-in ones", () => {
    const { term } = parser('Grammar constr constr0 := p ["(" lconstr($a) "," lconstr($b) ")"] -> [(pair $a $b)].');
    expect(term("(a,b)")).toBe("(APPLIST pair a b)");
    expect(term("(a,b:T)a")).toBe("(PRODLIST T [a][b]a)");
  });

  it("look ahead over several terminals", () => {
    const { term } = parser(`
      Grammar constr constr3 := times [constr2($a) "*" constr3($b)] -> [(times $a $b)].
      Grammar constr constr1 := both [constr0($a) "*" "+" constr0($b)] -> [(both $a $b)].`);
    expect(term("a*b*+c")).toBe("(APPLIST times a (APPLIST both b c))");
  });

  it("never go back over a non-terminal", () => {
    const { failure } = parser('Grammar constr constr0 := p ["(" constr10($a) ")"] -> [$a].');
    expect(failure("Check (x:A)B.").at).toBe(":");
  });

  it("give priority to the first rule of a command, and to the later command", () => {
    const first = 'Grammar constr constr0 := a ["%"] -> [a] | b ["%"] -> [b].';
    expect(parser(first).term("%")).toBe("a");
    expect(parser(`${first} Grammar constr constr0 := c ["%"] -> [c].`).term("%")).toBe("c");
  });

  it("may be empty, and may give lists", () => {
    const { term } = parser(`
      Grammar constr items : ast list := more [constr($x) ";" items($l)] -> [($LIST $l) $x] | none [] -> [].
      Grammar constr constr0 : ast := all ["{" items($l) "}"] -> [(ALL ($LIST $l))].`);
    expect([term("{}"), term("{a;b;}")]).toEqual(["(ALL)", "(ALL b a)"]);
  });

  it("extend the entries that Peggy parses, where the longer reading wins", () => {
    const { sentence, tactic } = parser(`
      Grammar vernac vernac : ast := both ["Check" constrarg($a) "and" constrarg($b) "."] -> [(BOTH $a $b)].
      Grammar tactic tactic_expr := after [tactic_expr($a) "&" tactic_atom($b)] -> [$b; $a].`);
    expect(sentence("Check a and b.")).toBe("(BOTH (CONSTR a) (CONSTR b))");
    expect(sentence("Check a.")).toBe('(Check "CHECK" (CONSTR a))');
    expect(tactic("Fail & Idtac")).toBe("(TACTICLIST (IDTAC) (FAIL))");
  });

  it("choose among cases, with patterns that compare up to bound names", () => {
    const { term, failure } = parser(`Grammar constr constr1 :=
      same [constr0($a) "==" constr0($b)] -> case [$a] of $b -> [yes] | (APPLIST $f ($LIST $l)) -> [$f] esac.`);
    expect(term("([x]x) == ([y]y)")).toBe("yes");
    expect(term("(g a b) == c")).toBe("g");
    expect(failure("Check a == b.")).toMatchObject({ at: "a == b", message: expect.stringContaining("rule same") });
  });

  it("accept the names that entries had before V7", () => {
    expect(parser('Grammar command command0 := z ["%" lcommand($a) "%"] -> [<<(z $a)>>].').term("%a%")).toBe(
      "(APPLIST z a)",
    );
  });

  it("are refused when they call each other without reading anything", () => {
    const { failure } = parser('Grammar constr constr0 := loop [constr8($a) "!"] -> [$a].');
    expect(failure("Check a.").message).toContain("before they read anything");
  });

  it("do not loop on a continuation that reads nothing", () => {
    expect(parser("Grammar constr constr5 := again [constr5($a)] -> [$a].").term("a")).toBe("a");
  });

  it.each([
    ["x [nowhere($a)] -> [$a]", "Unknown grammar entry constr:nowhere"],
    ['x ["%"] -> [$a]', "$a is unbound"],
    ["x [ne_constr_list($a)] -> [$a]", "$a is a list"],
    ["x [constr($a)] -> [(N ($LIST $a))]", "$a is not a list"],
    ["x [constr($a)] -> [($NUM $a)]", "only in a pattern"],
    ["x [constr($a)] -> case [$a] of (N ($LIST $l) $b) -> [$b] esac", "must be the last"],
    ['x [""] -> [a]', "cannot be empty"],
  ])("are checked: %s", (rule, message) => {
    expect(() => parser(`Grammar constr constr0 : ast := ${rule}.`)).toThrow(message);
  });

  it("are listed in the order in which they are tried", () => {
    const { state } = parser('Grammar constr constr2 := not ["~" constr2($a)] -> [$a].');
    expect(showGrammarEntry(state, "constr", "constr2")).toBe('[ LEFTA\n  [ "~"; SELF\n  | constr:constr1 ] ]');
  });
});

// Each of these would take 2^60 steps without the memo of entries.
describe("nested parentheses", () => {
  const [open, close] = ["(".repeat(60), ")".repeat(60)];

  it("are read once in a tactic", () => {
    const { tactic } = parser('Grammar tactic tactic_atom0 := p ["(" tactic_expr($t) "!" ")"] -> [$t].');
    expect(tactic(`${open}Idtac${close}`)).toBe("(IDTAC)");
  });

  it("are refused at once in a term", () => {
    const { failure } = parser('Grammar constr constr6 := x [constr3($a) "!"] -> [$a].');
    expect(failure(`Check ${open}.`).message).toBe('Expected a term, but found "."');
  });
});
