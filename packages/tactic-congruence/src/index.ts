import { definePlugin, refreshGoal } from "@bantam/sdk";
import { phraseTactic } from "@bantam/sdk/dialect";
import { congruence } from "./congruence.ts";

const USUAL_LIMIT = 1000;

const definition = phraseTactic("congruence", (call) => (goal) => {
  const terms = call.find("TERMS")?.children.map((term) => term.term(goal)) ?? [];
  const limit = call.find("LIMIT")?.at(0).integer() ?? USUAL_LIMIT;
  return congruence({ terms, limit, unfolds: !call.has("SIMPLE") })(refreshGoal(goal));
});

export default definePlugin({
  name: "congruence-closure",
  apply({ hooks }) {
    hooks.tactics.tap("congruence-closure", (tactics) => tactics.add(definition));
  },
});
