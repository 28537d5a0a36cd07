import { describeKernelError, isFaultOfTerm } from "@bantam/elaborator";
import { KernelError } from "@bantam/kernel";
import { PluginFault, Refusal, type Span, type State, type Workspace } from "@bantam/kernel/host";
import { Misfit } from "@bantam/proof";
import { expectNode, parseSentence, type Sentence, type Tree } from "@bantam/syntax";
import { dialectOf, lexerOf } from "../dialect.ts";
import { expectFile } from "../files/load-path.ts";
import { decodeSource, type Source } from "../files/source.ts";
import { silent, surroundings } from "../files/surroundings.ts";
import { demandedPlugin, loadOnDemand } from "../modules/on-demand.ts";
import { Departure, failureOf, isUnexpected, LocatedFailure, positionIn } from "./failure.ts";

let running: Workspace | undefined;

/** The workspace of the command that is running, for a function of the SDK that its callers give no scope. */
export const runningWorkspace = (): Workspace | undefined => running;

/** Runs the tree of a command, as if it were a sentence inside the running one. */
export function runCommand(workspace: Workspace, tree: Tree): void {
  const node = expectNode(tree);
  const command = workspace.state.plugins.find("commands", node.name);
  if (!command) throw new Refusal(`There is no command ${node.name}. The plugin that implements it is not loaded.`);
  const { state } = workspace;
  const outer = running;
  running = workspace;
  try {
    command.run(workspace, node);
  } catch (error) {
    const owner = state.plugins.ownerOf(command) ?? "unknown";
    const isBuiltIn = state.get(surroundings).builtIn.some(({ name }) => name === owner);
    const blame = isBuiltIn
      ? ""
      : `The command ${node.name} of the plugin "${owner}" built a term that does not fit.\n`;
    if (error instanceof KernelError)
      throw new Refusal(() => (isFaultOfTerm(error) ? blame : "") + describeKernelError(workspace, error));
    if (error instanceof Misfit && !isBuiltIn) throw new Refusal(() => blame + error.message, error.span);
    if (isBuiltIn || !isUnexpected(error)) throw error;
    throw new PluginFault(owner, `the command ${node.name}`, error);
  } finally {
    running = outer;
  }
}

export function runParsed(workspace: Workspace, { text }: Source, { tree, span }: Sentence): void {
  dialectOf(workspace.state).beforeSentence?.(workspace, text.slice(span.start, span.end));
  runCommand(workspace, tree);
}

/** The extent of a sentence that could not be parsed, from where its reading began. */
export function brokenSentence(state: State, text: string, offset: number, error: unknown): Span {
  const place = error instanceof Refusal ? error.span?.start : undefined;
  const start = offset + Math.max(0, text.slice(offset).search(/\S/));
  const lexer = lexerOf(state);
  const isAtStart = place === undefined || place === lexer.readToken(text, offset).start;
  const end = isAtStart ? lexer.skipSentence(text, place ?? offset) : lexer.skipPastDot(text, place);
  return { start: Math.min(start, place ?? start), end: end ?? text.length };
}

/** Runs the sentence that starts at `offset`, and returns its extent; or `undefined` at the end of the text. */
function runSentence(workspace: Workspace, source: Source, offset: number): Span | undefined {
  let span: Span | undefined;
  try {
    const plugin = demandedPlugin(workspace.state, source.text, offset);
    if (plugin) loadOnDemand(workspace, plugin);
    const sentence = parseSentence(workspace.state, source.text, offset, undefined, workspace.poll);
    span = sentence?.span;
    workspace.poll();
    if (sentence) runParsed(workspace, source, sentence);
    return span;
  } catch (error) {
    if (error instanceof Departure && span) error.position ??= positionIn(source, span);
    span ??= brokenSentence(workspace.state, source.text, offset, error);
    throw new LocatedFailure(failureOf(error, source, span, workspace.state), error);
  }
}

/** Runs a whole text as one step. A verbose run echoes each sentence before its answers. */
export function runSource(workspace: Workspace, source: Source, verbose: boolean): void {
  for (let offset: number | undefined = 0; offset !== undefined; ) {
    const start: number = offset;
    workspace.listener.onSentence?.();
    workspace.delegate({ ...workspace.listener, verbose: verbose && !workspace.get(silent) }, (inner) => {
      const echoed = verbose
        ? source.text.slice(start, lexerOf(inner.state).skipSentence(source.text, start)).trim()
        : "";
      if (echoed) inner.say(echoed);
      offset = runSentence(inner, source, start)?.end;
    });
  }
}

export function readSource(workspace: Workspace, path: string): Source {
  const file = expectFile(workspace.state, path);
  return { file: path, text: decodeSource(workspace.get(surroundings).platform.read(file)) };
}
