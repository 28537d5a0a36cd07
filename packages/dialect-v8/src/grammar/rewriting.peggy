// Rewriting, with equations and with other relations.

Tactic "tactic:simple_tactic"
  = word:("rewrite" / "erewrite") items:Rewriter|1.., ","| places:tactic.in_clause? by:tactic.by_tactic?
    { return node("rewrite", node("ITEMS", items), word === "rewrite" ? null : node("EXISTENTIALS"), places, by); }
  / "setoid_rewrite" item:Rewriter places:SetoidPlaces? { return node("setoid_rewrite", node("ITEMS", item), places); }
  / "replace" old:tactic.term "with" term:tactic.term places:tactic.in_clause? by:tactic.by_tactic?
    { return node("replace", old, term, places, by); }
  / "replace" direction:Direction? term:tactic.term places:tactic.in_clause?
    { return node("replace by hypothesis", term, direction, places); }
  / "setoid_replace" old:tactic.term "with" term:tactic.term
    relation:("using" "relation" relation:tactic.term { return node("RELATION", relation); })?
    places:SetoidPlaces? by:tactic.by_tactic?
    { return node("setoid_replace", old, term, relation, places, by); }
  / "autorewrite" solved:("*" { return node("SOLVED"); })? "with" bases:tactic.ident+ places:tactic.in_clause? using:Using?
    { return node("autorewrite", node("BASES", bases), solved, places, using); }
  / "rewrite" "*" Direction? tactic.term tactic.in_clause? tactic.by_tactic? { return node("MISSING", "rewriting strategies"); }
  / "cutrewrite" direction:Direction? term:tactic.term place:InHypothesis? { return node("cutrewrite", term, direction, place); }
  / "dependent" "rewrite" direction:Direction? term:tactic.term place:InHypothesis?
    { return node("dependent rewrite", term, direction, place); }
  / word:("stepl" / "stepr") term:tactic.term by:tactic.by_tactic? { return node("step", word === "stepl" ? "Left" : "Right", term, by); }

InHypothesis = "in" name:tactic.ident { return node("HYPOTHESIS", name); }
Direction = "->" { return node("FORWARD"); } / "<-" { return node("BACKWARD"); }

Rewriter
  = direction:Direction? count:(count:prim.number { return node("COUNT", count); })? mark:Mark? lemma:tactic.term_with_bindings
    { return node("ITEM", lemma, direction, count, mark); }

Mark = "!" { return node("REPEATED"); } / "?" { return node("OPTIONAL"); }

SetoidPlaces
  = at:tactic.at_occurrences "in" name:tactic.ident { return node("IN", node("HYPOTHESIS", "both", name, at)); }
  / tactic.in_clause

Using = "using" body:tactic.tactic { return node("TACTIC", body); }

Command "vernac:command"
  = "Hint" "Rewrite" direction:Direction? lemmas:tactic.term+ using:Using? databases:vernac.hint_databases?
    { return node("Hint Rewrite", node("LEMMAS", lemmas), direction, using, databases); }
  / "Declare" side:("Left" / "Right") "Step" lemma:tactic.term { return node("Declare Step", side, lemma); }
  / "Print" "Rewrite" "HintDb" name:tactic.ident { return node("Print Rewrite HintDb", name); }
  / "Add" "Parametric" "Relation" binders:Binders ":" relation:Relation { return node("AddRelation", relation.name, binders, relation.parts); }
  / "Add" "Relation" relation:Relation { return node("AddRelation", relation.name, node("BINDERS"), relation.parts); }
  / "Add" binders:("Parametric" "Setoid" @Binders ":" / "Setoid" @NoBinders) parts:constr.one_term|3| name:As
    { return node("AddSetoid", name, binders, parts); }
  / "Add" binders:("Parametric" "Morphism" @Binders ":" / "Morphism" @NoBinders) morphism:constr.one_term "with" "signature" signature:constr.constr name:As
    { return node("AddMorphism", name, binders, morphism, signature); }

Binders = binders:constr.binders { return node("BINDERS", binders); }
NoBinders = "" { return node("BINDERS"); }
As = "as" @constr.ident
Relation = carrier:constr.one_term relation:constr.one_term laws:Law* name:As { return { name, parts: [carrier, relation, ...laws] }; }
Law = law:LawName "proved" "by" proof:constr.one_term { return node("LAW", law, proof); }

LawName
  = "reflexivity" { return "Reflexive"; }
  / "symmetry" { return "Symmetric"; }
  / "transitivity" { return "Transitive"; }
