import type { SentenceOpening } from "../files/platform.ts";

interface OptionalPackage {
  readonly name: string;
  /** The modules and the plugins that it brings. */
  readonly provides: readonly string[];
}

/** So that a missing module or plugin is answered with the package to install. */
const OPTIONAL_PACKAGES: readonly OptionalPackage[] = [
  { name: "tactics-core", provides: ["tactics-core"] },
  { name: "tactic-tauto", provides: ["tauto"] },
  { name: "syntax-numerals", provides: ["numerals"] },
  { name: "extraction", provides: ["extraction", "Extraction", "NativeTypeScript"] },
  {
    name: "correctness",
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
  { name: "stdlib", provides: ["Prelude"] },
  { name: "tactic-omega", provides: ["omega", "Omega", "ROmega", "Zcomplements", "Zpower", "Zlogarithm"] },
  { name: "xml", provides: ["xml", "Xml"] },
  { name: "tactic-fourier", provides: ["fourier", "Fourier", "Fourier_util"] },
  { name: "tactic-setoid", provides: ["setoid", "Setoid", "Setoid_replace"] },
  {
    name: "tactic-ring",
    provides: ["ring", "Ring", "Ring_theory", "ArithRing", "ZArithRing", "Setoid_ring", "Setoid_ring_theory", "Quote"],
  },
  { name: "tactic-field", provides: ["field", "Field", "Field_Theory", "Field_Compl"] },
  {
    name: "stdlib-reals",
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

/** Commands that Coq 7.2 has from the start. When their package is missing, they too are answered with its name. */
export const OPTIONAL_OPENINGS: readonly SentenceOpening[] = [
  "Extraction",
  ...["Recursive", "Haskell", "Haskell Recursive", "TypeScript", "TypeScript Recursive", "Set", "Unset", "Test"].map(
    (verb) => `${verb} Extraction`,
  ),
  ...["Print", "Reset"].map((verb) => `${verb} Extraction Inline`),
  ...["Constant", "Inlined", "Inductive"].map((what) => `Extract ${what}`),
].map((phrase) => ({ plugin: "extraction", words: phrase.split(" ") }));

export function adviseOnPackage(wanted: string): string {
  const found = OPTIONAL_PACKAGES.find(({ provides }) => provides.includes(wanted));
  return found ? `\nIt comes with the package @bantam/${found.name}: run "npm install @bantam/${found.name}".` : "";
}
