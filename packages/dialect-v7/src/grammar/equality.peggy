// Equality (manual 7.8 and 7.9) and inversion (7.10).

Tactic "tactic:simple_tactic"
  = "Rewrite" way:Direction equation:TermWith target:In?
    { return node(`Rewrite${way}${target ? "in" : ""}`, target, equation); }
  / "Conditional" side:tactic.tactic_expr "Rewrite" way:Direction equation:TermWith target:In?
    { return node(`CondRewrite${way}${target ? "in" : ""}`, node("TACTIC", side), target, equation); }
  / "CutRewrite" way:Arrow equation:Term target:In?
    { return node(`Subst${target ? "Hyp" : "Concl"}_${way}`, equation, target); }
  / "Dependent" "Rewrite" way:Arrow equation:Name { return node(`SubstHypInConcl_${way}`, equation); }
  / "Replace" from:Term "with" to:Term { return node("Replace", from, to); }
  / "Discriminate" target:Target? { return node(target ? "DiscrHyp" : "Discr", target); }
  / "Injection" target:Target? { return node(target ? "InjHyp" : "Inj", target); }
  / "Simplify_eq" target:Target? { return node(target ? "DEqHyp" : "DEqConcl", target); }
  / "Decide" "Equality" terms:(Term Term)? { return node("DecideEquality", terms); }
  / "Compare" terms:Term|2| { return node("Compare", terms); }
  / "Inversion" target:Target "using" lemma:Term others:Others?
    { return node(others ? "UseInversionLemmaIn" : "UseInversionLemma", target, lemma, others); }
  / kind:Inversion target:Target others:Others? { return node(others ? "InvIn" : "Inv", kind, target, others); }
  / "Dependent" kind:Inversion target:Target predicate:("with" @Term)?
    { return node(predicate ? "DInvWith" : "DInv", kind, target, predicate); }

Name = tactic.identarg
Term = tactic.constrarg
TermWith = tactic.constrarg_binding_list
Target = tactic.ident_or_numarg
In = "in" @Name
Others = "in" @tactic.ne_identarg_list

Arrow = "->" { return "LR"; } / "<-" { return "RL"; }
Direction = way:Arrow? { return way ?? "LR"; }

Inversion
  = "Simple" "Inversion" { return "HalfInversion"; }
  / "Inversion_clear" { return "InversionClear"; }
  / "Inversion"

Command "vernac:command"
  = "Derive" "Dependent" lemma:Lemma name:vernac.identarg "with" type:vernac.constrarg "Sort" sort:vernac.sortarg
    { return node(`MakeDependent${lemma}`, name, type, sort); }
  / "Derive" lemma:Lemma name:vernac.identarg "with" type:vernac.constrarg sort:("Sort" @vernac.sortarg)?
    { return node(`Make${lemma}`, name, type, sort ?? node("CONSTR", node("PROP"))); }
  / "Derive" lemma:Lemma goal:vernac.numarg? name:vernac.identarg hypothesis:vernac.identarg
    { return node(`Make${lemma}FromHyp`, goal ?? 1, name, hypothesis); }

Lemma = "Inversion_clear" { return "InversionLemma"; } / "Inversion" { return "SemiInversionLemma"; }
