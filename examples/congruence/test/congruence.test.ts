import { startScript } from "@bantam/sdk/testing";
import { expect, test } from "vitest";

const start = (source = "") =>
  startScript(`Require Congruence. Parameters A : Set; f, h : A->A; g : A->A->A; a, b, c : A. ${source}`);

test.each([
  "(f (f (f a)))=a -> (f (f (f (f (f a)))))=a -> (f a)=a",
  "a=b -> c=b -> (g a (f c))=(g c (f a))",
  "f=h -> (f a)=(h a)",
  "~(f a)=(f b) -> ~b=a",
])("proves %s", (statement) => {
  expect(start(`Lemma l : ${statement}. Congruence.`).run("Qed.")).toContain("l is defined");
});

test("refuses what does not follow", () => {
  expect(start("Goal (f a)=(f b) -> a=b.").refusal("Congruence.")).toContain("a=b does not follow");
});

test("takes more equations, and is printed with them", () => {
  const { run } = start("Axiom e : (x:A)(f x)=x. Goal (g (f a) b)=(g a (f b)). Congruence with (e a) (e b).");
  expect(run("Show Script.")).toBe("Congruence with (e a) (e b).");
});

test("facts follow sections and Reset", () => {
  const { run } = start(`Section S. Hypothesis local : b=c. Axiom lasting : a=b.
    Add Congruence Fact local. Add Congruence Fact lasting.`);
  expect(run("Show Congruence.")).toBe("a = b = c");
  expect(run("End S. Show Congruence.")).toBe("a = b");
  expect(run("Reset lasting. Show Congruence.")).toBe("No two terms are known to be equal.");
});
