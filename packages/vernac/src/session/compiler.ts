import type { Message } from "@bantam/kernel/host";
import type { Platform } from "../files/platform.ts";
import { decodeSource } from "../files/source.ts";
import { withExtension } from "../files/surroundings.ts";
import { chooseDialect } from "./choose-dialect.ts";
import type { Compilation, Session } from "./session.ts";
import { type DialectFlags, inItsDialect } from "./tell-dialect.ts";

type Show = (message: Message) => void;

interface CompilerOptions extends DialectFlags {
  readonly verbose?: boolean;
  readonly write?: boolean;
}

/** Compiles each file in its own dialect, with one session for each. A guess that was wrong shows no message. */
export class Compiler {
  private readonly sessions = new Map<string, Session>();
  private isMuted = false;

  constructor(
    private readonly platform: Platform,
    private readonly show: Show,
    private readonly start: (dialect: string, onMessage: Show) => Session,
  ) {}

  session(dialect = chooseDialect(this.platform).dialect.name): Session {
    const session = this.sessions.get(dialect) ?? this.start(dialect, (message) => this.isMuted || this.show(message));
    this.sessions.set(dialect, session);
    return session;
  }

  /** The result also lists the dialects that were tried. */
  compile(path: string, options: CompilerOptions): Compilation & { readonly dialects: readonly string[] } {
    const { platform } = this;
    const dialects: string[] = [];
    const attempt = (dialect: string, isSure: boolean): Compilation & { readonly wasShown: boolean } => {
      const session = this.session(dialect);
      dialects.push(dialect);
      this.isMuted = !isSure;
      try {
        return { ...session.compile(path, options), wasShown: isSure };
      } finally {
        this.isMuted = false;
      }
    };
    const file = platform.resolve(platform.workingFolder, withExtension(path, ".v"));
    const result =
      options.dialect === undefined && platform.isFile(file)
        ? inItsDialect(platform, decodeSource(platform.read(file)), options.prefersToday, attempt)
        : attempt(options.dialect ?? chooseDialect(platform).dialect.name, true);
    if (!result.wasShown) for (const message of result.messages) this.show(message);
    return { ...result, dialects };
  }
}
