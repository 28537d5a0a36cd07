import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";

function project(files) {
  const { path, run } = folderWith(files);
  const inSite = (name) => join(path, "site", name);
  const read = (name) => readFileSync(inSite(name), "utf8");
  return { path, inSite, read, publish: (...options) => run("bantam", ["publish", ".", ...options]) };
}

test("a site has its chapters in the project's order, and offers their modules", () => {
  const { publish, read, inSite } = project({
    _CoqProject: "-Q . My\nZ.v sub/A.v index.v",
    "Z.v": "(** * Last <letter> *)\r\n(** ** Part *)\r\nDefinition z := 1.",
    "sub/A.v": "From My Require Import Z. Check z.",
    "index.v": "",
  });
  expect(publish("--title", "A & B").status).toBe(0);
  const links = [...read("index.html").matchAll(/<a href="(.*?)">(.*?)</g)].map(([, to, text]) => `${to} ${text}`);
  expect(links).toEqual(["Z.html Last &lt;letter&gt;", "Z.html#part Part", "sub.A.html sub.A", "index-2.html index"]);
  expect(read("index.html")).toContain("<h1>A &amp; B</h1>");
  const [, address] = /data-dialect="v8" .* data-catalogue="(.*?)"/.exec(read("Z.html"));
  const { modules, plugins } = JSON.parse(gunzipSync(readFileSync(inSite(`assets/${address}`))).toString());
  const required = modules.find(({ path }) => path.endsWith("/sub/A.vo")).requires.map((at) => modules[at].path);
  expect(required).toContain("/project/0/Z.vo");
  expect([...modules, ...plugins].filter(({ address }) => !existsSync(inSite(`assets/${address}`)))).toEqual([]);
});

test("publishing again replaces only its own files, and a failure replaces none", () => {
  const { path, publish, read, inSite } = project({ "A.v": "Check O.", "B.v": "Check O.", "site/CNAME": "mine" });
  expect(publish().status).toBe(0);
  expect(read("A.html")).toContain('data-dialect="v7"');
  rmSync(join(path, "B.v"));
  writeFileSync(join(path, "A.v"), "Check nowhere.");
  expect(publish()).toMatchObject({ status: 1, stdout: expect.stringContaining("Nothing is published: 1 of 1") });
  expect(read("A.html")).toContain("Check O.");
  expect(publish("--keep-going").status).toBe(1);
  expect(read("A.html")).toContain("Check nowhere.");
  expect([read("CNAME"), existsSync(inSite("B.html"))]).toEqual(["mine", false]);
});

test("somebody's own page is not written over", () => {
  const { publish, inSite } = project({ "A.v": "Check O.", "site/index.html": "mine" });
  expect(publish()).toMatchObject({ status: 1, stderr: expect.stringMatching(/would replace .*index\.html/) });
  expect(readdirSync(inSite(""))).toEqual(["index.html"]);
});

test("a folder without sources is refused", () => {
  expect(project({}).publish()).toMatchObject({ status: 1, stderr: expect.stringContaining("There is no .v file") });
});

test("a chapter of prose alone is in the dialect of the others", () => {
  const { publish } = project({ "Preface.v": "(** Hello. *)", "A.v": "From My Require Import Preface." });
  expect(publish("--root", "My")).toMatchObject({ status: 0, stderr: "" });
});
