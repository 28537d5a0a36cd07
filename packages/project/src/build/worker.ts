import { Refusal } from "@bantam/kernel/host";
import { type LibraryFolder, type Outcome, Session } from "@bantam/vernac";
import { nodePlatform, type PlatformOptions } from "../platform.ts";

export interface Job {
  readonly file: string;
  readonly platform: PlatformOptions;
  readonly roots: readonly LibraryFolder[];
  readonly initialState: "prelude" | "empty";
}

/** A worker serves one build, so the initial state is all that tells two of its sessions apart. */
const sessions = new Map<Job["initialState"], Session>();

export default function compile({ file, platform, roots, initialState }: Job): Outcome {
  try {
    const loadPath = roots.map((root) => ({ ...root, recursive: true }));
    const session =
      sessions.get(initialState) ??
      new Session({ platform: nodePlatform(platform), loadPath, initialState, silent: true });
    sessions.set(initialState, session);
    const { messages, failure } = session.compile(file);
    return { messages, failure };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { messages: [], failure: { kind: "refusal", message: error.message, position: undefined } };
  }
}
