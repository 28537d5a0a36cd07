import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { tagExports } from "../../../scripts/declarations.js";
import { folderWith } from "../../../test-support/folder.js";

test("packing tags an advanced export where it is declared, and nothing else", () => {
  const declared = (tag) =>
    `/** One. */\nexport declare function liftAll(): void;\n/** Two.${tag} */\nexport declare function lift(): void;\n`;
  const { file } = folderWith({
    "advanced.d.ts": 'export { lift } from "./index.ts";\n',
    "index.d.ts": 'export * from "./terms.ts";\n',
    "terms.d.ts": declared(""),
  });
  const locate = (from, specifier) => join(from, "..", specifier.replace(".ts", ".d.ts"));
  tagExports(file("advanced.d.ts"), locate, "@advanced");
  expect(readFileSync(file("terms.d.ts"), "utf8")).toBe(declared("\n * @advanced"));
});
