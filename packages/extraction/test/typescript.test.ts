import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { own, program, session } from "./support.ts";

const NATIVE = "Require NativeTypeScript.";
const DEEP = 1_000_000;

const toList = (items) => items.reduceRight((rest, item) => ({ tag: "cons", _0: item, _1: rest }), { tag: "nil" });
const toArray = (list) => (list.tag === "nil" ? [] : [list._0, ...toArray(list._1)]);

test("tail calls take no stack, be they direct, mutual, nested or local", () => {
  const { swap, count_all, parity, inside, all_zero } = session(`${program("Corners")} ${NATIVE}`).load(
    "swap count_all parity inside all_zero",
  );
  expect(swap(BigInt(DEEP), 0n, 5n)).toBe(BigInt(DEEP / 2));
  expect(count_all(toList(Array(DEEP).fill(toList([1n, 2n]))), 0n)).toBe(BigInt(2 * DEEP));
  expect(parity(BigInt(DEEP))).toBe(false);
  expect(inside(BigInt(DEEP))).toBe(BigInt(DEEP + 1));
  expect(all_zero(toList(Array(DEEP).fill(0n)))).toBe(true);
  const { even } = session(`${program("Programs")} ${NATIVE}`).load("even");
  expect(even(BigInt(DEEP + 1))).toBe(false);
});

test("a tail call through a well-founded recursion is a loop", () => {
  const { down } = session(`${NATIVE} Require Wf_nat.
    Definition down : nat->bool. Intro n; Pattern n; Apply lt_wf_rec; Destruct n0.
    Intro; Exact true. Intros p again; Exact (again p (le_n (S p))). Defined.`).load("down");
  expect(down(BigInt(DEEP))).toBe(true);
});

test("a closure made in a loop keeps the values of its turn", () => {
  const { gather } = session(`${NATIVE} Require PolyList.
    Fixpoint gather [n:nat] : (list nat->nat)->(list nat->nat) := [found]Cases n of O => found | (S p) =>
      (Fix inner {inner [k:nat] : nat->(list nat->nat)->(list nat->nat) :=
        [m,l]Cases k of O => (gather p l) | (S j) => (inner j m (cons [x](plus x (plus m k)) l)) end} (S (S O)) n found) end.`).load(
    "gather",
  );
  expect(toArray(gather(2n, toList([]))).map((add) => add(0n))).toEqual([2n, 3n, 3n, 4n]);
});

test("a stream is computed on demand, and once", () => {
  const { from } = session(
    `${NATIVE} Require Streams. CoFixpoint from : nat->(Stream nat) := [n](Cons n (from (S n))).`,
  ).load("from");
  const stream = from(3n);
  expect(stream()._1()._0).toBe(4n);
  expect(stream()).toBe(stream());
});

test("a numeral of any size is extracted", () => {
  const { run, load } = session("Require Arith. Definition many := (50000).");
  let count = 0;
  for (let { many } = load("many"); many.tag === "S"; many = many._0) count++;
  expect(count).toBe(50000);
  expect(run(`${NATIVE} TypeScript Extraction many.`)).toBe("export const many: bigint = 50000n;");
});

test("a long list is extracted in pieces", () => {
  const digits = Array.from({ length: 2000 }, (_, at) => at % 7);
  const literal = `${digits.map((digit) => `(!cons nat (${digit}) `).join("")}(nil nat)${")".repeat(digits.length)}`;
  const { table } = session(`${NATIVE} Require Arith. Require PolyList. Definition table := ${literal}.`).load("table");
  const found = [];
  for (let list = table; list.tag === "cons"; list = list._1) found.push(Number(list._0));
  expect(found).toEqual(digits);
});

test("a broken precondition throws", () => {
  const { only } = session(
    "Definition only : (b:bool)b=true->nat. Destruct b; [Intro; Exact O | Intro H; Discriminate H]. Defined.",
  ).load("only");
  expect(only({ tag: "true" })).toEqual({ tag: "O" });
  expect(() => only({ tag: "false" })).toThrow("precondition");
});

const OPERATIONS = {
  nat: `plus mult minus min max beq_nat eq_nat_decide eq_nat_dec le_lt_dec le_gt_dec pred div2 zerop inject_nat anti_convert
    divided remainder strictly`,
  positive: "add add_un convert sub_pos",
  Z: `Zplus Zmult Zminus Zopp Zs Zpred Zabs absolu Zmin Zcompare Z_eq_dec Z_lt_dec Z_le_dec Z_gt_dec Z_ge_dec Z_lt_ge_dec
    Z_le_gt_dec Z_gt_le_dec Z_ge_lt_dec Zeq_bool Zneq_bool Zlt_bool Zle_bool Zgt_bool Zge_bool Zdiv2 Zeven_bool`,
};

const ENCODINGS = {
  nat: (n) => (n === 0n ? { tag: "O" } : { tag: "S", _0: ENCODINGS.nat(n - 1n) }),
  positive: (n) => (n === 1n ? { tag: "xH" } : { tag: n % 2n ? "xI" : "xO", _0: ENCODINGS.positive(n / 2n) }),
  Z: (n) => (n === 0n ? { tag: "ZERO" } : { tag: n > 0n ? "POS" : "NEG", _0: ENCODINGS.positive(n > 0n ? n : -n) }),
};

function decode(value) {
  const n = value._0 && decode(value._0);
  const constants = { O: 0n, ZERO: 0n, Nul: 0n, xH: 1n, true: true, left: true, false: false, right: false };
  if (n === undefined) return constants[value.tag] ?? value;
  return { S: n + 1n, xI: 2n * n + 1n, xO: 2n * n, POS: n, Pos: n, NEG: -n }[value.tag];
}

test.each([
  ["nat", [0n, 1n, 2n, 3n, 7n]],
  ["positive", [1n, 2n, 3n, 6n, 13n]],
  ["Z", [-7n, -2n, -1n, 0n, 1n, 2n, 5n]],
])("the native operations on %s agree with the library's", (type, samples) => {
  const { run, load } = session(`Require Arith. Require Min. Require Max. Require Div2. Require EqNat. Require Euclid.
    Require Peano_dec. Require Compare_dec. Require ZArith.
    Definition divided := [b,a:nat](quotient (S b) (gt_Sn_O b) a).
    Definition remainder := [b,a:nat](modulo (S b) (gt_Sn_O b) a).
    Definition strictly := [a,b:nat](le_lt_eq_dec a (plus a b) (le_plus_l a b)).`);
  const plain = load(OPERATIONS[type]);
  run(NATIVE);
  const native = load(OPERATIONS[type]);
  for (const name of OPERATIONS[type].split(/\s+/))
    for (const args of samples.flatMap((a) => samples.map((b) => [a, b])))
      expect([name, args, native[name](...args)]).toEqual([
        name,
        args,
        decode(plain[name](...args.map(ENCODINGS[type]))),
      ]);
});

test("the example's program runs on what is extracted from its proof", () => {
  const { folder } = session();
  cpSync(`${own}/../../examples/square-root`, folder.path, { recursive: true });
  expect(folder.run("coqc", ["SquareRoot.v"])).toMatchObject({ status: 0, output: "" });
  const run = (command, args) => execFileSync(command, args, { cwd: folder.path, encoding: "utf8" });
  run(`${own}/../../node_modules/.bin/tsc`, []);
  expect(run(process.execPath, ["main.js", `${10n ** 40n + 7n}`])).toBe(`${10n ** 40n + 7n} = ${10n ** 20n}² + 7\n`);
});
