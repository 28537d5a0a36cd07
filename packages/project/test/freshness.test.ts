import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { library } from "../../../test-support/script.js";
import { readLibrary } from "../../kernel/dist/index.js";
import { build } from "../dist/index.js";

/** A project that has been built once. `again` builds it, and gives the files that were not up to date. */
async function built(files, packages = []) {
  const folder = folderWith(files);
  const again = async ({ path = folder.path, root = "" } = {}) => {
    const reports = await build({ folder: path, roots: [{ folder: path, root }], packages: [library, ...packages] });
    return Object.fromEntries(
      reports.filter(({ status }) => status !== "fresh").map(({ file, status }) => [file, status]),
    );
  };
  expect(new Set(Object.values(await again()))).toEqual(new Set(["compiled"]));
  expect(await again()).toEqual({});
  return {
    ...folder,
    again,
    has: (name) => existsSync(folder.file(name)),
    remove: (name) => rmSync(folder.file(name)),
  };
}

const PAIR = { "A.v": "Definition a := O.", "B.v": "Require A. Definition b := a." };

test("what a deleted source wrote is removed, and is not found", async () => {
  const { again, remove, has } = await built({ ...PAIR, "S.v": 'Write State "s".' });
  remove("A.v");
  remove("S.v");
  expect(await again()).toEqual({ "B.v": "failed" });
  expect(["A.vo", "B.vo", "S.vo", "s.coq"].filter(has)).toEqual([]);
});

test("a failure leaves no module, nor does what it stops", async () => {
  const { again, write, has } = await built(PAIR);
  write("A.v", "Check nope.");
  expect(await again()).toEqual({ "A.v": "failed", "B.v": "skipped" });
  expect(["A.vo", "B.vo"].filter(has)).toEqual([]);
});

test("a module that no build wrote is used, and kept", async () => {
  const bytes = readFileSync((await built(PAIR)).file("A.vo"));
  const { has } = await built({ "A.vo": bytes, "B.v": PAIR["B.v"] });
  expect(has("A.vo")).toBe(true);
});

test("an output is written again when it is missing, and follows its sentence", async () => {
  const { again, remove, write, has } = await built({ "A.v": 'Write State "s".', "B.v": "" });
  remove("s.coq");
  expect(await again()).toEqual({ "A.v": "compiled" });
  write("A.v", "");
  write("B.v", 'Write State "s".');
  await again();
  expect(has("s.coq")).toBe(true);
  write("B.v", "");
  await again();
  expect(has("s.coq")).toBe(false);
});

test("an output that the user has changed is not removed", async () => {
  const { again, remove, write, has } = await built({ "A.v": 'Write State "s".' });
  write("s.coq", "mine");
  remove("A.v");
  await again();
  expect(has("s.coq")).toBe(true);
});

test.each(["Le.v", "new/Le.v"])("%s hides a module of the library, until it is deleted", async (file) => {
  const { again, write, remove } = await built({ "B.v": "Require Le. Check le_n_S.", "C.v": "" });
  write(file, "");
  expect(await again()).toEqual({ [file]: "compiled", "B.v": "failed" });
  remove(file);
  expect(await again()).toEqual({ "B.v": "compiled" });
});

test("a source does not find its own old module", async () => {
  const { again, write } = await built({ "Le.v": "Require Le." });
  write("Le.v", "Require Le. Check le_n_S.");
  expect(await again()).toEqual({ "Le.v": "compiled" });
});

test("a file that is loaded from elsewhere is an input, and so is what it requires", async () => {
  const outside = folderWith({ "E.v": "Require Z." });
  const { again, write } = await built({
    "A.v": `Add LoadPath "${outside.path}". Load E. Check z. (* ${"This long file is started first. ".repeat(9)} *)`,
    "Z.v": "Definition z := O.",
  });
  write("Z.v", "Definition z := true.");
  expect(await again()).toEqual({ "A.v": "compiled", "Z.v": "compiled" });
  outside.write("E.v", "Require Z. Require Y.");
  write("Y.v", "Require A.");
  expect(await again()).toEqual({ "A.v": "failed", "Y.v": "skipped" });
});

const PLUGIN = 'require("./helper.js"); module.exports = { name: "p", apply() {} };';

test("the helpers of a plugin are inputs, also of the files that stand on it", async () => {
  const { again, write } = await built({
    "p.js": PLUGIN,
    "helper.js": 'require("./data.json");',
    "data.json": "1",
    "A.v": 'Declare ML Module "p".',
    "B.v": "Require A.",
    "C.v": "",
  });
  write("data.json", "2");
  expect(await again()).toEqual({ "A.v": "compiled", "B.v": "compiled" });
});

test("the version and the code of a plugin's package are inputs", async () => {
  const manifest = (version) => JSON.stringify({ name: "p", version, bantam: { plugins: ["p"] } });
  const installed = folderWith({ "package.json": manifest("1.0.0"), "index.js": PLUGIN, "helper.js": "" });
  const { again } = await built({ "A.v": 'Declare ML Module "p".', "B.v": "" }, [installed.path]);
  installed.write("package.json", manifest("1.0.1"));
  expect(await again()).toEqual({ "A.v": "compiled" });
  installed.write("helper.js", "throw 1;");
  expect(await again()).toEqual({ "A.v": "failed" });
});

test("so is the code of a package that only `import` can reach", async () => {
  const { again, write } = await built({
    "node_modules/h/package.json": '{"name":"h","type":"module","exports":{".":{"import":"./main.js"}}}',
    "node_modules/h/main.js": "",
    "p.mjs": 'import "h"; export default { name: "p", apply() {} };',
    "A.v": 'Declare ML Module "p".',
  });
  write("node_modules/h/main.js", "throw new Error();");
  expect(await again()).toEqual({ "A.v": "failed" });
});

test("a hidden module may require what requires its namesake", async () => {
  const { again, write } = await built({
    "a/Util.v": "Require Main. Check m.",
    "b/Util.v": "Definition u := O.",
    "Main.v": "Require Util. Definition m := u.",
  });
  write("b/Util.v", "");
  expect(await again()).toEqual({ "b/Util.v": "compiled", "Main.v": "failed", "a/Util.v": "skipped" });
});

test("another root compiles everything, and another place nothing", async () => {
  const { again, path } = await built(PAIR);
  const copy = folderWith();
  cpSync(path, copy.path, { recursive: true });
  expect(await again({ path: copy.path })).toEqual({});
  copy.write("A.v", "");
  expect(await again({ path: copy.path })).toEqual({ "A.v": "compiled", "B.v": "failed" });
  expect(await again({ root: "R" })).toEqual({ "A.v": "compiled", "B.v": "compiled" });
});

test("a record of the first format tells which modules were written", async () => {
  const { again, write, remove, file, has } = await built(PAIR);
  const entry = (name) => [`${name}.v`, `0123 ${readLibrary(readFileSync(file(`${name}.vo`))).digest}`];
  write(".bantam-build.json", JSON.stringify(Object.fromEntries(["A", "B"].map(entry))));
  remove("A.v");
  expect(await again()).toEqual({ "B.v": "failed" });
  expect(has("A.vo")).toBe(false);
});

test("a damaged record is as none", async () => {
  const { again, write } = await built({ "A.v": "" });
  write(".bantam-build.json", '{"format":2,"texts":[],"facts":[[1]],"entries":7}');
  expect(await again()).toEqual({ "A.v": "compiled" });
});
