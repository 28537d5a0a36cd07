// Plain data is written as JSON, which engines parse natively, with a list of patches for what JSON cannot hold.
import { Deferred } from "../deferred.ts";
import type { Term } from "../term.ts";
import { ByteReader } from "./bytes.ts";
import { decoding } from "./container.ts";
import { readTerm, type Store, type TermWriter } from "./term-codec.ts";

type Path = readonly (string | number)[];
type Patch = readonly [Path, ...Special];
type Special = ["term" | "deferred", number] | ["bigint" | "number", string] | ["bytes", number[]] | ["undefined"];

export const isTerm = (value: object): value is Term =>
  "kind" in value && "hash" in value && "range" in value && "flags" in value;

function specialOf(writer: TermWriter, value: unknown): Special | undefined {
  if (value === undefined) return ["undefined"];
  if (typeof value === "bigint") return ["bigint", String(value)];
  if (typeof value === "number" && !Number.isFinite(value)) return ["number", String(value)];
  if (value instanceof Deferred) return ["deferred", writeData(writer, value.value)];
  if (value instanceof Uint8Array) return ["bytes", [...value]];
  return typeof value === "object" && value !== null && isTerm(value) ? ["term", writer.write(value)] : undefined;
}

function revive(store: Store, patch: Patch): unknown {
  switch (patch[1]) {
    case "term":
      return readTerm(store, patch[2]);
    case "deferred":
      return new Deferred(() => decoding(() => readData(store, patch[2])));
    case "bigint":
      return BigInt(patch[2]);
    case "number":
      return Number(patch[2]);
    case "bytes":
      return Uint8Array.from(patch[2]);
    case "undefined":
      return undefined;
  }
}

/** Returns the offset at which the data can be read. A field whose value is undefined is left out. */
export function writeData(writer: TermWriter, data: unknown): number {
  const patches: Patch[] = [];
  const path: (string | number)[] = [];
  const flatten = (value: unknown): unknown => {
    writer.poll?.();
    const special = specialOf(writer, value);
    if (special !== undefined) patches.push([[...path], ...special]);
    if (special !== undefined || value === null) return null;
    if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return value;
    if (Array.isArray(value)) return Array.from(value, (item, at) => flattenAt(at, item));
    if (typeof value !== "object" || Object.getPrototypeOf(value) !== Object.prototype) {
      throw new TypeError(`a library holds only plain data, and ${path.join(".")} is not`);
    }
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    return Object.fromEntries(fields.map(([key, field]) => [key, flattenAt(key, field)]));
  };
  const flattenAt = (key: string | number, value: unknown): unknown => {
    path.push(key);
    const flat = flatten(value);
    path.pop();
    return flat;
  };
  const root = [flattenAt(0, data)];
  const offset = writer.output.length;
  writer.output.json([root, patches]);
  return offset;
}

export function readData(store: Store, offset: number): unknown {
  type Holder = Record<string | number, unknown>;
  const [root, patches] = new ByteReader(store.bytes, offset).json() as [Holder, Patch[]];
  for (const patch of patches) {
    const path = patch[0];
    let holder = root;
    for (let at = 0; at < path.length - 1; at++) holder = holder[path[at]] as Holder;
    holder[path[path.length - 1]] = revive(store, patch);
  }
  return root[0];
}
