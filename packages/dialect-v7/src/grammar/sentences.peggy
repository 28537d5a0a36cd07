// A sentence is a command or a tactic, with its dot.
{{
import { isNode } from "@bantam/sdk";

const startsProof = (tactic) => isNode(tactic, "StartProof") || isNode(tactic, "TheoremProof");
}}

Sentence "vernac:vernac (a command or a tactic)"
  = "Time" sentence:Sentence { return node("Time", sentence); }
  / "[" sentences:Sentence* "]" "." { return node("VernacList", sentences); }
  / @Command "."
  / !{ return reader.isClaimedBy("vernac:any_command"); } !Metavariable tactic:vernac.tacarg "."
    { return startsProof(tactic) ? tactic : node("SOLVE", 1, node("TACTIC", tactic)); }
  / prim.metaident

// In the action of a rule, `$x` alone stands for a whole sentence.
Metavariable = prim.metaident !("." / ";" / "Orelse")

Command "vernac:any_command" = vernac.gallina / vernac.gallina_ext / vernac.command / vernac.syntax_command

ProofBody "vernac:theorem_body" = steps:ProofStep+ { return node("VERNACARGLIST", steps); }

ProofStep
  = goal:(@vernac.numarg ":")? tactic:vernac.tacarg "."
    { return node("VERNACCALL", "SOLVE", goal ?? 1, node("TACTIC", tactic)); }
