// Today's spelling. A command that writes a program uses the language that "Extraction Language" has chosen.

Command "vernac:command"
  = "Extraction" "Language" language:Language { return node("ExtractionLanguage", language); }
  / "Extraction" "Language" language:("Scheme" / "JSON") { return node("MISSING", `extraction to ${language}`); }
  / "Extraction" "Inline" names:Names { return node("ExtractionInline", names); }
  / "Extraction" "NoInline" names:Names { return node("ExtractionNoInline", names); }
  / "Print" "Extraction" "Inline" { return node("PrintExtractionInline"); }
  / "Reset" "Extraction" "Inline" { return node("ResetExtractionInline"); }
  / "Extraction" "Blacklist" names:constr.ident+ { return node("ExtractionBlacklist", names); }
  / "Reset" "Extraction" "Blacklist" { return node("ExtractionBlacklist"); }
  / "Print" "Extraction" "Blacklist" { return node("PrintExtractionBlacklist"); }
  / "Extraction" "Implicit" constr.global "[" (constr.ident / prim.number)* "]" { return node("MISSING", "Extraction Implicit"); }
  / "Extraction" "TestCompile" Names { return node("MISSING", "Extraction TestCompile"); }
  / "Extraction" "Library" module:constr.global { return node("ExtractionModule", "Chosen", module); }
  / "Extraction" file:prim.string names:Names { return node("ExtractionFile", "Chosen", file, names); }
  / "Extraction" name:constr.global { return node("ExtractionOfName", "Chosen", name); }
  / "Recursive" "Extraction" "Library" module:constr.global { return node("RecursiveExtractionModule", "Chosen", module); }
  / "Recursive" "Extraction" names:Names { return node("ExtractionRec", "Chosen", names); }
  / "Separate" "Extraction" names:Names { return node("SeparateExtraction", "Chosen", names); }
  / "Extract" "Constant" name:constr.global variables:prim.string* "=>" code:Code
    { return node("ExtractConstant", "", name, code, variables); }
  / "Extract" "Inlined" "Constant" name:constr.global "=>" code:Code { return node("ExtractInlinedConstant", "", name, code); }
  / "Extract" "Inductive" name:constr.global "=>" code:Code constructors:Codes matching:(prim.string / Cases)?
    { return node("ExtractInductiveInfix", "", name, code, constructors, matching); }

Language = ("OCaml" / "Ocaml") { return "Ocaml"; } / "Haskell" / "TypeScript"

Names = constr.global+

Code "an identifier or a string" = constr.ident / prim.string

Codes = "[" codes:Code* "]" { return node("VERNACARGLIST", codes); }

Cases = "Cases" cases:Codes+ { return node("VERNACARGLIST", cases); }
