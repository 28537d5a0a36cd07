import {
  type Denotation,
  NO_POLICIES,
  policiesInForce,
  type Spellings,
  spellingsInForce,
  type TermPrinter,
  termPrinterInForce,
  type WholeTermPrinter,
  wholeTermPrinterInForce,
} from "@bantam/elaborator";
import type { Logic } from "@bantam/kernel";
import { type Collector, defineSlot, Refusal, type Scope, type State, type Workspace } from "@bantam/kernel/host";
import { type ConcreteSyntax, type Document, type Lexer, syntaxInForce } from "@bantam/syntax";
import type { WordKinds } from "./document/words.ts";
import type { SentenceOpening } from "./files/platform.ts";
import type { GoalDisplay } from "./proofs/overview.ts";

export interface OptionalPackage {
  /** Its full name, as npm knows it. */
  readonly name: string;
  /** The modules and the plugins that it brings. */
  readonly provides: readonly string[];
}

/** What a source file names in the commands that read other files. */
export interface Needs {
  /** Each is the end of a full name; or `Root.*.End`, where the star stands for any folders. */
  readonly modules: readonly string[];
  readonly loads: readonly string[];
  readonly plugins: readonly string[];
}

/** The dialect that a text seems to be in, by name, and whether it holds something that only that one has. */
export interface DialectGuess {
  readonly dialect: string;
  readonly isSure: boolean;
}

/** A language that the engine reads and prints. A session has one in force. */
export interface Dialect {
  /** What the option `dialect` of a session calls it. */
  readonly name: string;
  readonly syntax: ConcreteSyntax;
  /** Turns an expression into the tree that `syntax` then lays out. */
  readonly printTerm: TermPrinter;
  /** Without it, the engine names the binders of a term and hides what can be inferred, and then calls `printTerm`. */
  readonly printWholeTerm?: WholeTermPrinter;
  /** Without it, goals are shown as Coq 7.2 shows them. */
  readonly goalDisplay?: GoalDisplay;
  /** Its own spellings of the phrases of Coq 7.2 that the messages of the engine quote. */
  readonly spellings?: Spellings;
  /** What `Print` shows. With `"type"`, as in `Print All`, the bodies of definitions are left out. */
  readonly declarationDocument: (scope: Scope, denotation: Denotation, shown: "value" | "type") => Document;
  /** The words by which a text is outlined without being run. */
  readonly words?: WordKinds;
  /** What must be compiled before a text. It is read by its words, since its grammar depends on what it requires. */
  readonly needs?: (text: string) => Needs;
  /** Of the default dialect: which one a text is in, and which to try on a text that shows nothing and fails. */
  readonly guess?: (text: string) => DialectGuess;
  readonly successor?: string;
  /** A further line for the error of a refused sentence, given its text. */
  readonly adviseOnSentence?: (sentence: string) => string | undefined;
  /** The plugins of the initial state, by name. They count as part of the system, so `-notactics` allows them. */
  readonly plugins: readonly string[];
  /** Its typing rules; by default, those of Coq 7.2. */
  readonly logic?: Logic;
  /** The `dialect` in the manifests of the packages that hold its modules under `Coq`. V7's have none. */
  readonly library?: string;
  /** The modules that the initial state imports, by their full names. */
  readonly prelude: readonly string[];
  /** Imports a module that is loaded, if that is not done as in Coq 7.2. The prelude is imported by it. */
  readonly importModule?: (workspace: Workspace, name: string) => void;
  /** Runs before each sentence that was read, given its text. It may load what the sentence needs. */
  readonly beforeSentence?: (workspace: Workspace, sentence: string) => void;
  /** The name of its set of policies, an item of the hook `policies`. Without one, no policy is in force. */
  readonly policies?: string;
  /** So that a missing module or plugin is answered with the package to install. */
  readonly optionalPackages?: readonly OptionalPackage[];
  /** Commands of optional plugins. When their package is missing, they too are answered with its name. */
  readonly optionalOpenings?: readonly SentenceOpening[];
  /** By module, the first words of the tactics and commands that its plugin or its grammar brings. */
  readonly optionalPhrases?: Readonly<Record<string, readonly string[]>>;
  /** Carries out the option `-w`. */
  readonly setWarnings?: (workspace: Workspace, setting: string) => void;
  /** The words that an editor offers beside the names in scope. */
  readonly completions?: readonly string[];
}

declare module "@bantam/kernel/host" {
  interface Hooks {
    /** Versions of the language. As unstable as `sdk/dialect`. */
    readonly dialects: Collector<Dialect>;
  }
}

const inForce = defineSlot<Dialect | undefined>("dialect", undefined);

export function dialectOf(state: State): Dialect {
  const dialect = state.get(inForce);
  if (!dialect) throw new Refusal("No dialect is in force. Take the state from a Session.");
  return dialect;
}

export const lexerOf = (state: State): Lexer => dialectOf(state).syntax.lexer;

/** Puts a dialect in force. The packages below this one each read their part of it from a slot of their own. */
export function withDialect(state: State, dialect: Dialect): State {
  return state
    .set(inForce, dialect)
    .set(syntaxInForce, dialect.syntax)
    .set(termPrinterInForce, dialect.printTerm)
    .set(wholeTermPrinterInForce, dialect.printWholeTerm)
    .set(spellingsInForce, dialect.spellings ?? {})
    .set(policiesInForce, dialect.policies ?? NO_POLICIES);
}
