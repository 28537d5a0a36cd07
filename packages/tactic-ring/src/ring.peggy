Tactic "tactic:simple_tactic"
  = "Ring" terms:tactic.constrarg_list { return node("Ring", terms); }
  / "Quote" name:tactic.identarg constants:("[" @tactic.ne_identarg_list "]")? { return node("Quote", name, constants); }

Command "vernac:command"
  = "Add" "Ring" parts:Term|8| constants:Constants { return node("AddRing", parts, constants); }
  / "Add" "Semi" "Ring" parts:Term|7| constants:Constants { return node("AddSemiRing", parts, constants); }
  / "Add" "Abstract" "Ring" parts:Term|8| { return node("AddAbstractRing", parts); }
  / "Add" "Abstract" "Semi" "Ring" parts:Term|7| { return node("AddAbstractSemiRing", parts); }
  / "Add" "Setoid" "Ring" parts:Term|13| constants:Constants { return node("AddSetoidRing", parts, constants); }
  / "Add" "Semi" "Setoid" "Ring" parts:Term|11| constants:Constants
    { return node("AddSemiSetoidRing", parts, constants); }

Term = vernac.constrarg

Constants = "[" @vernac.ne_constrarg_list "]"
