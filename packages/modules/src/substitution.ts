// Moving what a module holds to another path.
import {
  findByFullName,
  makeCase,
  makeConstant,
  makeConstructor,
  makeInductive,
  type Term,
  type Workspace,
} from "@bantam/sdk";
import {
  Deferred,
  fullName,
  isTerm,
  type LibraryObject,
  objectKind,
  referenceKey,
  type Substitution,
  transformShared,
} from "@bantam/sdk/dialect";

/** What lies under the first path goes under the second. Of several that fit a name, the first counts. */
export type Move = readonly [from: string, to: string];

export const isUnder = (path: string, name: string): boolean =>
  name.startsWith(path) && (name.length === path.length || name[path.length] === ".");

/** Renames the globals under some paths. Where a new name is an alias, it gives what that stands for. */
export class Relocation implements Substitution {
  constructor(
    private readonly workspace: Workspace,
    readonly moves: readonly Move[],
  ) {}

  /** The new spelling of a name, whatever it denotes. */
  path(name: string): string {
    const move = this.moves.find(([from]) => isUnder(from, name));
    return move ? move[1] + name.slice(move[0].length) : name;
  }

  name(name: string): string {
    const moved = this.path(name);
    if (moved === name) return name;
    const [global, ...index] = moved.split("#");
    const found = findByFullName(this.workspace.state, global);
    return [found ? fullName(this.workspace.state, found) : global, ...index].join("#");
  }

  term(term: Term): Term {
    return transformShared(
      term,
      () => undefined,
      (node) => this.node(node),
    );
  }

  /** Gives the very same value if nothing in it changes. */
  data<Data>(data: Data): Data {
    if (typeof data === "string") return this.name(data) as Data;
    if (typeof data !== "object" || data === null || data instanceof Uint8Array) return data;
    if (isTerm(data)) return this.term(data) as Data;
    if (data instanceof Deferred) {
      const value: unknown = this.data(data.value);
      return value === data.value ? data : (Deferred.of(value) as Data);
    }
    const fields = Object.entries(data).map(([key, value]): [string, unknown] => [key, this.data(value)]);
    if (fields.every(([key, value]) => value === data[key as keyof Data])) return data;
    return (Array.isArray(data) ? fields.map(([, value]) => value) : Object.fromEntries(fields)) as Data;
  }

  object(object: LibraryObject): LibraryObject {
    const { substitute } = objectKind(this.workspace.state, object.kind);
    const data = substitute ? substitute(object.data, this) : this.data(object.data);
    return data === object.data ? object : { kind: object.kind, data };
  }

  private node(node: Term): Term {
    const old = node.kind === "case" || node.kind === "constructor" ? node.inductive : undefined;
    if (node.kind === "case" || node.kind === "constructor") {
      const inductive = this.name(node.inductive);
      if (inductive === old) return node;
      return node.kind === "case" ? makeCase({ ...node, inductive }) : makeConstructor(inductive, node.index);
    }
    if (node.kind !== "constant" && node.kind !== "inductive") return node;
    const moved = this.path(node.name);
    if (moved === node.name) return node;
    const found = findByFullName(this.workspace.state, moved);
    if (found && found.kind !== "abbreviation") return referenceKey(found) === node.name ? node : found;
    return node.kind === "constant" ? makeConstant(moved) : makeInductive(moved);
  }
}
