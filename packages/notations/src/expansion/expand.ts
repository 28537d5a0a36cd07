// Puts the trees that a notation was given into its body. Each is resolved where the body has its variable: under the
// binders that the user wrote, and in that variable's scopes.
import { isNode, nodeTree, Refusal, type Span, spine, type Tree } from "@bantam/sdk";
import { type Expression, type Macro, mapSubexpressions, resolveAt, type TermPlace } from "@bantam/sdk/dialect";
import { type Interpretation, recursionIn, type VariableSymbol } from "../notation.ts";
import { expandAbstraction, expandRecursion } from "./binders.ts";
import { expandCases, expandShortAnalysis } from "./case-analysis.ts";
import { applied, type Kind, Site } from "./site.ts";

/** `ltac:(…)` sees the variables of the notation as terms that are not typed yet. */
function expandTactic(site: Site, { tree }: Kind<"opaque">): Expression {
  const { place, use } = site;
  if (!tree) throw new Refusal("This notation holds a term that could not be stored.", use.span);
  const untypedVariables = (name: string): Expression | undefined =>
    site.find(name) ? site.variable(name) : place.options.untypedVariables?.(name);
  const node = isNode(tree, "LTAC") ? tree : nodeTree("LTAC", [tree], use.span);
  return resolveAt({ ...place, options: { ...place.options, untypedVariables } }, node);
}

function expandFixpoint(site: Site, body: Kind<"fix" | "cofix">): Expression {
  const [inner, names] = site.bindAll(body.functions.map(({ name }) => name));
  const functions = body.functions.map((own, index) => ({
    name: names[index] ?? own.name,
    type: site.expand(own.type),
    body: inner.expand(own.body),
  }));
  return { ...body, functions, span: site.use.span };
}

function expandPart(site: Site, body: Expression): Expression {
  const { span } = site.use;
  switch (body.kind) {
    case "term":
      return { kind: "term", term: body.term, span };
    case "hole":
      return { kind: "hole", role: body.role, span };
    case "local":
      return site.variable(body.name);
    case "application": {
      const recursion = recursionIn(body);
      if (recursion) return expandRecursion(site, recursion);
      const head = expandPart(site, body.head);
      const args = body.arguments.map((part) => expandPart(site, part));
      return applied(head, args, span);
    }
    case "lambda":
    case "product":
      return expandAbstraction(site, body);
    case "let": {
      const [inner, name] = site.bind(body.name);
      const type = body.type && site.expand(body.type);
      return { kind: "let", name, type, value: site.expand(body.value), body: inner.expand(body.body), span };
    }
    case "cases":
      return expandCases(site, body);
    case "if":
    case "destructuring":
      return expandShortAnalysis(site, body);
    case "fix":
    case "cofix":
      return expandFixpoint(site, body);
    case "opaque":
      return expandTactic(site, body);
    default:
      return { ...mapSubexpressions(body, (part) => expandPart(site, part)), span };
  }
}

/** `symbols` say how the variables were read. They may be left out if none binds. */
export function expand(
  place: TermPlace,
  { variables, body }: Interpretation,
  symbols: readonly VariableSymbol[],
  trees: readonly Tree[],
  span: Span | undefined,
): Expression {
  let site = new Site({ trees, span, hasBinders: variables.some(({ binds }) => binds), expand: expandPart }, place);
  for (const [index, variable] of variables.entries()) {
    const isPattern = symbols.at(index)?.reads.endsWith("pattern") === true;
    site = site.with(variable.name, { kind: "tree", tree: trees[index], variable, isPattern });
  }
  return expandPart(site, body);
}

export function abbreviationMacro(abbreviation: Interpretation): Macro {
  const { variables, body } = abbreviation;
  const head = body.kind === "application" ? body.head : body;
  return {
    arity: variables.length,
    isPattern: head.kind === "term" && spine(head.term).head.kind === "constructor",
    expand: (place, args, span) => expand(place, abbreviation, [], args, span),
  };
}
