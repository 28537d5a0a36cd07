import { definePlugin } from "@bantam/sdk";
import { grammar } from "./fourier.generated.js";
import { extendedOption, fourier } from "./fourier.ts";

export default definePlugin({
  name: "fourier",
  apply({ hooks }) {
    hooks.grammar.tap("fourier", (grammars) => grammars.add(grammar));
    hooks.options.tap("fourier", (options) => options.add(extendedOption));
    hooks.tactics.tap("fourier", (tactics) => tactics.add({ name: "FourierZ", run: () => fourier }));
  },
});
