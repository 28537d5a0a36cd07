import { Store } from "@bantam/pages/parts/store.ts";
import { describe, expect, test } from "vitest";
import { Keeper } from "../src/page/storage/keeper.ts";
import { TOP } from "../src/page/storage/records.ts";
import firstFormat from "./first-format.json" with { type: "json" };

const TUTORIAL = { name: "Tutorial.v", text: "Check I." };

class Memory {
  readonly items: Map<string, string>;
  room = Infinity;

  constructor(items = {}) {
    this.items = new Map(Object.entries(items));
  }

  get length() {
    return this.items.size;
  }

  key = (at: number) => [...this.items.keys()][at];
  getItem = (key: string) => this.items.get(key) ?? null;
  removeItem = (key: string) => this.items.delete(key);
  setItem(key: string, value: string) {
    if ([...new Map(this.items).set(key, value).values()].join("").length > this.room)
      throw new DOMException("", "QuotaExceededError");
    this.items.set(key, value);
  }
}

const open = (shared, own = new Memory()) => new Keeper(new Store(() => shared), new Store(() => own), TUTORIAL);
const type = (tab: Keeper, text: string) => tab.keep({ name: tab.script.name, text }, TOP);
/** As on closing, or when another tab has written. */
const touch = (tab: Keeper) => tab.keep(tab.script, tab.place);
const texts = (shared: Memory) =>
  open(shared)
    .shelf.list()
    .map(({ text }) => text)
    .sort();

describe("tabs", () => {
  test.each([
    [0, 1],
    [1, 0],
  ])("lose no text when they close in the order %i, %i", (...order) => {
    for (const opensLate of [false, true]) {
      const shared = new Memory();
      const first = open(shared);
      type(first, "old");
      const early = open(shared);
      type(first, "first");
      const tabs = [first, opensLate ? open(shared) : early];
      type(tabs[1], "second");
      for (const at of order) touch(tabs[at]);
      expect(texts(shared)).toEqual(["first", "second"]);
    }
  });

  test("that are untouched write nothing, and get the newer text on a reload", () => {
    const [shared, own] = [new Memory(), new Memory()];
    const busy = open(shared);
    type(busy, "old");
    const idle = open(shared, own);
    touch(idle);
    type(busy, "new");
    const before = [...shared.items];
    touch(idle);
    expect([...shared.items]).toEqual(before);
    expect([open(shared), open(shared, own)].map(({ script }) => script.text)).toEqual(["new", "new"]);
  });

  test("get their own script and place back on a reload", () => {
    const [shared, own] = [new Memory(), new Memory()];
    const place = { cursor: 2, checkedTo: 3, isLive: true };
    open(shared, own).keep({ name: "A.v", text: "mine" }, place);
    type(open(shared), "theirs");
    const reloaded = open(shared, own);
    expect([reloaded.script.text, reloaded.place]).toEqual(["mine", place]);
    expect(touch(reloaded).hasParted).toBe(true);
    expect(texts(shared)).toEqual(["mine", "theirs"]);
  });
});

test("switching copies nothing and drops nothing", () => {
  const shared = new Memory();
  const tab = open(shared);
  for (let count = 0; count < 12; count++) {
    tab.start(TUTORIAL);
    type(tab, `script ${count}`);
  }
  const ids = tab.shelf.list().map(({ id }) => id);
  for (let turn = 0; turn < 20; turn++) {
    tab.take(tab.shelf.find(ids[turn % 2]));
    type(tab, `turn ${turn}`);
  }
  tab.adopt({ name: "Tutorial.v", text: "turn 19" });
  touch(tab);
  tab.start(TUTORIAL);
  touch(tab);
  expect(
    tab.shelf
      .list()
      .map(({ id }) => id)
      .sort(),
  ).toEqual(ids.sort());
  expect(ids).toHaveLength(12);
});

test("a full store is reported, loses nothing, and is used again once there is room", () => {
  const [shared, own] = [new Memory(), new Memory()];
  shared.room = 1000;
  const tab = open(shared, own);
  type(tab, "a".repeat(500));
  const { id } = tab.script;
  tab.start(TUTORIAL);
  expect(type(tab, "b".repeat(500)).trouble).toBe("full");
  expect(texts(shared)).toEqual(["a".repeat(500)]);
  const reloaded = open(shared, own);
  reloaded.shelf.remove(id);
  expect(touch(reloaded).trouble).toBeUndefined();
  expect(texts(shared)).toEqual(["b".repeat(500)]);
});

test("a blocked store is reported before anything is typed", () => {
  expect(touch(open(null, null)).trouble).toBe("blocked");
});

test("damaged records are passed over, and left alone", () => {
  const items = { "bantam.script.a": "{", "bantam.script.b": '{"name":"B.v","text":"b","modified":1e99}' };
  const shared = new Memory({ ...items, "bantam.latest": "3", "bantam.shelf": "[null,4]", "bantam.work": "[]" });
  const tab = open(shared, new Memory({ "bantam.tab": '{"script":7}' }));
  expect(tab.script).toMatchObject({ text: "b", modified: 0 });
  touch(tab);
  expect(Object.fromEntries(shared.items)).toMatchObject(items);
});

describe("what version 0.1 stored", () => {
  const [work, ownWork] = [firstFormat.localStorage, firstFormat.sessionStorage].map((items) =>
    JSON.parse(items["bantam.work"]),
  );
  const all: string[] = [work, ...JSON.parse(firstFormat.localStorage["bantam.shelf"])].map(({ text }) => text);

  test("opens at its place, even in a store that has no room left", () => {
    const shared = Object.assign(new Memory(firstFormat.localStorage), { room: 0 });
    const tab = open(shared);
    expect({ ...tab.script, ...tab.place }).toMatchObject(work);
    expect(touch(tab).trouble).toBeUndefined();
    expect(texts(shared)).toEqual(all.toSorted());
  });

  test("includes the work of a tab that is reloaded", () => {
    const shared = new Memory(firstFormat.localStorage);
    const tab = open(shared, new Memory(firstFormat.sessionStorage));
    expect({ ...tab.script, ...tab.place }).toMatchObject(ownWork);
    touch(tab);
    expect(texts(shared)).toEqual([String(ownWork.text), ...all].sort());
  });

  test("is edited and deleted like any script", () => {
    const shared = new Memory(firstFormat.localStorage);
    const tab = open(shared);
    type(tab, "edited");
    tab.shelf.remove(tab.shelf.list()[1].id);
    expect(texts(shared)).toEqual(["edited", ...all.slice(2)].sort());
  });
});
