// What the commands of manual chapter 9 add to the grammar, as data and as rules.
import { Refusal } from "@bantam/sdk";
import {
  type Associativity,
  emptyEntry,
  type Grammar,
  grammarFrom,
  normalToken,
  type Rule,
  type TreeValue,
  type ValueType,
  withRules,
} from "@bantam/sdk/dialect";
import { type Action, runAction } from "./actions.ts";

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

export function extended(grammar: Grammar, extension: GrammarExtension): Grammar {
  const entries = new Map(grammar.entries);
  for (const added of extension.entries) {
    // Two modules may each define an entry of this name. If the types differ, the later hides the earlier.
    const known = entries.get(added.name);
    const entry = withRules(known?.type === added.type ? known : emptyEntry(added), added.productions.map(ruleOf));
    entries.set(added.name, { ...entry, associativity: added.associativity ?? entry.associativity });
  }
  return grammarFrom(grammar.lexicon.with(extension.tokens), entries);
}
