import { defineSlot, Refusal, type State } from "@bantam/kernel/host";
import type { Entry, Grammar, GrammarModule } from "./parsing/grammar.ts";
import type { Lexer } from "./parsing/lexer.ts";
import type { Reader } from "./parsing/reader.ts";
import type { Document } from "./printing/document.ts";
import type { Limit, NodePrinter, Printed } from "./printing/printer.ts";
import type { PageSetup } from "./printing/render.ts";
import type { Place } from "./printing/tree-printer.ts";
import type { Tree } from "./tree.ts";

/** The part of a dialect that turns text into trees, and trees into boxes. */
export interface ConcreteSyntax {
  /** A plugin's grammar or printer is meant for this syntax when its field `dialect` holds this name. */
  readonly name: string;
  /** Whether it also serves the grammars, printers and quotations of plugins that name no dialect. */
  readonly isDefaultForPlugins?: boolean;
  /** Adds the rules that quotations in it need while another syntax is in force. */
  readonly asGuest?: (grammar: Grammar) => Grammar;
  readonly lexer: Lexer;
  /** Entries as tables of rules. Reading starts at `vernac:vernac`, `constr:constr` or `tactic:tactic`. */
  readonly entries: readonly Entry[];
  /** Entries as ready parsers, such as those of `.peggy` files. */
  readonly modules?: readonly GrammarModule[];
  /** A further line for the error of a text that no rule read beyond a position. The reader remembers what each entry gave. */
  readonly explainFailure?: (reader: Reader, position: number) => string | undefined;
  /** Without it, every tactic of the hook can be called by the name of its node, and is suggested by that name. */
  readonly tacticNames?: {
    /** The words that its own tactics start with. */
    readonly words: readonly string[];
    /** The plugins of those tactics. The nodes that they name with a capital cannot be called. */
    readonly plugins: readonly string[];
  };
  /** By universe (`constr` or `tactic`), then by the name of a node. Those of plugins are tried first. */
  readonly printers: Readonly<Record<string, Readonly<Record<string, NodePrinter>>>>;
  /** The highest level that needs no parentheses when it stands alone. Without it, none needs them. */
  readonly topLimit?: Limit;
  /** Puts parentheses around a document. By default, they make no box. */
  readonly parenthesize?: (document: Document) => Document;
  /** The width of its lines and the like, which options may change. */
  readonly page?: (state: State) => PageSetup;
  /** Takes the place of `printByCode`, for a syntax whose users can add printing rules. */
  readonly layOut?: (place: Place, tree: Tree) => Printed | undefined;
}

export const syntaxInForce = defineSlot<ConcreteSyntax | undefined>("syntax", undefined);

export function syntaxOf(state: State): ConcreteSyntax {
  const syntax = state.get(syntaxInForce);
  if (!syntax) throw new Refusal("No dialect is in force. Take the state from a Session.");
  return syntax;
}

/** Derives something from those of a hook's items that are meant for a syntax, once for each list of plugins. */
export function derivedFromItems<Item extends { readonly dialect?: string }, Result>(
  derive: (items: readonly Item[], syntax: ConcreteSyntax) => Result,
): (items: readonly Item[], syntax: ConcreteSyntax) => Result {
  const memo = new WeakMap<readonly Item[], Map<ConcreteSyntax, Result>>();
  return (items, syntax) => {
    const known = memo.get(items)?.get(syntax);
    if (known) return known;
    const isMeant = ({ dialect }: Item): boolean =>
      dialect === undefined ? syntax.isDefaultForPlugins === true : dialect === syntax.name;
    const result = derive(items.filter(isMeant), syntax);
    memo.set(items, new Map(memo.get(items)).set(syntax, result));
    return result;
  };
}

export const pageOf = (state: State): PageSetup | undefined => syntaxOf(state).page?.(state);
