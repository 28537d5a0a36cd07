// Declarations and definitions (manual 1.3, chapters 2 and 14).
{{
import { expectName, variableTree } from "@bantam/sdk";
import { abstractDeclarations, stringTree } from "@bantam/sdk/dialect";

const simpleName = (reference) => variableTree(expectName(reference), reference.span);
}}

Declaration "vernac:gallina"
  = kind:TheoremKind name:vernac.identarg ":" type:vernac.constrarg body:(":=" "Proof" @vernac.theorem_body "Qed")?
    { return node(body ? "TheoremProof" : "StartProof", kind, name, type, body); }
  / Definition
  / kind:("Hypothesis" / "Hypotheses" / "Variable" / "Variables") names:Assumptions
    { return node("VARIABLE", kind.toUpperCase(), names); }
  / kind:("Axiom" / "Parameter" / "Parameters") names:Assumptions { return node("PARAMETER", kind.toUpperCase(), names); }
  / "Mutual" kind:InductiveKind types:InductiveBlock { return node("MUTUALINDUCTIVE", kind, types); }
  / kind:InductiveKind types:InductiveBlock { return node("MUTUALINDUCTIVE", kind, types); }
  / kind:InductiveKind sort:vernac.sortarg name:vernac.identarg parameters:Parameters ":=" constructors:Constructors
    { return node("ONEINDUCTIVE", kind, name, sort, parameters, constructors); }
  / "Fixpoint" functions:Fixpoint|1.., "with"| { return node("MUTUALRECURSIVE", node("VERNACARGLIST", functions)); }
  / "CoFixpoint" values:CoFixpoint|1.., "with"| { return node("MUTUALCORECURSIVE", node("VERNACARGLIST", values)); }
  / "Scheme" schemes:Scheme|1.., "with"| { return node("INDUCTIONSCHEME", node("VERNACARGLIST", schemes)); }
  / Record

TheoremKind "vernac:thm_tok"
  = word:("Theorem" / "Lemma" / "Fact" / "Remark" / "Decl") { return stringTree(word.toUpperCase(), span); }

// Definitions

DefinitionKind
  = "Local" "SubClass" { return "LSUBCLASS"; }
  / word:("Definition" / "Local" / "SubClass") { return word.toUpperCase(); }

Definition
  = kind:DefinitionKind name:vernac.identarg binders:constr.ne_binders_list? parts:DefinitionParts {
      const under = (binder, term) => term && node("CONSTR", abstractDeclarations(binder, binders ?? [], term, term.span ?? span));
      const type = under("PRODLIST", parts.type);
      if (!parts.body) return node("StartProof", kind, name, type);
      return node("DEFINITION", kind, name, under("LAMBDALIST", parts.body), type, parts.reduction);
    }

DefinitionParts
  = ":=" reduction:Evaluation? body:constr.constr type:Type? { return { type, reduction, body }; }
  / type:Type ":=" reduction:Evaluation? body:constr.constr { return { type, reduction, body }; }
  / type:Type { return { type }; }

Type = ":" @constr.constr
Evaluation = "Eval" reduction:tactic.red_tactic "in" { return node("TACTIC_ARG", node("REDEXP", reduction)); }

Assumptions = groups:Assumption|1.., ";"| { return node("BINDERLIST", groups); }
Assumption = names:constr.ne_ident_comma_list type:Type { return node("BINDER", type, names); }

// Inductive types and fixpoints

Parameters = brackets:Bracket* { return node("BINDERLIST", brackets); }
SomeParameters = brackets:Bracket+ { return node("BINDERLIST", brackets); }
Bracket = "[" @Parameter|1.., ";"| "]"
Parameter = names:constr.ne_ident_comma_list type:Type? { return node("BINDER", type ?? node("ISEVAR"), names); }

InductiveKind = "Inductive" / "CoInductive"
InductiveBlock = types:InductiveType|1.., "with"| { return node("VERNACARGLIST", types); }

InductiveType
  = name:vernac.identarg parameters:Parameters ":" arity:vernac.constrarg ":=" constructors:Constructors
    { return node("VERNACARGLIST", name, arity, parameters, constructors); }

OldInductiveType
  = name:vernac.identarg ":" arity:vernac.constrarg ":=" constructors:Constructors
    { return node("VERNACARGLIST", name, arity, constructors); }

Constructors = constructors:("|"? @Constructor|1.., "|"|)? { return node("BINDERLIST", constructors); }
Constructor = name:vernac.identarg type:Type { return node("BINDER", type, name); }

Fixpoint
  = name:vernac.identarg parameters:SomeParameters ":" type:vernac.constrarg ":=" body:vernac.constrarg
    { return node("VERNACARGLIST", name, parameters, type, body); }

CoFixpoint
  = name:vernac.identarg ":" type:vernac.constrarg ":=" body:vernac.constrarg
    { return node("VERNACARGLIST", name, type, body); }

Scheme
  = name:vernac.identarg ":=" kind:("Induction" / "Minimality") "for" type:vernac.qualidarg "Sort" sort:vernac.sortarg
    { return node("VERNACARGLIST", name, kind === "Induction" ? "DEP" : "NODEP", type, sort); }

// Records

Record
  = ("Record" / "Structure") coercion:">"? name:vernac.identarg parameters:Parameters ":" sort:vernac.sortarg ":="
    builder:vernac.identarg? "{" fields:Field|.., ";"| "}" {
      const lists = [node("VERNACARGLIST", builder), node("VERNACARGLIST", fields)];
      return node("RECORD", coercion ? "COERCION" : "", name, parameters, sort, lists);
    }

Field
  = name:vernac.identarg ":=" value:vernac.constrarg { return node("VERNACARGLIST", "", "DEF", name, value); }
  / name:vernac.identarg coercion:FieldColon type:constr.constr value:(":=" @constr.constr)? {
      if (value) return node("VERNACARGLIST", coercion, "DEF", name, node("CONSTR", node("CAST", value, type)));
      return node("VERNACARGLIST", coercion, "ASSUM", name, node("CONSTR", type));
    }

FieldColon = (":>" / ":" ">") { return "COERCION"; } / ":" { return ""; }

// Sections, coercions and implicit arguments

Extension "vernac:gallina_ext"
  = "Mutual" parameters:SomeParameters kind:InductiveKind types:OldInductiveType|1.., "with"|
    { return node("OLDMUTUALINDUCTIVE", parameters, kind, node("VERNACARGLIST", types)); }
  / ("Section" / "Chapter") name:vernac.identarg { return node("BeginSection", name); }
  / "Module" name:vernac.identarg { return node("BeginModule", name); }
  / "End" name:vernac.identarg { return node("EndSection", name); }
  / word:("Transparent" / "Opaque") names:vernac.ne_qualidarg_list { return node(word.toUpperCase(), names); }
  / "Canonical" "Structure" name:vernac.qualidarg parts:CanonicalParts?
    { return parts ? node("DEFINITION", "OBJECT", simpleName(name), parts) : node("CANONICAL", name); }
  / "Coercion" local:Local name:vernac.qualidarg ":=" body:constr.casted_constr
    { return node("DEFINITION", local ? "LCOERCION" : "COERCION", simpleName(name), node("CONSTR", body)); }
  / "Coercion" local:Local arrow:Arrow { return node("COERCION", local, "", arrow); }
  / "Identity" "Coercion" local:Local arrow:Arrow { return node("COERCION", local, "IDENTITY", arrow); }
  / "Class" local:Local name:vernac.qualidarg { return node("CLASS", local, name); }
  / "Syntactic" "Definition" name:vernac.identarg ":=" body:vernac.constrarg holes:("|" @vernac.numarg)?
    { return node("SyntaxMacro", name, body, holes); }
  / "Implicit" "Arguments" setting:("On" / "Off") { return node(`IMPLICIT_ARGS_${setting.toUpperCase()}`); }
  / "Implicits" name:vernac.qualidarg positions:("[" @vernac.numarg_list "]")?
    { return node("IMPLICITS", positions ? "" : "Auto", name, positions); }

CanonicalParts
  = ":" type:vernac.constrarg ":=" body:vernac.constrarg { return [body, type]; }
  / ":=" @vernac.constrarg @(":" @vernac.constrarg)?

Local = word:"Local"? { return word ? "LOCAL" : ""; }
Arrow = @vernac.qualidarg ":" @vernac.qualidarg ">->" @vernac.qualidarg
