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
  type Substitution,
  transformShared,
} from "@bantam/sdk/dialect";

/** What lies under the first path goes under the second. Of several that fit a name, the first counts. */
export type Move = readonly [from: string, to: string];

export const isUnder = (path: string, name: string): boolean =>
  name.startsWith(path) && (name.length === path.length || name[path.length] === ".");

/**
 * What moves: `everything`; the `fields` of a module but not the module's own path; or, where the new names will be
 * `aliases`, all but the globals that exist.
 */
type Extent = "everything" | "fields" | "aliases" | "aliases in a template";

/** Renames what lies under some paths. Where a new name is an alias, it gives what that stands for. */
export class Relocation implements Substitution {
  constructor(
    readonly workspace: Workspace,
    private readonly moves: readonly Move[],
    private readonly extent: Extent = "everything",
  ) {}

  /** Whether the objects that it moves are loaded already. */
  get keepsGlobals(): boolean {
    return this.extent === "aliases";
  }

  /** The same, for the contents of a functor or a module type, which are not loaded. */
  inTemplate(): Relocation {
    return this.keepsGlobals ? new Relocation(this.workspace, this.moves, "aliases in a template") : this;
  }

  /** The new spelling of a name, whatever it denotes. */
  path(name: string): string {
    const move = this.moves.find(([from]) => isUnder(from, name));
    if (!move || (this.extent === "fields" && name === move[0])) return name;
    return move[1] + name.slice(move[0].length);
  }

  /** It may also be the key of a constructor, which is the name of its type and a number after `#`. */
  name(name: string): string {
    const hash = name.indexOf("#");
    if (hash > 0) return this.name(name.slice(0, hash)) + name.slice(hash);
    const moved = this.movedGlobal(name);
    const found = moved === name ? undefined : findByFullName(this.workspace.state, moved);
    return found ? fullName(this.workspace.state, found) : moved;
  }

  private movedGlobal(name: string): string {
    const moved = this.path(name);
    if (moved === name || !this.extent.startsWith("aliases")) return moved;
    const { state, environment } = this.workspace;
    return (environment.findConstant(name) ?? environment.findInductive(name) ?? findByFullName(state, name))
      ? name
      : moved;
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
    if (node.kind === "case" || node.kind === "constructor") {
      const inductive = this.name(node.inductive);
      if (inductive === node.inductive) return node;
      return node.kind === "case" ? makeCase({ ...node, inductive }) : makeConstructor(inductive, node.index);
    }
    if (node.kind !== "constant" && node.kind !== "inductive") return node;
    const moved = this.movedGlobal(node.name);
    if (moved === node.name) return node;
    const found = findByFullName(this.workspace.state, moved);
    if (found && found.kind !== "abbreviation") return found;
    return node.kind === "constant" ? makeConstant(moved) : makeInductive(moved);
  }
}
