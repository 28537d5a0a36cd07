// The file in which one build tells the next what it did.
import { join, resolve, sep } from "node:path";
import { LibraryError, readLibrary } from "@bantam/kernel";
import { isFile, readBytes, readJson, writeWhole } from "../files.ts";
import { digestOf, type Fact, type Outputs, SEPARATOR, type Trace } from "./facts.ts";

export const RECORD = ".bantam-build.json";

export interface Entry extends Trace {
  /** What the whole build was given. Empty if the compilation is not to be trusted again, as when it failed. */
  readonly setting: string;
  /** The folders that the project had. */
  readonly tree: string;
}

export interface BuildRecord {
  /** By source file. */
  readonly entries: Map<string, Entry>;
  /** What is to be removed, if the build that wrote the record did not live to do so. */
  readonly leftovers: Outputs;
}

/** Many files share each text and each fact, so these are in tables, and a number stands for one. */
interface Stored {
  readonly format: typeof FORMAT;
  readonly texts: readonly string[];
  readonly facts: readonly (readonly number[])[];
  readonly entries: readonly (readonly [
    file: number,
    setting: number,
    tree: number,
    facts: number[],
    outputs: Pairs,
  ])[];
  readonly leftovers: Pairs;
}

type Pairs = readonly (readonly [number, number])[];

const FORMAT = 2;

/** Stands for the project's folder, which can therefore be moved. */
const HERE = "\x01";

function abbreviated(text: string, folder: string): string {
  const items = text.split(SEPARATOR);
  const isInside = (item: string): boolean =>
    item.startsWith(folder) && [undefined, "/", sep].includes(item.at(folder.length));
  return items.map((item) => (isInside(item) ? HERE + item.slice(folder.length) : item)).join(SEPARATOR);
}

function numbering<Item>(): { items: Map<Item, number>; numberOf: (item: Item) => number } {
  const items = new Map<Item, number>();
  return { items, numberOf: (item) => items.get(item) ?? items.set(item, items.size).size - 1 };
}

export function writeRecord(folder: string, record: BuildRecord): void {
  const [texts, facts] = [numbering<string>(), numbering<Fact>()];
  const text = texts.numberOf;
  const pairs = (outputs: Outputs): Pairs => [...outputs].map(([path, digest]) => [text(path), text(digest)]);
  const entries = [...record.entries].map(
    ([file, entry]) =>
      [
        text(file),
        text(entry.setting),
        text(entry.tree),
        entry.facts.map(facts.numberOf),
        pairs(entry.outputs),
      ] as const,
  );
  const stored: Stored = {
    format: FORMAT,
    entries,
    leftovers: pairs(record.leftovers),
    facts: [...facts.items.keys()].map((fact) => fact.map(text)),
    texts: [...texts.items.keys()].map((each) => abbreviated(each, folder)),
  };
  writeWhole(join(folder, RECORD), JSON.stringify(stored));
}

function itemAt<Item>(table: readonly Item[], number: number): Item {
  if (!Number.isInteger(number) || !(number in table)) throw new RangeError("the record is damaged");
  return table[number];
}

function decode(folder: string, stored: Stored): BuildRecord {
  const texts = stored.texts.map((each) => each.replaceAll(HERE, () => folder));
  const text = (number: number): string => itemAt(texts, number);
  const facts = stored.facts.map(
    ([question, subject, detail, answer]): Fact => [
      text(question) as Fact[0],
      text(subject),
      text(detail),
      text(answer),
    ],
  );
  const outputs = (pairs: Pairs): Outputs => new Map(pairs.map(([path, digest]) => [text(path), text(digest)]));
  const entries = stored.entries.map(([file, setting, tree, learnt, written]): [string, Entry] => [
    text(file),
    {
      setting: text(setting),
      tree: text(tree),
      facts: learnt.map((number) => itemAt(facts, number)),
      outputs: outputs(written),
    },
  ]);
  return { entries: new Map(entries), leftovers: outputs(stored.leftovers) };
}

/** The first format gave, for each source, two digests: of its text and of its module. That tells only what was written. */
function outputsOfFirstFormat(folder: string, stored: object): Outputs {
  const outputs = new Map<string, string>();
  for (const [source, digests] of Object.entries(stored)) {
    const file = `${resolve(folder, source)}o`;
    try {
      const bytes = isFile(file) ? readBytes(file) : undefined;
      if (bytes && String(digests).endsWith(` ${readLibrary(bytes).digest}`)) outputs.set(file, digestOf(bytes));
    } catch (error) {
      if (!(error instanceof LibraryError)) throw error;
    }
  }
  return outputs;
}

/** A record that is missing or damaged tells of nothing. */
export function readRecord(folder: string): BuildRecord {
  const stored = (readJson(join(folder, RECORD)) ?? {}) as Partial<Stored>;
  try {
    if (stored.format === FORMAT) return decode(folder, stored as Stored);
    return { entries: new Map(), leftovers: outputsOfFirstFormat(folder, stored) };
  } catch {
    return { entries: new Map(), leftovers: new Map() };
  }
}
