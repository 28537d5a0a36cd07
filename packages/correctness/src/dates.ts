// In an annotation, `x` is the present value of a variable, `x@` its value before the annotated program, and `x@L`
// its value at the label `L`. Each is a named variable of the term, spelt in that way with the keys of `x` and `L`.
import { freeVariables, makeVariable, replaceVariables, type Term } from "@bantam/sdk";

export interface Mention {
  readonly key: string;
  /** `undefined` is the present. */
  readonly date: string | undefined;
}

export const BEFORE = "";
/** The label at the start of a program, and of each function in it. */
export const START = "0";

export function mention(key: string, date?: string): Term {
  return makeVariable(date === undefined ? key : `${key}@${date}`);
}

export function splitMention(name: string): Mention {
  const at = name.indexOf("@");
  return at < 0 ? { key: name, date: undefined } : { key: name.slice(0, at), date: name.slice(at + 1) };
}

export function mentionsOf(term: Term): Mention[] {
  return [...freeVariables(term)].map(splitMention);
}

export function replaceMentions(term: Term, replace: (mention: Mention) => Term | undefined): Term {
  const values = new Map<string, Term>();
  for (const name of freeVariables(term)) {
    const value = replace(splitMention(name));
    if (value) values.set(name, value);
  }
  return values.size === 0 ? term : replaceVariables(term, values);
}

export function redate(term: Term, from: string, to: string | undefined): Term {
  return replaceMentions(term, ({ key, date }) => (date === from ? mention(key, to) : undefined));
}
