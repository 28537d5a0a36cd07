import { basename, join, resolve } from "node:path";
import { Refusal } from "@bantam/kernel/host";
import { isFile } from "@bantam/project/installed";
import { nodePlatform } from "@bantam/project/platform";
import { type Outcome, type Platform, Session } from "@bantam/vernac";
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

function findResourceFile({ resourceFile, user = "" }: Settings, platform: Platform): string | undefined {
  if (resourceFile === false) return undefined;
  if (resourceFile === undefined)
    return [".coqrc.7.2", ".coqrc.7.0", ".coqrc"].map((name) => `${platform.expand(`~${user}`)}/${name}`).find(isFile);
  if (!isFile(resourceFile)) throw new Refusal(`Cannot read the resource file ${resourceFile}.`);
  return resolve(resourceFile);
}

/** Starts a session and carries out the options. After a failure, which it reports, there is no session. */
export function carryOut(settings: Settings): Session | undefined {
  const { loadPath, initialState, allowsPlugins, silent, batch, outputState } = settings;
  if (settings.reportsMemory)
    process.on("exit", () => printLine(`peak memory = ${process.resourceUsage().maxRSS} kbytes`));
  const platform = nodePlatform({ packages: packageFolders(settings.library) });
  const builtIn = settings.builtInPlugins.map((name) => {
    const plugin = platform.loadPlugin(name, ["."]);
    if (!plugin) throw new Refusal(`Cannot find the built-in plugin ${name}.`);
    return plugin;
  });
  const warnings = batch ? STDERR : STDOUT;
  const session = new Session({
    platform,
    dialect: settings.dialect,
    loadPath,
    initialState,
    plugins: [...builtIn, ...settings.plugins],
    allowsPlugins,
    silent,
    ...watchLimits(settings),
    onMessage: (message) =>
      settings.emacs && showsGoals(message)
        ? write(STDOUT, markedGoals(message.text))
        : printMessage(message, warnings),
    onFault: settings.debug ? (error) => console.error(error) : undefined,
  });
  const resourceFile = findResourceFile(settings, platform);
  const sources = [
    ...(resourceFile === undefined ? [] : [resourceFile]),
    ...settings.sources.map((path) => path.replace(/(\.v)?$/, ".v")),
  ];
  const tasks: (() => Outcome)[] = [
    ...settings.objects.map(
      ({ path, mode }) =>
        () =>
          session.require({ name: basename(path, ".vo"), file: path, mode }),
    ),
    ...sources.map((path) => () => session.load(path)),
    ...settings.compilations.map(
      ({ path, verbose }) =>
        () =>
          session.compile(path, { verbose }),
    ),
    ...(outputState === undefined ? [] : [(): Outcome => session.writeState(outputState)]),
  ];
  for (const task of tasks) {
    const { failure } = task();
    if (!failure) continue;
    printFailure(failure);
    return undefined;
  }
  return session;
}

/** The toplevel that `-image`, `-bindir` or `COQBIN` names. Without one, a program does the work itself. */
export function chosenToplevel({ image, binaries = process.env.COQBIN }: Settings): string | undefined {
  const toplevel = image ?? (binaries ? join(binaries, "coqtop") : undefined);
  if (toplevel !== undefined && !isFile(toplevel))
    throw new Refusal(`There is no toplevel ${toplevel}. Check -image, -bindir and COQBIN.`);
  return toplevel && resolve(toplevel);
}
