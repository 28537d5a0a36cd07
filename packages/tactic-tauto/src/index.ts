import { definePlugin } from "@bantam/sdk";
import { intuition } from "./intuition.ts";
import { grammar } from "./tauto.generated.js";
import { tauto } from "./tauto.ts";

export default definePlugin({
  name: "tauto",
  apply({ hooks }) {
    hooks.grammar.tap("tauto", (grammars) => grammars.add(grammar));
    hooks.tactics.tap("tauto", (tactics) =>
      tactics.add({ name: "Tauto", run: () => tauto }, { name: "Intuition", run: () => intuition }),
    );
  },
});
