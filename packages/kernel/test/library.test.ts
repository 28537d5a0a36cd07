import { expect, test } from "vitest";
import { Deferred } from "../src/deferred.ts";
import { Environment, equalTerms, LibraryError, makeCase, readLibrary } from "../src/index.ts";
import { basics, numeral, verdict, type World } from "./support.ts";

const base = basics.define("A", "Type").define("B", "Type").define("sealed", "(: O nat)", "nat", true);
const baseFile = base.environment.exportLibrary(undefined);

function importing(name: string, ...files: Uint8Array[]): World {
  return base.with(files.reduce((known, file) => known.importLibrary(readLibrary(file)), Environment.empty(name)));
}

function faultOf(action: () => unknown): string {
  try {
    action();
    return "none";
  } catch (error) {
    if (error instanceof LibraryError) return error.fault;
    throw error;
  }
}

test("declarations come back as they were", () => {
  const { environment } = importing("User", baseFile);
  for (const name of ["plus", "A", "sealed"]) {
    const [read, written] = [environment, base.environment].map((side) => side.constant(name));
    expect([read.type, read.body, read.proof()]).toEqual([written.type, written.body, written.proof()]);
  }
  expect(environment.inductive("list")).toEqual(base.environment.inductive("list"));
  expect(importing("User", baseFile).convertible("(plus (S O) O)", "(S O)")).toBe(true);
});

test("the payload holds plain data and terms", () => {
  const parts = { predicate: numeral(0), scrutinee: numeral(1), branches: [] };
  const terms = [
    base.term("(let x ?3 Prop (cofix (f nat (fun y x f)) (g Set g)))"),
    makeCase({ inductive: "nat", ...parts, display: { style: "if", defaults: [1] } }),
  ];
  const payload = { text: "é∀", list: [undefined, null, 2n ** 70n, -1.5, Infinity], bytes: Uint8Array.of(1), terms };
  expect(readLibrary(base.environment.exportLibrary(payload)).payload()).toEqual(payload);
  expect(() => base.environment.exportLibrary({ table: new Map() })).toThrow("plain data");
});

test("deferred data comes back deferred", () => {
  const file = base.environment.exportLibrary({ later: Deferred.of([numeral(2), Deferred.of(5n)]) });
  const [term, inner] = readLibrary(file).payload().later.value;
  expect([term, inner.value]).toEqual([numeral(2), 5n]);
});

test("a library holds each universe constraint once", () => {
  const repeating = base.define("first", "(: B A)").define("again", "(: B A)");
  const constraints = readLibrary(repeating.environment.exportLibrary(undefined)).constraints();
  expect(new Set(constraints.map((each) => JSON.stringify(each))).size).toBe(constraints.length);
  const user = importing("User", repeating.environment.exportLibrary(undefined));
  expect(verdict(() => user.define("cycle", "(: A B)"))).toBe("universe-inconsistency");
});

test("a very deep term is written and read", () => {
  const deep = numeral(30_000);
  const file = basics.environment.addDefinition({ name: "deep", body: deep }).exportLibrary(undefined);
  expect(equalTerms(importing("User", file).environment.constant("deep").body ?? numeral(0), deep)).toBe(true);
});

test("the same declarations give the same bytes", () => {
  const build = () => importing("User", baseFile).define("c", "(fun X Type X)").environment.exportLibrary([1]);
  expect(build()).toEqual(build());
});

test("a damaged file says how", () => {
  const changed = (offset: number) => baseFile.with(offset, baseFile[offset] ^ 1);
  const faultIn = (file: Uint8Array) => faultOf(() => readLibrary(file));
  expect([0, 5, 100].map((length) => faultIn(baseFile.slice(0, length)))).toEqual(Array(3).fill("cut-short"));
  for (let offset = 16; offset < baseFile.length; offset += 7) expect(faultIn(changed(offset))).toBe("altered");
  expect(faultIn(changed(11))).toBe("other-version");
  expect(faultIn(changed(0))).toBe("not-a-library");
  expect(faultIn(Uint8Array.of(0, 0, 2, 190, 0x84, 0x95, 0xa6, 0xbe))).toBe("real-coq");
});

test("requirements must be present and unchanged", () => {
  const user = importing("User", baseFile).define("c", "O").environment.exportLibrary(undefined);
  const changedBase = base.define("more", "O").environment.exportLibrary(undefined);
  expect(faultOf(() => importing("Top", user))).toBe("missing");
  expect(faultOf(() => importing("Top", changedBase, user))).toBe("stale");
  expect(faultOf(() => importing("Top", baseFile, user, baseFile))).toBe("none");
  expect(
    faultOf(() => importing("Top", baseFile).define("c", "(S O)").environment.importLibrary(readLibrary(user))),
  ).toBe("clash");
});

test("libraries that order universes differently cannot be loaded together", () => {
  const up = importing("Up", baseFile).define("up", "A", "B").environment.exportLibrary(undefined);
  const down = importing("Down", baseFile).define("down", "B", "A").environment.exportLibrary(undefined);
  expect(verdict(() => importing("Top", baseFile, up, down))).toBe("universe-inconsistency");
});

test("nothing that depends on a variable is exported", () => {
  expect(verdict(() => base.environment.openSection().exportLibrary(undefined))).toBe("still-open");
  const dependent = base.variable("x", "nat").define("c", "x").environment;
  expect(verdict(() => dependent.exportLibrary(undefined))).toBe("depends-on-variable");
});

test("a file is read alike wherever it lies in memory", () => {
  const shifted = new Uint8Array(baseFile.length + 1);
  shifted.set(baseFile, 1);
  expect(readLibrary(shifted.subarray(1)).digest).toBe(readLibrary(baseFile).digest);
  shifted[100] ^= 1;
  expect(faultOf(() => readLibrary(shifted.subarray(1)))).toBe("altered");
});
