import {
  baseName,
  box,
  childAt,
  type Document,
  expectQualifiedName,
  type Node,
  newline,
  type Scope,
  separated,
  space,
  type State,
} from "@bantam/sdk";
import { type Denotation, fullName, namesakes } from "@bantam/sdk/dialect";
import { visibleName } from "../printing/trees/references.ts";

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
  const shortest = visibleName(state, denotation);
  const remark = shortest === asked ? [] : [space, `(shorter name to refer to it in current context is ${shortest})`];
  return box("hov", 2, denotationLabel(state, denotation), remark);
}

/** All that has a name as a suffix of its own. What the name denotes comes first. */
export function locateName({ workspace: { state } }: Scope, node: Node): Document {
  const name = expectQualifiedName(childAt(node, 0));
  const found = namesakes(state, baseName(name))
    .filter((each) => `.${fullName(state, each)}`.endsWith(`.${name}`))
    .sort((left, right) => Number(visibleName(state, right) === name) - Number(visibleName(state, left) === name));
  if (found.length === 0) return `No object of ${name.includes(".") ? "suffix" : "basename"} ${name}`;
  return separated(
    newline,
    found.map((each) => locatedDocument(state, each, name)),
  );
}
