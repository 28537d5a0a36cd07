import { defineRoles } from "@bantam/sdk";

/** The modules of the tactics' own theory, and the proofs that `nat` is a semi-ring and `Z` a ring. */
export const ringRoles = defineRoles("ring", {
  theories: "Coq.ring.Ring_theory",
  checker: "Coq.ring.Ring_normalize",
  integers: "Coq.ring.Ring_abstract",
  setoidTheories: "Coq.ring.Setoid_ring_theory",
  setoidChecker: "Coq.ring.Setoid_ring_normalize",
  quote: "Coq.ring.Quote",
  natTheory: "Coq.ring.ArithRing.NatTheory",
  ZTheory: "Coq.ring.ZArithRing.ZTheory",
  // Only today's library has these.
  structures: "Coq.setoid_ring.Structures",
  tactics: "Coq.setoid_ring.Ring_theory",
  NTheory: "Coq.setoid_ring.NArithRing.Nth",
  ZPower: "Coq.ZArith.BinIntDef.Z.pow",
});
