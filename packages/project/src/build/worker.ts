import { Refusal } from "@bantam/kernel/host";
import { type LibraryFolder, type Outcome, type Platform, Session } from "@bantam/vernac";
import { nodePlatform, type PlatformOptions } from "../platform.ts";

export interface Job {
  readonly file: string;
  readonly platform: PlatformOptions;
  readonly roots: readonly LibraryFolder[];
  readonly initialState: "prelude" | "empty";
}

const MOST_KEPT_BYTES = 32 * 2 ** 20;

/** Gives the same array for a `.vo` file that has not changed, so that many files require it and one decodes it. */
function keepingModules(platform: Platform): Platform {
  const kept = new Map<string, Uint8Array>();
  let size = 0;
  function read(file: string): Uint8Array {
    const bytes = platform.read(file);
    const earlier = kept.get(file);
    if (earlier && Buffer.compare(earlier, bytes) === 0) return earlier;
    if (!file.endsWith(".vo")) return bytes;
    size += bytes.length;
    if (size > MOST_KEPT_BYTES) {
      kept.clear();
      size = bytes.length;
    }
    kept.set(file, bytes);
    return bytes;
  }
  return { ...platform, read };
}

/** A worker serves one build, so the initial state is all that tells two of its sessions apart. */
const sessions = new Map<Job["initialState"], Session>();

export default function compile({ file, platform, roots, initialState }: Job): Outcome {
  try {
    const loadPath = roots.map((root) => ({ ...root, recursive: true }));
    const session =
      sessions.get(initialState) ??
      new Session({ platform: keepingModules(nodePlatform(platform)), loadPath, initialState, silent: true });
    sessions.set(initialState, session);
    const { messages, failure } = session.compile(file);
    return { messages, failure };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { messages: [], failure: { kind: "refusal", message: error.message, position: undefined } };
  }
}
