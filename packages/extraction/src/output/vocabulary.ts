// What each language allows as a name.
import type { Language } from "../settings.ts";

export type Space = "value" | "type" | "constructor";

export interface Vocabulary {
  readonly extension: string;
  readonly reserved: Readonly<Record<Space | "module", ReadonlySet<string>>>;
  /** Where names start with a capital. */
  readonly capitalised: readonly Space[];
  /** Whether other names may start with one. */
  readonly allowsCapitals: boolean;
  readonly allowsPrimes: boolean;
}

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const OCAML_KEYWORDS = `_ __ __repeat and as asr assert begin class constraint do done downto effect else end exception external
  false for fun function functor if in include inherit initializer land lazy let lor lsl lsr lxor match method mod module
  mutable new nonrec object of open or private rec sig struct then to true try type val virtual when while with`;

const HASKELL_KEYWORDS = `_ __ __repeat case class data default deriving do else forall foreign if import in infix infixl
  infixr instance let module newtype of then type unsafeCoerce where`;

const JAVASCRIPT_KEYWORDS = `arguments async await break case catch class const continue debugger default delete do else enum eval
  export exports extends false finally for function globalThis if implements import in instanceof interface let module new
  null package private protected public require return static super switch this throw true try typeof undefined var void
  while with yield Array BigInt Boolean Error Infinity JSON Map Math NaN Number Object Promise Set String Symbol`;

export const VOCABULARIES: Readonly<Record<Language, Vocabulary>> = {
  Ocaml: {
    extension: ".ml",
    reserved: {
      value: words(OCAML_KEYWORDS),
      type: words(`${OCAML_KEYWORDS} unit`),
      constructor: words(""),
      module: words("Lazy Obj Stdlib"),
    },
    capitalised: ["constructor"],
    allowsCapitals: false,
    allowsPrimes: true,
  },
  Haskell: {
    extension: ".hs",
    reserved: {
      value: words(HASKELL_KEYWORDS),
      type: words("Any"),
      constructor: words(""),
      module: words("Main Prelude"),
    },
    capitalised: ["type", "constructor"],
    allowsCapitals: false,
    allowsPrimes: true,
  },
  TypeScript: {
    extension: ".ts",
    reserved: {
      value: words(JAVASCRIPT_KEYWORDS),
      type: words("Array ReturnType"),
      constructor: words(""),
      module: words(""),
    },
    capitalised: ["type", "constructor"],
    allowsCapitals: true,
    allowsPrimes: false,
  },
};

function capitalise(name: string): string {
  return /^[a-z]/i.test(name) ? name[0].toUpperCase() + name.slice(1) : `Coq${name}`;
}

export const uncapitalise = (name: string): string => name[0].toLowerCase() + name.slice(1);

/** The nearest name that the language could read, be it a keyword. */
export function spell({ capitalised, allowsCapitals, allowsPrimes }: Vocabulary, space: Space, name: string): string {
  const plain = name.replace(allowsPrimes ? /[^\w']/g : /\W/g, (character) =>
    character < "\x80" ? "_" : `u${character.charCodeAt(0).toString(16)}`,
  );
  if (capitalised.includes(space)) return capitalise(plain);
  return allowsCapitals ? plain : uncapitalise(plain);
}
