// Plugins quote V7 under every dialect. Where V7's prelude is not loaded, these stand in for its notations.
import { binderTree, expectName, nodeTree, pathTree, type Span, type Tree } from "@bantam/sdk";
import { asTreeList, type Grammar, type RuleAction, type RuleTable, withRuleTables } from "@bantam/sdk/dialect";

const hole = (span: Span): Tree => nodeTree("ISEVAR", [], span);

const applied = (name: string, args: readonly Tree[], span: Span): Tree =>
  nodeTree("APPLISTEXPL", [pathTree(`Coq.Init.${name}`, span), ...args], span);

function operator(name: string, holes = 0): RuleAction {
  return (values, span) => applied(name, [...Array<Tree>(holes).fill(hole(span)), ...values.flatMap(asTreeList)], span);
}

/** Its values are a variable, perhaps its type, and a predicate. */
function quantifier(name: string): RuleAction {
  return (values, span) => {
    const [variable, ...rest] = values.flatMap(asTreeList);
    const [type, body] = rest.length > 1 ? rest : [hole(span), rest[0]];
    return applied(name, [type, nodeTree("LAMBDA", [type, binderTree(expectName(variable), body)], span)], span);
  };
}

const quantifiers = (word: string, name: string): RuleTable => ({
  [`'${word}' ident ':' constr '|' constr`]: quantifier(name),
  [`'${word}' ident '|' constr`]: quantifier(name),
});

export function withPreludeNotations(grammar: Grammar): Grammar {
  return withRuleTables(grammar, {
    "constr:constr0": { "'(' lconstr ',' lconstr ')'": operator("Datatypes.pair", 2) },
    "constr:constr1": {
      "'<' lconstr '>' constr0 '=' constr0": operator("Logic.eq"),
      "constr0 '=' constr0": operator("Logic.eq", 1),
      "constr0 '==' constr0": operator("Logic.eq", 1),
      "'{' lconstr ':' lconstr '|' lconstr '}'": quantifier("Specif.sig"),
      "'{' lconstr '}' '+' '{' lconstr '}'": operator("Specif.sumbool"),
    },
    "constr:constr2": { "'~' constr2": operator("Logic.not") },
    "constr:constr3": { "constr2 '*' constr3": operator("Datatypes.prod") },
    "constr:lassoc_constr4": { "lassoc_constr4 '+' lassoc_constr4": operator("Datatypes.sum") },
    "constr:constr6": { "constr5 '/\\' constr6": operator("Logic.and") },
    "constr:constr7": { "constr6 '\\/' constr7": operator("Logic.or") },
    "constr:constr8": { "constr7 '<->' constr8": operator("Logic.iff") },
    "constr:constr10": { ...quantifiers("ALL", "Logic.all"), ...quantifiers("EX", "Logic.ex") },
  });
}
