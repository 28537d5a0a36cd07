import { type Reduction, showTerm, termTree } from "@bantam/elaborator";
import type { Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { nodeTree, numberTree, stringTree, type Tree, variableTree } from "@bantam/syntax";
import type { Binding } from "../clauses/bindings.ts";
import type { Argument, IntroPattern, Occurrences } from "./arguments.ts";

function quoteTerm(scope: Scope, term: Term): Tree {
  return nodeTree("COMMAND", [termTree(scope, term)]);
}

function quoteBinding(scope: Scope, binding: Binding): Tree {
  const term = quoteTerm(scope, binding.term);
  if (binding.kind === "positional") return nodeTree("BINDING", [term]);
  return nodeTree("BINDING", [binding.kind === "named" ? variableTree(binding.name) : numberTree(binding.index), term]);
}

function quoteIntroPattern(pattern: IntroPattern): Tree {
  if (pattern.kind === "wildcard") return nodeTree("WILDCAR");
  if (pattern.kind === "name") return nodeTree("IDENTIFIER", [variableTree(pattern.name)]);
  const name = { disjunction: "DISJPATTERN", conjunction: "CONJPATTERN", list: "LISTPATTERN" }[pattern.kind];
  return nodeTree(name, pattern.patterns.map(quoteIntroPattern));
}

function quoteOccurrences({ conclusion, hypotheses }: Occurrences): Tree {
  const numbers = (positions: readonly number[]): Tree[] => positions.map((position) => numberTree(position));
  return nodeTree("LETPATTERNS", [
    ...hypotheses.map(({ name, positions }) => nodeTree("HYPPATTERN", [variableTree(name), ...numbers(positions)])),
    ...(conclusion ? [nodeTree("CCLPATTERN", numbers(conclusion))] : []),
  ]);
}

/** A tree that reads back as the argument, for printing. */
export function quoteArgument(scope: Scope, value: Argument): Tree {
  switch (value.kind) {
    case "term":
    case "openTerm":
      return quoteTerm(scope, value.term);
    case "identifier":
      return variableTree(value.name);
    case "qualifiedName":
      return nodeTree(
        "QUALIDARG",
        value.name.split(".").map((part) => variableTree(part)),
      );
    case "integer":
      return numberTree(value.value);
    case "string":
      return stringTree(value.value);
    case "bindings":
      return nodeTree(
        "BINDINGS",
        value.bindings.map((binding) => quoteBinding(scope, binding)),
      );
    case "locations":
      return nodeTree(
        "CLAUSE",
        value.locations.map(({ name, typeOnly }) => nodeTree(typeOnly ? "INHYPTYPE" : "INHYP", [variableTree(name)])),
      );
    case "reduction":
      return quoteReduction(scope, value.reduction);
    case "tactic":
      return nodeTree("TACTIC", [value.tree ?? variableTree("_")]);
    case "introPattern":
      return nodeTree("INTROPATTERN", [quoteIntroPattern(value.pattern)]);
    case "occurrences":
      return quoteOccurrences(value.occurrences);
    case "recursiveFunction": {
      const [name, type] = [variableTree(value.name), quoteTerm(scope, value.type)];
      if (value.position === undefined) return nodeTree("COFIXEXP", [name, type]);
      return nodeTree("FIXEXP", [name, numberTree(value.position), type]);
    }
  }
}

function quoteReduction(scope: Scope, reduction: Reduction): Tree {
  const name = (reference: Term): Tree => nodeTree("QUALIDARG", [variableTree(showTerm(scope, reference))]);
  const numbers = (positions: readonly number[]): Tree[] => positions.map((position) => numberTree(position));
  const operands = (): Tree[] => {
    switch (reduction.kind) {
      case "unfold":
        return reduction.targets.map((target) =>
          nodeTree("UNFOLD", [name(target.reference), ...numbers(target.occurrences)]),
        );
      case "pattern":
        return reduction.targets.map((target) =>
          nodeTree("PATTERN", [quoteTerm(scope, target.term), ...numbers(target.occurrences)]),
        );
      case "fold":
        return reduction.terms.map((term) => quoteTerm(scope, term));
      case "cbv":
      case "lazy": {
        const { beta, iota, zeta, delta } = reduction.flags;
        const [list, constants] = "only" in delta ? ["Unf", delta.only] : ["UnfBut", delta.except];
        const rules = Object.entries({
          Beta: beta,
          Iota: iota,
          Zeta: zeta,
          Delta: list === "UnfBut" || constants.length > 0,
        });
        const flags = rules.filter(([, isOn]) => isOn).map(([rule]) => nodeTree(rule));
        return constants.length > 0 ? [...flags, nodeTree(list, constants.map(name))] : flags;
      }
      default:
        return [];
    }
  };
  return nodeTree("REDEXP", [nodeTree(reduction.kind[0].toUpperCase() + reduction.kind.slice(1), operands())]);
}
