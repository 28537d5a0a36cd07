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

test("a hook that nobody declared is an error, and none can be slipped in", () => {
  const applying = (apply) => () => new Plugins([{ name: "typo", apply }]);
  expect(applying(({ hooks }) => hooks.tactcs.tap("typo", () => {}))).toThrow(/no hook tactcs.*tactics/);
  expect(applying(({ hooks }) => (hooks.tactcs = hooks.tactics))).toThrow(TypeError);
});

test("a plugin declares hooks of its own, and the first answer decides", () => {
  const answering = (name, wanted) => ({
    name,
    apply({ hooks }) {
      hooks.colours.tap(name, (colours) => colours.add({ name }));
      hooks.choose.tap(name, (subject) => (subject >= wanted ? name : undefined));
    },
  });
  const owner = { name: "owner", declaredHooks: { colours: "collector", choose: "decider" }, apply() {} };
  const plugins = new Plugins([answering("red", 2), owner, answering("blue", 1)]);
  expect(plugins.collect("colours")).toEqual([{ name: "red" }, { name: "blue" }]);
  expect([0, 1, 2].map((subject) => plugins.hooks.choose.call(subject))).toEqual([undefined, "blue", "red"]);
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
