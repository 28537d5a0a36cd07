/** The phrases that the engine's messages quote, from Coq 7.2's spelling to today's. */
export const SPELLINGS = {
  "<T>Cases … end": "match … return T with … end",
  "a Cases": "a match",
  "a syntactic definition": "an abbreviation",
  Case: "destruct",
  "Case and if": "match and if",
  "Cases, Match, Fix and CoFix": "fix and cofix",
  "Existential n := term": "Unshelve",
  FUNCLASS: "Funclass",
  Inversion: "inversion",
  "Qed or Save": "Qed",
  Require: "Require Import",
  SORTCLASS: "Sortclass",
  Tauto: "tauto",
} as const;
