// The trees of `Inductive`, `Record` and their kin, decoded.
import {
  equalTrees,
  expectName,
  expectNode,
  expectNumber,
  expectString,
  Refusal,
  type Span,
  type Tree,
} from "@bantam/sdk";
import { binderNames } from "@bantam/sdk/dialect";
import { optionIn } from "./binders.ts";
import { notationsIn } from "./where-clauses.ts";

/** A constructor, or a field of a record. */
export interface MemberSyntax {
  /** That of an anonymous field is `_`. */
  readonly name: string;
  readonly span: Span | undefined;
  readonly binders: readonly Tree[];
  /** Whether it was written with `:>`. */
  readonly isCoercion: boolean;
  readonly type: Tree | undefined;
}

export interface FieldSyntax extends MemberSyntax {
  readonly value: Tree | undefined;
  readonly priority: number | undefined;
  readonly notations: readonly Tree[];
}

export interface TypeSyntax {
  readonly name: string;
  readonly span: Span | undefined;
  /** All of them or, if there is a bar, those before it. */
  readonly parameters: readonly Tree[];
  readonly afterBar: readonly Tree[] | undefined;
  readonly arity: Tree | undefined;
  /** A record has one. */
  readonly constructors: readonly MemberSyntax[];
  readonly record: { readonly fields: readonly FieldSyntax[]; readonly subject: string | undefined } | undefined;
  readonly notations: readonly Tree[];
}

function memberSyntax(tree: Tree): MemberSyntax {
  const [name, binders, colon, type] = expectNode(tree).children;
  return {
    name: expectName(name),
    span: name.span,
    binders: expectNode(binders).children,
    isCoercion: expectString(colon) === ":>",
    type: optionIn(type),
  };
}

function fieldSyntax(tree: Tree): FieldSyntax {
  const [value, priority, notations] = expectNode(tree).children.slice(4);
  const written = optionIn(priority);
  return {
    ...memberSyntax(tree),
    value: optionIn(value),
    priority: written && expectNumber(written),
    notations: notationsIn(notations),
  };
}

export function typeSyntax(tree: Tree, isRecordKeyword: boolean): TypeSyntax {
  const [coercion, nameTree, parameterLists, arity, contents, notations] = expectNode(tree).children;
  const lists = expectNode(parameterLists).children.map((list) => expectNode(list).children);
  const { name: form, children } = expectNode(contents);
  const common = {
    name: expectName(nameTree),
    span: nameTree.span,
    parameters: lists[0],
    afterBar: lists.at(1),
    arity: optionIn(arity),
    notations: notationsIn(notations),
  };
  if (form === "CONSTRUCTORS" || (form === "NOTHING" && !isRecordKeyword))
    return { ...common, constructors: children.map(memberSyntax), record: undefined };
  const [builder, subject] = children.slice(0, 2).map(optionIn);
  const constructor = {
    name: builder ? expectName(builder) : `Build_${common.name}`,
    span: (builder ?? nameTree).span,
    binders: [],
    isCoercion: expectString(coercion) === ">",
    type: undefined,
  };
  const record = { fields: children.slice(2).map(fieldSyntax), subject: subject && expectName(subject) };
  return { ...common, constructors: [constructor], record };
}

export function checkSameParameters([first, ...others]: readonly TypeSyntax[]): void {
  const flatten = ({ parameters, afterBar = [] }: TypeSyntax): Tree[] =>
    [...parameters, ...afterBar].flatMap((binder) =>
      binderNames([binder]).map((name) => ({
        ...expectNode(binder),
        name: `${name}`,
        children: [expectNode(binder).children[0]],
      })),
    );
  const expected = others.length > 0 ? flatten(first) : [];
  const odd = others.find((type) => {
    const found = flatten(type);
    return found.length !== expected.length || found.some((binder, index) => !equalTrees(binder, expected[index]));
  });
  if (odd)
    throw new Refusal(
      `The parameters of ${odd.name} must be written as those of ${first.name}, since they are defined together.`,
      odd.span,
    );
}
