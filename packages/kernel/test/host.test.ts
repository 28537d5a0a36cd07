import { expect, test } from "vitest";
import { Backlog, Deferred, definePlugin, defineSlot, Plugins, Refusal, State, Workspace } from "../src/host/index.ts";
import { Environment } from "../src/index.ts";

const offering = (name) =>
  definePlugin({ name, apply: ({ hooks }) => hooks.objects.tap(name, (kinds) => kinds.add({ name: "kind" })) });
const workspace = () =>
  new Workspace(new State(Environment.empty("Top"), new Plugins([])), { verbose: false, receive() {}, poll() {} });

test("adding a plugin leaves the earlier list as it was", () => {
  const first = new Plugins([offering("one")]);
  const plugin = offering("two");
  const second = first.with(plugin);
  expect(first.ownerOf(first.find("objects", "kind"))).toBe("one");
  expect(second.ownerOf(second.find("objects", "kind"))).toBe("two");
  expect(first.with(plugin)).toBe(second);
});

test("a backlog reads each batch once, and only when its table is asked for", () => {
  const read = [];
  const batch = (item) => new Deferred(() => (read.push(item), item));
  const first = Backlog.of([], (items, item) => [...items, item]).with(batch("a"));
  const [second, other] = [first.with(batch("b")), first.with(batch("c"))];
  expect(read).toEqual([]);
  expect([second.table, first.table, other.table, read]).toEqual([["a", "b"], ["a"], ["a", "c"], ["a", "b", "c"]]);
});

test("a refusal rolls the state back, but not the supply of numbers", () => {
  const [slot, handle] = [defineSlot("count", 0), workspace()];
  const action = () => {
    handle.set(slot, handle.freshNumber());
    throw new Refusal(() => "no");
  };
  expect(handle.attempt(action, (refusal) => refusal.message)).toBe("no");
  expect([handle.get(slot), handle.freshNumber()]).toEqual([0, 2]);
});

test("only refusals are caught", () => {
  const action = () => {
    throw new TypeError("fault");
  };
  expect(() => workspace().attempt(action, () => 0)).toThrow("fault");
});
