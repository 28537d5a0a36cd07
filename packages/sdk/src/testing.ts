import { elaborateTerm, termTree } from "@bantam/elaborator";
import { type Message, type Plugin, Workspace } from "@bantam/kernel/host";
import { parseEntry, showRawTree } from "@bantam/syntax";
import { formatFailure, type GoalText, Session } from "@bantam/vernac";
import { goalScope } from "@bantam/vernac/internal";
import { type NodeOptions, nodePlatform } from "./node.ts";

/** The options of `startScript`. */
export interface ScriptOptions extends NodeOptions {
  /** Plugins to have loaded from the start. */
  readonly plugins?: readonly Plugin[];
  /** The name of the dialect, if it is not the default one. */
  readonly dialect?: string;
  /** With `"empty"`, the session has no prelude. */
  readonly initialState?: "prelude" | "empty";
}

/** A session for tests. All text comes with its white space collapsed. */
export interface Script {
  /** The session itself, for what the other members do not show. */
  readonly session: Session;
  /** Runs sentences and returns what the last one printed. Throws if one is refused. */
  readonly run: (source: string) => string;
  /** Runs sentences of which one must be refused, and returns the message. */
  readonly refusal: (source: string) => string;
  /** The open goals, each as `h : A, k : B |- C`. */
  readonly goals: () => string[];
  /** The tree that printers receive for a term, which is read in the first goal if there is one. */
  readonly printedTree: (term: string) => string;
}

const collapse = (text: string): string => text.replace(/\s+/g, " ").trim();

const wording = ({ level, text }: Message): string => (level === "warning" ? `Warning: ${text}` : text);

function sequent({ hypotheses, conclusion }: GoalText): string {
  const assumed = hypotheses.map(
    ({ name, type, value }) => `${name} ${value === undefined ? "" : `:= ${value} `}: ${type}`,
  );
  return collapse(`${assumed.join(", ")} |- ${conclusion}`);
}

/** Starts a session with the prelude, and runs `source` in it. */
export function startScript(source = "", options: ScriptOptions = {}): Script {
  const { plugins, dialect, initialState } = options;
  const session = new Session({ platform: nodePlatform(options), plugins, dialect, initialState });
  const run = (text: string): string => {
    let printed: readonly Message[] = [];
    for (let step = session.step({ text }); step; step = session.step({ text }, step.span.end)) {
      if (step.failure) throw new Error(formatFailure(step.failure));
      printed = step.messages;
    }
    return collapse(printed.map(wording).join("\n"));
  };
  const refusal = (text: string): string => {
    const { failure } = session.run(text);
    if (!failure) throw new Error(`This was accepted: ${text}`);
    if (failure.kind === "fault") throw new Error(formatFailure(failure));
    return collapse(failure.message);
  };
  const printedTree = (text: string): string => {
    const { state } = session;
    const scope = goalScope(new Workspace(state, { verbose: false, receive() {}, poll() {} }));
    return collapse(showRawTree(termTree(scope, elaborateTerm(scope, parseEntry(state, "constr:constr", text)))));
  };
  run(source);
  return { session, run, refusal, goals: () => session.goals().map(sequent), printedTree };
}
