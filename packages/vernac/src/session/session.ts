import {
  haveSameObjects,
  type Message,
  PluginFault,
  Refusal,
  type Span,
  type State,
  Workspace,
} from "@bantam/kernel/host";
import { parseSentence, type Sentence, SyntaxRefusal } from "@bantam/syntax";
import { logicalPathOf } from "../files/load-path.ts";
import type { Source } from "../files/source.ts";
import { asHost, resolvePath, silent } from "../files/surroundings.ts";
import { demandedPlugin, loadOnDemand } from "../modules/on-demand.ts";
import { loadedModules } from "../modules/registry.ts";
import { type Requirement, requireModule } from "../modules/require.ts";
import { currentProofName } from "../proofs/desk.ts";
import { previousStep } from "../state/history.ts";
import { writeState } from "../state/saved-states.ts";
import { assumedBy, compileFile, type Declared, declaredIn } from "./compile.ts";
import { loadFile, toTheEnd } from "./control.ts";
import { type Failure, failureOf } from "./failure.ts";
import { describeGoals, type GoalText } from "./goals.ts";
import { brokenSentence, runParsed } from "./interpret.ts";
import { emptyState, initialise, type StartOptions } from "./start.ts";

export interface SessionOptions extends StartOptions {
  /** Receives each message as soon as it is produced. */
  readonly onMessage?: ((message: Message) => void) | undefined;
  /** Called before each sentence, also of a file that is loaded or compiled. */
  readonly onSentence?: (() => void) | undefined;
  /** Called when `Compute` is about to run code that it has generated, for a host that tunes its engine. */
  readonly onGeneratedCode?: (() => void) | undefined;
  /** Called in every long loop. To stop the running sentence, it throws an `Interruption`. */
  readonly poll?: (() => void) | undefined;
  /** Receives what was thrown when a sentence ends in a fault of Bantam or of a plugin. */
  readonly onFault?: ((error: unknown) => void) | undefined;
  /** When true, progress is not reported, as after `Set Silent`. */
  readonly silent?: boolean | undefined;
}

export interface Outcome {
  readonly messages: readonly Message[];
  readonly failure: Failure | undefined;
}

export interface Compilation extends Outcome {
  readonly declared: readonly Declared[];
  /** The axioms and variables of the file, and those of other modules that anything in it rests on. */
  readonly assumptions: () => readonly Declared[];
}

export interface Step extends Outcome {
  readonly span: Span;
  /** Whether the sentence failed only because the text ends too soon. */
  readonly incomplete: boolean;
}

/** A development in progress. Whatever fails leaves it as it was. */
export class Session {
  /** An immutable value: assign an earlier one to go back to it. */
  state: State;
  private readonly options: SessionOptions;

  /** Throws a `Refusal` if the initial state cannot be loaded. */
  constructor(options: SessionOptions) {
    this.options = options;
    this.state = emptyState().set(silent, options.silent ?? false);
    const { failure } = this.perform((workspace) => initialise(workspace, options));
    if (failure) throw new Refusal(failure.message);
    this.state = this.state.set(previousStep, undefined);
  }

  /** The name of the proof in progress. */
  get proofName(): string | undefined {
    return currentProofName(this.state);
  }

  /** The logical path that the load path gives to a folder, or "". */
  logicalPathOf(folder: string): string {
    return logicalPathOf(this.state, resolvePath(this.state, folder));
  }

  /** The `.vo` file of a loaded module, by its full name. */
  fileOfModule(name: string): string | undefined {
    return this.state.get(loadedModules).get(name)?.file;
  }

  goals(): GoalText[] {
    this.options.onSentence?.();
    return describeGoals(this.workspace([]));
  }

  /** Runs the first sentence from `offset`. Returns `undefined` when only blanks and comments remain. */
  step(source: Source, offset = 0): Step | undefined {
    let sentence: Sentence | undefined;
    let state: State;
    this.options.onSentence?.();
    try {
      state = this.stateFor(source, offset);
      sentence = parseSentence(state, source.text, offset, undefined, this.options.poll);
    } catch (error) {
      const span = brokenSentence(this.state, source.text, offset, error);
      return {
        messages: [],
        failure: failureOf(error, source, span, this.state),
        span,
        incomplete: error instanceof SyntaxRefusal && error.incomplete,
      };
    }
    if (!sentence) return undefined;
    const { tree, span } = sentence;
    const { messages, failure } = this.perform(
      (workspace) => runParsed(workspace, source, { tree, span }),
      source,
      span,
      state,
    );
    return { messages, failure, span, incomplete: false };
  }

  /** Runs sentences up to the first that fails. Those before it keep their effect. */
  run(text: string, file?: string): Outcome {
    const messages: Message[] = [];
    for (let step = this.step({ text, file }); step; step = this.step({ text, file }, step.span.end)) {
      messages.push(...step.messages);
      if (step.failure) return { messages, failure: step.failure };
    }
    return { messages, failure: undefined };
  }

  /** Runs a file of the load path, as `Load` does. It fails if it ends early, by `Quit` or `Drop`. */
  load(path: string): Outcome {
    return this.perform((workspace) => toTheEnd(() => loadFile(workspace, path, false)));
  }

  require(requirement: Requirement): Outcome {
    return this.perform((workspace) => asHost(workspace, () => requireModule(workspace, requirement)));
  }

  writeState(path: string): Outcome {
    return this.perform((workspace) => asHost(workspace, () => writeState(workspace, path)));
  }

  /** Checks a `.v` file from the current state, which stays as it is, and writes the `.vo` beside it unless told not to. */
  compile(path: string, options: { readonly verbose?: boolean; readonly write?: boolean } = {}): Compilation {
    const before = this.state;
    const outcome = this.perform((workspace) => toTheEnd(() => compileFile(workspace, path, options)));
    const after = this.workspace([]);
    this.state = before;
    const isDone = !outcome.failure;
    return {
      ...outcome,
      declared: isDone ? declaredIn(after) : [],
      assumptions: () => (isDone ? assumedBy(after) : []),
    };
  }

  /** The state in which a sentence is read: the current one, with the plugin that its first words call for. */
  private stateFor({ text }: Source, offset: number): State {
    const plugin = demandedPlugin(this.state, text, offset);
    if (!plugin) return this.state;
    const workspace = this.workspace([]);
    loadOnDemand(workspace, plugin);
    return workspace.finish();
  }

  private workspace(messages: Message[], state = this.state): Workspace {
    const { onMessage, onSentence, onGeneratedCode, poll = (): void => {} } = this.options;
    const receive = (message: Message): void => {
      messages.push(message);
      onMessage?.(message);
    };
    return new Workspace(state, { verbose: !state.get(silent), receive, onSentence, onGeneratedCode, poll });
  }

  private perform(action: (workspace: Workspace) => void, source?: Source, span?: Span, before = this.state): Outcome {
    const messages: Message[] = [];
    const workspace = this.workspace(messages, before);
    this.options.onSentence?.();
    try {
      action(workspace);
    } catch (error) {
      const failure = failureOf(error, source, span, before);
      if (failure.kind === "fault" || error instanceof PluginFault) this.options.onFault?.(error);
      return { messages, failure };
    }
    const after = workspace.finish();
    const wentBack = after.get(previousStep) !== before.get(previousStep);
    this.state = wentBack || haveSameObjects(before, after) ? after : after.set(previousStep, before);
    return { messages, failure: undefined };
  }
}
