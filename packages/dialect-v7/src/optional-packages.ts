import type { OptionalPackage, SentenceOpening } from "@bantam/sdk/dialect";

export const OPTIONAL_PACKAGES: readonly OptionalPackage[] = [
  { name: "@bantam/tactics-core", provides: ["tactics-core"] },
  { name: "@bantam/tactic-tauto", provides: ["tauto"] },
  { name: "@bantam/syntax-numerals", provides: ["numerals"] },
  { name: "@bantam/extraction", provides: ["extraction", "Extraction", "NativeTypeScript"] },
  {
    name: "@bantam/correctness",
    provides: [
      "correctness",
      "Correctness",
      "Arrays",
      "Exchange",
      "ArrayPermut",
      "Sorted",
      "ProgBool",
      "ProgInt",
      "ProgWf",
      "Tuples",
    ],
  },
  { name: "@bantam/stdlib", provides: ["Prelude"] },
  { name: "@bantam/tactic-omega", provides: ["omega", "Omega", "ROmega", "Zcomplements", "Zpower", "Zlogarithm"] },
  { name: "@bantam/stdlib-v8", provides: ["dialect-v8"] },
  { name: "@bantam/xml", provides: ["xml", "Xml"] },
  { name: "@bantam/tactic-fourier", provides: ["fourier", "Fourier", "Fourier_util"] },
  { name: "@bantam/tactic-setoid", provides: ["setoid", "Setoid", "Setoid_replace"] },
  {
    name: "@bantam/tactic-ring",
    provides: ["ring", "Ring", "Ring_theory", "ArithRing", "ZArithRing", "Setoid_ring", "Setoid_ring_theory", "Quote"],
  },
  { name: "@bantam/tactic-field", provides: ["field", "Field", "Field_Theory", "Field_Compl"] },
  {
    name: "@bantam/stdlib-reals",
    provides: [
      "Reals",
      "TypeSyntax",
      "Rdefinitions",
      "Rsyntax",
      "Raxioms",
      "Rbase",
      "DiscrR",
      "R_Ifp",
      "Rbasic_fun",
      "R_sqr",
      "SplitAbsolu",
      "SplitRmult",
      "Rlimit",
      "Rfunctions",
      "Rderiv",
      "Rseries",
      "Rtrigo_fun",
      "Rsigma",
      "Rtrigo",
      "Rgeom",
      "Ranalysis",
    ],
  },
];

/** Commands that Coq 7.2 has from the start. */
export const OPTIONAL_OPENINGS: readonly SentenceOpening[] = [
  "Extraction",
  ...["Recursive", "Haskell", "Haskell Recursive", "TypeScript", "TypeScript Recursive", "Set", "Unset", "Test"].map(
    (verb) => `${verb} Extraction`,
  ),
  ...["Print", "Reset"].map((verb) => `${verb} Extraction Inline`),
  ...["Constant", "Inlined", "Inductive"].map((what) => `Extract ${what}`),
].map((phrase) => ({ plugin: "extraction", words: phrase.split(" ") }));

export const OPTIONAL_PHRASES: Readonly<Record<string, readonly string[]>> = {
  Omega: ["Omega"],
  ROmega: ["ROmega"],
  Ring: ["Ring", "Add Semi", "Add Abstract"],
  Quote: ["Quote"],
  Field: ["Field"],
  Fourier: ["Fourier", "FourierZ"],
  Setoid: ["Setoid_replace", "Setoid_rewrite", "Add Setoid", "Add Morphism"],
  Correctness: ["Correctness", "Global Variable", "Show Programs"],
  Xml: ["Print XML", "Show XML"],
};
