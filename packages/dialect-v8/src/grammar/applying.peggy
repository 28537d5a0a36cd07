// The tactics that prove a goal by a term, a lemma or a constructor.

Tactic "tactic:simple_tactic"
  = simple:Simple? holes:Apply arrow:Arrow? lemmas:Lemma|1.., ","| places:Places?
    { return node("apply", node("LEMMAS", lemmas), simple, holes, arrow, places); }
  / "exact" term:tactic.term { return node("exact", term); }
  / "eexact" term:tactic.term { return node("exact", term, node("EXISTENTIALS")); }
  / ("exact_no_check" / "vm_cast_no_check" / "native_cast_no_check") term:tactic.term { return node("exact_no_check", term); }
  / simple:Simple? classes:("notypeclasses" { return node("NO_CLASSES"); })? "refine" term:tactic.term
    { return node("refine", term, simple, classes); }
  / "specialize" lemma:Lemma pattern:As? { return node("specialize", lemma, pattern); }
  / word:("lapply" / "absurd" / "transitivity") term:tactic.term { return node(word, term); }
  / "contradiction" lemma:Lemma? { return node("contradiction", lemma); }
  / "symmetry" places:tactic.in_clause? { return node("symmetry", places); }
  / Constructor

Lemma = tactic.term_with_bindings
Simple = "simple" { return node("SIMPLE"); }
Apply = "apply" { return []; } / "eapply" { return node("EXISTENTIALS"); }
Arrow "tactic:arrow" = arrow:("->" / "<-") { return node("ARROW", arrow); }
Places = "in" places:Place|1.., ","| { return node("PLACES", places); }
Place = name:tactic.ident pattern:As? { return node("PLACE", name, pattern); }
As = "as" @tactic.simple_intro_pattern

Constructor
  = word:("constructor" / "econstructor") position:(position:tactic.nat { return node("POSITION", position); })? bindings:tactic.with_bindings
    { return node("construct", word === "constructor" ? null : node("EXISTENTIALS"), position, bindings); }
  / word:("split" / "esplit" / "left" / "eleft" / "right" / "eright") bindings:tactic.with_bindings
    {
      const [count, position] = word.endsWith("split") ? [1, 1] : [2, word.endsWith("left") ? 1 : 2];
      const holes = word.startsWith("e") ? node("EXISTENTIALS") : null;
      return node("construct", holes, node("COUNT", count), node("POSITION", position), bindings);
    }
  / word:("exists" / "eexists") lists:tactic.bindings|.., ","|
    {
      const holes = word === "exists" ? null : node("EXISTENTIALS");
      return node("construct", holes, node("COUNT", 1), node("POSITION", 1), lists.length > 0 ? lists : node("BINDINGS"));
    }
