import { expect, test, vi } from "vitest";
import { library } from "../../../test-support/script.js";
import { nodePlatform } from "../../sdk/dist/node.js";
import { Session } from "../dist/index.js";

test("the host hears when Compute turns to generated code, and only then", () => {
  const onGeneratedCode = vi.fn();
  const session = new Session({ platform: nodePlatform({ library }), onGeneratedCode });
  const answer = (depth: number): string | undefined =>
    session.run(`Eval Compute in (walk ${"(S ".repeat(depth)}O${")".repeat(depth)}).`).messages.at(-1)?.text;
  session.run(
    "Fixpoint walk [n:nat] : bool := Cases n of O => true | (S k) => if (walk k) then (walk k) else false end.",
  );
  expect(answer(3)).toContain("= true");
  expect(onGeneratedCode).not.toHaveBeenCalled();
  expect(answer(18)).toContain("= true");
  expect(onGeneratedCode).toHaveBeenCalledOnce();
});
