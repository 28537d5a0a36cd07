// The tactic language, by the levels of the manual's chapter on Ltac. Tactics are added to tactic:simple_tactic.
{{
import { isNode, nodeTree } from "@bantam/sdk";

/** A name that is not called stands for a term, if there is one. */
const asArgument = (tree) =>
  tree.kind === "variable" || isNode(tree, "QUALIDARG") ? nodeTree("NAME_ARGUMENT", [tree], tree.span) : tree;

/** The tactic that the next word is by itself, if it is one: `reflexivity` may be passed by its name. */
function builtInAt(reader) {
  const start = reader.position;
  if (reader.nextWord() === "idtac") return nodeTree("TACTIC", [nodeTree("IDTAC")]);
  let tree = null;
  reader.sees(() => {
    const read = reader.entry(reader.nextWord() === "fail" ? "tactic:tactic1" : "tactic:simple_tactic");
    if (read && reader.position === start + 1) tree = nodeTree("TACTIC", [read]);
  });
  return tree;
}

/** `a; b; c` is one node. A list of branches applies to what all the tactics before it leave of one goal. */
function chain(first, rest, start) {
  let stages = [first];
  const joined = (end) => (stages.length === 1 ? stages[0] : nodeTree("THEN", stages, { start, end }));
  for (const stage of rest) {
    if (!isNode(stage, "BRANCHES")) stages.push(stage);
    else stages = [nodeTree("THEN_DISPATCH", [joined(stage.span.start), ...stage.children], { start, end: stage.span.end })];
  }
  return joined(stages.at(-1).span.end);
}
}}

Tactic "tactic:tactic (a tactic)" = Level4
Level5 "tactic:tactic5 (a tactic)" = Level4

Level4 "tactic:tactic4 (a tactic)"
  = first:tactic.tactic3 rest:(";" @(Branches / tactic.tactic3))* { return rest.length === 0 ? first : chain(first, rest, span.start); }

Branches = "[" !">" branches:ForEachGoal "]" { return node("BRANCHES", node("DISPATCH", branches)); }
ForEachGoal = Branch|1.., "|"|
Branch
  = body:OptionalTactic ".." { return node("OTHERS", body); }
  / OptionalTactic
OptionalTactic = tactic.tactic / "" { return node("IDTAC"); }

Level3 "tactic:tactic3 (a tactic)"
  = "try" body:tactic.tactic3 { return node("TRY", body); }
  / "repeat" body:tactic.tactic3 { return node("REPEAT", body); }
  / "do" count:tactic.nat body:tactic.tactic3 { return node("DO", count, body); }
  / "progress" body:tactic.tactic3 { return node("PROGRESS", body); }
  / "once" body:tactic.tactic3 { return node("ONCE", body); }
  / "exactly_once" body:tactic.tactic3 { return node("EXACTLY_ONCE", body); }
  / "timeout" seconds:tactic.nat body:tactic.tactic3 { return node("TIMEOUT", seconds, node("TACTIC", body)); }
  / "time" label:prim.string? body:tactic.tactic3 { return node("TIME", node("TACTIC", body), label); }
  / "infoH" @tactic.tactic3
  / "abstract" body:tactic.tactic2 name:("using" @tactic.ident)? { return node("ABSTRACT", name, node("TACTIC", body)); }
  / "transparent_abstract" body:tactic.tactic3 ("using" tactic.ident)? { return node("transparent_abstract", node("TACTIC", body)); }
  / "only" selector:tactic.selector ":" body:tactic.tactic3 { return node("ONLY", selector, node("TACTIC", body)); }
  / Binding
  / tactic.tactic2

Level2 "tactic:tactic2 (a tactic)"
  = "tryif" test:tactic.tactic "then" yes:tactic.tactic "else" no:RightOperand { return node("TRYIF", test, yes, no); }
  / left:tactic.tactic1 rest:(("+" / "||") RightOperand)?
    { return rest ? node(rest[0] === "+" ? "PLUS" : "ORELSE", left, rest[1]) : left; }

RightOperand = tactic.tactic3

Level1 "tactic:tactic1 (a tactic)"
  = kind:MatchWord order:"reverse"? "goal" "with" "|"? rules:GoalRule|1.., "|"| "end"
    { return node("MATCH_GOAL", kind, order ?? "", rules); }
  / kind:MatchWord subject:Subject "with" "|"? rules:TermRule|1.., "|"| "end"
    { return node("MATCH_TERM", kind, node("TACTIC", subject), rules); }
  / "first" "[" tactics:tactic.tactic|.., "|"| "]" { return node("FIRST", tactics); }
  / "solve" "[" tactics:tactic.tactic|.., "|"| "]" { return node("TCLSOLVE", tactics); }
  / word:("first" / "solve") list:tactic.ident { return node("CHOICE_IN_LIST", word, list); }
  / "idtac" message:MessagePart* { return message.length === 0 ? node("IDTAC") : node("MESSAGE", message); }
  / word:("fail" / "gfail") level:tactic.nat? message:MessagePart* { return node("FAILURE", word, level ?? 0, message); }
  / tactic.value
  / tactic.simple_tactic
  / !Tactical !{ return reader.isClaimedBy("tactic:simple_tactic"); } head:Name args:Argument*
    { return args.length > 0 ? node("APP", head, args) : head; }
  / !Name @tactic.tactic0

Tactical = "try" / "repeat" / "do" / "progress" / "lazymatch" / "multimatch" / "tryif" / ("first" / "solve") "["

Level0 "tactic:tactic0 (a tactic)"
  = "(" ")" { return node("VOID"); }
  / "(" @tactic.tactic ")"
  / "[" ">" branches:ForEachGoal "]" { return node("DISPATCH", branches); }
  / prim.integer
  / Name

Name = parts:constr.qualid { return parts.length === 1 ? parts[0] : node("QUALIDARG", parts); }
Subject = subject:tactic.tactic { return asArgument(subject); }
MessagePart = prim.string / prim.integer / tactic.ident

Argument "tactic:argument (an argument)"
  = tactic.value
  / "(" ")" { return node("VOID"); }
  / builtIn:(&Name "" { return builtInAt(reader); })? term:tactic.term {
      const [bare] = term.children;
      if (!isNode(bare, "QUALID") || bare.span.start !== span.start) return term;
      return node("NAME_ARGUMENT", bare.children.length === 1 ? bare.children[0] : node("QUALIDARG", bare.children), builtIn);
    }

Value "tactic:value"
  = "constr" ":" "(" @tactic.lterm ")"
  / "open_constr" ":" "(" term:tactic.lterm ")" { return node("OPEN_TERM", term); }
  / "uconstr" ":" "(" term:tactic.lterm ")" { return node("UNTYPED_TERM", term); }
  / "ltac" ":" "(" body:tactic.tactic ")" { return node("QUOTED_TACTIC", body); }
  / ("integer" / "int" / "int_or_var" / "natural" / "nat_or_var") ":" "(" @tactic.int ")"
  / "string" ":" "(" @prim.string ")"
  / "ident" ":" "(" name:tactic.ident ")" { return node("IDENTIFIER_VALUE", name); }
  / ("ipattern" / "intropattern" / "simple_intropattern") ":" "(" pattern:tactic.simple_intro_pattern ")"
    { return node("PHRASE_VALUE", pattern); }
  / "eval" reduction:tactic.reduction "in" term:tactic.term { return node("REDUCED_TERM", reduction, term); }
  / "context" name:tactic.ident "[" term:tactic.lterm "]" { return node("FILLED_CONTEXT", name, term); }
  / "type" "of" term:tactic.term { return node("TYPE_OF", term); }
  / "type_term" term:tactic.term { return node("TYPED_TERM", term); }
  / "fresh" parts:FreshPart* { return node("FRESH", parts); }
  / "numgoals" { return node("NUMGOALS"); }

FreshPart = prim.string / parts:constr.qualid { return parts.at(-1); }

// Functions and local definitions

Binding
  = "fun" parameters:Parameters "=>" body:tactic.tactic { return node("FUN", parameters, body); }
  / "let" "rec" clauses:RecursiveClause|1.., "with"| "in" body:tactic.tactic
    { return node("REC", node("RECDECL", clauses), body); }
  / "let" clauses:Clause|1.., "with"| "in" body:tactic.tactic { return node("LET_IN", node("LETDECL", clauses), body); }

Parameters "tactic:parameters" = names:constr.name+ { return node("FUNVAR", names); }

Clause
  = name:constr.name ":=" value:tactic.tactic { return node("LETCLAUSE", name, asArgument(value)); }
  / name:constr.name parameters:Parameters ":=" body:tactic.tactic
    { return node("LETCLAUSE", name, node("FUN", parameters, body)); }

RecursiveClause
  = name:constr.name parameters:Parameters? ":=" body:tactic.tactic
    { return node("RECCLAUSE", name, parameters ?? node("FUNVAR"), body); }

// Matching

MatchWord = "match" / "lazymatch" / "multimatch"

Pattern "a pattern"
  = "context" name:tactic.ident? "[" pattern:tactic.lterm "]" { return node("SUBTERM_PATTERN", pattern, name); }
  / tactic.lterm

TermRule = pattern:Pattern "=>" body:tactic.tactic { return node("RULE", pattern, body); }

GoalRule
  = "_" "=>" body:tactic.tactic { return node("RULE", body); }
  / sequent:("[" @Sequent "]" / Sequent) "=>" body:tactic.tactic { return node("RULE", sequent, body); }

Sequent = hypotheses:HypothesisPattern|.., ","| "|-" conclusion:Pattern { return [...hypotheses, conclusion]; }

HypothesisPattern
  = name:constr.name ":" type:Pattern { return node("ASSUMPTION_PATTERN", name, type); }
  / name:constr.name ":=" "[" value:Pattern "]" ":" type:Pattern { return node("DEFINITION_PATTERN", name, value, type); }
  / name:constr.name ":=" value:Pattern {
      const [cast] = value.children;
      const parts = isNode(cast, "CAST") ? cast.children.map((part) => node("COMMAND", part)) : value;
      return node("DEFINITION_PATTERN", name, parts);
    }

// Goals

Selector "tactic:selector (a goal selector)"
  = ranges:Range|1.., ","| { return node("SELECTOR", ranges); }
  / "[" name:prim.ident "]" { return node("SELECTOR", name); }
  / word:("all" / "par" / "!") { return node("SELECTOR", word === "!" ? word : "all"); }

Range = from:prim.number to:("-" @prim.number)? { return node("RANGE", from, to ?? from); }

Builtin "tactic:simple_tactic"
  = "cycle" count:tactic.int { return node("cycle", count); }
  / "swap" first:tactic.int second:tactic.int { return node("swap", first, second); }
  / word:("revgoals" / "shelve_unifiable") { return node(word); }
  / "unshelve" body:tactic.tactic1 { return node("unshelve", node("TACTIC", body)); }
  / "guard" left:tactic.int test:("=" / "<=" / "<" / ">=" / ">") right:tactic.int { return node("guard", left, test, right); }
  / word:("is_var" / "is_evar" / "not_evar" / "has_evar" / "is_ground" / "is_fix" / "is_cofix" / "is_const" / "is_ind" / "is_constructor" / "is_proj")
    term:tactic.term { return node(word, term); }
  / word:("constr_eq" / "constr_eq_strict" / "constr_eq_nounivs") left:tactic.term right:tactic.term
    { return node("constr_eq", left, right); }
  / "unify" left:tactic.term right:tactic.term ("with" tactic.ident)? { return node("unify", left, right); }
  / "evar" "(" name:tactic.ident ":" type:tactic.lterm ")" { return node("evar", type, name); }
  / "evar" type:tactic.term { return node("evar", type); }
  / "instantiate" "(" hole:tactic.nat ":=" value:tactic.lterm ")" place:("in" @tactic.places)?
    { return node("instantiate", hole, value, place); }
  / ("instantiate" / "solve_constraints" / "optimize_heap") { return node("IDTAC"); }
  / "restart_timer" label:prim.string? { return node("restart_timer", label ?? ""); }
  / "finish_timing" heading:("(" @prim.string ")")? label:prim.string?
    { return node("finish_timing", label ?? "", heading ?? "Timer"); }
  / "assert_succeeds" body:tactic.tactic3 { return node("assert_succeeds", node("TACTIC", body)); }
