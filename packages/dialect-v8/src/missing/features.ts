// Commands and tactics of Coq's that Bantam lacks, by the feature that they belong to. docs/v8/missing.md lists them.

/** The first words of each command, parted by commas. */
const COMMANDS: Readonly<Record<string, string>> = {
  Program:
    "Next Obligation, Obligation, Obligations, Solve Obligations, Solve All Obligations, Admit Obligations, Preterm, Show Obligation Tactic",
  "the Function command": "Function, Functional Scheme, Functional Case, Generate graph",
  "the Derive command": "Derive",
  SSReflect: "Prenex Implicits, Hint View",
  Ltac2: "Ltac2",
  "universe polymorphism": "Universe, Universes, Constraint, Print Universes, Print Sorted Universes, Show Universes",
  "primitive integers, floats and arrays": "Primitive",
  "the field tactic": "Add Field",
  "extensions of zify": "Add Zify, Show Zify",
  profiling: "Show Ltac Profile, Reset Ltac Profile, Show Lia Profile",
  "the Equations plugin": "Equations",
  "cuts in hint databases": "Hint Cut",
  "the Declare Morphism command": "Declare Morphism",
  "the Redirect command": "Redirect",
  "the BackTo command": "BackTo",
  "named reductions": "Declare Reduction",
  "this query":
    "Print All Dependencies, Print Opaque Dependencies, Print Transparent Dependencies, Print Typing Flags, Print Ltac Signatures, Print Firstorder Solver, Print Debug GC, Print Strategy",
};

const TACTICS: Readonly<Record<string, string>> = {
  Program: "program_simpl program_simplify",
  "the Function command": "functional",
  "the field tactic": "field field_simplify field_simplify_eq",
  "arithmetic on real and rational numbers": "lra nra psatz fourier",
  "rewriting strategies": "rewrite_strat rewrite_db",
  "the autounfold_one tactic": "autounfold_one",
  "the tactic inversion_sigma": "inversion_sigma",
  "the tactic with_strategy": "with_strategy",
  "the nsatz tactic": "nsatz",
  "the btauto tactic": "btauto",
  "the rtauto tactic": "rtauto",
  profiling: "start_ltac_profiling stop_ltac_profiling reset_ltac_profile show_ltac_profile",
};

const inverted = (table: Readonly<Record<string, string>>, separator: string): [string, string][] =>
  Object.entries(table).flatMap(([feature, list]) =>
    list.split(separator).map((phrase): [string, string] => [phrase, feature]),
  );

export const MISSING_COMMANDS: ReadonlyMap<string, string> = new Map(inverted(COMMANDS, ", "));

export const MISSING_TACTICS: ReadonlyMap<string, string> = new Map(inverted(TACTICS, " "));
