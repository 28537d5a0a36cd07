/** Options of Coq's that ask for something missing, when they are turned on or else off. */
export const MISSING_OPTIONS: ReadonlyMap<string, { readonly feature: string; readonly whenTurned: boolean }> = new Map(
  [
    ["Universe Polymorphism", { feature: "universe polymorphism", whenTurned: true }],
    ["Polymorphic Inductive Cumulativity", { feature: "universe polymorphism", whenTurned: true }],
    ["Primitive Projections", { feature: "primitive projections", whenTurned: true }],
    ["Program Mode", { feature: "Program", whenTurned: true }],
    ["Definitional UIP", { feature: "the sort SProp", whenTurned: true }],
    ["Guard Checking", { feature: "turning off the kernel's checks", whenTurned: false }],
    ["Positivity Checking", { feature: "turning off the kernel's checks", whenTurned: false }],
    ["Universe Checking", { feature: "turning off the kernel's checks", whenTurned: false }],
    ["Keep Proof Equalities", { feature: "equations between proofs in injection", whenTurned: true }],
    ["Mangle Names", { feature: "the mangling of names", whenTurned: true }],
    ["Parsing Explicit", { feature: "Parsing Explicit", whenTurned: true }],
  ],
);

/** Coq's other options and tables. One that no loaded plugin has is accepted, and changes nothing. */
export const INERT_OPTIONS: ReadonlySet<string> = new Set(
  `Allow StrictProp, Apply With Renaming, Asymmetric Patterns, Auto Template Polymorphism,
  Congruence Verbose, Coqtop Exit On Error, Cumulative StrictProp,
  Cumulativity Weak Constraints, Debug, Debug Auto, Debug Eauto, Debug Trivial, Default Clearing Used Hypotheses, Default Proof Mode,
  Default Timeout, Diffs, Dump Bytecode, Dump Lambda, Elaboration StrictProp Cumulativity,
  Extraction AccessOpaque, Extraction AutoInline, Extraction Conservative Types, Extraction File Comment,
  Extraction Flag, Extraction KeepSingleton, Extraction Optimize, Extraction SafeImplicits, Extraction TypeExpand,
  Fast Name Printing, Hyps Limit, Info Auto, Info Eauto, Info Level, Info Micromega,
  Info Trivial, Inline Level, Keep Admitted Variables, Keep Equalities,
  Keep Proof Equalities, Kernel Term Sharing, Keyed Unification, Lia Cache, Lia Depth, Lia Enum,
  Loose Hint Behavior, Ltac Backtrace, Ltac Batch Debug, Ltac Debug, Ltac Profiling, Mangle Names Light,
  Mangle Names Prefix, NativeCompute Profile Filename, NativeCompute Profiling, NativeCompute Timing,
  Nia Cache, Nra Cache, Printing All, Printing Allow Match Default Clause,
  Printing Coercion, Printing Coercions, Printing Compact Contexts, Printing Constructor,
  Printing Dependent Evars Line, Printing Depth, Printing Existential Instances,
  Printing Factorizable Match Patterns, Printing Float, Printing Goal Names, Printing Goal Tags, Printing If,
  Printing Implicit, Printing Implicit Defensive, Printing Let, Printing Matching, Printing Notations,
  Printing Parentheses, Printing Primitive Projection Parameters, Printing Projections, Printing Raw Literals,
  Printing Record, Printing Records, Printing Synth, Printing Unfocused, Printing Unfolded Projection As Match,
  Printing Universes, Printing Use Implicit Types, Printing Width, Printing Wildcard,
  Private Polymorphic Universes, Program Cases, Program Generalized Coercion, Program Naming, Rewriting Schemes,
  Search Blacklist, Search Output Name Only, Short Module Printing, SimplIsCbn, Simplex,
  Solve Unification Constraints, Strict Universe Declaration, Suggest Proof Using,
  Transparent Obligations, Typeclass Resolution For Conversion, Typeclasses Debug, Typeclasses Debug Verbosity,
  Typeclasses Dependency Order, Typeclasses Filtered Unification,
  Typeclasses Limit Intros, Typeclasses Strict Resolution,
  Typeclasses Unique Instances, Typeclasses Unique Solutions, Undo, Universe Minimization ToSet, Warnings`.split(
    /,\s+/,
  ),
);
