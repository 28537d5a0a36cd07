import { definePlugin } from "@bantam/sdk";
import { integerPrinters } from "./integers.ts";
import { naturalPrinters } from "./naturals.ts";
import { grammar } from "./numerals.generated.js";
import { realPrinters } from "./reals.ts";

export default definePlugin({
  name: "numerals",
  apply({ hooks }) {
    hooks.grammar.tap("numerals", (grammars) => grammars.add(grammar));
    hooks.printers.tap("numerals", (printers) => printers.add(...naturalPrinters, ...integerPrinters, ...realPrinters));
  },
});
