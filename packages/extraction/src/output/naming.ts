// The names that globals and variables have in a file.
import { baseName, findByFullName, shortestName } from "@bantam/sdk";
import type { Variable } from "../expressions.ts";
import type { Program } from "../program.ts";
import { remember } from "../translation/catalogue.ts";
import { type Space, spell, uncapitalise, VOCABULARIES, type Vocabulary } from "./vocabulary.ts";

export interface Naming {
  global(space: Space, name: string): string;
  /** Whether a variable of that name would hide a global. */
  isTaken(word: string, space: Space): boolean;
}

/** What a value of a co-inductive type is, once it is computed. */
export const cellOf = (type: string): string => `${type}-cell`;

const wordsIn = (codes: readonly (string | undefined)[]): string[] =>
  codes.flatMap((code) => code?.match(/[A-Za-z_][\w']*/g) ?? []);

function firstFree(isFree: (word: string) => boolean, candidate: (attempt: number) => string): string {
  for (let attempt = 0; ; attempt++) if (isFree(candidate(attempt))) return candidate(attempt);
}

const numbered = (word: string, attempt: number): string => (attempt === 0 ? word : `${word}${attempt - 1}`);

/** The names of the globals of one file. They depend on nothing but its members and their order. */
export class FileNames implements Naming {
  private readonly assigned = new Map<string, string>();
  private readonly taken = new Set<string>();
  private readonly vocabulary: Vocabulary;

  constructor(
    { catalogue, settings }: Program,
    members: readonly string[],
    private readonly onClash: "number" | "prefix",
  ) {
    this.vocabulary = VOCABULARIES[settings.language];
    for (const { name, code, constructors } of settings.allRealisations()) {
      // `Extract Constant max => "max"` means the language's own, but outside OCaml a definition would see itself.
      if (!constructors && settings.language !== "Ocaml" && code === baseName(name)) this.taken.add(`value ${code}`);
      if (!constructors) continue;
      for (const word of wordsIn([code])) this.taken.add(`type ${word}`);
      for (const word of wordsIn(constructors)) this.taken.add(`constructor ${word}`);
    }
    for (const name of members) {
      const role = catalogue.role(name);
      if (role === "logic") continue;
      this.global(role, name);
      const definition = role === "type" && !settings.isReplaced(name) ? catalogue.definition(name) : undefined;
      if (definition?.kind !== "data") continue;
      if (definition.isLazy) this.global("type", cellOf(name));
      for (const constructor of definition.constructors) this.global("constructor", constructor.name);
    }
  }

  global(space: Space, name: string): string {
    return remember(this.assigned, name, () => {
      const base = baseName(name);
      const word = firstFree(
        (candidate) => !this.taken.has(`${space} ${candidate}`) && !this.vocabulary.reserved[space].has(candidate),
        (attempt) =>
          spell(
            this.vocabulary,
            space,
            this.onClash === "number" ? numbered(base, attempt) : "coq_".repeat(attempt) + base,
          ),
      );
      this.taken.add(`${space} ${word}`);
      return word;
    });
  }

  has(name: string): boolean {
    return this.assigned.has(name);
  }

  isTaken(word: string, space: Space): boolean {
    return this.taken.has(`${space} ${word}`);
  }
}

/** For a preview: globals read as they do in Coq. */
export function coqNames({ settings: { state } }: Program, mentioned: readonly string[]): Naming {
  const global = (_: Space, name: string): string => {
    const found = findByFullName(state, name);
    return found && found.kind !== "abbreviation" ? shortestName(state, found) : baseName(name).replace("-", "_");
  };
  const taken = new Set(mentioned.map((name) => global("value", name)));
  return { global, isTaken: (word) => taken.has(word) };
}

/** Names for variables. None hides another, nor a global, nor a word of the user's code. */
export class Locals {
  private readonly names = new Map<Variable, string>();
  private readonly inScope = new Set<string>();
  private readonly foreignWords: ReadonlySet<string>;
  private readonly vocabulary: Vocabulary;

  constructor(
    { settings }: Program,
    private readonly naming: Naming,
  ) {
    this.vocabulary = VOCABULARIES[settings.language];
    const inlined = settings
      .allRealisations()
      .filter(({ name }) => settings.isReplaced(name) || settings.realisation(name)?.code.includes("$"));
    this.foreignWords = new Set(
      wordsIn(
        inlined
          .flatMap(({ code, constructors = [], cases = [], matcher = "" }) => [
            code,
            matcher,
            ...constructors,
            ...cases.flat(),
          ])
          .map((code) => code.replace(/\b\d\w*/g, "")),
      ),
    );
  }

  fresh(hint: string): string {
    const base = uncapitalise(spell(this.vocabulary, "value", hint));
    const isFree = (word: string): boolean =>
      ![this.inScope, this.foreignWords, this.vocabulary.reserved.value].some((words) => words.has(word)) &&
      !this.naming.isTaken(word, "value");
    const word = firstFree(isFree, (attempt) => numbered(base, attempt));
    this.inScope.add(word);
    return word;
  }

  declare(variable: Variable, word = this.fresh(variable.name)): string {
    this.names.set(variable, word);
    return word;
  }

  nameOf(variable: Variable): string {
    return this.names.get(variable) ?? variable.name;
  }

  /** The names that are declared inside are free again afterwards. */
  within<Result>(action: () => Result): Result {
    const outer = this.inScope.size;
    const result = action();
    for (const word of [...this.inScope].slice(outer)) this.inScope.delete(word);
    return result;
  }
}
