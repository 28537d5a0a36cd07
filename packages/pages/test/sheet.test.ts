import { expect, test, vi } from "vitest";
import { blockMaker } from "../src/element/block.ts";
import { Sheet } from "../src/element/sheet.ts";
import { piecesOf } from "../src/exercises.ts";
import { Store } from "../src/parts/store.ts";
import { V7 } from "./languages.ts";
import { publishSite, Rig } from "./rig.ts";

const site = publishSite();
const SOURCE = "Definition one := (S O). Definition two : nat. Admitted. Lemma l : two=(S one). Admitted. Check l.";

function memory() {
  const items = new Map();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

function blocksOf(source, storage, path = "/a/") {
  const [make, keys] = [blockMaker(new Store(() => storage), path), new Set()];
  return piecesOf(V7, source).map((piece) => make(piece, keys));
}

function open(storage = memory()) {
  const [blocks, solved] = [blocksOf(SOURCE, storage), []];
  const onSolved = ({ piece }) => solved.push(piece.name);
  const sheet = new Sheet({ dialect: "v7", language: V7, connect: new Rig(site, "").connect, onChange() {}, onSolved });
  sheet.setBlocks(blocks);
  const write = (block, after) => {
    block.write({ before: "", after });
    sheet.noteEdit(block);
  };
  const soon = (look) => expect.poll(look, { timeout: 60_000 });
  const statuses = () => sheet.driver.sentences.map(({ status }) => status).join(" ");
  return { sheet, blocks, solved, write, soon, statuses };
}

test("a step in a block checks those before it, and no worker starts earlier", async () => {
  const { sheet, blocks, soon } = open();
  expect(sheet.driver).toBeUndefined();
  expect(sheet.stepForward(blocks[2])).toBe("Lemma l : two=(S one).".length);
  await soon(() => sheet.driver.goals?.proof?.goals[0].conclusion).toBe("two=(S one)");
  expect([sheet.stepBack(blocks[2]), sheet.stepBack(blocks[2])]).toEqual([0, 0]);
  await vi.waitUntil(() => !sheet.driver.isBusy);
  expect(sheet.driver.sentences).toHaveLength(3);
});

test("an answer stands on earlier ones, and loses its verdict when they no longer bear it", async () => {
  const storage = memory();
  const { sheet, blocks, solved, write, soon } = open(storage);
  write(blocks[1], " := (S one).");
  write(blocks[2], " Reflexivity. Qed.");
  sheet.runTo(blocks[3], 8);
  await soon(() => solved).toEqual(["two", "l"]);
  expect(blocksOf(SOURCE, storage, "/a/index.html").map(({ isSolved }) => isSolved)).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect(blocksOf(SOURCE, storage, "/b/")[2].isChanged).toBe(false);
  const [revised] = blocksOf("Lemma l : False. Admitted.", storage);
  expect([revised.text, revised.isSolved]).toEqual(["Lemma l : False. Reflexivity. Qed.", false]);

  write(blocks[1], " := O.");
  sheet.runTo(blocks[3], 8);
  await soon(() => blocks[2].remark).toBe("The answer has an error.");
  expect(blocks[2].isSolved).toBe(false);
});

test.each([" := nowhere.", " := (", ". (* Admitted.", ". Apply S."])("the answer %j gives way", async (answer) => {
  const { sheet, blocks, write, soon, statuses } = open();
  write(blocks[1], answer);
  sheet.runTo(blocks[3], 8);
  await soon(statuses).toBe("checked checked checked checked checked checked");
  expect(blocks[1].text).toBe(`Definition two : nat${answer}`);
});

test("a storage that is damaged is passed over, and one that is blocked is told of", () => {
  const [, block] = blocksOf(SOURCE, { getItem: () => '{"before":1}' });
  expect(block.isChanged).toBe(false);
  block.write({ before: "", after: "." });
  expect(block.trouble).toBe("blocked");
});

test("after a proof that failed, the goals are those at the failure", async () => {
  const { sheet, blocks, write, soon } = open();
  write(blocks[2], " Unfold one. Exact I. Qed.");
  sheet.runTo(blocks[2], blocks[2].text.length);
  await soon(() => sheet.driver.goals?.proof?.goals[0].conclusion).toBe("two=(S (S O))");
});
