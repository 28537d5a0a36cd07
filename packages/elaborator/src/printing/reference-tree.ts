import { type Environment, makeConstant, type Reference } from "@bantam/kernel";
import { type Node, nodeTree, numberTree, pathTree, type Tree, variableTree } from "@bantam/syntax";

/** An inductive type is written as the first type of its block and its position there. */
function blockAddress(environment: Environment, inductive: string): Tree[] {
  const found = environment.findInductive(inductive);
  return [pathTree(found?.block[0] ?? inductive), numberTree(found?.position ?? 0)];
}

/** The tree that stands for a reference in printed terms and in the patterns of `Syntax` rules. */
export function referenceTree(environment: Environment, reference: Reference): Tree {
  switch (reference.kind) {
    case "variable":
      return variableTree(reference.name);
    case "constant":
      return nodeTree("CONST", [pathTree(reference.name)]);
    case "inductive":
      return nodeTree("MUTIND", blockAddress(environment, reference.name));
    case "constructor":
      return nodeTree("MUTCONSTRUCT", [
        ...blockAddress(environment, reference.inductive),
        numberTree(reference.index + 1),
      ]);
  }
}

/** The inverse of `referenceTree` on globals; `undefined` if the environment has no such thing. */
export function referenceOfTree(environment: Environment, { name, children }: Node): Reference | undefined {
  const path = children.at(0);
  if (path?.kind !== "path") return undefined;
  if (name === "CONST") return environment.findConstant(path.name) && makeConstant(path.name);
  const [position, number] = children.slice(1).map((child) => (child.kind === "number" ? child.value : -1));
  const member = environment.findInductive(path.name)?.block[position];
  const inductive = member === undefined ? undefined : environment.inductive(member);
  if (name === "MUTIND") return inductive?.term;
  return name === "MUTCONSTRUCT" ? inductive?.constructors[number - 1]?.term : undefined;
}
