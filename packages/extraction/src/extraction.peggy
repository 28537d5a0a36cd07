// The nodes that can name a language start with it. It is empty where the sentence names none.

Command "vernac:command"
  = "Extraction" "Inline" names:Names { return node("ExtractionInline", names); }
  / "Extraction" "NoInline" names:Names { return node("ExtractionNoInline", names); }
  / "Print" "Extraction" "Inline" { return node("PrintExtractionInline"); }
  / "Reset" "Extraction" "Inline" { return node("ResetExtractionInline"); }
  / language:Language "Extraction" "Module" module:vernac.qualidarg { return node("ExtractionModule", language, module); }
  / language:Language "Extraction" file:vernac.stringarg names:Names { return node("ExtractionFile", language, file, names); }
  / language:Language "Extraction" term:vernac.constrarg { return node("Extraction", language, term); }
  / language:Language "Recursive" "Extraction" "Module" module:vernac.qualidarg
    { return node("RecursiveExtractionModule", language, module); }
  / language:Language "Recursive" "Extraction" names:Names { return node("ExtractionRec", language, names); }
  / language:Language "Extract" "Constant" name:vernac.qualidarg "=>" code:Code
    { return node("ExtractConstant", language, name, code); }
  / language:Language "Extract" "Inlined" "Constant" name:vernac.qualidarg "=>" code:Code
    { return node("ExtractInlinedConstant", language, name, code); }
  / language:Language "Extract" "Inductive" name:vernac.qualidarg "=>" code:Code constructors:Codes cases:Cases?
    { return node("ExtractInductive", language, name, code, constructors, cases); }

Language
  = "Ocaml" { return "Ocaml"; }
  / "Haskell" { return "Haskell"; }
  / "TypeScript" { return "TypeScript"; }
  / !{ return false; } { return ""; }

Names = vernac.ne_qualidarg_list

Code "an identifier or a string" = vernac.identarg / vernac.stringarg

Codes = "[" codes:Code* "]" { return node("VERNACARGLIST", codes); }

Cases = "Cases" cases:Codes+ { return node("VERNACARGLIST", cases); }
