import { basename, join, resolve } from "node:path";
import { type Message, Refusal } from "@bantam/kernel/host";
import { isFile } from "@bantam/project/installed";
import { nodePlatform } from "@bantam/project/platform";
import { type Outcome, type Platform, type SentenceFailure, Session } from "@bantam/vernac";
import { Compiler } from "@bantam/vernac/internal";
import { helpText } from "./command-line.ts";
import { libraryFolder, packageFolders, version } from "./installation.ts";
import { watchLimits } from "./limits.ts";
import { manualOf, type Program, type Settings } from "./options.ts";
import { printFailure, printLine, printMessage, STDERR, STDOUT, write } from "./output.ts";
import { markedGoals, showsGoals } from "./toplevel/emacs.ts";

/** Proof General chooses its syntax by the number after the first "version" that `coqtop -v` prints. */
const COMPATIBILITY = "Compatible with The Coq Proof Assistant, version 7.2";

/** Answers `--help`, `--version` or `-where`, and says whether one was asked. */
export function answerQuery(program: Program, { query, library }: Settings): boolean {
  if (query === "help") printLine(helpText(manualOf(program)));
  if (query === "version") printLine(`${version()}\n${COMPATIBILITY}`);
  if (query === "where") printLine(libraryFolder(library));
  return query !== undefined;
}

function findResourceFile(
  { resourceFile, user = "" }: Settings,
  platform: Platform,
  dialect = "v7",
): string | undefined {
  // The usual file is written in V7.
  if (resourceFile === false || (resourceFile === undefined && dialect !== "v7")) return undefined;
  if (resourceFile === undefined)
    return [".coqrc.7.2", ".coqrc.7.0", ".coqrc"].map((name) => `${platform.expand(`~${user}`)}/${name}`).find(isFile);
  if (!isFile(resourceFile)) throw new Refusal(`Cannot read the resource file ${resourceFile}.`);
  return resolve(resourceFile);
}

/** Ends the work on a command line. */
class FailedOption extends Error {
  constructor(readonly failure: SentenceFailure) {
    super(failure.message);
  }
}

/** Starts a session, and loads what the options name. */
function startSession(
  settings: Settings,
  platform: Platform,
  dialect: string | undefined,
  onMessage: (message: Message) => void,
): Session {
  const { loadPath, initialState, allowsPlugins, impredicativeSet, silent, warnings, isConfined } = settings;
  const builtIn = settings.builtInPlugins.map((name) => {
    const plugin = platform.loadPlugin(name, ["."]);
    if (!plugin) throw new Refusal(`Cannot find the built-in plugin ${name}.`);
    return plugin;
  });
  const session = new Session({
    ...{ platform, dialect, loadPath, initialState, allowsPlugins, impredicativeSet, silent, warnings, onMessage },
    plugins: [...builtIn, ...settings.plugins],
    confinement: isConfined ? {} : undefined,
    ...watchLimits(isConfined ? { seconds: settings.seconds ?? 10, megabytes: settings.megabytes ?? 1024 } : settings),
    onFault: settings.debug ? (error) => console.error(error) : undefined,
  });
  const succeed = ({ failure }: Outcome): void => {
    if (failure) throw new FailedOption(failure);
  };
  for (const { path, mode } of settings.objects)
    succeed(session.require({ name: basename(path, ".vo"), file: path, mode }));
  const resourceFile = findResourceFile(settings, platform, dialect);
  if (resourceFile !== undefined) succeed(session.load(resourceFile));
  for (const path of settings.sources) succeed(session.load(path.replace(/(\.v)?$/, ".v")));
  return session;
}

/** Carries out the options, and gives the session that they leave. After a failure, which it reports, there is none. */
export function carryOut(settings: Settings): (() => Session) | undefined {
  if (settings.reportsMemory)
    process.on("exit", () => printLine(`peak memory = ${process.resourceUsage().maxRSS} kbytes`));
  const platform = nodePlatform({ packages: packageFolders(settings.library) });
  const show = (message: Message): void =>
    settings.emacs && showsGoals(message)
      ? write(STDOUT, markedGoals(message.text))
      : printMessage(message, settings.batch ? STDERR : STDOUT);
  const compiler = new Compiler(platform, show, (dialect, onMessage) =>
    startSession(settings, platform, dialect, onMessage),
  );
  // What the options load was written for one dialect, and so are the files that come after it.
  const isPrepared = typeof settings.initialState === "object" || settings.objects.length + settings.sources.length > 0;
  const { dialect = isPrepared ? "v7" : undefined, prefersToday, compilations, outputState } = settings;
  try {
    if (compilations.length === 0) compiler.session(dialect);
    for (const { path, verbose } of compilations) {
      const { failure } = compiler.compile(path, { dialect, prefersToday, verbose });
      if (failure) throw new FailedOption(failure);
    }
    const { failure } = outputState === undefined ? {} : compiler.session(dialect).writeState(outputState);
    if (failure) throw new FailedOption(failure);
  } catch (error) {
    if (!(error instanceof FailedOption)) throw error;
    printFailure(error.failure);
    return undefined;
  }
  return () => compiler.session(dialect);
}

/** The toplevel that `-image`, `-bindir` or `COQBIN` names. Without one, a program does the work itself. */
export function chosenToplevel({ image, binaries = process.env.COQBIN }: Settings): string | undefined {
  const toplevel = image ?? (binaries ? join(binaries, "coqtop") : undefined);
  if (toplevel !== undefined && !isFile(toplevel))
    throw new Refusal(`There is no toplevel ${toplevel}. Check -image, -bindir and COQBIN.`);
  return toplevel && resolve(toplevel);
}
