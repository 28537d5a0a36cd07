{{
import { operation, plain } from "./syntax.ts";

const embed = (value) => ({ kind: "embedded", tag: "correctness", value });

const preceded = (preconditions, program) => ({ ...program, preconditions: [...preconditions, ...program.preconditions] });

const infix = (left, rest, span) => (rest ? operation(rest.operator, [left, rest.right], span) : left);
}}

Command "vernac:command"
  = "Correctness" name:prim.var program:Program tactic:(";" @tactic.tactic)?
    { return node("CORRECTNESS", name, embed(program), tactic); }
  / "Global" "Variable" names:prim.var|1.., ","| ":" type:Type
    { return node("PROGVARIABLE", node("VERNACARGLIST", names), embed(type)); }
  / "Show" "Programs" { return node("SHOWPROGRAMS"); }
  / "Debug" "on" { return node("PROGDEBUGON"); }
  / "Debug" "off" { return node("PROGDEBUGOFF"); }

// Types

Type = first:SimpleType references:"ref"*
  { return references.reduce((content) => ({ kind: "reference", content, span }), first); }

SimpleType "a type"
  = "array" size:constr.constr "of" element:Type { return { kind: "array", size, element, span }; }
  / "fun" parameters:Parameters "returns" result:prim.var ":" type:Type
    reads:("reads" @Names)? writes:("writes" @Names)? pre:("pre" @Predicate)? post:("post" @Predicate)? "end"
    {
      const effect = { reads: reads ?? [], writes: writes ?? [] };
      const conditions = { preconditions: pre ? [pre] : [], postconditions: post ? [post] : [] };
      return { kind: "function", parameters, result: { ...result, type }, ...effect, ...conditions, span };
    }
  / tree:constr.constr { return { kind: "pure", tree, span }; }

Names = (!("writes" / "pre" / "post") @prim.var)|.., ","|

Parameters = groups:ParameterGroup+ { return groups.flat(); }

ParameterGroup = "(" names:prim.var|1.., ","| ":" type:Type ")" { return names.map((name) => ({ ...name, type })); }

// Annotations

Predicate = tree:constr.constr name:("as" @prim.var)? { return { tree, name: name?.name }; }

Annotation = "{" @Predicate "}"

Variant = "variant" measure:constr.constr relation:("for" @constr.constr)?
  { return { measure, relation: relation ?? undefined }; }

// A precondition belongs to the longest program after it, and a postcondition to the shortest one before it.
// Every operator groups to the right.

Program = pre:Annotation* left:Negation rest:(@("or" / "and") @Program)?
  { return preceded(pre, rest ? plain({ kind: "connective", connective: rest[0], operands: [left, rest[1]] }, span) : left); }

Negation
  = "not" pre:Annotation* operand:Comparison
    { return plain({ kind: "connective", connective: "not", operands: [preceded(pre, operand)] }, span); }
  / Comparison

Comparison = left:Sum rest:Compared? { return infix(left, rest, span); }
Compared = operator:("<" / "<=" / ">" / ">=" / "=" / "<>") pre:Annotation* right:Sum
  { return { operator, right: preceded(pre, right) }; }

Sum = left:Product rest:Added? { return infix(left, rest, span); }
Added = operator:("+" / "-") pre:Annotation* right:Sum { return { operator, right: preceded(pre, right) }; }

Product = left:Signed rest:Multiplied? { return infix(left, rest, span); }
Multiplied = operator:"*" pre:Annotation* right:Product { return { operator, right: preceded(pre, right) }; }

Signed "a program"
  = "-" pre:Annotation* operand:Signed { return operation("unary -", [preceded(pre, operand)], span); }
  / program:Atom postconditions:Annotation* { return { ...program, postconditions }; }

Atom = form:Form { return plain(form, span); }

Form
  = digits:prim.digits { return { kind: "integer", digits: digits.value }; }
  / "!" target:prim.var { return { kind: "dereference", target }; }
  / "?" { return { kind: "unknown" }; }
  / "begin" statements:Block "end" { return { kind: "block", statements }; }
  / "if" test:Program "then" yes:Program no:("else" @Program)?
    { return { kind: "if", test, branches: [yes, no ?? plain({ kind: "library", name: "()" }, span)] }; }
  / "while" test:Program "do" "{" invariant:("invariant" @Predicate)? variant:Variant "}" statements:Block "done"
    { return { kind: "while", test, invariant: invariant ?? undefined, variant, statements }; }
  / "for" counter:prim.var "=" first:Program "to" last:Program "do" "{" "invariant" invariant:Predicate "}"
    statements:Block "done"
    { return { kind: "for", counter, first, last, invariant, statements }; }
  / "fun" parameters:Parameters "->" body:Program { return { kind: "function", parameters, body }; }
  / "let" value:Recursion body:("in" @Program)?
    { return body ? { kind: "let", variable: value.self, isReference: false, value, body } : value; }
  / "let" variable:prim.var "=" reference:"ref"? value:Program "in" body:Program
    { return { kind: "let", variable, isReference: reference !== null, value, body }; }
  / "(" head:Program args:Argument* ")"
    {
      if (args.length > 0) return { kind: "application", head, args };
      return { ...head, ignored: [...(head.ignored ?? []), ...head.preconditions, ...head.postconditions] };
    }
  / !Opening target:prim.var index:("#"? "[" @Program "]")? value:(":=" @Program)?
    {
      if (index) return value ? { kind: "update", target, index, value } : { kind: "access", target, index };
      return value ? { kind: "assignment", target, value } : { kind: "name", name: target.name };
    }

Opening = "begin" / "if" / "while" / "for" / "fun" / "let" / "not"

Recursion = "rec" self:prim.var parameters:Parameters ":" result:Type "{" variant:Variant "}" "=" body:Program
  { return plain({ kind: "recursion", self, parameters, result, variant, body }, span); }

Argument = "'" type:Type { return plain({ kind: "type", type }, span); } / Program

Block = Statement|1.., ";"|

Statement
  = "label" label:prim.var { return { kind: "label", name: label.name }; }
  / "assert" annotation:Annotation { return { kind: "assertion", annotation }; }
  / program:Program { return { kind: "program", program }; }
