import { referenceAt } from "@bantam/notations";
import {
  box,
  childAt,
  type Document,
  makeConstant,
  type Node,
  newline,
  type Reference,
  type Scope,
  separated,
  shortestName,
  space,
  typeOf,
} from "@bantam/sdk";
import { assumptionsOf } from "@bantam/sdk/dialect";
import { typeDocument } from "../printing/goals.ts";

/** An axiom inside a sealed module lies under a hidden path, which the user never wrote. */
const asWritten = (term: Reference): Reference =>
  term.kind === "constant" ? makeConstant(term.name.replace(/\.@body\.[^.]+/g, "")) : term;

export function printAssumptions({ workspace }: Scope, node: Node): Document {
  const scope = workspace.scope();
  const assumed = assumptionsOf(scope.context, [referenceAt(scope, childAt(node, 0))]);
  const listing = (title: string, kind: string): Document[] => {
    const lines = assumed
      .filter((term) => term.kind === kind)
      .map((term) =>
        box(
          "hov",
          2,
          shortestName(workspace.state, asWritten(term)),
          space,
          ": ",
          typeDocument(scope, typeOf(scope, term)),
        ),
      );
    return lines.length === 0 ? [] : [title, ...lines];
  };
  const lines = [...listing("Section Variables:", "variable"), ...listing("Axioms:", "constant")];
  return lines.length === 0 ? "Closed under the global context" : separated(newline, lines);
}
