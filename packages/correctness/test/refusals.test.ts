import { expect, test } from "vitest";
import { withPrograms } from "./session.ts";

const { session, run } = withPrograms(`
  Global Variable both : fun (a,b:Z ref) returns u:unit reads b writes a end.
  Global Variable total : fun (a,b:Z ref) returns s:Z reads a,b end.
  Global Variable addTo : fun (a:Z ref) returns u:unit reads y writes a end.
  Global Variable later : fun (a:Z ref) returns f:fun (u:unit) returns v:unit reads y writes a end end.`);

// The place of each fault lies between ‹ and ›.
test.each([
  ["(both x ‹x›)", "x is passed as a and as b"],
  ["(addTo ‹y›)", "alias"],
  ["‹((later y) tt)›", "knows y by two names"],
  ["let z = ‹x› in z := 1", "alias"],
  ["let z = ref ‹t› in tt", "alias"],
  ["let rec f (u:unit) : ‹Z ref› { variant x } = tt", "two names"],
  ["let z = ref ‹addTo› in tt", "cannot be stored"],
  ["let z = ref 0 in ‹fun (u:unit) -> z := 1›", "ends with its"],
  ["x := ‹true›", "has type bool, but should have type Z"],
  ["x := !x + ‹tt›", "has type unit"],
  ["t[‹O›] := 1", "This index has type nat"],
  ["t[0] := ‹O›", "has type nat"],
  ["‹x›[0] := 1", "not an array"],
  ["!‹t›", "not a reference"],
  ["‹N› := 1", "no reference or array named N"],
  ["fun (n:Z) -> ‹n› := 1", "is a value"],
  ["if ‹!x› then tt", "This test has type Z"],
  ["if ‹begin x := 1; true end› then tt", "changes x"],
  ["if ‹begin true end› then tt", "needs a postcondition"],
  ["‹if true then 1›", "Z and unit"],
  ["(‹both› x)", "takes 2 arguments, but is given 1"],
  ["(both x ‹!y›)", "name of a variable"],
  ["(both x ‹t›)", "array N of Z"],
  ["while true do { variant ‹O› } tt done", "nat"],
  ["while true do { variant x for (‹Zwf y›) } tt done", "may change"],
  ["let rec f (n:Z) : Z { variant n } = ‹true›", "The body of f"],
  ["let rec f (n:Z) : Z { variant n } = let g = ‹f› in 0", "must be called"],
  ["{ ‹x› } tt", "Prop"],
  ["{ `‹x@› = 0` } tt", "only in a postcondition"],
  ["begin assert { `‹x@L› = 0` }; label L; tt end", "no label L"],
  ["let z = ref 0 in tt { `‹z@0› = 0` }", "does not exist yet"],
  ["‹begin label L end›", "must hold a program"],
])("%s is refused", (marked, cause) => {
  const text = `Correctness p ${marked}.`;
  const { failure } = session.run(text.replace(/[‹›]/g, ""));
  expect(failure?.kind).toBe("refusal");
  expect(failure?.message).toContain(cause);
  expect(failure?.position?.column).toBe(text.indexOf("‹"));
  expect(session.proofName).toBeUndefined();
});

test("a reference that is only read may be passed twice", () => {
  expect(run("Correctness twice (total x x).")).toBe("Subtree proved!");
  run("Abort.");
});

test("annotations inside parentheses are reported as ignored", () => {
  expect(run("Correctness lost ({ False } x := 1).")).toContain(
    "Warning: An annotation just inside parentheses has no effect",
  );
  run("Abort.");
});
