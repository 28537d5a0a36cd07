// Libraries and modules.

Command "vernac:command"
  = root:("From" @constr.global)? "Require" mode:Mode? libraries:Filtered+
    { return node("RequireLibraries", node("ROOT", root), mode ?? node("MODE"), libraries); }
  / mode:Mode modules:Filtered+ { return node("ImportModules", mode, modules); }
  / "Module" "Type" name:constr.ident parameters:Parameters types:Supertypes body:Body
    { return node("DefineModule", "Module Type", "", name, parameters, node("SEALED"), types, body); }
  / "Module" mode:Importing name:constr.ident parameters:Parameters sealing:(":" @Expression)? types:Supertypes body:Body
    { return node("DefineModule", "Module", mode, name, parameters, node("SEALED", sealing), types, body); }
  / "Declare" "Module" mode:Importing name:constr.ident parameters:Parameters ":" type:Expression
    { return node("DefineModule", "Declare Module", mode, name, parameters, node("SEALED"), node("TYPES"), node("BODY", type)); }
  / "Include" "Type"? modules:Expression|1.., "<+"| { return node("Include", modules); }
  / "Print" "Module" type:"Type"? name:constr.global { return node(type ? "PrintModuleType" : "PrintModule", name); }

Importing = mode:("Import" / "Export")? { return mode ?? ""; }

Parameters = binders:Parameter* { return node("PARAMETERS", binders); }
Parameter = "(" mode:Importing names:constr.ident+ ":" type:Expression ")" { return node("PARAMETER", mode, type, names); }

Supertypes = types:("<:" @Expression)* { return node("TYPES", types); }
Body = parts:(":=" @Expression|1.., "<+"|)? { return node("BODY", parts); }

// Inlining only changes how Coq prints the result, so its annotations are read and dropped.
Expression "a module or a module type" = "!"? @Constrained ("[" ("no" "inline" / "inline" "at" "level" prim.number) "]")?

Constrained
  = head:Atom args:Atom* constraints:Constraint* {
      const application = args.reduce((functor, argument) => node("MODULE_APPLICATION", functor, argument), head);
      return constraints.reduce((type, [kind, field, value]) => node(kind, type, field, value), application);
    }

Atom = constr.global / "(" @Constrained ")"

Constraint
  = "with" "Definition" field:constr.global ":=" value:constr.constr { return ["WITH_DEFINITION", field, value]; }
  / "with" "Module" field:constr.global ":=" value:constr.global { return ["WITH_MODULE", field, value]; }

Mode = word:("Import" / "Export") categories:Categories? { return node("MODE", word, categories); }
Categories = sign:"-"? "(" names:constr.global|1.., ","| ")" { return node("CATEGORIES", sign ?? "", names); }

Filtered = module:constr.global names:("(" @FilteredName|1.., ","| ")")? { return node("FILTERED", module, names); }
FilteredName = name:constr.global all:("(" ".." ")")? { return node(all ? "FAMILY" : "NAME", name); }
