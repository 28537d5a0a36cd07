// Libraries and modules.

Command "vernac:command"
  = root:("From" @constr.global)? "Require" mode:Mode? libraries:Filtered+
    { return node("RequireLibraries", node("ROOT", root), mode ?? node("MODE"), libraries); }
  / mode:Mode modules:Filtered+ { return node("ImportModules", mode, modules); }
  / "Module" mode:("Import" / "Export")? name:constr.ident body:(":=" @constr.global|1.., "<+"|)?
    { return node("DefineModule", mode ?? "", name, node("BODY", body)); }
  / "Include" modules:constr.global|1.., "<+"| { return node("Include", modules); }

Mode = word:("Import" / "Export") categories:Categories? { return node("MODE", word, categories); }
Categories = sign:"-"? "(" names:constr.global|1.., ","| ")" { return node("CATEGORIES", sign ?? "", names); }

Filtered = module:constr.global names:("(" @FilteredName|1.., ","| ")")? { return node("FILTERED", module, names); }
FilteredName = name:constr.global all:("(" ".." ")")? { return node(all ? "FAMILY" : "NAME", name); }
