import { basename, dirname, extname, join, normalize, relative } from "node:path";
import { Refusal } from "@bantam/kernel/host";
import {
  helpersOf,
  inDependencyOrder,
  isFile,
  listFolder,
  nodePlatform,
  readBytes,
  readProjectFile,
  searchAhead,
} from "@bantam/project";
import { decodeSource, type LibraryFolder, type Platform } from "@bantam/vernac";
import { type Dialect, likelyDialect, type Needs, type Search } from "@bantam/vernac/internal";
import { assigning, type Manual, type Option, readOptions } from "../command-line.ts";
import { packageFolders } from "../installation.ts";
import { printLine, STDERR, STDOUT, write } from "../streams.ts";
import { makeName } from "./quoting.ts";

class Settings {
  readonly searched: string[] = [];
  readonly loadPath: (LibraryFolder & { readonly recursive: boolean })[] = [];
  readonly listed: string[] = [];
  prefersToday = false;
  library: string | undefined;
  suffix: string | undefined;
  ocaml = false;
  specifications = false;
  sorts = false;
  separator = " ";
  declarations = false;
}

const filesIn = (folder: string): string[] => (listFolder(folder)?.files ?? []).map((name) => join(folder, name));

function filesUnder(path: string): string[] {
  const folders = listFolder(path)?.folders.filter((name) => name !== "node_modules" && !name.startsWith("."));
  return folders ? [...filesIn(path), ...folders.flatMap((name) => filesUnder(join(path, name)))] : [normalize(path)];
}

function addRoot({ searched, loadPath }: Settings, folder: string, root: string, isQualified = false): void {
  searched.push(...filesUnder(folder));
  loadPath.push({ folder, root, recursive: true, isQualified });
}

export const manual: Manual<Option<Settings>> = {
  name: "coqdep",
  summary: "print the dependencies of Coq files for make",
  synopsis: "[options] FILE|FOLDER...",
  description:
    "Prints a rule for each .v file, from its Require, Load and Declare ML Module commands. A folder stands for the files under it.",
  options: [
    {
      names: ["-I"],
      operands: ["DIR"],
      help: "look for required files in DIR",
      apply({ searched, loadPath }, folder) {
        searched.push(...filesIn(folder));
        loadPath.push({ folder, root: "", recursive: false });
      },
    },
    {
      names: ["-R"],
      operands: ["DIR", "ROOT"],
      help: "look in DIR and its subfolders",
      apply: (settings, folder, root) => addRoot(settings, folder, root),
    },
    {
      names: ["-Q"],
      operands: ["DIR", "ROOT"],
      help: "likewise, as for coqc",
      apply: (settings, folder, root) => addRoot(Object.assign(settings, { prefersToday: true }), folder, root, true),
    },
    {
      names: ["-f"],
      operands: ["FILE"],
      help: "take folders and files from FILE, a _CoqProject",
      apply(settings, file) {
        const { roots, sources } = readProjectFile(file);
        for (const { folder, root, isQualified } of roots)
          addRoot(settings, relative(".", folder) || ".", root, isQualified);
        Object.assign(settings, { prefersToday: true }).listed.push(...sources.map((path) => relative(".", path)));
      },
    },
    {
      names: ["-coqlib"],
      operands: ["DIR"],
      help: "take the standard library from DIR",
      apply: (settings, folder) => (settings.library = folder),
    },
    {
      names: ["-suffix"],
      operands: ["SUFFIX"],
      help: "end the targets with SUFFIX in place of .vo",
      apply: (settings, suffix) => (settings.suffix = suffix),
    },
    {
      names: ["-sort"],
      help: "print only the files, each after those that it requires",
      apply: assigning({ sorts: true }),
    },
    {
      names: ["-0"],
      help: "with -sort, part the names by null characters, for xargs -0",
      apply: assigning({ separator: "\0" }),
    },
    { names: ["-i"], help: "also print rules for .vi files", apply: assigning({ specifications: true }) },
    { names: ["-c"], help: "also print rules for OCaml files", apply: assigning({ ocaml: true }) },
    { names: ["-D"], help: "print only the Declare ML Module commands", apply: assigning({ declarations: true }) },
    { names: ["-w"], help: "no effect: a plugin loads what it needs by itself", apply: assigning({}) },
  ],
};

const stem = (file: string): string => file.slice(0, file.length - extname(file).length);

const readText = (file: string): string => decodeSource(readBytes(file));

/** Finds among the known files the one that a module's name or a path denotes. One whose folders fit best comes first. */
function finder(known: readonly string[]): (name: string, extension: string) => string | undefined {
  return (name, extension) => {
    const path = name.includes("/") ? normalize(name) : name.replaceAll(".", "/");
    const namesakes = known.filter((file) => basename(file) === basename(path) + extension);
    const fits = (file: string): boolean =>
      `/${path}${extension}`.endsWith(`/${basename(dirname(file))}/${basename(file)}`);
    return namesakes.find(fits) ?? namesakes.at(0);
  };
}

const rule = (target: string, prerequisites: readonly string[]): string =>
  `${makeName(target)}: ${[...new Set(prerequisites)].map(makeName).join(" ")}`;

function printOcamlRules(file: string, find: ReturnType<typeof finder>): void {
  const names = [...readText(file).matchAll(/\bopen\s+([A-Z]\w*)|\b([A-Z]\w*)\./g)].map(
    ([, opened, qualifier]) => opened ?? qualifier,
  );
  const used = [basename(stem(file)), ...names.map((name) => name[0].toLowerCase() + name.slice(1))];
  const objects = (preferred: readonly (readonly [string, string])[]): string[] =>
    used.flatMap((name) => {
      const found = preferred.flatMap(([source, object]) => {
        const path = find(name, source);
        return path === undefined || (stem(path) === stem(file) && (source === ".ml" || path === file))
          ? []
          : [stem(path) + object];
      });
      return found.slice(0, 1);
    });
  const byteCode = objects([
    [".mli", ".cmi"],
    [".ml", ".cmo"],
  ]);
  if (file.endsWith(".mli")) return printLine(rule(`${stem(file)}.cmi`, [file, ...byteCode]));
  printLine(rule(`${stem(file)}.cmo`, [file, ...byteCode]));
  printLine(
    rule(`${stem(file)}.cmx`, [
      file,
      ...objects([
        [".ml", ".cmx"],
        [".mli", ".cmi"],
      ]),
    ]),
  );
}

interface Dependencies {
  readonly modules: readonly string[];
  /** The files that it loads, and its plugins. */
  readonly texts: readonly string[];
}

/** Finds what `coqc` would with the same options, were every source compiled. Failing that, it takes a file that was named. */
class Resolver {
  private readonly findNamed: ReturnType<typeof finder>;
  private readonly search: Search;
  private readonly platform: Platform;
  /** The files that were named, as they were written, by their absolute paths. */
  private readonly named: ReadonlyMap<string, string>;

  constructor(platform: Platform, dialect: Dialect, given: readonly string[], { searched, loadPath }: Settings) {
    this.platform = platform;
    this.search = searchAhead(platform, loadPath, dialect.name);
    this.findNamed = finder([...given, ...searched]);
    this.named = new Map([...searched, ...given].map((file) => [this.absolute(file), file]));
  }

  /** The source of a module that a file requires. It is `undefined` for an installed one, and for one that is missing. */
  module(name: string, file: string): string | undefined {
    const { file: compiled, warning } = this.search.module(name, dirname(this.absolute(file)), basename(stem(file)));
    if (warning) printLine(`*** Warning : in file ${file}: ${warning}`, STDERR);
    const found = compiled && this.written(compiled.slice(0, -1));
    if (found) return found;
    const named = this.findNamed(name, ".v");
    // Whoever compiles the files of a folder has it on the load path, even if coqdep is not told so.
    if (compiled) return named && !name.includes(".") && dirname(named) === dirname(file) ? named : undefined;
    if (named === undefined)
      printLine(`*** Warning : in file ${file}, the file ${name}.v is required and has not been found !`, STDERR);
    return named;
  }

  text(name: string, extensions: readonly string[]): string | undefined {
    const base = extensions.includes(extname(name)) ? stem(name) : name;
    const found = extensions.flatMap((extension) => this.search.file(base + extension) ?? []).at(0);
    const named = extensions.flatMap((extension) => this.findNamed(base, extension) ?? []).at(0);
    return (found && this.written(found)) ?? named;
  }

  private absolute(path: string): string {
    return this.platform.resolve(this.platform.workingFolder, path);
  }

  private written(path: string): string | undefined {
    const named = this.named.get(this.absolute(path));
    return named ?? (this.search.isInstalled(path) ? undefined : relative(this.platform.workingFolder, path));
  }
}

const needsOf = (file: string, { needs }: Dialect): Needs =>
  needs?.(readText(file)) ?? { modules: [], loads: [], plugins: [] };

function dependenciesOf(file: string, dialect: Dialect, resolver: Resolver): Dependencies {
  const modules: string[] = [];
  const texts = new Set([file]);
  for (const text of texts) {
    if (!text.endsWith(".v")) continue;
    const needs = needsOf(text, dialect);
    modules.push(...needs.modules.flatMap((name) => resolver.module(name, file) ?? []));
    for (const name of needs.loads) texts.add(resolver.text(name, [".v"]) ?? file);
    for (const plugin of needs.plugins.flatMap((name) => resolver.text(name, [".js", ".mjs", ".cjs"]) ?? [])) {
      texts.add(plugin);
      for (const helper of helpersOf(plugin)) texts.add(relative(".", helper));
    }
  }
  return { modules: modules.filter((module) => module !== file), texts: [...texts].slice(1) };
}

export function main(words: readonly string[]): number {
  const settings = new Settings();
  const paths = [...readOptions(manual, settings, words), ...settings.listed];
  if (paths.length === 0) throw new Refusal('coqdep needs a file or a folder. See "coqdep --help".');
  // A pattern that matched nothing reaches us as it was written, and means no file.
  const missing = paths.find((path) => !path.includes("*") && !isFile(path) && !listFolder(path));
  if (missing !== undefined) throw new Refusal(`There is no file ${missing}.`);
  // As in Coq 7.2, the last file given is the first one printed.
  const given = paths.flatMap(filesUnder).filter(isFile).reverse();
  const sources = given.filter((file) => file.endsWith(".v"));
  const platform = nodePlatform({ packages: packageFolders(settings.library) });
  const dialectOf = (file: string): Dialect => likelyDialect(platform, readText(file), settings);
  if (settings.declarations) return printDeclarations(sources, dialectOf);
  const resolvers = new Map<Dialect, Resolver>();
  const dependencies = new Map<string, Dependencies>();
  for (const file of sources) {
    const dialect = dialectOf(file);
    const resolver = resolvers.get(dialect) ?? new Resolver(platform, dialect, given, settings);
    resolvers.set(dialect, resolver);
    dependencies.set(file, dependenciesOf(file, dialect, resolver));
  }
  const ordered = inDependencyOrder(
    sources,
    (file) => dependencies.get(file)?.modules.filter((other) => dependencies.has(other)) ?? [],
    stem,
  );
  const { suffix = ".vo" } = settings;
  if (settings.sorts)
    write(
      STDOUT,
      ordered
        .map((file) => stem(file) + suffix + settings.separator)
        .join("")
        .replace(/ $/, "\n"),
    );
  else {
    if (settings.ocaml)
      for (const file of given.filter((each) => /\.mli?$/.test(each)))
        printOcamlRules(file, finder([...given, ...settings.searched]));
    for (const [file, { modules, texts }] of dependencies) {
      const prerequisites = [file, ...modules.map((module) => stem(module) + suffix), ...texts];
      for (const target of settings.specifications ? [suffix, settings.suffix ?? ".vi"] : [suffix])
        printLine(rule(stem(file) + target, prerequisites));
    }
  }
  return 0;
}

function printDeclarations(sources: readonly string[], dialectOf: (file: string) => Dialect): number {
  for (const file of sources) {
    const { plugins } = needsOf(file, dialectOf(file));
    if (plugins.length > 0)
      printLine(`\n*** In file ${file}: \nDeclare ML Module ${plugins.map((name) => `"${name}"`).join(" ")}.`);
  }
  return 0;
}
