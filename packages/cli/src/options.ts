import { Refusal } from "@bantam/kernel/host";
import type { SessionOptions } from "@bantam/vernac";
import { assigning, type Manual, type Option, readOptions } from "./command-line.ts";
import { positiveNumber } from "./limits.ts";

export type Program = "coqc" | "coqtop";

/** What a command line of `coqc` or `coqtop` asks for. */
export class Settings {
  readonly loadPath: { folder: string; root: string; recursive: boolean; isQualified?: boolean }[] = [];
  readonly plugins: string[] = [];
  readonly builtInPlugins: string[] = [];
  readonly objects: { path: string; mode: "read" | "import" }[] = [];
  readonly sources: string[] = [];
  readonly compilations: { path: string; verbose: boolean }[] = [];
  readonly files: string[] = [];
  /** The words that coqc passes on when it runs another toplevel. */
  readonly shared: string[] = [];
  initialState: SessionOptions["initialState"] = "prelude";
  /** `undefined` lets each file tell. */
  dialect: string | undefined;
  outputState: string | undefined;
  /** `undefined` is the usual one, in the home folder. */
  resourceFile: string | false | undefined;
  user: string | undefined;
  library: string | undefined;
  image: string | undefined;
  binaries: string | undefined;
  query: "help" | "version" | "where" | undefined;
  seconds: number | undefined;
  megabytes: number | undefined;
  /** What `Set Warnings` would be told. */
  readonly warnings: string[] = [];
  impredicativeSet = false;
  /** Whether an option was given that only today's Coq has. */
  prefersToday = false;
  allowsPlugins = true;
  isConfined = false;
  batch = false;
  silent = false;
  verbose = false;
  emacs = false;
  numbered = false;
  debug = false;
  reportsMemory = false;
}

type ToplevelOption = Option<Settings> & { readonly only?: Program };

const set = assigning<Settings>;

function compilation(verbose: boolean): ToplevelOption["apply"] {
  return (settings, path) => Object.assign(settings, { batch: true }).compilations.push({ path, verbose });
}

const OPTIONS: readonly ToplevelOption[] = [
  {
    names: ["-I", "-include"],
    operands: ["DIR"],
    help: "search DIR for modules and plugins",
    apply: ({ loadPath }, folder) => loadPath.push({ folder, root: "", recursive: false }),
  },
  {
    names: ["-R"],
    operands: ["DIR", "ROOT"],
    help: "search DIR and its subfolders, under the logical path ROOT",
    apply: ({ loadPath }, folder, root) => loadPath.push({ folder, root, recursive: true }),
  },
  {
    names: ["-Q"],
    operands: ["DIR", "ROOT"],
    help: "likewise, for modules that are required by their full names, or with From ROOT",
    apply: (settings, folder, root) =>
      Object.assign(settings, { prefersToday: true }).loadPath.push({
        folder,
        root,
        recursive: true,
        isQualified: true,
      }),
  },
  { names: ["-v7"], help: "read the syntax of Coq 7.2", apply: set({ dialect: "v7" }) },
  { names: ["-v8"], help: "read today's syntax", apply: set({ dialect: "v8" }) },
  {
    names: ["-impredicative-set"],
    help: "make Set impredicative, as it is in V7",
    apply: set({ impredicativeSet: true, prefersToday: true }),
  },
  {
    names: ["-w"],
    operands: ["WARNINGS"],
    help: "turn warnings on or off, as Set Warnings does in today's syntax",
    apply: (settings, names) => Object.assign(settings, { prefersToday: true }).warnings.push(names),
  },
  {
    names: ["-is", "-inputstate"],
    operands: ["FILE"],
    help: "start from the state saved in FILE.coq",
    apply: (settings, file) => (settings.initialState = { file }),
  },
  {
    names: ["-nois", "-noinit"],
    help: "start from the empty state, without the prelude",
    apply: set({ initialState: "empty" }),
  },
  {
    names: ["-outputstate"],
    operands: ["FILE"],
    help: "save the state in FILE.coq once the options are carried out",
    apply: (settings, file) => (settings.outputState = file),
  },
  {
    names: ["-load-ml-source", "-load-ml-object"],
    operands: ["FILE"],
    help: "load a JavaScript plugin",
    apply: ({ plugins }, file) => plugins.push(file),
  },
  {
    names: ["-built-in"],
    operands: ["PLUGIN"],
    help: "make a plugin part of the initial state, as coqmktop does",
    apply: ({ builtInPlugins }, name) => builtInPlugins.push(name),
  },
  {
    names: ["-notactics"],
    help: "forbid loading plugins, since that runs their code",
    apply: set({ allowsPlugins: false }),
  },
  {
    names: ["-confined", "--confined"],
    help: "distrust the script: it may only require modules and load installed plugins, within limits on time and memory",
    apply: set({ isConfined: true }),
  },
  {
    names: ["-load-vernac-source", "-l"],
    operands: ["FILE"],
    help: "run FILE.v, as Load does",
    apply: ({ sources }, file) => sources.push(file),
  },
  {
    names: ["-load-vernac-object"],
    operands: ["FILE"],
    help: "read FILE.vo, as Read Module does",
    apply: ({ objects }, path) => objects.push({ path, mode: "read" }),
  },
  {
    names: ["-require"],
    operands: ["FILE"],
    help: "read and import FILE.vo, as Require does",
    apply: ({ objects }, path) => objects.push({ path, mode: "import" }),
  },
  {
    names: ["-compile"],
    operands: ["FILE"],
    only: "coqtop",
    help: "compile FILE.v, then exit",
    apply: compilation(false),
  },
  {
    names: ["-compile-verbose"],
    operands: ["FILE"],
    only: "coqtop",
    help: "likewise, showing each sentence and its answer",
    apply: compilation(true),
  },
  {
    names: ["-verbose", "--verbose"],
    only: "coqc",
    help: "show each sentence and its answer",
    apply: set({ verbose: true }),
  },
  { names: ["-batch"], help: "exit once the options are carried out", apply: set({ batch: true }) },
  { names: ["-silent", "-quiet"], help: "do not report progress or show goals", apply: set({ silent: true }) },
  { names: ["-q", "-boot"], help: "skip the resource file", apply: set({ resourceFile: false }) },
  {
    names: ["-init-file"],
    operands: ["FILE"],
    help: "take FILE as the resource file",
    apply: (settings, file) => (settings.resourceFile = settings.resourceFile === false ? false : file),
  },
  {
    names: ["-user"],
    operands: ["NAME"],
    help: "take the resource file of the user NAME",
    apply: (settings, user) => (settings.user = user),
  },
  {
    names: ["-libdir"],
    operands: ["DIR"],
    help: "take the standard library from DIR, as COQLIB does",
    apply: (settings, folder) => (settings.library = folder),
  },
  {
    names: ["-bindir"],
    operands: ["DIR"],
    help: "have coqc run the coqtop in DIR, as COQBIN does",
    apply: (settings, folder) => (settings.binaries = folder),
  },
  {
    names: ["-image"],
    operands: ["FILE"],
    help: "have coqc run the toplevel FILE",
    apply: (settings, file) => (settings.image = file),
  },
  {
    names: ["--timeout", "-timeout"],
    operands: ["SECONDS"],
    help: "end a sentence that runs longer",
    apply: (settings, text) => (settings.seconds = positiveNumber("--timeout", text)),
  },
  {
    names: ["--memory", "-memory"],
    operands: ["MEGABYTES"],
    help: "end a sentence that takes the heap past this size",
    apply: (settings, text) => (settings.megabytes = positiveNumber("--memory", text)),
  },
  { names: ["-emacs"], help: "mark the prompt for Proof General", apply: set({ emacs: true }) },
  {
    names: ["-numbered"],
    only: "coqtop",
    help: "number the states in the prompt, and let the line BackTo N. return to one",
    apply: set({ numbered: true }),
  },
  { names: ["-debug"], help: "show where an internal fault arose", apply: set({ debug: true }) },
  { names: ["-m"], help: "report the peak use of memory on exit", apply: set({ reportsMemory: true }) },
  {
    names: ["-opt", "-byte", "-full", "-db", "-i", "-t", "-src", "-noglob", "-no-glob"],
    help: "accepted for Coq's Makefiles; no effect",
    apply: set({}),
  },
  { names: ["-native-compiler", "-color"], operands: ["CHOICE"], help: "likewise", apply: set({}) },
  { names: ["-where"], help: "print the folder of the standard library", apply: set({ query: "where" }) },
  { names: ["-v", "--version"], help: "print the version", apply: set({ query: "version" }) },
  { names: ["-h", "--help", "-help", "-H", "-?"], help: "print this help", apply: set({ query: "help" }) },
];

const TEXTS = {
  coqc: {
    summary: "check and compile Coq files",
    synopsis: "[options] FILE.v...",
    description:
      "Checks each file, and writes FILE.vo beside it. A file may be in today's syntax or in that of Coq 7.2.",
  },
  coqtop: {
    summary: "the interactive toplevel of Bantam",
    synopsis: "[options]",
    description: "Reads sentences from the standard input, and answers each.",
  },
} as const;

function recorded(option: ToplevelOption): ToplevelOption {
  const apply: ToplevelOption["apply"] = (settings, ...operands) => {
    settings.shared.push(option.names[0], ...operands);
    return option.apply(settings, ...operands);
  };
  return option.only ? option : { ...option, apply };
}

export function manualOf(name: Program): Manual<ToplevelOption> {
  return { name, ...TEXTS[name], options: OPTIONS.filter(({ only = name }) => only === name).map(recorded) };
}

export function parseCommandLine(program: Program, commandLine: readonly string[]): Settings {
  const settings = new Settings();
  settings.files.push(...readOptions(manualOf(program), settings, commandLine));
  const [file] = settings.files;
  if (program === "coqtop" && file !== undefined) {
    throw new Refusal(
      `coqtop takes no file. To run ${file}, use "coqtop -load-vernac-source ${file}" or "coqc ${file}".`,
    );
  }
  return settings;
}
