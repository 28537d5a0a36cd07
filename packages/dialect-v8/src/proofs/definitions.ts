// `Ltac`. A body is stored under the full name, by which other bodies call it, apart from the names that users see.
import {
  addObject,
  defineObjectKind,
  expectNode,
  expectQualifiedName,
  expectString,
  type Node,
  nodeTree,
  policyMark,
  Refusal,
  type Tree,
  type Workspace,
} from "@bantam/sdk";
import {
  Deferred,
  findStoredTactic,
  globalizeTactic,
  localityOf,
  nameStoredTactic,
  qualify,
  type StoredTactic,
  storeTactic,
} from "@bantam/sdk/dialect";

/** A local tactic keeps its body, since others may call it. */
export const tacticBodyKind = defineObjectKind<StoredTactic>({ name: "Ltac body", load: storeTactic });

/** `Ltac … ::=`, which holds where its module is imported. */
export const redefinitionKind = defineObjectKind<StoredTactic & { readonly isLocal: boolean }>({
  name: "Ltac redefinition",
  open: storeTactic,
  isLocal: ({ isLocal }) => isLocal,
});

/** The shorter ways to write a full name, with at least so many parts. */
function shorterNames(fullName: string, least: number): string[] {
  const parts = fullName.split(".");
  return parts.slice(1, parts.length - least + 1).map((_, index) => parts.slice(index + 1).join("."));
}

export const tacticNameKind = defineObjectKind<{ readonly name: string; readonly isLocal: boolean }>({
  name: "Ltac name",
  load: (workspace, { name }) => nameStoredTactic(workspace, shorterNames(name, 2), name),
  open: (workspace, { name }) => nameStoredTactic(workspace, shorterNames(name, 1), name),
  isLocal: ({ isLocal }) => isLocal,
});

export function storedBody(workspace: Workspace, name: string, body: Tree): StoredTactic {
  return { name, body: Deferred.of(globalizeTactic(workspace.scope(), body)), ...policyMark(workspace.state) };
}

export function defineLtac(workspace: Workspace, node: Node): void {
  const isLocal = localityOf(node) === "local";
  const definitions = node.children.map((child) => {
    const [label, sign, body] = expectNode(child).children;
    const written = expectQualifiedName(label);
    const isNew = expectString(sign) === ":=";
    if (isNew && written.includes(".")) throw new Refusal("The name of a new tactic cannot be qualified.", label.span);
    const name = isNew ? qualify(workspace.state, written) : findStoredTactic(workspace.state, written)?.name;
    if (name === undefined) throw new Refusal(`There is no Ltac named ${written}.`, label.span);
    if (!isNew) return { written, name, body, isNew };
    if (findStoredTactic(workspace.state, name))
      throw new Refusal(`There is already an Ltac named ${written}. Use ::= to replace it.`, label.span);
    // The bodies may call one another.
    storeTactic(workspace, { name, body: Deferred.of(nodeTree("IDTAC")) });
    addObject(workspace, tacticNameKind, { name, isLocal });
    return { written, name, body, isNew };
  });
  for (const { written, name, body, isNew } of definitions) {
    const stored = storedBody(workspace, name, body);
    if (isNew) addObject(workspace, tacticBodyKind, stored);
    else addObject(workspace, redefinitionKind, { ...stored, isLocal });
    workspace.notice(`${written} is ${isNew ? "defined" : "redefined"}`);
  }
}
