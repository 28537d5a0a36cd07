// What the user has said about extraction: options, inlining, and code for constants and types.
import {
  type ClosedSection,
  defineObjectKind,
  defineSlot,
  makeConstant,
  makeInductive,
  type OptionDefinition,
  PersistentMap,
  type State,
} from "@bantam/sdk";

export type Language = "Ocaml" | "Haskell" | "TypeScript";

export const optimizes = defineSlot("Extraction Optimize", true);
export const inlinesFreely = defineSlot("Extraction AutoInline", true);

export const options: readonly OptionDefinition[] = [
  { kind: "flag", name: "Extraction Optimize", description: "Extraction Optimize", slot: optimizes },
  { kind: "flag", name: "Extraction AutoInline", description: "Extraction AutoInline", slot: inlinesFreely },
];

export const chosenLanguage = defineSlot<Language>("language of extraction", "Ocaml");

export const languageKind = defineObjectKind<Language>({
  name: "extraction language",
  load: (workspace, language) => workspace.set(chosenLanguage, language),
  discharge: (language) => language,
});

/** The names that no extracted file may have. */
export const blacklist = defineSlot<readonly string[]>("blacklist of extraction", []);

/** With no name, it empties the list. */
export const blacklistKind = defineObjectKind<readonly string[]>({
  name: "extraction blacklist",
  load: (workspace, names) => workspace.update(blacklist, (known) => (names.length > 0 ? [...known, ...names] : [])),
  discharge: (names) => names,
});

function nameOutside(name: string, section: ClosedSection): string | undefined {
  const isConstant = section.inside.environment.findConstant(name) !== undefined;
  const renamed = section.rename(isConstant ? makeConstant(name) : makeInductive(name));
  return renamed?.kind === "constructor" ? undefined : renamed?.name;
}

/** Whether a constant is to be inlined. `language` is that of the realisation that the choice came with. */
export interface InliningChoice {
  readonly name: string;
  readonly isInlined: boolean;
  readonly language: Language | undefined;
}

/** Oldest first. */
export const inliningChoices = defineSlot<readonly InliningChoice[]>("choices of inlining", []);

export const inliningKind = defineObjectKind<InliningChoice>({
  name: "extraction inlining",
  load(workspace, choice) {
    const stays = ({ name, language }: InliningChoice): boolean =>
      name !== choice.name || (choice.language !== undefined && language !== choice.language);
    workspace.update(inliningChoices, (choices) => [...choices.filter(stays), choice]);
  },
  discharge(choice, section) {
    const name = nameOutside(choice.name, section);
    return name === undefined ? undefined : { ...choice, name };
  },
});

export const inliningResetKind = defineObjectKind<true>({
  name: "extraction inlining reset",
  load: (workspace) => workspace.set(inliningChoices, []),
  discharge: () => true,
});

export interface Realisation {
  readonly name: string;
  /** `undefined` for every language. */
  readonly language: Language | undefined;
  readonly code: string;
  /** For an inductive type. */
  readonly constructors?: readonly string[] | undefined;
  /** For each constructor: the test that recognises it, then the code of each of its arguments. */
  readonly cases?: readonly (readonly string[])[] | undefined;
  /** Instead of `cases`: a function that takes one function for each constructor, and then the matched value. */
  readonly matcher?: string | undefined;
}

const realisations = defineSlot("realisations", PersistentMap.empty<string, Realisation>());

const keyOf = (name: string, language: Language | undefined): string => `${language ?? ""} ${name}`;

export const realisationKind = defineObjectKind<Realisation>({
  name: "extraction realisation",
  load: (workspace, given) =>
    workspace.update(realisations, (known) => known.set(keyOf(given.name, given.language), given)),
  discharge(realisation, section) {
    const name = nameOutside(realisation.name, section);
    return name === undefined ? undefined : { ...realisation, name };
  },
});

/** The settings as they apply to one language. */
export class Settings {
  private readonly choices: ReadonlyMap<string, boolean>;

  constructor(
    readonly state: State,
    readonly language: Language,
  ) {
    const relevant = state.get(inliningChoices).filter((choice) => (choice.language ?? language) === language);
    this.choices = new Map(relevant.map(({ name, isInlined }) => [name, isInlined]));
  }

  get isStrict(): boolean {
    return this.language !== "Haskell";
  }

  /** `undefined` when the user has not said. */
  inlines(name: string): boolean | undefined {
    return this.choices.get(name);
  }

  realisation(name: string): Realisation | undefined {
    const known = this.state.get(realisations);
    return known.get(keyOf(name, this.language)) ?? known.get(keyOf(name, undefined));
  }

  /** Whether the user's code is written at each use, so that the name is never declared. */
  isReplaced(name: string): boolean {
    const given = this.realisation(name);
    return given !== undefined && (given.constructors !== undefined || this.inlines(name) === true);
  }

  allRealisations(): Realisation[] {
    return this.state
      .get(realisations)
      .values()
      .filter((given) => given === this.realisation(given.name));
  }
}
