// The grammar in force: the built-in one, then the modules of the plugins, then the rules that commands added.
import { defineSlot, Refusal, type State } from "@bantam/kernel/host";
import { builtInGrammar } from "../grammars/index.ts";
import {
  type Associativity,
  emptyEntry,
  type Grammar,
  type GrammarModule,
  grammarFrom,
  type Rule,
  withModules,
  withRules,
} from "../parsing/grammar.ts";
import { normalToken } from "../parsing/lexicon.ts";
import { type Action, runAction } from "./actions.ts";
import type { TreeValue, ValueType } from "./patterns.ts";

export type ProductionItem =
  | { readonly kind: "terminal"; readonly text: string }
  | { readonly kind: "entry"; readonly name: string; readonly variable?: string };

export interface Production {
  readonly name: string;
  readonly items: readonly ProductionItem[];
  readonly action: Action;
}

export interface EntryExtension {
  readonly name: string;
  readonly type: ValueType;
  readonly associativity?: Associativity;
  readonly productions: readonly Production[];
}

/** What one command adds to the grammar. It is plain data. */
export interface GrammarExtension {
  /** The keywords and symbols that it reserves. */
  readonly tokens: readonly string[];
  readonly entries: readonly EntryExtension[];
}

/** The extensions so far, newest first. Each keeps the grammar that it gave with the last list of modules. */
interface History {
  readonly extension: GrammarExtension;
  readonly earlier: History | undefined;
  cache?: { readonly base: Grammar; readonly grammar: Grammar };
}

const history = defineSlot<History | undefined>("grammar extensions", undefined);

export function extendGrammar(state: State, extension: GrammarExtension): State {
  return state.update(history, (earlier) => ({ extension, earlier }));
}

function ruleOf({ name, items, action }: Production): Rule {
  const variables = items.flatMap((item) => (item.kind === "entry" ? [item.variable] : []));
  return {
    symbols: items.map((item) => (item.kind === "terminal" ? { ...item, text: normalToken(item.text) } : item)),
    action(values, span) {
      const bindings = new Map<string, TreeValue>();
      variables.forEach((variable, index) => variable === undefined || bindings.set(variable, values[index]));
      try {
        return runAction(action, bindings, span);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        throw new Refusal(`In the action of the grammar rule ${name}: ${error.message}`, error.span ?? span);
      }
    },
  };
}

function extended(grammar: Grammar, extension: GrammarExtension): Grammar {
  const entries = new Map(grammar.entries);
  for (const added of extension.entries) {
    // Two modules may each define an entry of this name. If the types differ, the later hides the earlier.
    const known = entries.get(added.name);
    const entry = withRules(known?.type === added.type ? known : emptyEntry(added), added.productions.map(ruleOf));
    entries.set(added.name, { ...entry, associativity: added.associativity ?? entry.associativity });
  }
  return grammarFrom(grammar.lexicon.with(extension.tokens), entries);
}

/** A pure function's memo: the built-in grammar with a list of modules. */
const bases = new WeakMap<readonly GrammarModule[], Grammar>();

export function grammarOf(state: State): Grammar {
  const modules = state.plugins.collect("grammar");
  const base = bases.get(modules) ?? withModules(builtInGrammar, modules);
  bases.set(modules, base);
  const pending: History[] = [];
  let step = state.get(history);
  for (; step && step.cache?.base !== base; step = step.earlier) pending.push(step);
  let grammar = step?.cache?.grammar ?? base;
  for (const later of pending.reverse()) {
    grammar = extended(grammar, later.extension);
    later.cache = { base, grammar };
  }
  return grammar;
}
