// Proof search, and the commands that fill its databases.

Tactic "tactic:simple_tactic"
  = search:Search depth:(depth:tactic.nat { return node("DEPTH", depth); })? using:Using? databases:With?
    { return node(search.name, search.report && node("REPORT", search.report), depth, using, databases); }
  / "autoapply" lemma:tactic.term "with" database:tactic.ident { return node("autoapply", lemma, database); }
  / "autounfold" databases:With? places:tactic.in_clause? { return node("autounfold", databases, places); }

Search
  = name:("auto" / "eauto" / "trivial") { return { name, report: null }; }
  / "dfs" name:"eauto" { return { name, report: null }; }
  / "debug" name:("auto" / "eauto" / "trivial") { return { name, report: "debug" }; }
  / word:("info_auto" / "info_eauto" / "info_trivial") { return { name: word.slice("info_".length), report: "info" }; }

Using = "using" lemmas:tactic.term|1.., ","| { return node("USING", lemmas); }

With
  = "with" "*" { return node("ALL_DATABASES"); }
  / "with" names:tactic.ident+ { return node("DATABASES", names); }

Command "vernac:command"
  = "Hint" "Resolve" arrow:tactic.arrow names:References cost:Cost? databases:Databases?
    { return node("Hint Resolve", node("LEMMAS", names.children.map((name) => node("COMMAND", node("QUALID", name.children)))), arrow, cost, databases); }
  / "Hint" "Resolve" lemmas:Lemmas cost:("|" @Cost? tactic.term?)? databases:Databases? { return node("Hint Resolve", lemmas, cost, databases); }
  / "Hint" "Immediate" lemmas:Lemmas databases:Databases? { return node("Hint Immediate", lemmas, databases); }
  / "Hint" word:("Constructors" / "Unfold") names:References databases:Databases? { return node(`Hint ${word}`, names, databases); }
  / "Hint" "Extern" cost:Cost pattern:tactic.lterm? "=>" body:tactic.tactic databases:Databases?
    { return node("Hint Extern", cost, pattern, node("TACTIC", body), databases); }
  / "Hint" word:Transparency names:References databases:Databases? { return node("Hint Transparency", names, word, databases); }
  / "Hint" all:("Constants" / "Variables") word:Transparency databases:Databases?
    { return node("Hint Transparency", node("ALL", all.toLowerCase()), word, databases); }
  / "Hint" "Mode" name:tactic.reference modes:("+" / "!" / "-")+ databases:Databases?
    { return node("Hint Mode", name, node("MODES", modes), databases); }
  / "Remove" "Hints" names:References databases:Databases? { return node("Remove Hints", names, databases); }
  / "Create" "HintDb" name:tactic.ident "discriminated"? { return node("Create HintDb", name); }
  / "Print" "Hint" subject:("*" { return node("ALL_DATABASES"); } / tactic.reference)? { return node("Print Hint", subject); }
  / "Print" "HintDb" name:tactic.ident { return node("Print HintDb", name); }

Transparency = "Transparent" / "Opaque"
Lemmas = lemmas:tactic.term+ { return node("LEMMAS", lemmas); }
References = names:tactic.reference+ { return node("REFERENCES", names); }
Cost = cost:prim.number { return node("COST", cost); }
Databases "vernac:hint_databases" = ":" names:tactic.ident+ { return node("DATABASES", names); }
