// Queries, files and options (manual chapter 5), and proof handling (chapter 6).

Command "vernac:command"
  = "Print" @Printing
  / "Print" { return node("PRINT"); }
  / kind:("Check" / "Type") goal:Number? term:Term { return node("Check", kind === "Type" ? "PRINTTYPE" : "CHECK", term, goal); }
  / "Eval" goal:Number? reduction:tactic.red_tactic "in" term:Term
    { return node("Eval", node("TACTIC_ARG", node("REDEXP", reduction)), term, goal); }
  / "Search" name:Reference modules:Modules? { return node("SEARCH", name, modules); }
  / kind:("SearchPattern" / "SearchRewrite") pattern:Term modules:Modules? { return node(kind, pattern, modules); }
  / "SearchAbout" clues:Clues modules:Modules? { return node("SearchAbout", clues, modules); }
  / "SearchIsos" term:Term { return node("Searchisos", term); }
  / "Inspect" count:Number { return node("INSPECT", count); }
  / "Locate" "File" file:String { return node("LocateFile", file); }
  / "Locate" "Library" name:Reference { return node("LocateLibrary", name); }
  / "Locate" name:Reference { return node("Locate", name); }
  / "Dump" "Universes" file:String? { return node("DumpUniverses", file); }
  / "PrintConstr" term:Term { return node("PrintConstr", term); }
  / "Comments" comments:vernac.commentarg_list { return node("Comments", comments); }
  / word:("Pwd" / "Drop" / "Quit" / "ProtectedLoop") { return node(word.toUpperCase()); }
  / "Cd" folder:String? { return node("CD", folder); }
  / LoadPath
  / Module
  / History
  / Option
  / Proof
  / Show
  / goal:Number ":" tactic:vernac.tacarg { return node("SOLVE", goal, node("TACTIC", tactic)); }

Name = vernac.identarg
Reference = vernac.qualidarg
Number = vernac.numarg
String = vernac.stringarg
Term = vernac.constrarg

Modules = ("inside" / "outside") vernac.ne_qualidarg_list

Clues = clues:("[" @Clue+ "]" / Clue) { return node("CLUES", clues); }
Clue = Reference / String

Printing "what to print"
  = "All" { return node("PrintAll"); }
  / "Proof" name:Reference { return node("PrintOpaqueId", name); }
  / "Section" name:Reference { return node("PrintSec", name); }
  / "Assumptions" name:Reference { return node("PrintAssumptions", name); }
  / "Grammar" universe:Name entry:Name { return node("PrintGrammar", universe, entry); }
  / "LoadPath" { return node("PrintPath"); }
  / "Modules" { return node("PrintModules"); }
  / "ML" what:("Path" / "Modules") { return node(`PrintML${what}`); }
  / what:("Graph" / "Classes" / "Coercions") { return node(`Print${what.toUpperCase()}`); }
  / "Coercion" "Paths" source:Reference target:Reference { return node("PrintPATH", source, target); }
  / "Table" words:Name|1..2| { return node("PrintOption", words); }
  / name:Reference { return node("PrintId", name); }

LoadPath
  = ("Add" "LoadPath" / "AddPath") folder:Folder { return node("ADDPATH", folder); }
  / ("Add" "Rec" "LoadPath" / "AddRecPath") folder:Folder { return node("RECADDPATH", folder); }
  / ("Remove" "LoadPath" / "DelPath") folder:String { return node("DELPATH", folder); }
  / "Add" recursive:"Rec"? "ML" "Path" folder:String { return node(recursive ? "RecAddMLPath" : "AddMLPath", folder); }

Folder = String ("as" @Reference)?

Module
  = "Require" mode:("Import" / "Export")? part:("Implementation" / "Specification")? name:Reference file:String? {
      const flags = [mode ?? "Import", part ?? "Unspecified"].map((word) => word.toUpperCase());
      return node(file ? "RequireFrom" : "Require", flags, name, file);
    }
  / "Import" name:Reference { return node("ImportModule", name); }
  / "Read" "Module" name:Reference { return node("ReadModule", name); }
  / "Write" "Module" name:Name file:String? { return node("WriteModule", name, file); }
  / "Load" verbose:"Verbose"? file:(String / name:prim.var { return name.name; })
    { return node("LoadFile", verbose ?? "", file); }
  / "Declare" "ML" "Module" names:vernac.ne_stringarg_list { return node("DeclareMLModule", names); }

History
  = verb:("Write" / "Restore") "State" file:(Name / String) { return node(`${verb}State`, file); }
  / "Reset" "Initial" { return node("ResetInitial"); }
  / "Reset" "Section" name:Name { return node("ResetSection", name); }
  / "Reset" name:Name { return node("ResetName", name); }
  / "Back" count:Number? { return node("Back", count); }

// An option or a table has a name of one or two words.
Option
  = "Set" "Undo" depth:Number { return node("SETUNDO", depth); }
  / "Unset" "Undo" { return node("UNSETUNDO"); }
  / "Set" "Hyps_limit" limit:Number { return node("SETHYPSLIMIT", limit); }
  / "Unset" "Hyps_limit" { return node("UNSETHYPSLIMIT"); }
  / "Set" words:Name|1..2| value:(Reference / Number / String)? { return node("SetTableField", words, value); }
  / "Unset" words:Name|2| item:Reference { return node("RemoveTableField", words, item); }
  / "Unset" words:Name|1..2| { return node("UnsetTableField", words); }
  / verb:("Add" / "Remove") item:TableItem { return node(`${verb}TableField`, item); }
  / "Test" words:Name|1..2| &"." { return node("MemTableField", words); }
  / "Test" item:TableItem { return node("MemTableField", item); }

TableItem = Name|2| (Reference / String) / Name (Reference / String)

Proof
  = "Goal" statement:Term? { return node("GOAL", statement); }
  / "Proof" term:Term { return node("PROOF", term); }
  / ("Proof" / "Begin") { return node("GOAL"); }
  / "Save" kind:vernac.thm_tok name:Name { return node("SaveAnonymous", kind, name); }
  / verb:("Save" / "Defined") name:Name? { return node(name ? `${verb}Anonymous` : `${verb}Named`, name); }
  / "Qed" { return node("SaveNamed"); }
  / "Admitted" &"." { return node("Admitted"); }
  / "Abort" "All" { return node("ABORTALL"); }
  / verb:("Abort" / "Resume") name:Name? { return node(verb.toUpperCase(), name); }
  / verb:("Suspend" / "Restart" / "Unfocus") { return node(verb.toUpperCase()); }
  / "Undo" count:Number? { return node("UNDO", count ?? 1); }
  / "Focus" goal:Number? { return node("FOCUS", goal); }
  / "Go" place:("top" / "prev" / "next" / Number) { return node("Go", place); }
  / "Guarded" { return node("CheckGuard"); }
  / "Explain" "Proof" tree:"Tree"? path:vernac.numarg_list { return node(`ExplainProof${tree ?? ""}`, path); }
  / "Existential" number:Number ":=" value:constr.casted_constr
    { return node("EXISTENTIAL", number, node("CONSTR", value)); }
  / "Existential" number:Number ":" type:constr.constr ":=" value:constr.constr
    { return node("EXISTENTIAL", number, node("CONSTR", node("CAST", value, type))); }

Show
  = "Show" "Implicits" goal:Number? { return node("SHOWIMPL", goal); }
  / "Show" what:("Intro" / "Intros") { return node(`SHOW${what.toUpperCase()}`); }
  / "Show" what:("Node" / "Script" / "Proof" / "Tree") { return node(`Show${what}`); }
  / "Show" "Existentials" { return node("ShowEx"); }
  / "Show" "Conjectures" { return node("ShowProofs"); }
  / "Show" goal:Number? { return node("SHOW", goal); }
