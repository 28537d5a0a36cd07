// The grammar in force: the dialect's own, then the modules of the plugins, then the rules that commands added.
import { defineSlot, type State } from "@bantam/kernel/host";
import { type ConcreteSyntax, derivedFromItems, syntaxInForce } from "../concrete-syntax.ts";
import { type Grammar, type GrammarModule, grammarFrom, withModules } from "./grammar.ts";

/** The extensions so far, newest first. Each keeps the grammar that it gave with the last list of modules. */
interface History {
  readonly extend: (grammar: Grammar) => Grammar;
  readonly earlier: History | undefined;
  cache?: { readonly base: Grammar; readonly grammar: Grammar };
}

/** The changes that commands such as `Grammar` have made, by the name of the syntax that they extend. */
const histories = defineSlot<ReadonlyMap<string, History>>("grammar extensions", new Map());

/** Records a change to a grammar. `extend` must be pure: it runs at the next reading, and after a plugin loads. */
export function extendGrammar(state: State, syntaxName: string, extend: History["extend"]): State {
  return state.update(histories, (known) => new Map(known).set(syntaxName, { extend, earlier: known.get(syntaxName) }));
}

const baseGrammar = derivedFromItems((added: readonly GrammarModule[], { lexer, entries, modules = [] }) =>
  withModules(grammarFrom(lexer.lexicon, new Map(entries.map((entry) => [entry.name, entry]))), [...modules, ...added]),
);

const guestGrammar = derivedFromItems((added: readonly GrammarModule[], syntax) => {
  const base = baseGrammar(added, syntax);
  return syntax.asGuest?.(base) ?? base;
});

export function grammarOf(state: State, syntax: ConcreteSyntax): Grammar {
  const isGuest = syntax.asGuest !== undefined && (state.get(syntaxInForce) ?? syntax) !== syntax;
  const base = (isGuest ? guestGrammar : baseGrammar)(state.plugins.collect("grammar"), syntax);
  const pending: History[] = [];
  let step = state.get(histories).get(syntax.name);
  for (; step && step.cache?.base !== base; step = step.earlier) pending.push(step);
  let grammar = step?.cache?.grammar ?? base;
  for (const later of pending.reverse()) {
    grammar = later.extend(grammar);
    later.cache = { base, grammar };
  }
  return grammar;
}
