Tactic "tactic:simple_tactic"
  = "Tauto" { return node("Tauto"); }
  / "Intuition" { return node("Intuition"); }
