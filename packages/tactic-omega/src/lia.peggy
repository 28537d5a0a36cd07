Command "vernac:command" = "Add" "Lia" "Rules" lemmas:constr.global+ { return node("ArithmeticRules", lemmas); }
