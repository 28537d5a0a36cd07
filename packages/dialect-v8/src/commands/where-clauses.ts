import { declareWhereNotations } from "@bantam/notations";
import { expectNode, type Tree, type Workspace } from "@bantam/sdk";

export const notationsIn = (clause: Tree): readonly Tree[] => expectNode(clause, "WHERE").children;

/** Reads the bodies of a declaration while its notations stand for the names that are being defined. */
export function withNotations<Result>(
  workspace: Workspace,
  notations: readonly Tree[],
  names: readonly string[],
  read: () => Result,
): Result {
  if (notations.length === 0) return read();
  const before = workspace.state;
  declareWhereNotations(workspace, notations, names);
  const result = read();
  workspace.state = before;
  return result;
}

/** Declares the notations for good, once the names are defined. */
export function keepNotations(workspace: Workspace, notations: readonly Tree[]): void {
  if (notations.length > 0) declareWhereNotations(workspace, notations);
}
