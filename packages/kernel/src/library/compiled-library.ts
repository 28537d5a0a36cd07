// The body of a `.vo` file is an index in JSON, and then a store of terms and data that the index points into.
// Nothing in the store is decoded before it is used. Opaque proofs lie together, and checking never reads them.
import type { ConstantInfo, Declaration, Global, InductiveInfo } from "../declarations.ts";
import { Deferred } from "../deferred.ts";
import type { Environment } from "../environment.ts";
import { frozen } from "../freezing.ts";
import { copyLogic, type Logic, V7_LOGIC } from "../logic.ts";
import type { Term } from "../term.ts";
import type { Constraint } from "../universes.ts";
import { ByteReader, ByteWriter } from "./bytes.ts";
import { decoding, LibraryError, seal, unseal } from "./container.ts";
import { readData, writeData } from "./data-codec.ts";
import {
  constructorNames,
  Digest,
  digestOfUses,
  type Fingerprint,
  type FingerprintOf,
  fingerprintOf,
  type Use,
} from "./fingerprint.ts";
import { readTerm, type Store, TermWriter } from "./term-codec.ts";

export interface Requirement {
  readonly name: string;
  readonly digest: string;
}

interface ConstantRecord {
  readonly kind: ConstantInfo["kind"];
  readonly name: string;
  readonly type: number;
  body: number | undefined;
}

interface BlockRecord {
  readonly kind: "block";
  readonly names: readonly string[];
  readonly constructors: readonly string[];
  readonly data: number;
}

interface Index {
  readonly name: string;
  readonly requires: readonly Requirement[];
  readonly records: readonly (ConstantRecord | BlockRecord)[];
  readonly constraints: readonly Constraint[];
  readonly payload: number;
  readonly texts: number;
  readonly logic?: Logic;
  readonly fingerprints?: number;
}

interface Fingerprints {
  /** Three numbers for each record: the halves of its digest, and its meaning. */
  readonly own: readonly number[];
  /** For each use, in a declaration or in the payload: the position of its name among the texts, and the rest of it. */
  readonly uses: readonly (readonly [number, Use["meaning"], Use["constructors"]?])[];
  /** A digest of the fingerprints of all these. */
  readonly basis: string;
}

/** What an environment gives to be written. */
export interface LibraryContents extends Pick<Index, "name" | "requires" | "constraints"> {
  readonly logic: Logic;
  readonly declarations: readonly Declaration[];
  readonly imports: Pick<Environment, "fingerprint" | "findInductive">;
}

function writeRecord(writer: TermWriter, declaration: Declaration): ConstantRecord | BlockRecord {
  if (!Array.isArray(declaration)) {
    const { kind, name, type, body } = declaration;
    return { kind, name, type: writer.write(type), body: body && writer.write(body) };
  }
  const constructors = declaration.flatMap((member) => member.constructors.map(({ name }) => name));
  return { kind: "block", names: declaration[0].block, constructors, data: writeData(writer, declaration) };
}

const namesOf = (record: ConstantRecord | BlockRecord): readonly string[] =>
  record.kind === "block" ? record.names : [record.name];

function usesAmong(texts: readonly string[], { imports }: LibraryContents): Omit<Fingerprints, "own"> {
  const uses = texts.flatMap((text, at): Fingerprints["uses"] => {
    const meaning = imports.fingerprint(text)?.meaning;
    if (meaning === undefined) return [];
    const constructors = constructorNames(imports.findInductive(text));
    return [constructors === undefined ? [at, meaning] : [at, meaning, constructors]];
  });
  const names = uses.map(([at]) => texts[at]);
  return { uses, basis: digestOfUses(names, (name) => imports.fingerprint(name)) };
}

export function writeLibrary(contents: LibraryContents, data: unknown, poll?: () => void): Uint8Array {
  const { name, logic, requires, declarations, constraints } = contents;
  const writer = new TermWriter(poll);
  const own: number[] = [];
  const known = new Map<string, Fingerprint | undefined>();
  const find: FingerprintOf = (text) => {
    if (!known.has(text)) known.set(text, contents.imports.fingerprint(text));
    return known.get(text);
  };
  const records = declarations.map((declaration) => {
    writer.digest = new Digest(find);
    const record = writeRecord(writer, declaration);
    const fingerprint = fingerprintOf(declaration, writer.digest);
    for (const global of namesOf(record)) known.set(global, fingerprint);
    own.push(fingerprint.high, fingerprint.low, fingerprint.meaning);
    return record;
  });
  writer.digest = undefined;
  const payload = writeData(writer, data);
  declarations.forEach((declaration, at) => {
    const record = records[at];
    if (record.kind !== "opaque" || Array.isArray(declaration)) return;
    const proof = declaration.proof();
    record.body = proof && writer.write(proof);
  });
  const fingerprints = writer.output.length;
  writer.output.json({ own, ...usesAmong(writer.texts(), contents) } satisfies Fingerprints);
  const texts = writer.output.length;
  writer.output.json(writer.texts());
  const distinct = new Map(constraints.map((each) => [JSON.stringify(each), each]));
  const body = new ByteWriter();
  const index = { name, logic, requires, records, constraints: [...distinct.values()], payload, fingerprints, texts };
  body.json(index satisfies Index);
  body.bytes(writer.output.written());
  return seal(body.written());
}

const isText = (value: unknown): boolean => typeof value === "string";

function readTexts(bytes: Uint8Array, offset: number): string[] {
  const texts = new ByteReader(bytes, offset).json() as string[];
  if (!texts.every(isText)) throw new RangeError("the table of texts is malformed");
  return texts;
}

/** Throws unless every name in the index is text. Offsets are checked when they are used. */
function checkedIndex(index: Index): Index {
  const isWellFormed =
    isText(index.name) &&
    index.requires.every(({ name, digest }) => isText(name) && isText(digest)) &&
    index.constraints.every(({ lower, upper }) => isText(lower) && isText(upper)) &&
    index.records.every((record) =>
      record.kind === "block" ? record.names.every(isText) && record.constructors.every(isText) : isText(record.name),
    );
  if (!isWellFormed) throw new RangeError("the index is malformed");
  return index;
}

const NO_VARIABLES: readonly string[] = frozen([]);

class StoredConstant implements ConstantInfo {
  readonly name: string;
  readonly kind: ConstantInfo["kind"];
  readonly variables = NO_VARIABLES;
  private readonly typeAt: number;
  private readonly bodyAt: number | undefined;
  private decodedType: Term | undefined = undefined;
  private decodedBody: Term | undefined = undefined;

  constructor(
    private readonly read: (offset: number) => Term,
    record: ConstantRecord,
    readonly rank: number,
  ) {
    ({ name: this.name, kind: this.kind, type: this.typeAt, body: this.bodyAt } = record);
  }

  get type(): Term {
    return (this.decodedType ??= this.read(this.typeAt));
  }

  get body(): Term | undefined {
    return this.kind === "definition" ? this.proof() : undefined;
  }

  proof(): Term | undefined {
    return this.bodyAt === undefined ? undefined : (this.decodedBody ??= this.read(this.bodyAt));
  }
}

/** A `.vo` file whose checksum holds. Its content is trusted: the kernel checked it before writing it. */
export class CompiledLibrary {
  readonly name: string;
  readonly digest: string;
  /** Every library that was loaded when it was written, each after its own requirements. */
  readonly requires: readonly Requirement[];
  /** The data that `exportLibrary` was given. */
  readonly payload: () => unknown;
  /** The typing rules under which it was checked. */
  readonly logic: Logic;
  readonly #fingerprints: Deferred<Fingerprints> | undefined;
  readonly #index: Index;
  readonly #store: Store;
  readonly #read = (offset: number): Term => readTerm(this.#store, offset);
  #positions: Map<string, number> | undefined;

  /** Throws a `LibraryError` unless `file` is a whole library in this format. */
  constructor(file: Uint8Array) {
    const { body, digest, isCurrent } = unseal(file);
    const reader = new ByteReader(body, 0);
    this.#index = decoding(() => checkedIndex(reader.json() as Index));
    const bytes = body.subarray(reader.offset);
    this.#store = { bytes, texts: new Deferred(() => readTexts(bytes, this.#index.texts)) };
    this.name = this.#index.name;
    this.digest = digest;
    this.requires = Object.freeze(this.#index.requires.map(Object.freeze)) as readonly Requirement[];
    this.logic = copyLogic(this.#index.logic ?? V7_LOGIC);
    const { fingerprints } = this.#index;
    // The checksum does not cover the version.
    if (isCurrent !== (fingerprints !== undefined)) throw new LibraryError("other-version");
    this.#fingerprints =
      fingerprints === undefined
        ? undefined
        : new Deferred(() => decoding(() => new ByteReader(bytes, fingerprints).json() as Fingerprints));
    const payload = new Deferred(() => decoding(() => readData(this.#store, this.#index.payload)));
    this.payload = () => payload.value;
    Object.freeze(this);
  }

  /** False for a file of version 2. */
  get hasFingerprints(): boolean {
    return this.#fingerprints !== undefined;
  }

  /** That of one of its own globals. A file of version 2 records none, so there any change to the file counts. */
  fingerprint(name: string): Fingerprint | undefined {
    if (this.#fingerprints === undefined) {
      const [high, low] = [0, 8].map((start) => Number.parseInt(this.digest.slice(start, start + 8), 16));
      return { high, low, meaning: 0 };
    }
    if (this.#positions === undefined) {
      const positions = (this.#positions = new Map());
      this.#index.records.forEach((record, at) => {
        for (const global of namesOf(record)) positions.set(global, at);
      });
    }
    const at = this.#positions.get(name);
    if (at === undefined) return undefined;
    const [high, low, meaning] = this.#fingerprints.value.own.slice(3 * at, 3 * at + 3);
    return { high, low, meaning };
  }

  /** The globals of other libraries that it mentions. A file of version 2 does not say. */
  uses(): Use[] {
    const uses = this.#fingerprints?.value.uses ?? [];
    const texts = decoding(() => this.#store.texts.value);
    return uses.map(([at, meaning, constructors]) => ({
      name: texts[at],
      meaning,
      constructors: constructors?.slice(),
    }));
  }

  /** Whether all that it uses has the fingerprints that it had. */
  restsOn(find: FingerprintOf): boolean {
    const names = this.uses().map(({ name }) => name);
    return this.#fingerprints?.value.basis === digestOfUses(names, find);
  }

  constraints(): readonly Constraint[] {
    return this.#index.constraints.map(({ lower, upper, strict }) => ({ lower, upper, strict }));
  }

  /** What it declares, in order. `replayDeclaration` checks them again. */
  declarations(): Declaration[] {
    return this.#index.records.map((record, rank) =>
      record.kind === "block" ? this.#block(record) : new StoredConstant(this.#read, record, rank),
    );
  }

  globals(firstRank: number): [string, Global][] {
    const globals: [string, Global][] = [];
    for (const record of this.#index.records) {
      if (record.kind === "block") {
        const block = new Deferred(() => this.#block(record));
        record.names.forEach((name, at) =>
          globals.push([name, { kind: "inductive", info: () => block.value[at], origin: this }]),
        );
        for (const name of record.constructors) globals.push([name, { kind: "constructor" }]);
      } else {
        const info = new StoredConstant(this.#read, record, firstRank + globals.length);
        globals.push([record.name, { kind: "constant", info, origin: this }]);
      }
    }
    return globals;
  }

  #block({ data }: BlockRecord): InductiveInfo[] {
    return frozen(decoding(() => readData(this.#store, data) as InductiveInfo[]));
  }
}

export function readLibrary(file: Uint8Array): CompiledLibrary {
  return new CompiledLibrary(file);
}
