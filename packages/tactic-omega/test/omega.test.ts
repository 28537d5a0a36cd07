import { describe, expect, test } from "vitest";
import { withOmega } from "./session.ts";

const goal = (statement: string): string => `Goal (x,y,z:Z)(n,m:nat)(P:Prop)${statement}. Intros x y z n m P; Intros.`;

const CLASSIC = [
  "`x < y` -> `(Zs x) <= y`",
  "`2*x+1 <> 2*y`",
  "`x*(1+1) = -y` -> `y <> 3`",
  "`27 <= 11*x+13*y <= 45` -> `-10 <= 7*x-9*y <= 4` -> False",
  "`6*x+10*y+15*z = 1` -> `x <> 0`",
  "`0 < x*y` -> `0 <= x*y`",
  "`x > 0` /\\ P -> `x <> 0`",
  "(`x > 0` -> P /\\ `y > 0`) -> `x = 1` -> `y >= 1`",
  "(Zne x y) -> (neq n m) -> ~x=y /\\ ~m=n",
  "(le (minus (minus n m) (pred n)) (1))",
  "(gt n m) -> (ge (mult (minus (5) (2)) n) (S (S (S (mult m (3))))))",
  "(lt n m) -> `(inject_nat n) < (inject_nat m)`",
  "(lt O (mult n m)) -> `0 < (inject_nat n)*(inject_nat m)`",
  "`x > 100000000000000000000*y` -> `y > 0` -> `x > 100000000000000000000`",
  "(le n (5000)) -> (lt n (5001))",
];

const EXTENDED = [
  "`x < y` <-> `x+1 <= y`",
  "(`x > 0` <-> `y > 0`) -> `x = 1` -> `y <> 0`",
  "[w:=`x+4`]`x < w`",
  "[Q:=`x > 0`]Q -> `x >= 0`",
  "(le n (plus (mult n m) n))",
  "`(x+1)*(y-1) = y*x-x+y-1`",
  "`(Zpred x) < x`",
  "`(inject_nat (plus n (S m))) > (inject_nat m)`",
  "(`x > 0` -> False) -> `x <= 0`",
  "`x < x` -> P",
  "`x < x` -> nat",
  "`x < x` -> Set",
  "P \\/ `x <= x`",
  "(Zne x `x+1`)",
];

describe("the fragment of Coq 7.2", () => {
  test.each(CLASSIC)("%s is proved even where failure is caught", (statement) => {
    expect(withOmega(goal(statement)).run("Try Omega. Qed.")).toContain("is defined");
  });
});

describe("the extended fragment", () => {
  test.each(EXTENDED)("%s is proved where failure is not caught, or with the option", (statement) => {
    const session = withOmega(`${goal(statement)} Try Omega. Repeat Omega. Omega Orelse Idtac. First [Omega | Idtac].`);
    expect(session.goals()).toHaveLength(1);
    session.run(`Omega. Save first. Set Omega Extended. ${goal(statement)} Try Omega. Save second.`);
  });

  test("hints keep to the fragment of Coq 7.2", () => {
    const session = withOmega(`${goal("(`x > 0` -> False) -> `x < 5`")} Auto with zarith.`);
    expect(session.goals()).toHaveLength(1);
    session.run(`Abort. ${goal("~`x > 0` -> `x < 5`")} Auto with zarith. Qed.`);
  });

  test("variables and aliases of Z", () => {
    const session = withOmega("Definition offset := Z. Goal (a,b:offset)`a <= b` -> `b <= a` -> a=b.");
    expect(session.run("Omega. Qed.")).toContain("is defined");
  });
});

describe("failure", () => {
  const refusal = (statement: string): string => withOmega(goal(statement)).refusal("Omega.");

  test("a false goal gets a counterexample", () => {
    expect(refusal("`x+y = 1` -> `x-y = 3` -> `x < y`")).toBe(
      "Omega can't solve this system. Counterexample: x = 2, y = -1.",
    );
    expect(refusal("m=(1) -> (plus (minus n m) m)=n")).toContain("Counterexample: m = 1, n = 0.");
    expect(refusal("`2 < 1`")).toContain("The goal is false");
  });

  test("what lies outside the fragment is named", () => {
    expect(refusal("`x*x >= 0`")).toContain("It treated as unknown: x*x.");
    expect(refusal("`(Zabs x) >= 0`")).toMatch(/It treated as unknown: .*x/);
    expect(refusal("(Zeven x)")).toContain("It treated (Zeven x) as unknown");
    expect(refusal("((w:Z)`w < x`) -> `0 < x`")).toContain("Not arithmetic, in whole or in part: H.");
  });

  test("the goal is left as it was", () => {
    const session = withOmega("Goal (x:Z)`x > 0` -> `x > 1`.");
    const before = session.goals();
    session.refusal("Omega.");
    expect(session.goals()).toEqual(before);
  });
});

describe("size", () => {
  const variables = Array.from({ length: 40 }, (_, i) => `x${i}`);

  test("disjunctions that do not matter are not multiplied out", () => {
    const noise = variables.slice(1).map((x, i) => `\`x${i} < ${x}\` \\/ \`x${i} > ${x}+3\``);
    const session = withOmega(`Goal (${variables.join()}:Z)${noise.join(" -> ")} -> \`x0 <> x1\`.`);
    expect(session.run("Omega. Qed.")).toContain("is defined");
  });

  test("thin bands with large coefficients are not enumerated", () => {
    const bands = "`1 <= 1000003*x+999983*y <= 900000` -> `1 <= 999979*x-1000033*y <= 900000` -> False";
    expect(withOmega(goal(bands)).run("Omega. Qed.")).toContain("is defined");
  });
});

test("a theorem takes the section hypotheses that it takes in Coq 7.2", () => {
  const session = withOmega(`Section S. Variables x,y,z:Z.
    Hypothesis needed : \`x > 1\`. Hypothesis idle : \`y > 1\`. Hypothesis taken_apart : \`0 < z < 9\`.
    Lemma positive_x : \`x > 0\`. Omega. Qed. End S.`);
  expect(session.run("Check positive_x.")).toBe("positive_x : (x,z:Z)`x > 1`->`0 < z < 9`->`x > 0`");
});

test("the flags show the system and its refutation", () => {
  const session = withOmega("Goal (x:Z)`x > 1` -> `x > 0`. Set Omega System. Switch Omega Action.");
  expect(session.run("Omega.")).toMatch(/0 <= -2 \+ x 0 <= 0 - x Absurd: 1 \* /);
  session.run('Undo. Unset Omega System. Set Omega "-action".');
  expect(session.run("Omega.")).not.toContain("0 <=");
  expect(session.refusal("Switch Omega Colour.")).toContain("no flag Colour");
});

test("ROmega", () => {
  const session = withOmega("Require ROmega. Goal (a:Z)`2 < a < 4` -> `a = 3`.");
  expect(session.run("Intros; ROmega. Qed.")).toContain("is defined");
});

test("powers and logarithms compute, and come with their hints", () => {
  const session = withOmega("Require Zpower. Require Zlogarithm.");
  expect(session.run("Eval Compute in (Zpower `3` `4`).")).toBe("= `81` : Z");
  expect(session.run("Eval Compute in (Zdiv_rest `-13` (xO xH)).")).toBe("= (`-4`,`3`) : Z*Z");
  expect(session.run("Eval Compute in (log_sup (xI (xO xH))).")).toBe("= `3` : Z");
  session.run("Goal (x:Z)`x > 3` -> `(two_p x) > 0`. Auto with zarith. Qed.");
});
