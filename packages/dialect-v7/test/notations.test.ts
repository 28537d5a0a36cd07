import { describe, expect, it } from "vitest";
import { script } from "../../../test-support/script.js";

const TWICE = 'Grammar constr constr2 := twice ["%" constr2($n)] -> [(plus $n $n)].';

describe("Grammar", () => {
  it("keeps the meaning that names had when the rule was declared", () => {
    expect(script(TWICE).run("Check [plus:nat]%plus.")).toMatch(/^\[(\w+):nat\]\((\w+\.)*plus \1 \1\) : nat->nat$/);
  });

  it("looks names up at each use, in silence, under an entry's explicit type", () => {
    const { run } = script();
    expect(run('Grammar sums sum : constr := add ["+" constr:constr0($n)] -> [(plus $n later)].')).toBe("");
    run('Grammar constr constr0 := sum ["%" sums:sum($s)] -> [$s].');
    expect(run("Check [later:bool; plus:nat->bool->Set]% + O.")).toContain("(plus O later)");
  });

  it("leaves alone the names that the action itself binds", () => {
    const { run } = script("Definition n := true. Definition f := false.");
    const rule = 'half ["%"] -> [Fix f {f [n:nat] : nat := Cases n of (S (S n)) => (S (f n)) | _ => O end}]';
    expect(run(`Grammar constr constr0 := ${rule}.`)).toBe("");
    expect(run("Eval Compute in (% (S (S O))).")).toContain("= (S O) : nat");
  });

  it("warns of a name that denotes nothing yet, and looks it up at each use", () => {
    const { run } = script();
    expect(run('Grammar constr constr0 := soon ["%"] -> [later].')).toBe("Warning: Could not globalize later");
    expect(run("Definition later := O. Check %.")).toBe("later : nat");
  });

  it("defines tactics and commands", () => {
    const { run, goals } = script(`
      Grammar tactic simple_tactic := take ["Take" identarg($h)] -> [Intro $h; Split].
      Grammar vernac vernac := prove ["Prove" constr:constr($c) "."] -> [Goal $c. ].`);
    run("Prove True->True/\\True. Take h.");
    expect(goals()).toEqual(["h : True |- True", "h : True |- True"]);
  });

  it("ends with its section, and is undone by Reset", () => {
    expect(script(`Section s. ${TWICE} Check %O. End s.`).refusal("Check %O.")).toContain("Expected");
    expect(script(`Definition m := O. ${TWICE} Check %O. Reset m.`).refusal("Check %O.")).toContain("Expected");
  });

  it("adds nothing when it is refused", () => {
    const { refusal } = script();
    expect(refusal('Grammar mine good := a ["%"] -> [(A)] with bad := b ["&"] -> [$x].')).toContain("$x is unbound");
    expect(refusal("Print Grammar mine good.")).toContain("Unknown grammar entry");
  });
});

describe("Syntax", () => {
  it("prints by its rules, and warns when one replaces another", () => {
    const { run } = script('Syntax constr level 5: p [(plus $a $b)] -> [$a:E " + " $b:L].');
    expect(run("Check (plus (plus O O) (plus O O)).")).toBe("O + O + (O + O) : nat");
    expect(run('Syntax constr level 0: p [(plus $a $a)] -> ["2" $a].')).toContain("overriding syntax rule constr:p");
    expect(run("Check (plus O O).")).toBe("2O : nat");
  });

  it("refuses a metavariable that the pattern does not bind", () => {
    expect(script().refusal("Syntax constr level 0: p [(S $a)] -> [$b].")).toContain("$b is unbound");
  });
});

describe("Infix, Distfix and Token", () => {
  it("read and print an operator with its associativity", () => {
    const { run } = script('Infix RIGHTA 7 "++" plus. Infix 6 "times" mult.');
    expect(run("Check (plus O (plus (mult O O) O)).")).toBe("O++O times O++O : nat");
    expect(run("Check (O++O)++O.")).toBe("(O++O)++O : nat");
  });

  it("read operands between tokens", () => {
    expect(script('Distfix 2 "SUM _ AND _" plus.').run("Check SUM O AND (S O).")).toBe("(plus O (S O)) : nat");
  });

  it("reserve a word", () => {
    expect(script('Token "mine".').refusal("Definition mine := O.")).toContain('the keyword "mine"');
  });

  it.each([
    ['Infix 11 "%" plus.', "between 1 and 10"],
    ['Infix LEFTA 3 "%" plus.', "6, 7, 8 or 9"],
    ['Infix 6 "" plus.', "cannot be empty"],
    ['Infix 6 "a+" plus.', "must be an identifier"],
    ['Token "1x".', "cannot start with a digit"],
  ])("refuse %s", (command, message) => {
    expect(script().refusal(command)).toContain(message);
  });
});
