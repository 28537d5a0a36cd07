import dialectPlugin from "@bantam/dialect-v7";
import { definePlugin, type Plugin } from "@bantam/sdk";
import { integerPrinters } from "./integers.ts";
import { naturalPrinters } from "./naturals.ts";
import { grammar } from "./numerals.generated.js";
import { realPrinters } from "./reals.ts";

const numerals = definePlugin({
  name: "numerals",
  apply({ hooks }) {
    hooks.grammar.tap("numerals", (grammars) => grammars.add(grammar));
    hooks.printers.tap("numerals", (printers) => printers.add(...naturalPrinters, ...integerPrinters, ...realPrinters));
  },
});

// A platform that was written for version 0.1 may know this plugin and not the dialect, which a session then takes from here.
const carrier: Plugin & { readonly dialectPlugin: Plugin } = { ...numerals, dialectPlugin };

export default carrier;
