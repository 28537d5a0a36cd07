import { expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";

const PLUGIN = `{ name: "p", apply: ({ hooks }) =>
  hooks.tactics.tap("p", (tactics) => tactics.add({ name: "P", run: () => () => { throw refusal; } })) }`;
const MODULE = `import { refusal } from "./lib/a.js";\nexport default ${PLUGIN};`;
const ES_REFUSAL = 'import { Refusal } from "@bantam/sdk";\nexport const refusal = new Refusal("no");';
const COMMON_REFUSAL = 'exports.refusal = new (require("@bantam/sdk").Refusal)("no");';

test.each([
  ["ES modules", { "p.js": MODULE, "lib/a.js": 'export * from "../b.mjs";', "b.mjs": ES_REFUSAL }],
  ["an ES module over CommonJS", { "p.js": MODULE, "lib/a.js": COMMON_REFUSAL }],
  [
    "CommonJS, in a cycle",
    {
      "p.js": `const { refusal } = require("./a"); module.exports = ${PLUGIN};`,
      "a.js": `require("./p.js"); ${COMMON_REFUSAL}`,
    },
  ],
  [
    "ES modules, in a cycle",
    { "p.js": MODULE, "lib/a.js": 'import "../p.js";\nexport * from "./b.js";', "lib/b.js": ES_REFUSAL },
  ],
  [
    "an import that is commented out",
    { "p.js": `/*\nimport "./old.js";\n*/\n${MODULE}`, "lib/a.js": ES_REFUSAL, "old.js": "export {}; throw 1;" },
  ],
])("the helpers of a plugin get the running SDK: %s", (_, files) => {
  // Try catches only the refusals of the running SDK.
  const folder = folderWith({ ...files, "A.v": 'Declare ML Module "p". Goal True. Try P. Exact I. Qed.' });
  expect(folder.run("coqc", ["A.v"])).toMatchObject({ status: 0, output: "" });
});
