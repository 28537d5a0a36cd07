// A stored tactic means what its names meant where it was written.
import { type Expression, mapSubexpressions, resolveName, resolveTerm } from "@bantam/elaborator";
import type { Term } from "@bantam/kernel";
import { locating, Refusal, type Scope } from "@bantam/kernel/host";
import {
  expectName,
  expectNode,
  expectQualifiedName,
  isNode,
  type Node,
  nodeTree,
  pathTree,
  relocated,
  stringTree,
  type Tree,
} from "@bantam/syntax";
import { findDefinition } from "./definitions.ts";
import { keepingNamedHoles } from "./named-patterns.ts";
import { isCallable } from "./names.ts";
import { embedExpression, placeholderFor, storedExpression } from "./terms.ts";

/** The variables of the tactic language at some place. */
type Variables = ReadonlySet<string>;

const including = (outer: Variables, names: readonly string[]): Variables => new Set([...outer, ...names]);

const parameterNames = (list: Tree): string[] =>
  expectNode(list).children.flatMap((leaf) => (leaf.kind === "variable" ? leaf.name : []));

/** The nodes whose children are all expressions of the tactic language, but for numbers and strings. */
const TACTICALS = new Set(
  `TACTIC THEN THEN_DISPATCH DISPATCH OTHERS PLUS ORELSE TRY REPEAT PROGRESS FIRST TCLSOLVE ONCE EXACTLY_ONCE TRYIF
  APP QUOTED_TACTIC`.split(/\s+/),
);

/** The variables that a pattern binds: its own, and the names of its binders. */
function namesOfPattern(expression: Expression, names: string[]): string[] {
  if (expression.kind === "namedHole") names.push(expression.name);
  mapSubexpressions(expression, (part, bound) => {
    names.push(...bound.filter((name) => name !== undefined));
    namesOfPattern(part, names);
    return part;
  });
  return names;
}

class Globalizer {
  /** The identifiers met so far, any of which a tactic may have made the name of a hypothesis. */
  private readonly introduced = new Set<string>();
  /** Those of introduction patterns, which also hide globals. */
  private readonly patternNames = new Set<string>();

  constructor(private readonly scope: Scope) {}

  /** An expression of the tactic language. A name in it is a tactic if there is one, and otherwise a term. */
  expression(tree: Tree, variables: Variables): Tree {
    if (tree.kind !== "variable" && !isNode(tree, "QUALIDARG")) return this.part(tree, variables);
    const name = expectQualifiedName(tree);
    if (variables.has(name)) return relocated(tree);
    const term = this.tactic(name) ?? (this.isTerm(name) ? this.term(tree, variables) : undefined);
    if (term) return term;
    const advisers = this.scope.workspace.state.plugins.collect("advisers");
    for (const adviser of advisers) adviser.refuseMissingTactic?.(name, tree.span);
    throw new Refusal(`There is no tactic or term ${name}.`, tree.span);
  }

  private tactic(name: string): Tree | undefined {
    const { state } = this.scope.workspace;
    const definition = findDefinition(state, name);
    if (definition) return pathTree(definition.name);
    return isCallable(state, name) ? nodeTree("BUILT_IN", [stringTree(name)]) : undefined;
  }

  private isTerm(name: string): boolean {
    const { context, workspace } = this.scope;
    return this.introduced.has(name) || !!context.variable(name) || resolveName(workspace.state, name) !== undefined;
  }

  /** Whether the meaning of a name is known only when the tactic runs. */
  private isLate(name: string, variables: Variables): boolean {
    if (variables.has(name) || this.patternNames.has(name)) return true;
    return this.introduced.has(name) && !resolveName(this.scope.workspace.state, name);
  }

  private resolve(tree: Tree, variables: Variables): Expression {
    const late = (name: string): Term | undefined => (this.isLate(name, variables) ? placeholderFor(name) : undefined);
    const options = { ...keepingNamedHoles, variables: late };
    const stored = (expression: Expression, bound: Variables): Expression => {
      if (expression.kind === "opaque")
        return {
          kind: "opaque",
          tree: expression.tree && this.part(expression.tree, bound),
          span: undefined,
        } as Expression;
      return mapSubexpressions({ ...expression, span: undefined }, (part, names) => {
        for (const name of names) if (name !== undefined) this.introduced.add(name);
        return stored(part, bound);
      });
    };
    return stored(
      locating(tree.span, () => resolveTerm(this.scope, tree, options)),
      variables,
    );
  }

  private term(tree: Tree, variables: Variables, name = "COMMAND"): Node {
    return nodeTree(name, [relocated(tree), embedExpression(this.resolve(tree, variables))]);
  }

  /** Any part of a tactic. */
  private part(tree: Tree, variables: Variables): Tree {
    if (tree.kind === "variable") this.introduced.add(tree.name);
    if (tree.kind !== "node") return relocated(tree);
    const [first, second, third] = tree.children;
    const rebuilt = (...children: readonly Tree[]): Node => nodeTree(tree.name, children);
    if (tree.name === "IDENTIFIER") this.patternNames.add(expectName(first));
    switch (tree.name) {
      case "COMMAND":
        return tree.children.length > 1 ? tree : this.term(first, variables);
      case "QUALIDARG":
      case "BY_NOTATION":
        return tree.children.at(-1)?.kind === "embedded" ? tree : this.reference(tree, variables);
      case "NAME_ARGUMENT": {
        const name = expectQualifiedName(first);
        const isTerm = !variables.has(name) && this.isTerm(name) && !(this.introduced.has(name) && this.tactic(name));
        if (isTerm) return this.term(nodeTree("APPLISTEXPL", [first], first.span), variables);
        return second && !variables.has(name) && !this.tactic(name)
          ? this.part(second, variables)
          : this.expression(first, variables);
      }
      case "FUN":
        return rebuilt(relocated(first), this.expression(second, including(variables, parameterNames(first))));
      case "LETCLAUSE":
        return rebuilt(relocated(first), this.expression(second, variables));
      case "RECCLAUSE":
        return rebuilt(
          relocated(first),
          relocated(second),
          this.expression(third, including(variables, parameterNames(second))),
        );
      case "LET":
      case "LET_IN":
      case "REC": {
        const names = expectNode(first).children.map((clause) => expectName(expectNode(clause).children[0]));
        const inner = including(variables, names);
        return rebuilt(this.part(first, tree.name === "REC" ? inner : variables), this.expression(second, inner));
      }
      case "change_with": {
        const from = this.term(expectNode(first).children[0], variables);
        const inner = including(variables, namesOfPattern(storedExpression(from) as Expression, []));
        return rebuilt(from, ...tree.children.slice(1).map((child) => this.part(child, inner)));
      }
      case "RULE":
        return this.rule(tree, variables);
      case "DO":
        return rebuilt(relocated(first), this.expression(second, variables));
      default: {
        const read = TACTICALS.has(tree.name) ? this.expression.bind(this) : this.part.bind(this);
        return rebuilt(...tree.children.map((child) => read(child, variables)));
      }
    }
  }

  private reference(tree: Node, variables: Variables): Tree {
    const name = tree.name === "QUALIDARG" ? expectQualifiedName(tree) : "";
    return this.isLate(name, variables) ? relocated(tree) : this.term(tree, variables, "REFERENCE");
  }

  /** A rule of a match: its patterns, and then its body, which sees what they bind. */
  private rule({ children }: Node, variables: Variables): Node {
    const names: string[] = [];
    const pattern = (tree: Tree): Tree => {
      if (tree.kind === "variable") names.push(tree.name);
      if (tree.kind !== "node") return relocated(tree);
      if (tree.name !== "COMMAND") return nodeTree(tree.name, tree.children.map(pattern));
      const expression = this.resolve(tree, variables);
      namesOfPattern(expression, names);
      return nodeTree(tree.name, [relocated(tree.children[0]), embedExpression(expression)]);
    };
    const patterns = children.slice(0, -1).map(pattern);
    return nodeTree("RULE", [...patterns, this.expression(children[children.length - 1], including(variables, names))]);
  }
}

/** The tree with the meaning that its names have here, and without positions. `bound` are the variables that it is given. */
export function globalizeTactic(scope: Scope, tree: Tree, bound: readonly string[] = []): Tree {
  return new Globalizer(scope).expression(tree, new Set(bound));
}
