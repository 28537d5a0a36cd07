// A place in the body of a notation that is being expanded, and what the names of the body stand for there.
import { childAt, expectName, expectNode, isNode, nodeTree, Refusal, type Span, type Tree } from "@bantam/sdk";
import {
  asVariable,
  type Declared,
  declareName,
  type Expression,
  inScope,
  isVisible,
  resolveAt,
  type TermPlace,
} from "@bantam/sdk/dialect";
import type { NotationVariable } from "../notation.ts";

export type Name = string | undefined;
export type Kind<Which> = Expression & { readonly kind: Which };

/** One use of a notation. */
export interface Use {
  readonly trees: readonly Tree[];
  readonly span: Span | undefined;
  /** Whether the user names a binder. */
  readonly hasBinders: boolean;
  readonly expand: (site: Site, body: Expression) => Expression;
}

export type Value =
  | { readonly kind: "tree"; readonly tree: Tree; readonly variable: NotationVariable; readonly isPattern: boolean }
  /** One binder of a list, which is resolved already. */
  | ({ readonly kind: "binder" } & Declared)
  /** A binder of the body's own. */
  | { readonly kind: "own"; readonly name: string }
  | { readonly kind: "rest"; readonly build: (place: TermPlace) => Expression };

interface Values {
  readonly name: string;
  readonly value: Value;
  readonly outer: Values | undefined;
}

export class Site {
  readonly use: Use;
  /** Where the user's trees are resolved. It has the user's binders, and not those of the body's own. */
  readonly place: TermPlace;
  private readonly values: Values | undefined;

  constructor(use: Use, place: TermPlace, values?: Values) {
    this.use = use;
    this.place = place;
    this.values = values;
  }

  at(place: TermPlace): Site {
    return new Site(this.use, place, this.values);
  }

  with(name: string, value: Value): Site {
    return new Site(this.use, this.place, { name, value, outer: this.values });
  }

  find(name: Name): Value | undefined {
    let found = this.values;
    while (found && found.name !== name) found = found.outer;
    return found?.value;
  }

  expand(body: Expression): Expression {
    return this.use.expand(this, body);
  }

  /** The expression of a name of the body. */
  variable(name: string): Expression {
    const value = this.find(name);
    const { place } = this;
    const { span } = this.use;
    if (value === undefined) return { kind: "local", name, span };
    if (value.kind === "own") return { kind: "local", name: value.name, span };
    if (value.kind === "rest") return value.build(place);
    if (value.kind === "binder") return { kind: "local", name: value.declaration.name ?? "_", span };
    const { headScope, localScopes } = value.variable;
    const scopes = localScopes.length === 0 ? place.localScopes : [...localScopes, ...place.localScopes];
    return resolveAt(inScope(place, headScope, scopes), asTerm(value.tree));
  }

  /** Goes under a binder that can only be a name. */
  bind(wanted: Name): [Site, Name] {
    if (wanted === undefined) return [this, undefined];
    const value = this.find(wanted);
    if (value?.kind === "binder") return [this.at(value.place), value.declaration.name];
    if (value?.kind !== "tree") {
      const name = this.ownName(wanted);
      return [this.with(wanted, { kind: "own", name }), name];
    }
    const written = asName(asTerm(value.tree));
    if (!written) throw new Refusal("This expression should be a simple identifier.", value.tree.span);
    const { place, name } = declareName(this.place, written.name);
    return [this.at(place), name];
  }

  bindAll(wanted: readonly Name[]): [Site, Name[]] {
    return wanted.reduce<[Site, Name[]]>(
      ([outer, names], own) => {
        const [inner, name] = outer.bind(own);
        return [inner, [...names, name]];
      },
      [this, []],
    );
  }

  /** A binder of the body's own is renamed if it would capture a variable of the user's. */
  private ownName(wanted: string): string {
    const { hasBinders, trees } = this.use;
    const captures = (name: string): boolean => (hasBinders || isVisible(this.place, name)) && mentions(trees, name);
    let name = wanted;
    for (let suffix = 0; captures(name); suffix++) name = `${wanted}${suffix}`;
    return name;
  }
}

export function mentions(trees: readonly Tree[], name: string): boolean {
  const pending = [...trees];
  for (let tree = pending.pop(); tree; tree = pending.pop()) {
    if (tree.kind === "variable" && tree.name === name) return true;
    if (tree.kind === "node") for (const child of tree.children) pending.push(child);
    else if (tree.kind === "binder") pending.push(tree.body);
  }
  return false;
}

/** The name that a tree is, if it is no more than that. `_` gives none. */
export function asName(tree: Tree): { readonly name: Name } | undefined {
  if (isNode(tree, "ISEVAR")) return { name: undefined };
  const name = asVariable(tree) && expectName(tree);
  return name === undefined ? undefined : { name: name === "_" ? undefined : name };
}

/** A binder, read as the term that it binds. */
function asTerm(tree: Tree): Tree {
  if (tree.kind === "variable" && tree.name === "_") return nodeTree("ISEVAR", [], tree.span);
  return isNode(tree, "BINDERS") ? asTerm(boundTerms(childAt(tree, 0))[0]) : tree;
}

/** The names of a binder, or its pattern. */
export function boundTerms(tree: Tree): readonly Tree[] {
  const { name, children } = expectNode(tree);
  return name === "BINDER_PATTERN" ? children : children.slice(1);
}

export function applied(head: Expression, args: readonly Expression[], span: Span | undefined): Expression {
  if (head.kind !== "application") return { kind: "application", head, arguments: args, span };
  return { kind: "application", head: head.head, arguments: [...head.arguments, ...args], span };
}
