// What is known of the arguments of a global, written as the command `Arguments` that would declare it.
import {
  box,
  type Document,
  freshName,
  type Reference,
  type Scope,
  separated,
  shortestName,
  space,
  typeOf,
} from "@bantam/sdk";
import {
  argumentBinders,
  argumentScopes,
  argumentsOf,
  type GlobalArguments,
  type Implicit,
  implicitSignatures,
  type ReductionBehaviour,
} from "@bantam/sdk/dialect";

interface Item {
  readonly text: string;
  readonly brackets: string;
  readonly scope: string | undefined;
}

function bracketsAt(signature: readonly Implicit[], position: number): string {
  const implicit = signature.find((each) => each.position === position);
  if (!implicit) return "";
  return implicit.maximal ? "{}" : "[]";
}

/** Neighbours of one kind share their brackets and their scope. */
function grouped(items: readonly Item[]): Document {
  const groups: Item[][] = [];
  for (const item of items) {
    const last = groups.at(-1);
    const mayShare = item.brackets !== "" || item.scope !== undefined;
    if (last && mayShare && last[0].brackets === item.brackets && last[0].scope === item.scope) last.push(item);
    else groups.push([item]);
  }
  const documents = groups.map((group) => {
    const [{ brackets, scope }] = group;
    const [open = "", close = ""] = brackets || (group.length > 1 ? "()" : "");
    return box(
      "hov",
      1,
      open,
      separated(
        space,
        group.map(({ text }) => text),
      ),
      close,
      scope === undefined ? "" : `%${scope}`,
    );
  });
  return separated(space, documents);
}

function withMarks(items: readonly Item[], { reduction, bidirectional }: GlobalArguments): Item[] {
  const marksAfter = (count: number): Item[] =>
    [...(reduction?.count === count ? ["/"] : []), ...(bidirectional === count ? ["&"] : [])].map((text) => ({
      text,
      brackets: "",
      scope: undefined,
    }));
  return [...marksAfter(0), ...items.flatMap((item, index) => [item, ...marksAfter(index + 1)])];
}

/** The line `Arguments f …`, unless it would say nothing. */
export function argumentsLines(scope: Scope, reference: Reference): Document[] {
  const { state } = scope.workspace;
  const declared = argumentsOf(state, reference);
  const { reduction } = declared;
  const original: (string | undefined)[] = [];
  for (const { name } of argumentBinders(scope, typeOf(scope, reference)).binders)
    original.push(name && freshName(name, (candidate) => original.includes(candidate)));
  const names = original.map((name, index) => declared.names?.[index] ?? name);
  const scopes = argumentScopes(state, reference);
  const [signature = [], ...others] = implicitSignatures(state, reference);
  const isTold = names.some(Boolean) || scopes.some(Boolean) || signature.length > 0 || reduction !== undefined;
  if (!isTold) return [];
  const items = names.map((name, index) => ({
    text: `${reduction?.recursive.includes(index + 1) ? "!" : ""}${name ?? "_"}`,
    brackets: bracketsAt(signature, index + 1),
    scope: scopes[index],
  }));
  const alternatives = others.map((other) => [
    ",",
    space,
    grouped(names.map((_, index) => ({ text: "_", brackets: bracketsAt(other, index + 1), scope: undefined }))),
  ]);
  const modifier = reduction?.never ? " : simpl never" : reduction?.noMatch ? " : simpl nomatch" : "";
  const isRenamed = names.some((name, index) => name !== original[index]);
  const remark = isRenamed ? [space, "(where some original arguments have been renamed)"] : [];
  const listed = items.length > 0 ? [space, grouped(withMarks(items, declared))] : [];
  return [box("hov", 2, "Arguments ", shortestName(state, reference), listed, alternatives, modifier, remark)];
}

function ordinal(position: number): string {
  const isTeen = Math.floor(position / 10) % 10 === 1;
  return `${position}${(isTeen ? undefined : ["th", "st", "nd", "rd"][position % 10]) ?? "th"}`;
}

/** In words, when `simpl` and `cbn` unfold a constant. */
export function reductionSentence(name: string, { never, noMatch, recursive, count }: ReductionBehaviour): string {
  if (never) return `The reduction tactics never unfold ${name}`;
  const which = recursive
    .map(ordinal)
    .join(", ")
    .replace(/, (?=\w+$)/, " and ");
  const conditions = [
    ...(recursive.length === 0
      ? []
      : [`when the ${which} ${recursive.length === 1 ? "argument evaluates" : "arguments evaluate"} to a constructor`]),
    ...(count ? [`when applied to ${count} argument${count === 1 ? "" : "s"}`] : []),
  ];
  const verb = conditions.length === 0 ? `always unfold ${name}` : `unfold ${name} ${conditions.join(" and ")}`;
  return `The reduction tactics ${verb}${noMatch ? " but avoid exposing match constructs" : ""}`;
}
