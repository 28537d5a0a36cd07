import { type State, Workspace } from "@bantam/kernel/host";
import { findFile, joinNames, logicalPathOf, startLoadPath } from "../files/load-path.ts";
import { chooseDialect } from "../session/choose-dialect.ts";
import { emptyState, type StartOptions } from "../session/start.ts";
import { ambiguityOf, isInstalled, moduleFiles } from "./locate.ts";

/** Finds what `Require` and `Load` would, for a tool that runs no file. Paths are absolute. */
export class Search {
  private readonly state: State;

  constructor({ platform, loadPath = [], dialect }: StartOptions) {
    const workspace = new Workspace(emptyState(), { verbose: false, receive() {}, poll() {} });
    startLoadPath(workspace, platform, loadPath, dialect && chooseDialect(platform, dialect).dialect.library);
    this.state = workspace.state;
  }

  /** The `.vo` file that a name denotes while the module `base` of a folder is compiled. */
  module(name: string, folder: string, base: string): { file: string | undefined; warning: string | undefined } {
    const library = joinNames(logicalPathOf(this.state, folder), base);
    const state = this.state.withEnvironment(this.state.environment.startLibrary(library));
    return { file: moduleFiles(state, name).next().value?.file, warning: ambiguityOf(state, name) };
  }

  file(path: string): string | undefined {
    return findFile(this.state, path);
  }

  isInstalled(path: string): boolean {
    return isInstalled(this.state, path);
  }
}
