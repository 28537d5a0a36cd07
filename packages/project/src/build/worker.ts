import { Refusal } from "@bantam/kernel/host";
import { type LibraryFolder, type Outcome, type Platform, Session } from "@bantam/vernac";
import { Compiler } from "@bantam/vernac/internal";
import { watchLimits } from "../limits.ts";
import { nodePlatform, type PlatformOptions } from "../platform.ts";
import { type Fact, pluginDigests, type Trace } from "./facts.ts";
import type { CompilerFlags } from "./project-file.ts";
import { type Leftovers, Tracer } from "./tracer.ts";

export interface Job {
  readonly file: string;
  readonly platform: PlatformOptions;
  readonly roots: readonly LibraryFolder[];
  readonly flags: CompilerFlags;
  readonly initialState: "prelude" | "empty";
  readonly leftovers: Leftovers;
}

export interface JobResult extends Outcome, Trace {
  /** What was learnt in making the initial state. */
  readonly initialFacts: readonly Fact[];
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

// A worker that ended would tell of no position, whereas an exception names the sentence and the plugin.
process.exit = (): never => {
  throw new Error("it called process.exit");
};

interface Workshop {
  readonly compiler: Compiler;
  readonly tracer: Tracer;
  /** What was learnt in starting each of the compiler's sessions. */
  readonly initialFacts: Map<string, readonly Fact[]>;
}

/** A worker serves one build, so the initial state is all that tells two of its compilers apart. */
const workshops = new Map<Job["initialState"], Workshop>();

function startWorkshop({ platform, roots, flags, initialState }: Job): Workshop {
  const tracer = new Tracer(keepingModules(nodePlatform(platform)), pluginDigests(platform.packages));
  const loadPath = roots.map((root) => ({ ...root, recursive: true }));
  const initialFacts = new Map<string, readonly Fact[]>();
  const options = { ...flags, platform: tracer.platform, loadPath, initialState, silent: true, ...watchLimits({}) };
  const start = (dialect: string): Session => {
    const [session, facts] = tracer.apart(() => new Session({ ...options, dialect }));
    initialFacts.set(dialect, facts);
    return session;
  };
  return { compiler: new Compiler(tracer.platform, () => {}, start), tracer, initialFacts };
}

export default function compile(job: Job): JobResult {
  try {
    const workshop = workshops.get(job.initialState) ?? startWorkshop(job);
    workshops.set(job.initialState, workshop);
    const { compiler, tracer, initialFacts } = workshop;
    tracer.begin(job.leftovers);
    const { messages, failure, dialects } = compiler.compile(job.file, job.flags);
    const initial = dialects.flatMap((dialect) => initialFacts.get(dialect) ?? []);
    return { messages, failure, initialFacts: initial, ...tracer.trace() };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const failure = { kind: "refusal", message: error.message, position: undefined } as const;
    return { messages: [], failure, initialFacts: [], facts: [], outputs: new Map() };
  }
}
