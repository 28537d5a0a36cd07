import { expect, test } from "vitest";
import { conclusions, obligations, withPrograms } from "./session.ts";

const INCREASE = "Global Variable up : fun (r:Z ref)(d:Z) returns u:unit writes r pre `d>0` post `r=r@+d` end.";

test("assignments are substituted, and operators group to the right", () => {
  expect(obligations("{ `x>y` } begin y := !x - !y - 1; x := - !y * 2 end { `x<y@` }")).toEqual([
    "x : Z, y : Z, Pre1 : `x > y` |- `(-(x-(y-1)))*2 < y`",
  ]);
});

test("the statement takes inputs in alphabetical order, and returns outputs in the reverse", () => {
  const { run } = withPrograms("Correctness q begin y := !x; x := !y; true end { x=x@ }. Qed.");
  expect(run("Check q.")).toBe("q : (x:Z)Z->(sig_3 Z Z bool [_,x':Z; _:bool]`x' = x`)");
});

test("a loop must keep its invariant, give the postcondition, and start from the invariant", () => {
  expect(obligations("while !x < !y do { invariant `x<=y` as I variant `y-x` } x := !x + 1 done { x=y }")).toEqual([
    "x : Z, y : Z, phi0 : Z, x0 : Z, Variant1 : `phi0 = y-x0`, I : `x0 <= y`, resultb : bool, Test1 : `x0 < y` |- (Zwf `0` `y-(x0+1)` `y-x0`)/\\`x0+1 <= y`",
    "x : Z, y : Z, phi0 : Z, x0 : Z, Variant1 : `phi0 = y-x0`, I : `x0 <= y`, resultb : bool, Test1 : `x0 >= y` |- `x0 = y`",
    "x : Z, y : Z |- `x <= y`",
  ]);
});

test("an order other than Zwf and lt must be proved well founded", () => {
  expect(conclusions("while !x < N do { variant x for (Zwf_up N) } x := !x + 1 done")).toEqual([
    "(well_founded Z (Zwf_up N))",
    "(Zwf_up N `x0+1` x0)",
  ]);
});

test("a plain boolean tells its value to each branch", () => {
  const goals = obligations("fun (b:bool) -> (if b then x := 1 else x := 2) { `x<0` }");
  expect(goals.map((goal) => goal.slice(goal.indexOf("Test1")))).toEqual([
    "Test1 : b=true |- `1 < 0`",
    "Test1 : b=false |- `2 < 0`",
  ]);
});

test("a connective may have an annotation of its own", () => {
  expect(conclusions("if (!x>0 and !y>0) { if result then `x+y>1` else True } then x := 0")).toEqual([
    "(if result then `x+y > 1` else True)",
  ]);
});

test("every use of an array is checked", () => {
  expect(conclusions("t[1] := t[t[2]]").sort()).toEqual(["`0 <= (access t 2) < N`", "`0 <= 1 < N`", "`0 <= 2 < N`"]);
  expect(conclusions("t[begin x := !x + 1; !x end]")).toEqual(["`0 <= x+1 < N`"]);
  expect(conclusions("if not flags[5] then x := 0", "Global Variable flags : array N of bool.")).toEqual([
    "`0 <= 5 < N`",
  ]);
  expect(conclusions("let rec f (i:Z) : unit { variant i } = t[i] := 0")).toEqual(["`0 <= i0 < N`"]);
});

test("what follows an assignment knows the bounds that it checked, last operand first", () => {
  expect(obligations("begin t[t[1]] := t[2] + t[3]; y := 1 end { `y=0` }")[0]).toBe(
    "t : (array N Z), y : Z, Pre4 : `0 <= 3 < N`, Pre3 : `0 <= 2 < N`, Pre2 : `0 <= 1 < N`, Pre1 : `0 <= (access t 1) < N` |- `1 = 0`",
  );
});

test("a postcondition that is handed to a later part keeps its own past", () => {
  expect(conclusions("begin x := 1; if !y > 0 then x := 2 end { `x<x@` }")).toEqual(["`2 < x`", "`1 < x`"]);
});

test("a loop tells its invariant and its failed test, under the invariant's name", () => {
  const program = "begin while !x < N do { invariant `x<=N` as I variant `N-x` } x := N done; tt end { `x=N` }";
  expect(obligations(program).at(-1)).toBe("x : Z, x0 : Z, result : unit, I : `x0 <= N`/\\`x0 >= N` |- `x0 = N`");
});

test("a for loop tells its invariant one past the last value", () => {
  const program = "begin for i = 1 to N do { invariant `x=i` as I } x := i+1 done; tt end { `x>N` }";
  expect(obligations(program).at(-1)).toBe("x : Z, x0 : Z, result : unit, I : `x0 = N+1` |- `x0 > N`");
});

test("only evident obligations are left out", () => {
  const assertions = ["`x>0`", "`y>0`/\\`x>0`", "`1+1=2`", "`y>1`"].map((claim) => `assert { ${claim} }`);
  expect(conclusions(`{ \`x>0\`/\\\`x>1\` } { \`y>0\` } begin ${assertions.join("; ")}; tt end`)).toEqual(["`y > 1`"]);
});

test("a call proves the precondition, and yields the postcondition", () => {
  expect(obligations("begin (up x !y); y := 0 end { `x>x@` }", INCREASE)).toEqual([
    "x : Z, y : Z |- `y > 0`",
    "x : Z, y : Z, x0 : Z, result : unit, Post2 : `x0 = x+y` |- `x0 > x`",
  ]);
});

test("an argument has its value from before the call", () => {
  expect(obligations("{ `x>0` } begin (up x !x) end { `x=2*x@` }", INCREASE)).toEqual([
    "x : Z, Pre1 : `x > 0`, x0 : Z, result : unit, Post2 : `x0 = x+x` |- `x0 = 2*x`",
  ]);
});

test("the label 0 of a function is the moment of each call", () => {
  const bump = "Correctness bump fun (r:Z ref) -> (r := !r + 1) { `r=r@0+1` }. Qed.";
  expect(obligations("begin x := 5; (bump x) end { `x>5` }", bump)).toEqual([
    "x : Z, x1 : Z, result : unit, Post2 : `x1 = 5+1` |- `x1 > 5`",
  ]);
});

test("a label hides an earlier one of its name", () => {
  expect(conclusions("begin x := 1; label L; x := 2; label L; x := 3; assert { `x<x@L+x@0` } end")).toEqual([
    "`3 < 2+x`",
  ]);
});

test("a local reference does not capture the global one that a function uses", () => {
  const reset = "Global Variable reset : fun (u:unit) returns v:unit writes x post `x=0` end.";
  expect(conclusions("(let x = ref 7 in begin (reset tt); !x end) { `result=0` }", reset)).toEqual(["`7 = 0`"]);
});

test("a bound name in a hypothesis keeps clear of the variables around it", () => {
  expect(obligations("begin assert { (x:Z)`x>=x` }; x := 1 end { `x=0` }")[0]).toBe(
    "x : Z, Pre1 : (x0:Z)`x0 >= x0` |- `1 = 0`",
  );
});

test.each([
  [
    "a recursion that changes a reference",
    "let rec f (n:Z) : unit { variant n } = { `n>=0` } (if n > 0 then begin x := !x+2; (f n-1) end) { `x=x@+2*n` }",
  ],
  [
    "a recursion without annotations",
    "let rec f (n:nat) : nat { variant n for lt } = if (zerop_bool n) then O else (f (pred n))",
  ],
  ["a for loop", "{ `x=0` /\\ `N>=0` } for i = 1 to N do { invariant `x=2*(i-1)` } x := !x + 2 done"],
  ["a polymorphic function", "let get = fun (A:Set)(r:A ref) -> !r { result=r } in (get 'Z x) { result=x }"],
  [
    "a function as an argument",
    "let call = fun (g:fun (r:Z ref) returns u:unit writes r post `r=0` end) -> (g x) { `x=0` } in (call (fun (s:Z ref) -> (s := 0) { `s=0` })) { `x=0` }",
  ],
  ["inferred arguments", "(x := (fst ? ? (pair ? ? 1 tt))) { `x=1` }"],
  ["several preconditions", "let f = fun (n:Z) -> { `n>0` } { `n<9` } (x := n) { `x>0` } in (f 3) { `x>0` }"],
  ["no annotation at all", "x := 1"],
])("the kernel accepts the validation of %s", (_, program) => {
  const { run } = withPrograms();
  expect(run(`Correctness p ${program}; Try Unfold Zwf; Omega.`)).toBe("Subtree proved!");
  expect(run("Qed.")).toContain("Program p is defined");
});

test("tuples longer than the library's are declared when needed", () => {
  const names = "a b c d e f g h i".split(" ");
  const body = `begin ${names.map((name, index) => `${name} := ${index}`).join("; ")} end`;
  const { run } = withPrograms(`Global Variable ${names.join(",")} : Z ref.
    Correctness p ${body} { \`a<i\` }; Omega. Qed. Correctness q ${body}. Qed.`);
  expect(run("Check p.")).toContain("(sig_10 Z");
  expect(run("Check q.")).toContain("(tuple_10 Z");
});

test("a transparent validation runs the program", () => {
  const { run } = withPrograms("Correctness p begin y := !x * !x; x := !y + 1; !x + !y end. Defined.");
  expect(run("Eval Compute in (proj_3_3 ? ? ? (p `3` `0`)).")).toBe("= `19` : Z");
});

test("a false postcondition cannot be saved", () => {
  const { refusal } = withPrograms("Correctness p (x := 1) { `x=2` }.");
  expect(refusal("Qed.")).toContain("incomplete proof");
});
