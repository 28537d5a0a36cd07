import { Refusal, type Span, type State } from "@bantam/kernel/host";
import { childAt, expectNode, type Node, parseSentence, sentenceFrom } from "@bantam/syntax";
import { dialectOf, lexerOf } from "../dialect.ts";
import { demandedPlugin } from "../modules/on-demand.ts";
import { failsSentence } from "../session/failure.ts";

/**
 * What a sentence is to a proof: its `statement`, the `whole` of it, a `step` in it, its `ending`, what may `mend` it
 * (`Restart`, `Abort`), a section's `boundary`, which it cannot cross, or some `other` command.
 */
export type Role = "statement" | "whole" | "step" | "ending" | "mend" | "boundary" | "other";

export interface Reading {
  readonly role: Role;
  readonly span: Span;
  /** `undefined` if the sentence cannot be parsed. */
  readonly tree: Node | undefined;
}

function roleOfTree(state: State, { name, children }: Node): Role {
  switch (name) {
    case "GOAL":
      return children.length > 0 ? "statement" : "other";
    case "StartProof":
      return "statement";
    case "TheoremProof":
      return "whole";
    case "SOLVE":
    case "VernacList":
    case "EXISTENTIAL":
    case "FOCUS":
    case "UNFOCUS":
    case "UNDO":
    case "Go":
      return "step";
    case "SaveNamed":
    case "SaveAnonymous":
    case "DefinedNamed":
    case "DefinedAnonymous":
    case "PROOF":
      return "ending";
    case "RESTART":
    case "ABORT":
    case "ABORTALL":
      return "mend";
    case "BeginSection":
    case "EndSection":
    case "End":
      return "boundary";
    default: {
      const command = state.plugins.find("commands", name);
      return command?.opensProof ? "statement" : (command?.inProof ?? "other");
    }
  }
}

function roleOfWord(state: State, word: string): Role {
  const kind = dialectOf(state).words?.get(word);
  if (kind === "theorem" || kind === "goal") return "statement";
  return kind === "closing" || kind === "saving" || kind === "proof" ? "ending" : "step";
}

const untimed = (tree: Node): Node =>
  ["Time", "Timeout"].includes(tree.name) ? untimed(expectNode(childAt(tree, tree.children.length - 1))) : tree;

/** The first sentence from an offset. One that cannot be parsed is judged by its first word. */
export function readSentence(state: State, text: string, offset: number, poll?: () => void): Reading | undefined {
  const lexer = lexerOf(state);
  // A plugin that is loaded on demand brings its own grammar, and only commands demand one.
  const demanding = demandedPlugin(state, text, offset) === undefined ? undefined : sentenceFrom(lexer, text, offset);
  if (demanding) return { role: "other", span: demanding, tree: undefined };
  try {
    const sentence = parseSentence(state, text, offset, undefined, poll);
    if (!sentence) return undefined;
    const tree = untimed(sentence.tree);
    return { role: roleOfTree(state, tree), span: sentence.span, tree };
  } catch (error) {
    if (!(error instanceof Refusal || failsSentence(error))) throw error;
    const span = sentenceFrom(lexer, text, offset);
    return span && { role: roleOfWord(state, lexer.readToken(text, offset).text), span, tree: undefined };
  }
}
