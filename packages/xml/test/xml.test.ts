import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { script } from "../../../test-support/script.js";

const packages = [fileURLToPath(new URL("..", import.meta.url))];
const start = (source = "", options = {}) => script(`Require Xml. ${source}`, { packages, ...options });
const withoutIds = (xml) => xml.replace(/ id="\w+"/g, "").replaceAll("> <", "><");

test("a definition has its body and its type, with binders told apart", () => {
  const xml = withoutIds(start("Definition k := [x:nat][x:bool]x.").run("Print XML k."));
  expect(xml).toContain(
    '<Definition name="k" params=""><body><LAMBDA sort="Set"><source><MUTIND uri="cic:/Coq/Init/Datatypes/nat.ind" noType="0"/></source><target binder="x">',
  );
  expect(xml).toContain('<target binder="x0"><REL sort="Set" value="1" binder="x0"/></target>');
  expect(xml).toContain('<InnerTypes of="cic:/Top/k.con"/>');
});

test("the inner types are those of compound proofs, and of the first of several abstractions", () => {
  const xml = start("Lemma l : (A:Prop)(A->A)->A->A. Proof [A:Prop][f:A->A][a:A](f a).").run("Print XML l.");
  const typed = [...xml.matchAll(/<TYPE of="(\w+)"/g)].map(
    ([, id]) => new RegExp(`<(\\w+) [^>]*id="${id}"`).exec(xml)[1],
  );
  expect(typed).toEqual(["LAMBDA", "APPLY"]);
});

test("a block is written whole, with its types bound in its constructors", () => {
  const { run } = start("Inductive tree : Set := node : forest -> tree with forest : Set := leaf : forest.");
  expect(withoutIds(run("Print XML leaf."))).toMatch(
    /name="node">.*?value="1" binder="forest".*?value="3" binder="tree"/,
  );
  expect(run("Definition f := leaf. Print XML f.")).toContain('uri="cic:/Top/tree.ind" noType="1" noConstr="1"');
});

test("recursion, cases and axioms", () => {
  const { run } = start("Axiom é : False.");
  expect(run("Print XML plus.")).toMatch(/<FIX .*<FixFunction name="plus" recIndex="0">.*<MUTCASE .*<pattern>/);
  expect(run("Print XML é.")).toContain('<Axiom name="&#233;"');
});

test("sections, open and closed", () => {
  const { run, refusal } = start("Section a. Variable A:Set. Section b. Variable x:A. Definition y := x.");
  expect(run("Print XML y.")).toMatch(/params="1: A 0: x".*relUri="0,x"/);
  expect(run("Print XML All.")).toBe("cic:/Top/a/A.var cic:/Top/a/b/x.var cic:/Top/a/b/y.con");
  expect(refusal("Print XML Section a.")).toContain("No section a");
  expect(run("End b. End a. Definition z := O. Print XML Section a.").match(/<Definition name="\w+"/g)).toEqual([
    '<Definition name="y"',
  ]);
});

test("a proof in progress has a conjecture for each goal", () => {
  const { run, refusal } = start();
  expect(refusal("Show XML Proof.")).toContain("No focused proof");
  expect(run("Goal (A:Prop)A->A/\\A. Intros; Split. Assumption. Show XML Proof.")).toMatch(
    /<Conjecture no="1">.*<META sort="Prop" no="1"/,
  );
});

test("a deep term goes to a file", () => {
  const { path, file } = folderWith();
  const ten = "(S (S (S (S (S (S (S (S (S (S O))))))))))";
  start(`Definition t := ${ten}. Definition n := Eval Compute in (mult t (mult t (mult t (plus t t)))).`, {
    workingFolder: path,
  }).run('Print XML File "n.xml" n.');
  expect(readFileSync(file("n.xml"), "latin1").match(/<APPLY/g)).toHaveLength(20000);
  expect(readdirSync(path)).toEqual(["n.types.xml", "n.xml"]);
});

test("the name of every file ends in .xml, and no address does", () => {
  const { path, file } = folderWith();
  start("Section s. Variable v:nat. Inductive i : Set := c : i. Definition xml := v.", { workingFolder: path }).run(
    'Print XML File "one" v. End s. Print XML Section Disk "d" s. Goal True. Show XML File "proof" Proof.',
  );
  expect(readdirSync(path).sort()).toEqual(["d", "one.types.xml", "one.xml", "proof.types.xml", "proof.xml"]);
  expect(readdirSync(file("d/Top")).filter((name) => !name.startsWith("i_"))).toEqual([
    "i.ind.types.xml",
    "i.ind.xml",
    "xml.con.types.xml",
    "xml.con.xml",
  ]);
  expect(readFileSync(file("d/Top/xml.con.types.xml"), "latin1")).toContain('of="cic:/Top/xml.con"');
});

test("coq_vo2xml writes a tree of folders, by itself or through another toplevel", () => {
  const { run, file } = folderWith({ "src/M.v": "Definition m := O." });
  run("coqc", ["-R", "src", "P", "src/M.v"]);
  expect(run("coq_vo2xml", ["src/M.vo"], { env: { XML_LIBRARY_ROOT: "" } }).stderr).toContain("-xml-library-root");
  run("coqmktop", ["-o", "top"]);
  for (const words of [["src/M.vo"], ["-image", "top", "M"]]) {
    const root = `"$HOME" ${words.length}`;
    expect(run("coq_vo2xml", ["-R", "src", "P", "-xml-library-root", root, ...words])).toMatchObject({
      status: 0,
      output: "",
    });
    expect(readdirSync(file(`${root}/P/M`))).toEqual(["m.con.types.xml", "m.con.xml"]);
  }
  expect(run("coq_vo2xml", ["-xml-library-root", "x", "Absent"]).status).toBe(1);
});
