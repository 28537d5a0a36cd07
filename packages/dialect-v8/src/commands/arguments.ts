// `Arguments` and `Implicit Types`.
import { referenceAt } from "@bantam/notations";
import {
  addObject,
  type CommandDefinition,
  childAt,
  defineObjectKind,
  elaborateType,
  expectName,
  expectNode,
  expectString,
  isNode,
  type Node,
  type Reference,
  Refusal,
  type Span,
  sectionDepth,
  shortestName,
  type Term,
  type Tree,
  typeOf,
  type Workspace,
} from "@bantam/sdk";
import {
  type ArgumentMark,
  argumentBinders,
  argumentsOf,
  type GlobalArguments,
  type Implicit,
  implicitRulesInForce,
  implicitsOfType,
  implicitTypes,
  localityOf,
  scopeDelimiters,
  setArguments,
} from "@bantam/sdk/dialect";

type Name = string | undefined;

interface WrittenArgument {
  readonly mark: ArgumentMark;
  readonly isRecursive: boolean;
  readonly name: Name;
  readonly key: Tree | undefined;
  readonly span: Span | undefined;
}

function writtenArguments(list: Tree): WrittenArgument[] {
  return expectNode(list).children.flatMap((item) => {
    if (!isNode(item, "ARGUMENT")) return [];
    const name = expectName(childAt(item, 2));
    return {
      mark: expectString(childAt(item, 0)) as ArgumentMark,
      isRecursive: expectString(childAt(item, 1)) === "!",
      name: name === "_" ? undefined : name,
      key: item.children.at(3),
      span: item.span,
    };
  });
}

/** How many arguments come before `/` or `&`. */
function countBefore(list: Tree, separator: string): number | undefined {
  const { children } = expectNode(list);
  const places = children.flatMap((item, index) =>
    isNode(item, "SEPARATOR") && expectString(childAt(item, 0)) === separator ? index : [],
  );
  if (places.length > 1)
    throw new Refusal(`The "${separator}" modifier may only occur once.`, children[places[1]].span);
  return places.length === 0
    ? undefined
    : children.slice(0, places[0]).filter((item) => isNode(item, "ARGUMENT")).length;
}

/** The names after the command. One that the type leaves anonymous can be given freely. */
function newNames(known: readonly Name[], lists: readonly WrittenArgument[][], modifiers: ReadonlySet<string>): Name[] {
  const [main] = lists;
  for (const list of lists) {
    const extra = list.slice(known.length);
    if (extra.some(({ name }) => name !== undefined) || (extra.length > 0 && !modifiers.has("extra scopes")))
      throw new Refusal(`Extra arguments: ${extra.map(({ name }) => name ?? "_").join(", ")}.`, extra[0].span);
  }
  if (modifiers.has("assert") && main.length < known.length)
    throw new Refusal(
      `The following arguments are not declared: ${known
        .slice(main.length)
        .map((name) => name ?? "_")
        .join(", ")}.`,
    );
  const names = known.map((old, index) => {
    const { name = old, span } = lists.map((list) => list.at(index)).find((given) => given?.name !== undefined) ?? {};
    if (old !== undefined && name !== old && !modifiers.has("rename"))
      throw new Refusal(`Flag "rename" expected to rename ${old} into ${name}.`, span);
    return name;
  });
  const twice = main.find(
    ({ name }, index) => name !== undefined && main.findIndex((other) => other.name === name) < index,
  );
  if (twice && modifiers.has("rename"))
    throw new Refusal(`Some argument names are duplicated: ${twice.name}`, twice.span);
  return names;
}

function signatureOf(list: readonly WrittenArgument[], names: readonly Name[]): Implicit[] {
  const firstTrailing =
    list.length < names.length ? Infinity : list.findLastIndex(({ mark }) => mark === "explicit") + 1;
  return list.flatMap(({ mark, span }, index) => {
    if (mark === "implicit" && index >= firstTrailing)
      throw new Refusal(
        `Argument ${names[index] ?? index + 1} is a trailing implicit, so it can't be declared non maximal. Please use { } instead of [ ].`,
        span,
      );
    return mark === "explicit" ? [] : { position: index + 1, name: names[index], maximal: mark === "maximal" };
  });
}

function signaturesOf(lists: readonly WrittenArgument[][], names: readonly Name[]): Implicit[][] {
  const signatures = lists.map((list) => signatureOf(list, names)).sort((a, b) => b.length - a.length);
  if (signatures.some(({ length }, index) => length === signatures[index + 1]?.length))
    throw new Refusal("Sequences of implicit arguments must be of different lengths.");
  return signatures;
}

function scopeOfKey(workspace: Workspace, tree: Tree): string {
  const key = expectString(tree);
  const scope = workspace.get(scopeDelimiters).get(key) ?? (key.endsWith("_scope") ? key : undefined);
  if (scope === undefined) throw new Refusal(`Unknown scope delimiting key ${key}.`, tree.span);
  return scope;
}

function reductionOf(reference: Reference, list: Tree, modifiers: ReadonlySet<string>): GlobalArguments["reduction"] {
  const recursive = writtenArguments(list).flatMap(({ isRecursive }, index) => (isRecursive ? index + 1 : []));
  const count = countBefore(list, "/");
  const [never, noMatch] = [modifiers.has("simpl never"), modifiers.has("simpl nomatch")];
  if (!never && !noMatch && recursive.length === 0 && count === undefined) return undefined;
  if (reference.kind !== "constant" && reference.kind !== "variable")
    throw new Refusal("Modifiers of the behavior of the simpl tactic are relevant for constants only.");
  if (never && (noMatch || recursive.length > 0 || count !== undefined))
    throw new Refusal('"simpl never" cannot be used with "/", "!" or "simpl nomatch".');
  return { never, noMatch, recursive, count };
}

function implicitsOf(
  workspace: Workspace,
  type: Term,
  lists: readonly WrittenArgument[][],
  names: readonly Name[],
  modifiers: ReadonlySet<string>,
): GlobalArguments["implicits"] {
  const isWritten = lists.length > 1 || lists[0].some(({ mark }) => mark !== "explicit");
  const modifier = ["clear implicits", "default implicits"].find((word) => modifiers.has(word));
  if (isWritten && modifier) throw new Refusal(`The "${modifier}" flag is incompatible with implicit annotations.`);
  if (isWritten) return signaturesOf(lists, names);
  if (modifier !== "default implicits") return modifier === undefined ? undefined : [];
  const inferred = implicitsOfType(workspace.scope(), type, [], implicitRulesInForce(workspace.state));
  return inferred.length === 0
    ? []
    : [inferred.map((implicit) => ({ ...implicit, name: names[implicit.position - 1] }))];
}

function runArguments(workspace: Workspace, node: Node): void {
  const [subject, list, alternatives, modifierList] = node.children;
  const scope = workspace.scope();
  const reference = referenceAt(scope, subject);
  const type = typeOf(scope, reference);
  const modifiers = new Set(expectNode(modifierList).children.map(expectString));
  const lists = [list, ...expectNode(alternatives).children].map(writtenArguments);
  const current = argumentsOf(workspace.state, reference);
  const known = argumentBinders(scope, type).binders.map(({ name }, index) => current.names?.at(index) ?? name);
  const names = newNames(known, lists, modifiers);
  const isRenamed = names.some((name, index) => name !== known[index]);
  const renamed = current.implicits?.map((signature) =>
    signature.map((implicit) => ({ ...implicit, name: names[implicit.position - 1] })),
  );
  const implicits = implicitsOf(workspace, type, lists, names, modifiers) ?? (isRenamed ? renamed : undefined);
  const hasScopes = lists[0].some(({ key }) => key);
  const reduction = reductionOf(reference, list, modifiers);
  const bidirectional = countBefore(list, "&");
  const change: GlobalArguments = {
    ...(isRenamed && { names }),
    ...(implicits && { implicits }),
    ...(modifiers.has("clear scopes") && { scopes: [] }),
    ...(hasScopes && { scopes: lists[0].map(({ key }) => key && scopeOfKey(workspace, key)) }),
    ...(reduction && { reduction }),
    ...(modifiers.has("clear bidirectionality hint") && { bidirectional: 0 }),
    ...(bidirectional !== undefined && { bidirectional }),
  };
  const locality = localityOf(node) ?? (sectionDepth(workspace.state) > 0 ? "local" : undefined);
  if (Object.keys(change).length > 0) setArguments(workspace, reference, change, locality);
  else if (modifiers.size === 0)
    workspace.warn(
      `This command only asserts the names of the arguments of ${shortestName(workspace.state, reference)}. ` +
        'Add ": assert" if that is meant, or else ": clear implicits" or ": clear scopes". [arguments-assert,vernacular]',
    );
}

/** It ends with its section or module, as in Coq. */
export const implicitTypeKind = defineObjectKind<{ readonly name: string; readonly type: Term }>({
  name: "implicit type",
  load: (workspace, { name, type }) => workspace.update(implicitTypes, (types) => types.set(name, type)),
  isLocal: () => true,
});

function declareImplicitTypes(workspace: Workspace, node: Node): void {
  for (const group of node.children) {
    const [tree, ...names] = expectNode(group).children;
    const type = elaborateType(workspace.scope(), tree);
    for (const leaf of names) {
      const name = expectName(leaf);
      if (/.[\d_']$/.test(name))
        throw new Refusal(`${name} cannot be given a type: the name must not end with a digit, "_" or "'".`, leaf.span);
      addObject(workspace, implicitTypeKind, { name, type });
    }
  }
}

export const argumentCommands: readonly CommandDefinition[] = [
  { name: "Arguments", run: runArguments },
  { name: "ImplicitTypes", run: declareImplicitTypes },
];
