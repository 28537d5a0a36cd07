// The principles that come with an inductive type, `Scheme` and `Combined Scheme`.
import { referenceAt } from "@bantam/notations";
import {
  apply,
  type Binder,
  baseName,
  buildCaseScheme,
  type CommandDefinition,
  childAt,
  declareConstant,
  defineSlot,
  elaborateSort,
  equalTerms,
  expectName,
  expectNode,
  expectString,
  familyOf,
  type InductiveInfo,
  lambdaOver,
  locating,
  type Node,
  PROP,
  productOver,
  Refusal,
  roles,
  type SortFamily,
  sortFamilyOf,
  spine,
  splitProducts,
  type Term,
  type Tree,
  telescopeArguments,
  typeOf,
  under,
  type Workspace,
} from "@bantam/sdk";
import { announcement, buildScheme, type Constant, type SchemeRequest } from "@bantam/sdk/dialect";

export const schemeFlags = {
  elimination: defineSlot("elimination schemes", true),
  nonrecursive: defineSlot("nonrecursive elimination schemes", false),
  booleanEquality: defineSlot("boolean equality schemes", false),
  decidableEquality: defineSlot("decidable equality schemes", false),
  caseAnalysis: defineSlot("case analysis schemes", false),
};

const SUFFIXES: Readonly<Record<SortFamily, string>> = { Type: "_rect", Prop: "_ind", Set: "_rec" };

function declare(workspace: Workspace, name: string, body: Term, type?: Term): Constant {
  const constant = declareConstant(workspace, { name, body, type });
  workspace.notice(`${name} is defined`);
  return constant;
}

/** `I_rec` is `I_rect` at a predicate in `Set`, and unfolds to it. */
function restricted(general: Term, inductive: InductiveInfo, type: Term): Term {
  const { binders } = splitProducts(type, (inductive.uniformCount ?? inductive.parameterCount) + 1);
  return lambdaOver(binders, apply(general, telescopeArguments(binders)));
}

export function declareUsualSchemes(
  workspace: Workspace,
  inductive: InductiveInfo,
  { mayRecur, isLowered }: { mayRecur: boolean; isLowered: boolean },
): void {
  const { elimination, nonrecursive, caseAnalysis } = schemeFlags;
  const dependent = inductive.family !== "Prop" || isLowered;
  const stem = baseName(inductive.name);
  if (workspace.get(caseAnalysis) && inductive.eliminations.includes("Type")) {
    const { value, type } = buildCaseScheme(workspace.scope(), inductive, "Type", dependent);
    declare(workspace, `${stem}_case`, value, type);
  }
  if (inductive.coinductive || !workspace.get(elimination) || !(mayRecur || workspace.get(nonrecursive))) return;
  let general: Term | undefined;
  for (const sort of ["Type", "Prop", "Set"] as const) {
    if (!inductive.eliminations.includes(sort)) continue;
    const [{ value, type }] = buildScheme(workspace.scope(), [{ inductive, dependent, sort }]);
    const body = sort === "Set" && general ? restricted(general, inductive, type) : value;
    const constant = declare(workspace, stem + SUFFIXES[sort], body, type);
    if (sort === "Type") general = constant;
  }
}

export function inductiveAt(workspace: Workspace, tree: Tree): InductiveInfo {
  const reference = referenceAt(workspace.scope(), tree);
  if (reference.kind !== "inductive") throw new Refusal("This is not an inductive type.", tree.span);
  return workspace.environment.inductive(reference.name);
}

function decodeScheme(workspace: Workspace, tree: Tree): SchemeRequest & { name: string; isCase: boolean } {
  const [kindTree, type, sortTree, ...given] = expectNode(tree).children;
  const kind = expectString(kindTree);
  const inductive = inductiveAt(workspace, type);
  const sort = familyOf(elaborateSort(workspace.scope(), sortTree)) ?? "Type";
  const dependent = kind === "Induction" || kind === "Elimination";
  const isCase = kind === "Case" || kind === "Elimination";
  const stem = isCase ? `_case${sort === "Type" ? "t" : ""}` : SUFFIXES[sort];
  const variant = dependent === (inductive.family === "Prop") ? (dependent ? "_dep" : "_nodep") : "";
  const name = given.length > 0 ? expectName(given[0]) : baseName(inductive.name) + stem + variant;
  return { name, inductive, sort, dependent, isCase };
}

function declareSchemes(workspace: Workspace, node: Node): void {
  const requests = node.children.map((tree) => decodeScheme(workspace, tree));
  const recursive = requests.filter(({ isCase }) => !isCase);
  const scope = workspace.scope();
  const principles = recursive.length > 0 ? locating(node.span, () => buildScheme(scope, recursive)) : [];
  for (const request of requests) {
    const { value, type } = request.isCase
      ? buildCaseScheme(scope, request.inductive, request.sort, request.dependent)
      : principles[recursive.indexOf(request)];
    declare(workspace, request.name, value, type);
  }
  if (recursive.length > 0)
    workspace.notice(() =>
      announcement(
        recursive.map(({ name }) => name),
        "recursively defined",
      ),
    );
}

/** The binders of a principle up to its last premise: all but the eliminated term, its indices and varying parameters. */
function premisesOf(workspace: Workspace, principle: Term, tree: Tree): Binder[] {
  const { binders } = splitProducts(typeOf(workspace.scope(), principle));
  const subject = binders.at(-1);
  const head = subject && spine(subject.type).head;
  if (head?.kind !== "inductive") throw new Refusal("This is not an induction principle.", tree.span);
  const { indices, parameterCount, uniformCount = parameterCount } = workspace.environment.inductive(head.name);
  return binders.slice(0, -(indices.length + parameterCount - uniformCount + 1));
}

function combineSchemes(workspace: Workspace, node: Node): void {
  const trees = node.children.slice(1);
  const principles = trees.map((tree) => referenceAt(workspace.scope(), tree));
  const premises = premisesOf(workspace, principles[0], trees[0]);
  const shared = (binders: readonly Binder[]): Term => productOver(binders, PROP);
  const odd = trees.find(
    (tree, at) => !equalTerms(shared(premisesOf(workspace, principles[at], tree)), shared(premises)),
  );
  if (odd) throw new Refusal("This principle does not have the premises of the first one.", odd.span);
  const scope = under(workspace.scope(), premises);
  const parts = principles.map((principle) => {
    const proof = apply(principle, telescopeArguments(premises));
    return { proof, claim: typeOf(scope, proof) };
  });
  const isLogical = parts.every(({ claim }) => sortFamilyOf(scope, claim) === "Prop");
  const pair = (isLogical ? roles.logic.and : roles.data.prod).term(scope);
  if (pair.kind !== "inductive") throw new Refusal("The library has no type of pairs to combine these with.");
  const [{ term: constructor }] = workspace.environment.inductive(pair.name).constructors;
  const { proof, claim } = parts.reduceRight((rest, first) => ({
    proof: apply(constructor, [first.claim, rest.claim, first.proof, rest.proof]),
    claim: apply(pair, [first.claim, rest.claim]),
  }));
  declare(workspace, expectName(childAt(node, 0)), lambdaOver(premises, proof), productOver(premises, claim));
}

export const schemeCommands: readonly CommandDefinition[] = [
  { name: "Schemes", run: declareSchemes },
  { name: "CombinedScheme", run: combineSchemes },
];
