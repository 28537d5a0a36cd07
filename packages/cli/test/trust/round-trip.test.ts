import { showTerm } from "@bantam/elaborator";
import { equalTerms, makeCase, PROP, stripCasts, type Term, transform } from "@bantam/kernel";
import { Workspace } from "@bantam/kernel/host";
import { expect, test } from "vitest";
import { Programs, seeded } from "../../../../test-support/random-terms.ts";
import { script } from "../../../../test-support/script.js";

/** A predicate that can be inferred is not printed, and comes back in its dependent form. */
const withoutPredicates = (term: Term): Term =>
  transform(
    term,
    () => undefined,
    (node) => (node.kind === "case" ? makeCase({ ...node, predicate: PROP }) : node),
  );

test("a well-typed term is read back as it was printed", () => {
  const { session, run } = script("Set Printing Depth 1000.");
  const start = session.state;
  for (let round = 0; round < Number(process.env.FUZZ_ROUNDS ?? 200); round++) {
    session.state = start;
    const programs = new Programs(
      seeded(Number(process.env.FUZZ_SEED ?? 1) * 1_000_003 + round * 7919),
      "Coq.Init.Datatypes.",
    );
    // As in Coq 7.2, a cast is printed without the parentheses that the parser wants.
    const term = transform(programs.term(programs.type(), 3), () => undefined, stripCasts);
    const text = showTerm(new Workspace(start, { verbose: false, receive: () => {}, poll: () => {} }).scope(), term);
    run(`Definition again := (${text}).`);
    const read = session.state.environment.constant("Top.again").body ?? PROP;
    expect(equalTerms(withoutPredicates(read), withoutPredicates(term)), text).toBe(true);
  }
});
