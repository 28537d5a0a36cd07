// Puts the trees that a notation was given into its body. Each is resolved where the body has its variable: under the
// binders that the user wrote, and in that variable's scopes.
import { childAt, expectName, expectNode, isNode, nodeTree, Refusal, type Span, type Tree } from "@bantam/sdk";
import {
  abstractOver,
  assumePattern,
  assumeResolved,
  asVariable,
  type BinderDeclaration,
  type CasePattern,
  type Declared,
  declareName,
  type Expression,
  isVisible,
  type Macro,
  mapSubexpressions,
  type TermPlace,
  patternPlace,
  readRows,
  resolveAt,
  resolveBinderList,
  type Rows,
} from "@bantam/sdk/dialect";
import {
  type Interpretation,
  type NotationVariable,
  REST,
  type Recursion,
  recursionIn,
  type VariableSymbol,
} from "./notation.ts";

type Name = string | undefined;
type Kind<Which> = Expression & { readonly kind: Which };

/** What a name of the body stands for. */
type Value =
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

interface Site {
  readonly place: TermPlace;
  readonly values: Values | undefined;
}

function valueOf({ values }: Site, name: Name): Value | undefined {
  let found = values;
  while (found && found.name !== name) found = found.outer;
  return found?.value;
}

const withValue = ({ place, values }: Site, name: string, value: Value): Site => ({
  place,
  values: { name, value, outer: values },
});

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
function asName(tree: Tree): { readonly name: Name } | undefined {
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
function boundTerms(tree: Tree): readonly Tree[] {
  const { name, children } = expectNode(tree);
  return name === "BINDER_PATTERN" ? children : children.slice(1);
}

function bindsName(expression: Expression, name: string): boolean {
  let binds = false;
  mapSubexpressions(expression, (part, bound) => {
    binds ||= bound.includes(name) || bindsName(part, name);
    return part;
  });
  return binds;
}

function applied(head: Expression, args: readonly Expression[], span: Span | undefined): Expression {
  if (head.kind !== "application") return { kind: "application", head, arguments: args, span };
  return { kind: "application", head: head.head, arguments: [...head.arguments, ...args], span };
}

class Expansion {
  private readonly trees: readonly Tree[];
  private readonly span: Span | undefined;
  private readonly hasBinders: boolean;

  constructor(trees: readonly Tree[], span: Span | undefined, hasBinders: boolean) {
    this.trees = trees;
    this.span = span;
    this.hasBinders = hasBinders;
  }

  expand(site: Site, body: Expression): Expression {
    const { span } = this;
    switch (body.kind) {
      case "term":
        return { kind: "term", term: body.term, span };
      case "local":
        return this.variable(site, body.name);
      case "application": {
        const recursion = recursionIn(body);
        if (recursion) return this.recursion(site, recursion);
        const head = this.expand(site, body.head);
        return applied(
          head,
          body.arguments.map((part) => this.expand(site, part)),
          span,
        );
      }
      case "lambda":
      case "product":
        return this.abstraction(site, body);
      case "let": {
        const [inner, name] = this.bind(site, body.name);
        const type = body.type && this.expand(site, body.type);
        return { ...body, name, type, value: this.expand(site, body.value), body: this.expand(inner, body.body), span };
      }
      case "cases":
        return this.cases(site, body);
      case "if":
      case "destructuring":
        return this.shortAnalysis(site, body);
      case "fix":
      case "cofix": {
        const [inner, names] = this.bindAll(
          site,
          body.functions.map(({ name }) => name),
        );
        const functions = body.functions.map((own, index) => ({
          name: names[index] ?? own.name,
          type: this.expand(site, own.type),
          body: this.expand(inner, own.body),
        }));
        return { ...body, functions, span };
      }
      case "opaque":
        return this.tactic(site, body);
      default:
        return { ...mapSubexpressions(body, (part) => this.expand(site, part)), span };
    }
  }

  private variable(site: Site, name: string): Expression {
    const value = valueOf(site, name);
    const { place } = site;
    const { span } = this;
    if (value === undefined) return { kind: "local", name, span };
    if (value.kind === "own") return { kind: "local", name: value.name, span };
    if (value.kind === "rest") return value.build(place);
    if (value.kind === "binder") return { kind: "local", name: value.declaration.name ?? "_", span };
    const { headScope, localScopes } = value.variable;
    const scopes = localScopes.length === 0 ? place.localScopes : [...localScopes, ...place.localScopes];
    const isSame = headScope === place.headScope && scopes === place.localScopes;
    return resolveAt(isSame ? place : { ...place, headScope, localScopes: scopes }, asTerm(value.tree));
  }

  /** `ltac:(…)` sees the variables of the notation as terms that are not typed yet. */
  private tactic(site: Site, { tree }: Kind<"opaque">): Expression {
    const { options } = site.place;
    const untypedVariables = (name: string): Expression | undefined =>
      valueOf(site, name) ? this.variable(site, name) : options.untypedVariables?.(name);
    if (!tree) throw new Refusal("This notation holds a term that could not be stored", this.span);
    const node = isNode(tree, "LTAC") ? tree : nodeTree("LTAC", [tree], this.span);
    return resolveAt({ ...site.place, options: { ...options, untypedVariables } }, node);
  }

  /** A binder of the body's own is renamed if it would capture a variable of the user's. */
  private ownName({ place }: Site, wanted: string): string {
    let name = wanted;
    const captures = (): boolean => (this.hasBinders || isVisible(place, name)) && mentions(this.trees, name);
    for (let suffix = 0; captures(); suffix++) name = `${wanted}${suffix}`;
    return name;
  }

  /** A binder that can only be a name. */
  private bind(site: Site, wanted: Name): [Site, Name] {
    if (wanted === undefined) return [site, undefined];
    const value = valueOf(site, wanted);
    if (value?.kind === "binder") return [{ ...site, place: value.place }, value.declaration.name];
    if (value?.kind !== "tree") {
      const name = this.ownName(site, wanted);
      return [withValue(site, wanted, { kind: "own", name }), name];
    }
    const written = asName(asTerm(value.tree));
    if (!written) throw new Refusal("This expression should be a simple identifier", value.tree.span);
    const { place, name } = declareName(site.place, written.name);
    return [{ ...site, place }, name];
  }

  private bindAll(outer: Site, wanted: readonly Name[]): [Site, Name[]] {
    let site = outer;
    const names = wanted.map((own) => {
      const [inner, name] = this.bind(site, own);
      site = inner;
      return name;
    });
    return [site, names];
  }

  private abstraction(site: Site, binder: Kind<"lambda" | "product">): Expression {
    const { kind, mark } = binder;
    const { span } = this;
    const value = valueOf(site, binder.name);
    const domain = this.expand(site, binder.domain);
    if (value?.kind !== "tree" && value?.kind !== "binder") {
      const [inner, name] = this.bind(site, binder.name);
      return { kind, name, domain, body: this.expand(inner, binder.body), mark, span };
    }
    const { place, declarations } = this.declare(site.place, value, domain, mark);
    return abstractOver(kind, declarations, this.expand({ ...site, place }, binder.body), span);
  }

  private declare(
    place: TermPlace,
    value: Value & { readonly kind: "tree" | "binder" },
    domain: Expression,
    mark: Kind<"lambda" | "product">["mark"],
  ): { place: TermPlace; declarations: BinderDeclaration[] } {
    if (value.kind === "binder") return { place: value.place, declarations: [value.declaration] };
    const { tree, isPattern } = value;
    if (isNode(tree, "BINDERS")) return resolveBinderList(place, tree.children);
    const written = isPattern ? undefined : asName(tree);
    const declared = written ? assumeResolved(place, written.name, domain, mark) : assumePattern(place, tree, domain);
    return { place: declared.place, declarations: [declared.declaration] };
  }

  private recursion(site: Site, { variable, step, last, isReversed }: Recursion): Expression {
    const list = valueOf(site, variable);
    if (list?.kind !== "tree") throw new Refusal("Ill-formed recursive notation", this.span);
    const { name, children } = expectNode(list.tree);
    const withRest = (from: Site, build: (place: TermPlace) => Expression): Site =>
      withValue(from, REST, { kind: "rest", build });
    if (!list.variable.binds || !bindsName(step, variable)) {
      // A list of terms may be long, so it is built in a loop.
      const rest = (inner: Expression, tree: Tree): Expression =>
        this.expand(
          withRest(withValue(site, variable, { ...list, tree }), () => inner),
          step,
        );
      const terms = name === "BINDERS" ? children.flatMap(boundTerms) : children;
      return (isReversed ? terms.toReversed() : terms).reduceRight(rest, this.expand(site, last));
    }
    const items = isReversed ? children.toReversed() : children;
    const from = (place: TermPlace, index: number, pending: readonly Declared[]): Expression => {
      const [next, ...others] = pending;
      const here = { ...site, place };
      if (pending.length === 0) {
        if (index === items.length) return this.expand(here, last);
        if (name === "BINDERS") return from(place, index + 1, resolveBinderList(place, [items[index]]).steps);
        const withItem = withValue(here, variable, { ...list, tree: items[index] });
        return this.expand(
          withRest(withItem, (inner) => from(inner, index + 1, [])),
          step,
        );
      }
      if (next.declaration.kind === "definition")
        return abstractOver("lambda", [next.declaration], from(next.place, index, others), this.span);
      const withItem = withValue(here, variable, { kind: "binder", ...next });
      return this.expand(
        withRest(withItem, (inner) => from(inner, index, others)),
        step,
      );
    };
    return from(site.place, 0, []);
  }

  /** The patterns of the body, with those of the user in place of its variables. */
  private rows(outer: Site, patterns: readonly CasePattern[]): [Site, Rows] {
    const { span } = this;
    let site = outer;
    const own: string[] = [];
    const variable = (name: Name): Expression => {
      if (name === undefined) return { kind: "hole", role: { kind: "placeholder" }, span };
      if (valueOf(outer, name)?.kind === "tree")
        return this.variable({ ...outer, place: patternPlace(outer.place) }, name);
      const [inner, bound] = this.bind(site, name);
      site = inner;
      own.push(bound ?? name);
      return { kind: "local", name: bound ?? name, span };
    };
    const { environment } = outer.place.scope.context;
    const asExpression = (pattern: CasePattern): Expression => {
      if (pattern.kind === "variable") return variable(pattern.name);
      const parameters = environment.inductive(pattern.constructor.inductive).parameters.map(() => variable(undefined));
      const head: Expression = { kind: "term", term: pattern.constructor, span };
      const whole = applied(head, [...parameters, ...pattern.arguments.map(asExpression)], span);
      return pattern.alias === undefined
        ? whole
        : applied({ kind: "local", name: "as", span }, [variable(pattern.alias), whole], span);
    };
    const rows = readRows(outer.place, [patterns.map(asExpression)], own);
    return [{ ...site, place: rows.place }, rows];
  }

  private cases(site: Site, body: Kind<"cases">): Expression {
    const { span } = this;
    const subjects = body.subjects.map((subject) => this.expand(site, subject));
    let inner = site;
    const bindings = body.bindings?.map((own, index) => {
      let { family } = own;
      if (family) {
        const [under, { rows }] = this.rows(inner, family.indices);
        [inner, family] = [under, { ...family, indices: rows[0], span }];
      }
      const [under, alias] = this.alias(inner, own.alias, body.subjects[index], subjects[index]);
      inner = under;
      return { alias, family };
    });
    const equations = body.equations.flatMap((equation) => {
      const [under, { names, rows }] = this.rows(site, equation.patterns);
      const result = this.expand(under, equation.body);
      return rows.map((patterns) => ({ names, patterns, body: result, span }));
    });
    return {
      ...body,
      subjects,
      bindings,
      returnType: body.returnType && this.expand(inner, body.returnType),
      equations,
      span,
    };
  }

  /** An alias that only repeats a variable of the notation is the name of the user's subject, if that is a variable. */
  private alias(site: Site, alias: Name, written: Expression, subject: Expression): [Site, Name] {
    if (written.kind !== "local" || written.name !== alias || valueOf(site, alias)?.kind !== "tree")
      return this.bind(site, alias);
    const name = subjectName(subject);
    return [name === undefined ? site : { ...site, place: declareName(site.place, name).place }, name];
  }

  private shortAnalysis(site: Site, body: Kind<"if" | "destructuring">): Expression {
    const subject = this.expand(site, body.subject);
    const [underAlias, alias] = this.alias(site, body.alias, body.subject, subject);
    const shared = {
      subject,
      alias,
      returnType: body.returnType && this.expand(underAlias, body.returnType),
      span: this.span,
    };
    if (body.kind === "if")
      return {
        ...body,
        ...shared,
        whenTrue: this.expand(site, body.whenTrue),
        whenFalse: this.expand(site, body.whenFalse),
      };
    const [inner, names] = this.bindAll(site, body.names);
    return { ...body, ...shared, names, body: this.expand(inner, body.body) };
  }
}

/** The name of a matched term that is a variable. Without `as`, the return type knows the term by that name. */
export function subjectName(subject: Expression): Name {
  if (subject.kind === "local") return subject.name;
  return subject.kind === "term" && subject.term.kind === "variable" ? subject.term.name : undefined;
}

export function expand(
  place: TermPlace,
  { variables, body }: Interpretation,
  symbols: readonly VariableSymbol[],
  trees: readonly Tree[],
  span: Span | undefined,
): Expression {
  const site = variables.reduce<Site>(
    (outer, variable, index) => {
      const isPattern = symbols.at(index)?.reads.endsWith("pattern") === true;
      return withValue(outer, variable.name, { kind: "tree", tree: trees[index], variable, isPattern });
    },
    { place, values: undefined },
  );
  return new Expansion(
    trees,
    span,
    variables.some(({ binds }) => binds),
  ).expand(site, body);
}

export function abbreviationMacro(abbreviation: Interpretation): Macro {
  const { variables, body } = abbreviation;
  const head = body.kind === "application" ? body.head : body;
  const term =
    head.kind === "term" && head.term.kind === "application" ? head.term.head : head.kind === "term" && head.term;
  return {
    arity: variables.length,
    isPattern: term !== false && term.kind === "constructor",
    expand: (place, args, span) => expand(place, abbreviation, [], args, span),
  };
}
