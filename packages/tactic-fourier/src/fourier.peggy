Tactic "tactic:simple_tactic" = "FourierZ" { return node("FourierZ"); }
