import type { Span, State } from "@bantam/kernel/host";
import { type ConcreteSyntax, syntaxOf } from "../concrete-syntax.ts";
import { isTreeList, type TreeValue } from "../templates.ts";
import type { Node, Tree } from "../tree.ts";
import { nodeTree } from "../trees.ts";
import { SyntaxRefusal, unexpectedToken } from "./errors.ts";
import { Expectations } from "./expectations.ts";
import type { FixedParser } from "./grammar.ts";
import { grammarOf } from "./grammar-in-force.ts";
import { Reader } from "./reader.ts";

export interface Sentence {
  readonly tree: Node;
  /** Where the sentence lies in the text, up to just after its final dot. */
  readonly span: Span;
}

function run(reader: Reader, parse: FixedParser): TreeValue | undefined {
  try {
    return parse(reader);
  } catch (error) {
    // Terms have no limit, but tactics and the trees of rules are parsed by recursion.
    if (!(error instanceof RangeError)) throw error;
    const { start, end } = reader.tokenAt(reader.position);
    throw new SyntaxRefusal("This is nested too deeply to be read", { start, end });
  }
}

/** Keeping track of what is expected is slow, so it is done only on a second reading of a text that failed. */
function read(syntax: ConcreteSyntax, reader: Reader, source: string, offset: number, parse: FixedParser): Tree {
  const value = run(reader, parse);
  if (value !== undefined) return isTreeList(value) ? nodeTree("ASTLIST", value) : value;
  const expectations = new Expectations();
  const again = new Reader(syntax.lexer, reader.grammar, source, offset, expectations);
  again.poll = reader.poll;
  run(again, parse);
  const { position, items } = expectations;
  const previous = position > 0 ? reader.tokenAt(position - 1) : undefined;
  throw unexpectedToken(
    syntax.lexer,
    reader.tokenAt(position),
    previous,
    items,
    syntax.explainFailure?.(reader, position),
  );
}

/** The first sentence at or after an offset, or `undefined` when only blanks and comments remain. */
export function parseSentence(
  state: State,
  source: string,
  offset: number,
  syntax = syntaxOf(state),
  poll?: () => void,
): Sentence | undefined {
  const reader = new Reader(syntax.lexer, grammarOf(state, syntax), source, offset);
  if (poll) reader.poll = poll;
  if (reader.tokenAt(0).kind === "end") return undefined;
  const tree = read(syntax, reader, source, offset, (from) => from.entry("vernac:vernac"));
  const span = reader.spanFrom(0);
  if (reader.position === 0 || tree.kind !== "node") {
    const { start, end } = reader.tokenAt(0);
    throw new SyntaxRefusal("Expected a command or a tactic", { start, end });
  }
  return { tree, span };
}

/** Reads a whole text by an entry such as `constr:constr` or `tactic:tactic`. A list comes in an `ASTLIST` node. */
export function parseEntry(state: State, entry: string, text: string, syntax = syntaxOf(state)): Tree {
  return read(syntax, new Reader(syntax.lexer, grammarOf(state, syntax), text, 0), text, 0, (reader) => {
    const value = reader.entry(entry);
    return value && reader.described("the end of the input", () => reader.take("end")) && value;
  });
}
