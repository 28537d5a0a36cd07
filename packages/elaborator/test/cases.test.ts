import { describe, expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

const SETTING = `
  Inductive row : nat->Set := empty : (row O) | put : (n:nat)bool->(row n)->(row (S n)).
  Inductive spaced : Set := space : (n:nat)[m:=(S n)]bool->spaced.`;

const squeeze = (text: string): string => text.replaceAll(" ", "");

describe("compilation", () => {
  test.each([
    [
      "[n:nat]Cases n of (S (S k)) => k | other => other end",
      "[n:nat]Cases n of O => n | (S n0) => Cases n0 of O => n | (S k) => k end end : nat->nat",
    ],
    [
      "[n,m:nat]Cases n m of _ O => n | _ (S k) => k end",
      "[n,m:nat]Cases m of O => n | (S k) => k end : nat->nat->nat",
    ],
    ["[n]Cases n of O => O | ((S _) as w) => w end", "[n:nat]Cases n of O => O | (S _) => n end : nat->nat"],
    ["[n:nat]Cases (S n) of k => (refl_equal nat k) end", "[n:nat][k:=(S n)](refl_equal nat k) : (n:nat)(S n)=(S n)"],
    ["[n:nat]Cases n of O => nat | _ => Set end", "[n:nat]Cases n of O => nat | (S _) => Set end : nat->Type"],
    ["[f:nat->nat]Cases f of g => (g O) end", "[f:(nat->nat)](f O) : (nat->nat)->nat"],
  ])("%s", (term, answer) => {
    expect(squeeze(script().run(`Check ${term}.`))).toBe(squeeze(answer));
  });

  test("the first clause that matches wins", () => {
    const session = script(
      "Definition pick := [a,b:bool]Cases a b of true _ => O | _ true => (S O) | _ _ => (S (S O)) end.",
    );
    expect(session.run("Eval Compute in ((pick true true),(pick false true)).")).toBe("= (O,(S O)) : nat*nat");
  });

  test("local definitions of a constructor are matched all or none", () => {
    const session = script(SETTING);
    expect(session.run("Eval Compute in Cases (space O true) of (space _ b) => b end.")).toBe("= true : bool");
    expect(session.run("Eval Compute in Cases (space O true) of (space _ m _) => m end.")).toBe("= (S O) : nat");
  });
});

describe("dependent matching", () => {
  test.each([
    ["[n:nat;r:(row n)]<[k:nat](row (pred k))>Cases r of empty => empty | (put _ _ s) => s end", "(row (pred n))"],
    ["[n:nat;r:(row n)]<row>Cases r of empty => empty | ((put _ _ _) as s) => s end", "(row n)"],
    [
      "[n:nat]<[k:nat]k=k>Cases n of O => (refl_equal ? O) | (S O) => (refl_equal ? (S O)) | (S k) => (refl_equal ? (S k)) end",
      "n=n",
    ],
    [
      "[a,b:bool]<[x,y:bool]y=y>Cases a b of true y => (refl_equal ? y) | false true => (refl_equal ? true) | _ false => (refl_equal ? false) end",
      "b=b",
    ],
    ["[a,b:nat;h:a=b](Cases h of refl_equal => (refl_equal ? a) end :: b=a)", "b=a"],
    ["[n:nat;r:(row n)]if true then Cases r of empty => r | _ => r end else r", "(row n)"],
    ["[h:False]<O=O>Cases h of end", "O=O"],
  ])("%s", (term, result) => {
    expect(script(SETTING).run(`Check ${term}.`).slice(-result.length)).toBe(result);
  });
});

test.each([
  ["[n:nat]Cases n of O => O | (S (S _)) => O end", "no clause matches (S O)"],
  ["[n:nat;b:bool]Cases n b of O _ => O | _ true => O end", "no clause matches (S _) false"],
  ["[n:nat]<nat>Cases n of end", "no clause matches _"],
  ["[n:nat]Cases n of _ => O | (S k) => k end", "(S k) is redundant"],
  ["[n:nat]Cases n of O => O | (S a b) => a end", "expects 1 argument, but the pattern has 2"],
  ["[p:nat*nat]Cases p of (pair A B a b) => a end", "leaves out the parameters"],
  ["[n:nat]Cases n of (S tt) => O | _ => O end", "a constructor of nat is expected"],
  ["[f:nat->nat]Cases f of O => O | _ => O end", "not an inductive type"],
  ["[s:spaced]Cases s of (space _ O _) => O | _ => O end", "only be matched by a variable"],
  ["[n:nat]Cases n of O => tt | _ => O end", "for O: unit"],
  ["[n:nat]<[b:bool]nat>Cases n of O => O | _ => O end", "nat->Type"],
])("%s is refused", (term, reason) => {
  expect(script(SETTING).refusal(`Check ${term}.`)).toContain(reason);
});

describe("a nested match on an argument that later arguments depend on", () => {
  const USES = `${SETTING}
    Definition ofNone := [r:(row O)]O.
    Definition ofSome := [n:nat; r:(row (S n))](S n).
    Inductive sized : Set := size : (n:nat; r:(row n))r=r->sized.`;

  test("refines their types, at every depth", () => {
    const { run } = script(`${USES}
      Definition rest := [n:nat; r:(row n)]Cases r of
        empty => O | (put O _ s) => (ofNone s) | (put (S O) _ s) => (ofSome O s) | (put (S (S k)) _ s) => (ofSome (S k) s)
      end.`);
    expect(run("Eval Compute in (rest ? (put ? true (put ? true empty))).")).toBe("= (S O) : nat");
  });

  test("refines a result type that mentions them", () => {
    const { run } = script(USES);
    const clauses = "(size O r h) => (refl_equal ? (size O r h)) | (size (S k) r h) => (refl_equal ? (size (S k) r h))";
    run(`Definition same := [x:sized]<[y:sized]y=y>Cases x of ${clauses} end.`);
    expect(run("Check same.")).toBe("same : (x:sized)x=x");
  });

  test("does not confuse the branches", () => {
    const wrong = "Check [x:sized]Cases x of (size O r _) => O | (size (S k) r _) => (ofNone r) end.";
    expect(() => script(USES).run(wrong)).toThrow(/\(row \(S k\)\)/);
  });
});

describe("a match whose rows test different columns", () => {
  const WIDTH = 24;
  const columns = Array.from({ length: WIDTH }, (_, at) => at);
  const names = columns.map((at) => `x${at}`);
  const FLAGS = {
    bool: { hit: "true", on: "true", off: "false" },
    nat: { hit: "(S (S _))", on: "(S (S O))", off: "(S O)" },
    "(option bool)": { hit: "(Some false)", on: "(Some bool false)", off: "(None bool)" },
  };
  const LAYOUTS = {
    columns: (cells) => cells.join(" "),
    "left tuples": (cells) => cells.reduce((tuple, cell) => `(${tuple},${cell})`),
    "right tuples": (cells) => cells.reduceRight((tuple, cell) => `(${cell},${tuple})`),
  };
  const ORDERS = {
    ascending: columns,
    descending: columns.toReversed(),
  };
  const LABELS = `Inductive label : Set := none : label ${columns.map((at) => `| l${at} : label`).join(" ")}.`;
  const row = (layout, hit, tested) => layout(columns.map((at) => (tested.includes(at) ? hit : "_")));
  const clauses = (layout, hit, order) => order.map((at) => `| ${row(layout, hit, [at])} => l${at}`).join(" ");
  const shapes = Object.keys(FLAGS).flatMap((type) =>
    Object.keys(LAYOUTS).flatMap((layout) => Object.keys(ORDERS).map((order) => [type, layout, order])),
  );

  test.each(shapes)("takes the first row that matches: %s in %s, %s", (type, layoutName, orderName) => {
    const [{ hit, on, off }, layout, order] = [FLAGS[type], LAYOUTS[layoutName], ORDERS[orderName]];
    const session = script(`${LABELS} Definition first := [${names.join(",")}:${type}]
      Cases ${layout(names)} of ${clauses(layout, hit, order)} | ${row(layout, hit, [])} => none end.`);
    for (const raised of [[], [0], [WIDTH - 1], [3, 11, 20], columns]) {
      const winner = order.find((at) => raised.includes(at));
      const args = columns.map((at) => (raised.includes(at) ? on : off)).join(" ");
      expect(session.run(`Eval Compute in (first ${args}).`)).toBe(
        `= ${winner === undefined ? "none" : `l${winner}`} : label`,
      );
    }
  });

  const match = (rest, predicate = "") =>
    `Definition first := [${names.join(",")}:bool]
      ${predicate}Cases ${names.join(" ")} of ${clauses(LAYOUTS.columns, "true", ORDERS.descending.slice(0, -1))} ${rest} end.`;

  test("names the value that it misses, and the row that nothing reaches", () => {
    const session = script(LABELS);
    expect(session.refusal(match(""))).toContain(`no clause matches _${" false".repeat(WIDTH - 1)}`);
    const [again, any] = [row(LAYOUTS.columns, "true", [2, 5]), row(LAYOUTS.columns, "true", [])];
    expect(session.refusal(match(`| ${again} => none | ${any} => none`))).toContain(`${again} is redundant`);
  });

  test("compiles once the rows after one that fails in several places", () => {
    const { columns: spaced } = LAYOUTS;
    const pairs = columns.slice(1).map((at) => `| ${row(spaced, "true", [at - 1, at])} => l${at}`);
    const neighbours = (name, rest) => `Definition ${name} := [${names.join(",")}:bool]
      Cases ${names.join(" ")} of ${pairs.join(" ")} ${rest} | ${row(spaced, "true", [])} => none end.`;
    const session = script(`${LABELS} ${neighbours("first", "")}`);
    const first = (raised) =>
      session.run(`Eval Compute in (first ${columns.map((at) => raised.includes(at)).join(" ")}).`);
    expect([[], [1, 3, 5], [2, 7, 8, 9], [22, 23]].map(first)).toEqual(
      ["none", "none", "l8", "l23"].map((label) => `= ${label} : label`),
    );
    const covered = `| ${row(spaced, "true", [0, 2]).replace("_", "false")} => none | ${row(spaced, "true", [0, 2])} => l0`;
    expect(session.refusal(neighbours("second", covered))).toContain(`${row(spaced, "true", [0, 2])} is redundant`);
  });

  const table = (name, type, rows, predicate = "") => `Definition ${name} := [${names.join(",")}:${type}]
    ${predicate}Cases ${names.join(" ")} of
    ${rows.map(([tests, result]) => `| ${columns.map((at) => tests[at] ?? "_").join(" ")} => ${result}`).join(" ")} end.`;

  test("covers every value without a row that takes everything", () => {
    const links = [0, 1].flatMap((parity) => columns.slice(1).filter((at) => at % 2 === parity));
    const rows = [
      ...links.map((at) => [{ [at - 1]: "true", [at]: "false" }, `l${at}`]),
      [{ 0: "false" }, "l0"],
      [{ [WIDTH - 1]: "true" }, "none"],
    ];
    const session = script(`${LABELS} ${table("drop", "bool", rows)}`);
    const drop = (end) => session.run(`Eval Compute in (drop ${columns.map((at) => at < end).join(" ")}).`);
    expect([0, 7, WIDTH].map(drop)).toEqual(["l0", "l7", "none"].map((label) => `= ${label} : label`));
    const short = [...rows.slice(0, -1), [{ 0: "true", 1: "true", 2: "false" }, "none"]];
    expect(session.refusal(table("short", "bool", short))).toContain(`no clause matches${" true".repeat(WIDTH)}`);
  });

  test("forgets the rows after one that has become sure to match", () => {
    const rows = [
      ...columns.map((at) => [{ [at]: "A" }, `l${at}`]),
      ...columns.map((at) => [{ [at]: "B" }, `l${at}`]),
      [columns.map(() => "(C _)"), "none"],
    ];
    const session = script(`${LABELS} Inductive t : Set := A : t | B : t | C : nat -> t. ${table("first", "t", rows)}`);
    const first = (given) =>
      session.run(`Eval Compute in (first ${columns.map((at) => given[at] ?? "(C O)").join(" ")}).`);
    expect([{ 2: "B", 9: "A" }, { 2: "B", 9: "B" }, {}].map(first)).toEqual(
      ["l9", "l2", "none"].map((label) => `= ${label} : label`),
    );
  });

  test("falls back once the columns that the result type mentions are decided", () => {
    const tests = [...columns.map((at) => ({ [at]: "true", [(at + WIDTH / 2) % WIDTH]: "false" })), {}];
    const rows = tests.map((each) => [each, "(refl_equal ? ?)"]);
    const session = script(table("same", "bool", rows, `<[${names.join(",")}:bool]x0=x0>`));
    expect(session.run(`Eval Compute in (same${" true".repeat(WIDTH)}).`)).toBe("= (refl_equal bool true) : true=true");
  });

  test("recurs on what its patterns bind", () => {
    const rows = columns.map(
      (at) => `| (S p) ${row(LAYOUTS.columns, "(S (S _))", [at])} => (S (count p ${names.join(" ")}))`,
    );
    const session = script(`Fixpoint count [n:nat] : ${"nat->".repeat(WIDTH)}nat := [${names.join(",")}:nat]
      Cases n ${names.join(" ")} of ${rows.join(" ")} | _ ${row(LAYOUTS.columns, "_", [])} => O end.`);
    expect(session.run(`Eval Compute in (count (S (S O))${" O".repeat(WIDTH - 1)} (S (S O))).`)).toBe(
      "= (S (S O)) : nat",
    );
  });

  test("keeps the tests of later rows while it is small", () => {
    expect(squeeze(script().run("Check [a,b:bool]Cases a b of true _ => a | _ true => b | _ _ => false end."))).toBe(
      squeeze("[a,b:bool](if a then (if b then a else a) else (if b then b else false)) : bool->bool->bool"),
    );
  });

  test("follows a dependent result type", () => {
    const rows = ORDERS.descending.map(
      (at) =>
        `| ${row(LAYOUTS.columns, "true", [at])} => (refl_equal bool ${at === 3 ? "true" : at > 3 ? "x3" : "false"})`,
    );
    const session = script(`Definition same := [${names.join(",")}:bool]
      <[${names.join(",")}:bool]x3=x3>Cases ${names.join(" ")} of ${rows.join(" ")}
      | ${row(LAYOUTS.columns, "false", columns)} => (refl_equal ? false) end.`);
    expect(session.run(`Eval Compute in (same${" true".repeat(WIDTH)}).`)).toBe("= (refl_equal bool true) : true=true");
  });
});
