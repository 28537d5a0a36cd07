import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import peggy from "peggy";
import { tokenParsers } from "./peggy-plugin.js";

/** The JavaScript module of a Peggy grammar. It exports `grammar`, an item for `hooks.grammar`. */
export function generateParser(text, name, path = name) {
  try {
    return peggy.generate(text, { plugins: [tokenParsers(name)], output: "source", grammarSource: path });
  } catch (error) {
    throw typeof error.format === "function" ? new Error(error.format([{ source: path, text }])) : error;
  }
}

/** Turns each `X.peggy` under the `src` of a package into `X.generated.js` and `X.generated.d.ts`. */
export function generateParsers(folder) {
  const { name } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(join(folder, "src"), { recursive: true }).filter((file) => file.endsWith(".peggy"));
  for (const file of files) {
    const path = join(folder, "src", file);
    const stem = path.slice(0, -".peggy".length);
    writeFileSync(
      `${stem}.generated.js`,
      generateParser(readFileSync(path, "utf8"), `${name}/${basename(stem)}`, path),
    );
    writeFileSync(
      `${stem}.generated.d.ts`,
      'import type { GrammarModule } from "@bantam/sdk";\nexport declare const grammar: GrammarModule;\n',
    );
  }
}
