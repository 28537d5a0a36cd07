// Tacticals (manual 7.14) and the tactic language (chapter 10). Plugins add the tactics, to tactic:simple_tactic.
{{
import { isNode, nodeTree, Refusal } from "@bantam/sdk";
import { asVariable } from "@bantam/sdk/dialect";

/** Joins operands from the left. */
function chain(name, first, rest) {
  const join = (left, right) => nodeTree(name, [left, right.tree], { start: first.span.start, end: right.span.end });
  return rest.reduce(join, first.tree);
}

/** The name and the statement of a lone `Let x : T`, which starts a proof. */
const statementOf = (clauses) => (clauses.length === 1 && isNode(clauses[0], "LETTOPCLAUSE") ? clauses[0].children : null);
}}

Tactic "tactic:tactic" = Expression

Expression "tactic:tactic_expr (a tactic)"
  = first:(tree:Atom { return { tree, span }; }) rest:(";" tree:(Branches / Atom) { return { tree, span }; })*
    { return chain("TACTICLIST", first, rest); }

Branches = tactics:Bracketed { return node("TACLIST", tactics); }
Bracketed = "[" @Expression|.., "|"| "]"

Atom "tactic:tactic_atom (a tactic)"
  = first:(tree:Operand { return { tree, span }; }) rest:("Orelse" tree:Operand { return { tree, span }; })*
    { return chain("ORELSE", first, rest); }

// `Try` and `Repeat` reach over `Orelse`; `Do` and `Progress` do not.
Operand
  = "Try" body:Atom { return node("TRY", body); }
  / "Repeat" body:Atom { return node("REPEAT", body); }
  / "Do" count:tactic.numarg body:Operand { return node("DO", count, body); }
  / "Progress" body:Operand { return node("PROGRESS", body); }
  / "Info" body:Expression { return node("INFO", body); }
  / "First" tactics:Bracketed { return node("FIRST", tactics); }
  / "Solve" tactics:Bracketed { return node("TCLSOLVE", tactics); }
  / "Idtac" { return node("IDTAC"); }
  / "Fail" level:(!Connective @tactic.numarg)? { return node("FAIL", level); }
  / "Fun" parameters:Parameters "->" body:Expression { return node("FUN", parameters, body); }
  / "Rec" clauses:RecursiveClause|1.., "And"| "In" body:Expression { return node("REC", node("RECDECL", clauses), body); }
  / "Rec" clause:RecursiveClause { return node("REC", clause); }
  / Let
  / "Match" "Context" "With" rules:ContextRules { return node("MATCHCONTEXT", rules); }
  / "Match" subject:tactic.constrarg "With" rules:TermRules { return node("MATCH", subject, rules); }
  / ComputedTerm
  / SimpleTactic
  / !Tactical !{ return reader.isClaimedBy("tactic:simple_tactic"); } @Call

SimpleTactic = tactic.simple_tactic

Tactical
  = "Try" / "Repeat" / "Do" / "Progress" / "Info" / "First" "[" / "Solve" "[" / "Fun" / "Rec" / "Let" / "Match" / "Eval"

Call
  = head:Identifier args:Argument* { return args.length > 0 ? node("APP", head, args) : head; }
  / Argument

Argument "tactic:tactic_atom0 (an argument)"
  = "(" @Expression ")"
  / "()" { return node("VOID"); }
  / "?" number:prim.number? { return node("COMMAND", number ? node("META", number) : node("ISEVAR")); }
  / "'" @tactic.constrarg
  / ComputedTerm
  / !Connective @Identifier
  / tactic.pure_numarg
  / prim.metaident

// Words that are not keywords, but end the tactic before them.
Connective = "In" / "With"

Identifier = parts:constr.qualid { return parts.length === 1 ? parts[0] : node("QUALIDARG", parts); }

ComputedTerm
  = "Eval" reduction:tactic.red_tactic "in" term:constr.constr
    { return node("COMMAND", node("EVAL", term, node("REDEXP", reduction))); }
  / "Inst" name:tactic.identarg "[" term:constr.constr "]" { return node("COMMAND", node("CONTEXT", name, term)); }

// Definitions

Parameter "tactic:input_fun" = tactic.identarg / "()" { return node("VOID"); }
Parameters = parameters:Parameter+ { return node("FUNVAR", parameters); }

RecursiveClause "tactic:rec_clause"
  = name:tactic.identarg parameters:Parameters "->" body:Atom { return node("RECCLAUSE", name, parameters, body); }

LetClause "tactic:let_clause"
  = name:tactic.identarg "=" value:Argument { return node("LETCLAUSE", name, value); }
  / name:tactic.identarg ":" type:tactic.constrarg ":=" proof:Expression { return node("LETCUTCLAUSE", name, type, proof); }
  / name:tactic.identarg ":" type:vernac.constrarg (":=" "Proof")? { return node("LETTOPCLAUSE", name, type); }

Let
  = "Let" clauses:LetClause|1.., "And"| "In" body:Expression { return node("LET", node("LETDECL", clauses), body); }
  / "Let" clauses:LetClause|1.., "And"| &{ return statementOf(clauses); } body:vernac.theorem_body "Qed"
    { return node("TheoremProof", "LETTOP", statementOf(clauses), body); }
  / "Let" clauses:LetClause|1.., "And"| {
      const statement = statementOf(clauses);
      return statement ? node("StartProof", "LETTOP", statement) : node("LETCUT", node("LETDECL", clauses));
    }

// Matching

Pattern "tactic:match_pattern (a pattern)"
  = "[" subterm:tactic.constrarg "]" !tactic.constrarg { return node("SUBTERM", subterm); }
  / term:tactic.constrarg subterm:("[" @tactic.constrarg "]")? {
      if (!subterm) return node("TERM", term);
      const context = asVariable(term.children[0]);
      if (!context) throw new Refusal("The context of a subterm pattern must be a simple identifier", term.span);
      return node("SUBTERM", context, subterm);
    }

HypothesisPattern "tactic:match_hyps"
  = "_" ":" pattern:Pattern { return node("MATCHCONTEXTHYPS", pattern); }
  / name:tactic.identarg ":" pattern:Pattern { return node("MATCHCONTEXTHYPS", name, pattern); }

ContextRule "tactic:match_context_rule"
  = "[" hypotheses:HypothesisPattern|.., ";"| "|-" goal:Pattern "]" "->" body:Expression
    { return node("MATCHCONTEXTRULE", hypotheses, goal, body); }
  / "_" "->" body:Expression { return node("MATCHCONTEXTRULE", body); }
ContextRules "tactic:match_context_list list" = "|"? @ContextRule|1.., "|"|

TermRule "tactic:match_rule"
  = "[" pattern:Pattern "]" "->" body:Expression { return node("MATCHRULE", pattern, body); }
  / "_" "->" body:Expression { return node("MATCHRULE", body); }
TermRules "tactic:match_list list" = "|"? @TermRule|1.., "|"|

// Commands

Definition "vernac:command"
  = Kind "Definition" name:tactic.identarg parameters:Parameters? ":=" body:Tactic
    { return node("TACDEF", name, node("AST", parameters ? node("FUN", parameters, body) : body)); }
  / "Recursive" Kind "Definition" definitions:RecursiveDefinition|1.., "And"| { return node("TACDEF", definitions); }
  / "Debug" setting:("On" / "Off") { return node(`Debug${setting}`); }

Kind = "Tactic" / "Meta"

RecursiveDefinition
  = name:tactic.identarg parameters:Parameters? ":=" body:Expression
    { return [name, node("AST", parameters ? node("REC", node("RECCLAUSE", name, parameters, body)) : body)]; }
