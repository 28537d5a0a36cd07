// Runs the README's example of the library API, in a project that has only the published packages.
import assert from "node:assert";
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const [, example] = /^```js\n(.*?)^```$/ms.exec(readFileSync(process.argv[2], "utf8"));
writeFileSync("example.mjs", `${example}\nexport { failure, session };\n`);
const { failure, session } = await import(pathToFileURL("example.mjs"));
assert.equal(failure.kind, "refusal");
assert.equal(session.goals()[0].conclusion, "n=n");
