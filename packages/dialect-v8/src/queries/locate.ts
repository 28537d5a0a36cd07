import { findModulePath, findModuleTypePath } from "@bantam/modules";
import {
  baseName,
  box,
  childAt,
  type Document,
  expectQualifiedName,
  expectString,
  type Node,
  newline,
  resolveName,
  type Scope,
  separated,
  shortestName,
  space,
  type State,
} from "@bantam/sdk";
import { type Denotation, findStoredTactic, fullName, namesakes } from "@bantam/sdk/dialect";

const KINDS = {
  constant: "Constant",
  inductive: "Inductive",
  constructor: "Constructor",
  variable: "Variable",
  abbreviation: "Notation",
} as const;

export const denotationLabel = (state: State, denotation: Denotation): string =>
  `${KINDS[denotation.kind]} ${fullName(state, denotation)}`;

function locatedDocument(state: State, denotation: Denotation, asked: string): Document {
  const shortest = shortestName(state, denotation);
  const remark = shortest === asked ? [] : [space, `(shorter name to refer to it in current context is ${shortest})`];
  return box("hov", 2, denotationLabel(state, denotation), remark);
}

export function locateModule(state: State, name: string): string | undefined {
  const [module, type] = [findModulePath(state, name), findModuleTypePath(state, name)];
  return module ? `Module ${module}` : type && `Module Type ${type}`;
}

/** All that has a name as a suffix of its own. What the name denotes comes first. */
function locateTerms(state: State, name: string): Document[] {
  return namesakes(state, baseName(name))
    .filter((each) => `.${fullName(state, each)}`.endsWith(`.${name}`) || resolveName(state, name) === each)
    .sort((left, right) => Number(shortestName(state, right) === name) - Number(shortestName(state, left) === name))
    .map((each) => locatedDocument(state, each, name));
}

export function locateName({ workspace: { state } }: Scope, node: Node): Document {
  const name = expectQualifiedName(childAt(node, 0));
  const kind = node.children.length > 1 ? expectString(childAt(node, 1)) : undefined;
  const found = Object.entries({
    Term: locateTerms(state, name),
    Ltac: [findStoredTactic(state, name) ?? []].flat().map((tactic) => `Ltac ${tactic.name}`),
    Module: [locateModule(state, name) ?? []].flat(),
  }).flatMap(([own, lines]) => ((kind ?? own) === own ? lines : []));
  if (found.length > 0) return separated(newline, found);
  const noun = kind === undefined ? "object" : kind === "Ltac" ? kind : kind.toLowerCase();
  return `No ${noun} of ${name.includes(".") ? "suffix" : "basename"} ${name}`;
}
