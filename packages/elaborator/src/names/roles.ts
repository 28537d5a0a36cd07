// Tactics name no object of a library. They ask for the one that plays a role, such as "the negation".
import { apply, type Inductive, type Reference, type Term } from "@bantam/kernel";
import { type Collector, Refusal, type Scope, type State } from "@bantam/kernel/host";
import { bareSpine } from "../terms/structure.ts";
import { findLibrary, library } from "./lookup.ts";
import { fullName } from "./table.ts";

/** The full names of the objects that play the roles of one group. It replaces any earlier table for that group. */
export interface RoleTable {
  /** The name of the group. */
  readonly name: string;
  readonly players: Readonly<Record<string, string | undefined>>;
}

declare module "@bantam/kernel/host" {
  interface Hooks {
    /** Tables that say which objects of a library play equality, conjunction and the other roles. */
    readonly roles: Collector<RoleTable>;
  }
}

function globalName({ workspace }: Scope, head: Term): string | undefined {
  const isGlobal = head.kind === "constant" || head.kind === "inductive" || head.kind === "constructor";
  return isGlobal ? fullName(workspace.state, head) : undefined;
}

/**
 * A part that some object of the library plays for tactics, such as "the negation", like a name given by Coq's
 * `Register`. Which object plays it depends on the library in use.
 */
export class Role {
  constructor(
    readonly group: string,
    readonly name: string,
    /** The player when no table is given for the group. */
    private readonly usual?: string,
    private readonly suffix = "",
  ) {}

  /** The full name of the player, loaded or not. It is `undefined` if the role is not filled. */
  player({ plugins }: State): string | undefined {
    const table = plugins.find("roles", this.group);
    const name = table ? table.players[this.name] : this.usual;
    return name && name + this.suffix;
  }

  /** The player, if there is one and its module is loaded. */
  find(scope: Scope): Reference | undefined {
    const name = this.player(scope.workspace.state);
    return name === undefined ? undefined : findLibrary(scope, name);
  }

  /** The player applied to arguments, which are not checked. If it is not loaded, the refusal says what to `Require`. */
  term(scope: Scope, ...args: readonly Term[]): Term {
    const name = this.player(scope.workspace.state);
    if (name !== undefined) return apply(library(scope, name), args);
    throw new Refusal(`This needs an object in the role ${this.group}.${this.name}, and the library in use has none.`);
  }

  /** The player of a role that only an inductive type can play. */
  inductive(scope: Scope): Inductive {
    const player = this.term(scope);
    if (player.kind === "inductive") return player;
    throw new Refusal(`The object in the role ${this.group}.${this.name} is not an inductive type.`);
  }

  /** Whether a term is the player itself. */
  isPlayedBy(scope: Scope, term: Term): boolean {
    const name = globalName(scope, term);
    return name !== undefined && name === this.player(scope.workspace.state);
  }

  /** The arguments of a term that is the player applied to exactly `count` of them. */
  match(scope: Scope, term: Term, count: number): readonly Term[] | undefined {
    const { head, args } = bareSpine(term);
    return args.length === count && this.isPlayedBy(scope, head) ? args : undefined;
  }

  /** For a role that a module plays: the object of that module with the given base name. */
  member(base: string): Role {
    return new Role(this.group, this.name, this.usual, `${this.suffix}.${base}`);
  }
}

type Roles<Name extends string> = Readonly<Record<Name, Role>>;

/** A group of roles that only a table fills. */
export function declareRoles<Name extends string>(group: string, names: readonly Name[]): Roles<Name> {
  return Object.fromEntries(names.map((name) => [name, new Role(group, name)])) as Roles<Name>;
}

/** A group of roles for a plugin's own theory, each with the full name of the object that usually plays it. */
export function defineRoles<Name extends string>(group: string, usual: Readonly<Record<Name, string>>): Roles<Name> {
  const entries = Object.entries<string>(usual).map(([name, player]) => [name, new Role(group, name, player)]);
  return Object.fromEntries(entries) as Roles<Name>;
}

/** The item of the hook `roles` that fills a group. The roles that it leaves out have no player. */
export function fillRoles<Name extends string>(
  group: Roles<Name>,
  players: Readonly<Partial<Record<NoInfer<Name>, string>>>,
): RoleTable {
  return { name: Object.values<Role>(group)[0].group, players };
}

/** Players for `fillRoles` that one module defines, from their names within it. */
export function inModule<Name extends string>(module: string, bases: Record<Name, string>): Record<Name, string> {
  const entries = Object.entries<string>(bases).map(([role, base]) => [role, `${module}.${base}`]);
  return Object.fromEntries(entries) as Record<Name, string>;
}

/** A table from a tactic's own words to roles, with which it can `switch` on the head of a term. */
export class Vocabulary<Word extends string> {
  private readonly wordsByPlayer = new WeakMap<readonly RoleTable[], ReadonlyMap<string | undefined, Word>>();

  constructor(private readonly roles: Roles<Word>) {}

  /** The object for a word, applied to arguments, which are not checked. It refuses as `Role.term` does. */
  term(scope: Scope, word: Word, ...args: readonly Term[]): Term {
    return this.roles[word].term(scope, ...args);
  }

  /** The word for the head of a term, with its arguments. Of two words with one player, it is the first. */
  read(scope: Scope, term: Term): { readonly word: Word | undefined; readonly args: readonly Term[] } {
    const { head, args } = bareSpine(term);
    const name = globalName(scope, head);
    return { word: name === undefined ? undefined : this.wordsIn(scope.workspace.state).get(name), args };
  }

  private wordsIn(state: State): ReadonlyMap<string | undefined, Word> {
    const tables = state.plugins.collect("roles");
    const known = this.wordsByPlayer.get(tables);
    if (known) return known;
    const entries = Object.entries<Role>(this.roles).map(([word, role]) => [role.player(state), word as Word] as const);
    const words = new Map(entries.reverse());
    this.wordsByPlayer.set(tables, words);
    return words;
  }
}
