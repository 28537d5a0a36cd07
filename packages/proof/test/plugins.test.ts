import { expect, test } from "vitest";
import { script } from "../../../test-support/script.js";
import { definePlugin, isFailureCaught, Refusal, type Tactic } from "../../sdk/dist/index.js";

/** A session in which `Probe` runs the given tactic on the goal `True`. */
function withProbe(tactic: Tactic) {
  const plugin = definePlugin({
    name: "probing",
    apply: ({ hooks }) => hooks.tactics.tap("probing", (tactics) => tactics.add({ name: "Probe", run: () => tactic })),
  });
  return script('Grammar tactic simple_tactic : ast := probe [ "Probe" ] -> [(Probe)]. Goal True.', {
    plugins: [plugin],
  });
}

test("a crash names the plugin, and Try does not hide it", () => {
  const proof = withProbe(() => {
    throw new TypeError("broken");
  });
  expect(() => proof.run("Try Probe.")).toThrow(/probing/);
  expect(proof.goals()).toEqual(["|- True"]);
});

test("a tactic can tell whether its failure would be caught", () => {
  const answers: boolean[] = [];
  const proof = withProbe((goal) => {
    answers.push(isFailureCaught(goal));
    throw new Refusal("no");
  });
  proof.run("Try Probe. Repeat Probe. Match Context With [|- ?] -> Probe | _ -> Idtac.");
  proof.refusal("Try Idtac; Probe.");
  expect(answers).toEqual([true, true, true, false]);
});

test("a tactic that drops its goal proves nothing", () => {
  expect(withProbe(() => []).refusal("Probe. Qed.")).toContain("without proving it");
});
