import { termDocument } from "@bantam/elaborator";
import type { Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { type Document, newline } from "@bantam/syntax";

/** A term, and its type on the next line. */
export function judgmentDocument(scope: Scope, term: Term, type: Term): Document {
  return [termDocument(scope, term), newline, "     : ", termDocument(scope, type)];
}
