import {
  type Application,
  apply,
  type Case,
  type Cast,
  type CoFix,
  type Constant,
  type Constructor,
  type ConstructorInfo,
  type Fix,
  type Inductive,
  type Lambda,
  type Let,
  lift,
  makeBound,
  type Name,
  occursBound,
  type Product,
  stripCasts,
  type Term,
} from "@bantam/kernel";
import type { Scope, State } from "@bantam/kernel/host";
import { binderTree, isNode, nodeTree, numberTree, stringTree, type Tree, variableTree } from "@bantam/syntax";
import { findCoercion, isPrintingCoercions } from "../elaboration/coercions.ts";
import { instantiate } from "../elaboration/existentials.ts";
import { implicitPositions } from "../elaboration/implicits.ts";
import { Naming } from "./naming.ts";
import { casesNodeName, hidesInferablePredicates, printsWildcards } from "./options.ts";
import { referenceTree } from "./reference-tree.ts";
import { identicalTrees, mentionsFreely } from "./tree-shapes.ts";

export interface TermPrintingOptions {
  /** For a goal's conclusion: its bound names keep clear of the hypotheses' names. */
  readonly atTop?: boolean | undefined;
  /** Show implicit arguments, as `n!argument`. */
  readonly explicit?: boolean | undefined;
}

type Global = Constant | Inductive | Constructor;

/** A computation that yields each subterm whose tree it needs. That keeps the depth of a term off the call stack. */
type Building<Result> = Generator<readonly [Term, Naming], Result, Tree>;

const POLL_INTERVAL = 1024;
export const SORT_NODES = { Prop: "PROP", Set: "SET", Type: "TYPE" } as const;

function isGlobal(term: Term): term is Global {
  return term.kind === "constant" || term.kind === "inductive" || term.kind === "constructor";
}

export function nameTree(name: Name): Tree {
  return variableTree(name ?? "_");
}

/** Whether the predicate abstracts over the indices and the matched term, and uses none of them. */
function isInferable(predicate: Term, indexCount: number): boolean {
  let count = 0;
  let body = stripCasts(predicate);
  for (; body.kind === "lambda"; body = stripCasts(body.body)) count++;
  return count === indexCount + 1 && !occursBound(body, 0, count);
}

/** A branch seen as an abstraction over one more argument, by η-expansion if need be. */
function takeArgument(branch: Term): { name: Name; body: Term } {
  const term = stripCasts(branch);
  if (term.kind === "lambda" || term.kind === "let") return term;
  return { name: undefined, body: apply(lift(term, 1), [makeBound(0)]) };
}

/** If the inner binders can join `name` in one list `x,y:A`, the binder tree that holds them. */
function sharingDomain(name: Name, domain: Tree, inner: Tree): Tree | undefined {
  if (inner.kind !== "node") return undefined;
  const [innerDomain, binder] = inner.children;
  const isArrow = isNode(inner, "PROD") && binder.kind === "binder" && binder.name === undefined;
  if (isArrow || !identicalTrees(domain, innerDomain)) return undefined;
  return name !== undefined && mentionsFreely(domain, name) ? undefined : binder;
}

/** Splits the first `count` abstractions or products off a tree, or fails if it has fewer. */
function splitBinders(
  tree: Tree,
  count: number,
  nodeNames: readonly string[],
): { binders: Tree[]; body: Tree } | undefined {
  const binders: Tree[] = [];
  let body = tree;
  while (binders.length < count) {
    if (body.kind !== "node" || !nodeNames.includes(body.name)) return undefined;
    const [domain, binder] = body.children;
    if (binder.kind !== "binder") return undefined;
    binders.push(nodeTree("BINDER", [domain, nameTree(binder.name)]));
    body = binder.body.kind === "binder" ? nodeTree(body.name, [domain, binder.body]) : binder.body;
  }
  return { binders, body };
}

/** `f [x:A; y:B] : C := body`, where the last binder is the decreasing one, or else `f/2 : type := value`. */
export function fixpointDeclaration(name: Tree, decreasing: number, type: Tree, value: Tree): Tree {
  const abstractions = splitBinders(value, decreasing + 1, ["LAMBDALIST"]);
  const products = splitBinders(type, decreasing + 1, ["PROD", "PRODLIST"]);
  if (!abstractions || !products) return nodeTree("NUMFDECL", [name, numberTree(decreasing + 1), type, value]);
  return nodeTree("FDECL", [name, nodeTree("BINDERS", abstractions.binders), products.body, abstractions.body]);
}

class TreeBuilder {
  private readonly state: State;
  private readonly explicit: boolean;
  private readonly globals = new Map<string, Tree>();

  constructor(state: State, explicit: boolean) {
    this.state = state;
    this.explicit = explicit;
  }

  build(term: Term, naming: Naming): Tree | Building<Tree> {
    switch (term.kind) {
      case "bound":
        return nameTree(naming.nameOf(term.index));
      case "variable":
        return variableTree(term.name);
      case "constant":
      case "inductive":
      case "constructor":
        return this.global(term);
      case "sort":
        return nodeTree(SORT_NODES[term.sort.family]);
      case "meta":
        return nodeTree("META", [numberTree(term.id)]);
      case "existential":
        return nodeTree("EVAR", [numberTree(term.id)]);
      case "cast":
        return this.cast(term, naming);
      case "let":
        return this.definition(term, naming);
      case "product":
      case "lambda":
        return this.binding(term, naming);
      case "application":
        return this.application(term, naming);
      case "case":
        return this.cases(term, naming);
      case "fix":
      case "cofix":
        return this.recursiveBlock(term, naming);
    }
  }

  private *cast({ term, type }: Cast, naming: Naming): Building<Tree> {
    return nodeTree("CAST", [yield [term, naming], yield [type, naming]]);
  }

  private *definition(term: Let, naming: Naming): Building<Tree> {
    const { name, inside } = naming.definition(term.name, term.body);
    const value = yield [term.value, naming.withNothingReserved()];
    return nodeTree("LETIN", [value, binderTree(name, yield [term.body, inside])]);
  }

  private global(term: Global): Tree {
    const key = term.kind === "constructor" ? `${term.inductive} ${term.index}` : term.name;
    const tree = this.globals.get(key) ?? referenceTree(this.state.environment, term);
    this.globals.set(key, tree);
    return tree;
  }

  private *binding(term: Product | Lambda, naming: Naming): Building<Tree> {
    const { name, inside } = naming.binder(term.name, term.body);
    const domain = yield [term.domain, naming.withNothingReserved()];
    const body = yield [term.body, inside];
    const isArrow = term.kind === "product" && name === undefined;
    const shared = !isArrow && term.body.kind === term.kind ? sharingDomain(name, domain, body) : undefined;
    const nodeName = term.kind === "lambda" ? "LAMBDALIST" : shared ? "PRODLIST" : "PROD";
    return nodeTree(nodeName, [domain, binderTree(name, shared ?? body)]);
  }

  /** A hidden coercion is shown as the term that it coerces. */
  private skipCoercions(term: Application): { head: Term; args: readonly Term[] } {
    let { head, args } = term;
    while (isGlobal(head) && !isPrintingCoercions(this.state)) {
      const coercion = findCoercion(this.state, head);
      if (!coercion || coercion.visible || coercion.parameterCount >= args.length) break;
      head = args[coercion.parameterCount];
      args = args.slice(coercion.parameterCount + 1);
    }
    return { head, args };
  }

  /** Implicit arguments are left out, but for those that no explicit one follows: they could not be inferred. */
  private *application(term: Application, naming: Naming): Building<Tree> {
    const { head, args } = this.skipCoercions(term);
    const implicits = isGlobal(head) ? implicitPositions(this.state, head) : [];
    const lastExplicit = args.findLastIndex((_, index) => !implicits.includes(index + 1));
    const children = [isGlobal(head) ? this.global(head) : yield [head, naming]];
    for (let index = 0; index < args.length; index++) {
      if (!implicits.includes(index + 1)) children.push(yield [args[index], naming]);
      else if (this.explicit || index > lastExplicit) {
        children.push(nodeTree("EXPL", [numberTree(index + 1), yield [args[index], naming]]));
      }
    }
    return children.length === 1 ? children[0] : nodeTree("APPLIST", children);
  }

  private *cases(term: Case, naming: Naming): Building<Tree> {
    const { constructors, indices } = this.state.environment.inductive(term.inductive);
    const hidesPredicate =
      this.state.get(hidesInferablePredicates) &&
      constructors.length > 0 &&
      isInferable(term.predicate, indices.length);
    const children = [
      hidesPredicate ? stringTree("SYNTH") : yield [term.predicate, naming],
      nodeTree("TOMATCH", [yield [term.scrutinee, naming]]),
    ];
    for (const [index, branch] of term.branches.slice(0, constructors.length).entries()) {
      children.push(yield* this.equation(constructors[index], branch, naming));
    }
    return nodeTree(casesNodeName(this.state, term.inductive), children);
  }

  private *equation(info: ConstructorInfo, branch: Term, outside: Naming): Building<Tree> {
    const pattern = [referenceTree(this.state.environment, info.term)];
    let [result, naming] = [branch, outside];
    while (pattern.length <= info.arguments.length) {
      const { name: written, body } = takeArgument(result);
      const isWildcard = this.state.get(printsWildcards) && !occursBound(body, 0);
      const { name, inside } = isWildcard ? naming.wildcard() : naming.variable(written ?? "x");
      pattern.push(nameTree(name));
      [result, naming] = [body, inside];
    }
    return nodeTree("EQN", [yield [result, naming], nodeTree("PATTCONSTRUCT", pattern)]);
  }

  private *recursiveBlock(term: Fix | CoFix, outside: Naming): Building<Tree> {
    const names: Tree[] = [];
    let naming = outside;
    for (const recursive of term.functions) {
      const { name, inside } = naming.variable(recursive.name ?? "F");
      names.push(nameTree(name));
      naming = inside;
    }
    const declarations: Tree[] = [];
    for (const [index, recursive] of term.functions.entries()) {
      const type = yield [recursive.type, outside];
      const value = yield [recursive.body, naming];
      declarations.push(
        term.kind === "fix"
          ? fixpointDeclaration(names[index], term.decreasing[index], type, value)
          : nodeTree("CFDECL", [names[index], type, value]),
      );
    }
    return nodeTree(term.kind === "fix" ? "FIX" : "COFIX", [names[term.index], ...declarations]);
  }
}

/** The tree that is printed for a term. Solved existential variables are shown as their solutions. */
export function termTree(scope: Scope, term: Term, options: TermPrintingOptions = {}): Tree {
  const builder = new TreeBuilder(scope.workspace.state, options.explicit ?? false);
  const waiting: Building<Tree>[] = [];
  let outcome = builder.build(instantiate(scope, term), Naming.of(scope, options.atTop ?? false));
  for (let steps = 1; ; steps++) {
    if (steps % POLL_INTERVAL === 0) scope.workspace.poll();
    let step: ReturnType<Building<Tree>["next"]>;
    if ("kind" in outcome) {
      const parent = waiting.at(-1);
      if (!parent) return outcome;
      step = parent.next(outcome);
    } else {
      waiting.push(outcome);
      step = outcome.next();
    }
    if (step.done) waiting.pop();
    outcome = step.done ? step.value : builder.build(...step.value);
  }
}
