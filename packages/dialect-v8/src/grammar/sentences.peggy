// A sentence is a command with its attributes and its dot, or what the proof desk reads. Control prefixes come first.
{{
import { attributed, refuseUniverses } from "../commands/attributes.ts";
}}

Sentence "vernac:vernac (a command or a tactic)"
  = word:("Time" / "Fail" / "Succeed") sentence:vernac.vernac { return node(word, sentence); }
  / "Timeout" seconds:prim.number sentence:vernac.vernac { return node("Timeout", seconds, sentence); }
  / @vernac.command "."
  / attributes:Attributes command:vernac.command "." { return attributed(command, attributes); }
  / !Attributes @vernac.proof_step

Attributes
  = lists:(Opening @Attribute|.., ","| "]")+ prefixes:Prefix* { return [...lists.flat(), ...prefixes]; }
  / Prefix+

Opening "a command" = "#["

Attribute "an attribute"
  = name:Word value:("=" @(text:prim.string { return text.value; } / Word))? inner:("(" @Attribute|.., ","| ")")?
    { return { name, value: value ?? undefined, inner: inner ?? [], span }; }

Word = name:prim.var { return name.name; } / "using"

Prefix "a command"
  = word:("Local" / "Global" / "Program" / "Polymorphic" / "Monomorphic" / "Cumulative" / "NonCumulative" / "Private")
    { return { name: word.toLowerCase(), inner: [], span }; }
  / "Export" &("Set" / "Unset") { return { name: "export", inner: [], span }; }

Name "vernac:ident_decl (a name)" = name:constr.ident universes:Universes? { return name; }

Universes = "@{" { return refuseUniverses(span); }

// Those of a record's fields change nothing here.
AttributeLists "vernac:attribute_lists list" = ("#[" Attribute|.., ","| "]")* { return []; }
