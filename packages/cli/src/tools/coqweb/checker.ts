import { basename, dirname } from "node:path";
import type { State } from "@bantam/kernel/host";
import { nodePlatform } from "@bantam/project";
import {
  Departure,
  type GoalText,
  type Platform,
  type SentenceFailure,
  Session,
  type SessionOptions,
} from "@bantam/vernac";
import { packageFolders } from "../../installation.ts";
import { watchLimits } from "../../limits.ts";
import type { Document } from "./document.ts";

/** The goals after each sentence of a proof, by the offset of its end. */
export type Goals = ReadonlyMap<number, readonly GoalText[]>;

/** Runs files as `coqc` would, but writes nothing. */
export class Checker {
  private readonly platform: Platform = { ...nodePlatform({ packages: packageFolders() }), write() {} };
  private readonly starts = new Map<SessionOptions["initialState"], { session: Session; state: State }>();
  private readonly loadPath: SessionOptions["loadPath"];

  constructor(loadPath: SessionOptions["loadPath"]) {
    this.loadPath = loadPath;
  }

  private start(initialState: "prelude" | "empty"): Session {
    const { platform, loadPath } = this;
    const session =
      this.starts.get(initialState)?.session ??
      new Session({ platform, loadPath, initialState, silent: true, ...watchLimits({}) });
    session.state = this.starts.get(initialState)?.state ?? session.state;
    this.starts.set(initialState, { session, state: session.state });
    return session;
  }

  moduleName(file: string): string {
    const root = this.start("empty").logicalPathOf(dirname(file));
    return [root, basename(file).replace(/\.[vg]$/, "")].filter(Boolean).join(".");
  }

  /** A session at the beginning of a module. The prelude's own modules begin with nothing. */
  sessionFor({ name }: Document): Session {
    const session = this.start(name.startsWith("Coq.Init.") ? "empty" : "prelude");
    session.state = session.state.withEnvironment(session.state.environment.startLibrary(name));
    return session;
  }

  check(document: Document): { readonly goals: Goals; readonly failure?: SentenceFailure } {
    const session = this.sessionFor(document);
    const source = { file: document.file, text: document.script.text };
    const goals = new Map<number, readonly GoalText[]>();
    try {
      for (let step = session.step(source); step; step = session.step(source, step.span.end)) {
        if (step.failure) return { goals: new Map(), failure: step.failure };
        if (session.proofName !== undefined) goals.set(step.span.end, session.goals());
      }
    } catch (error) {
      if (!(error instanceof Departure)) throw error;
      const message = `${document.file} is cut short by Quit or Drop, which work only in an interactive coqtop.`;
      return { goals: new Map(), failure: { kind: "refusal", message, position: undefined } };
    }
    return { goals };
  }
}
