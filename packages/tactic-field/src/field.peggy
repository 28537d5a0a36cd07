Tactic "tactic:simple_tactic" = "Field" { return node("Field"); }

Command "vernac:command"
  = "Add" "Field" parts:vernac.constrarg|10| optional:("with" @Optional*)?
    { return node("AddField", parts, optional?.flat() ?? null); }

Optional "minus or div" = name:("minus" / "div") ":=" operation:vernac.constrarg { return [name, operation]; }
