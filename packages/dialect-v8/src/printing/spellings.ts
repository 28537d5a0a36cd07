/** The phrases that the engine's messages quote, from Coq 7.2's spelling to today's. */
export const SPELLINGS = {
  "<T>Cases … end": "match … return T with … end",
  "a Cases": "a match",
  "a syntactic definition": "an abbreviation",
  Case: "destruct",
  Discriminate: "discriminate",
  EApply: "eapply",
  EAuto: "eauto",
  FUNCLASS: "Funclass",
  Inversion: "inversion",
  "Qed or Save": "Qed",
  Require: "Require Import",
  SORTCLASS: "Sortclass",
  Tauto: "tauto",
} as const;
