import { definePlugin, defineSlot, Refusal, type Workspace } from "@bantam/kernel/host";
import { childAt, expectString, type Node } from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { expectFile } from "../files/load-path.ts";
import { asHost, pathArgument, surroundings, withExtension } from "../files/surroundings.ts";
import { Departure, LocatedFailure } from "./failure.ts";
import { readSource, runCommand, runSource } from "./interpret.ts";

const filesBeingLoaded = defineSlot<readonly string[]>("files being loaded", []);

/** In a confined session, only its host may call this. */
export function loadFile(workspace: Workspace, path: string, verbose: boolean): void {
  const file = asHost(workspace, () => expectFile(workspace.state, path));
  const outer = workspace.get(filesBeingLoaded);
  if (outer.includes(file))
    throw new Refusal(`${path} loads itself: ${[...outer.slice(outer.indexOf(file)), file].join(" -> ")}`);
  workspace.set(filesBeingLoaded, [...outer, file]);
  runSource(
    workspace,
    asHost(workspace, () => readSource(workspace, path)),
    verbose,
  );
  workspace.set(filesBeingLoaded, outer);
}

/** Runs files that must be checked to their end. */
export function toTheEnd(run: () => void): void {
  try {
    run();
  } catch (error) {
    if (!(error instanceof Departure)) throw error;
    const word = error.reason === "quit" ? "Quit" : "Drop";
    const message = `${word} works only in an interactive coqtop. Here it would leave the rest unchecked, so remove it.`;
    throw new LocatedFailure({ kind: "refusal", message, position: error.position }, error);
  }
}

function load(workspace: Workspace, node: Node): void {
  if (workspace.get(surroundings).host) throw new Refusal("This session is confined, so it cannot load a file.");
  loadFile(
    workspace,
    withExtension(pathArgument(workspace.state, childAt(node, 1)), ".v"),
    expectString(childAt(node, 0)) === "Verbose",
  );
}

function time(workspace: Workspace, node: Node): void {
  const start = Date.now();
  runCommand(workspace, childAt(node, 0));
  workspace.say(`Finished transaction in ${(Date.now() - start) / 1000} secs`);
}

const departure = (name: string, reason: Departure["reason"]): CommandDefinition => ({
  name,
  run(workspace) {
    const { host, allowsPlugins } = workspace.get(surroundings);
    if (reason === "drop" && (host || !allowsPlugins))
      throw new Refusal(
        `Drop would run JavaScript, which ${host ? "a confined session" : "the option -notactics"} forbids.`,
      );
    throw new Departure(reason);
  },
});

const controlCommands: readonly CommandDefinition[] = [
  { name: "LoadFile", run: load },
  { name: "Time", run: time },
  { name: "VernacList", run: (workspace, { children }) => children.forEach((child) => runCommand(workspace, child)) },
  { name: "NOP", run() {} },
  { name: "Comments", run() {} },
  departure("QUIT", "quit"),
  departure("DROP", "drop"),
];

export const controlPlugin = definePlugin({
  name: "control",
  apply: ({ hooks }) => hooks.commands.tap("control", (commands) => commands.add(...controlCommands)),
});
