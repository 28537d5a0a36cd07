import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { definePlugin, defineRoles, roles, showTerm } from "@bantam/sdk";
import { fillRoles } from "@bantam/sdk/dialect";
import { expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

const workspace = fileURLToPath(new URL("../..", import.meta.url));
const packages = readdirSync(workspace).map((name) => join(workspace, name));

const filling = (...tables) =>
  definePlugin({ name: "filling", apply: ({ hooks }) => hooks.roles.tap("filling", (known) => known.add(...tables)) });

test("every object that V7's tables name is in the library", () => {
  const unfilled = [];
  const probe = definePlugin({
    name: "probe",
    apply: ({ hooks }) =>
      hooks.tactics.tap("probe", (tactics) =>
        tactics.add({
          name: "Probe",
          run: () => (goal) => {
            for (const role of Object.values(roles).flatMap(Object.values))
              if (!role.find(goal)) unfilled.push(`${role.group}.${role.name}`);
            return [goal];
          },
        }),
      ),
  });
  script("Require Minus. Require ZArith. Require Rdefinitions. Goal True. Probe.", { packages, plugins: [probe] });
  expect(unfilled).toEqual([
    "largeEquality.congruence2",
    "largeEquality.rec",
    "largeEquality.rect",
    "identity.congruence2",
  ]);
});

test("one equality for every sort, as today's Coq has, can play both roles", () => {
  const players = { type: "Top.same", sym: "Top.flip", congruence: "Top.lift", ind: "Top.same_ind" };
  const session = script(
    `Inductive same [A:Type; x:A] : A->Prop := itself : (same A x x).
    Lemma flip : (A:Type; x,y:A)(same A x y)->(same A y x). Induction 1; Constructor. Qed.
    Lemma lift : (A,B:Type; f:A->B; x,y:A)(same A x y)->(same B (f x) (f y)). Induction 1; Constructor. Qed.
    Inductive box : Type := Box : Set->box.`,
    { plugins: [filling(fillRoles(roles.equality, players), fillRoles(roles.largeEquality, players))] },
  );
  expect(session.run("Goal ~(same nat O (S O)). Discriminate. Save different.")).toContain("is defined");
  session.run("Goal (A,B:Set)(same box (Box A) (Box B))->True. Intros; Injection H.");
  expect(session.goals()[0]).toContain("|- (same Set A B)->True");
  session.run("Abort. Goal (le O (S O)). Replace (S O) with O.");
  expect(session.goals()).toEqual(["|- (le O O)", "|- (same nat O (S O))"]);
});

test("a role without a player is named, and so is the module of a player that is not loaded", () => {
  const refusal = (players) =>
    script("Goal True.", { plugins: [filling(fillRoles(roles.logic, players))] }).refusal("Absurd True.");
  expect(refusal({})).toContain("in the role logic.not, and the library in use has none");
  expect(refusal({ not: "Other.Negation.not" })).toContain('Use "Require Negation." first');
});

test("a plugin's own roles hold until a table replaces them, whichever is loaded first", () => {
  const theory = defineRoles("own", { numbers: "Coq.Init.Datatypes" });
  const own = definePlugin({
    name: "own",
    apply: ({ hooks }) =>
      hooks.commands.tap("own", (commands) =>
        commands.add({
          name: "PrintMLModules",
          run: (space) => space.say(showTerm(space.scope(), theory.numbers.member("O").term(space.scope()))),
        }),
      ),
  });
  const shown = (...plugins) => script("Definition O := tt.", { plugins }).run("Print ML Modules.");
  const table = filling(fillRoles(theory, { numbers: "Top" }));
  expect([shown(own), shown(own, table), shown(table, own)]).toEqual(["Datatypes.O", "O", "O"]);
});
