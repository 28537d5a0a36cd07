// The files of a site, from a development that has been built.
import { join, relative, sep } from "node:path";
import { Refusal } from "@bantam/kernel/host";
import { findPackages, flagsOf, isFile, listFolder, nodePlatform, readBytes } from "@bantam/project";
import { decodeSource, type LibraryFolder } from "@bantam/vernac";
import { likelyDialect } from "@bantam/vernac/internal";
import { COURSE_STYLE, ELEMENT_SCRIPT, PLUGIN_LIST, WEB_FOLDER } from "../installation.ts";
import type { Catalogue } from "../parts/catalogue.ts";
import { digestOf, moduleIn, type PlacedFolder, publishLibrary } from "../site/library.ts";
import { chapterBody } from "./chapter.ts";
import { type Chapter, chapterPage, contentsPage } from "./templates.ts";

export interface BuiltProject {
  readonly folder: string;
  readonly roots: readonly LibraryFolder[];
  readonly packages: readonly string[];
  readonly title: string;
  /** The absolute paths of the chapters, in the order of reading. */
  readonly sources: readonly string[];
}

const readText = (file: string): string => decodeSource(readBytes(file));

/** The dialect whose prelude a compiled source stands on. Its text may show no sign of it, or a misleading one. */
function compiledDialect(source: string, libraries: readonly LibraryFolder[]): string | undefined {
  const first = isFile(`${source}o`) ? moduleIn(readBytes(`${source}o`))?.requires.at(0) : undefined;
  const home = libraries.find(({ folder, root }) => {
    const file = `${join(folder, ...(first?.name.slice(root.length).split(".") ?? []))}.vo`;
    return isFile(file) && moduleIn(readBytes(file))?.digest === first?.digest;
  });
  return home && (home.dialect ?? "v7");
}

/** Of two folders that hold a source, the later names it. */
function placeOf(source: string, folders: readonly PlacedFolder[]): string[] {
  const home = folders.findLast(({ folder }) => source.startsWith(join(folder, sep))) ?? folders[0];
  return [home.place, ...relative(home.folder, source).split(sep)];
}

function readChapters(project: BuiltProject, folders: readonly PlacedFolder[]): Chapter[] {
  const platform = nodePlatform({ packages: project.packages, workingFolder: project.folder });
  const flags = flagsOf(project.folder, project.roots);
  // Some hosts and disks do not tell capitals from small letters.
  const pages = new Set(["index"]);
  return project.sources.map((source) => {
    const text = readText(source);
    const compiled = compiledDialect(source, platform.libraries());
    const dialect = likelyDialect(platform, text, { ...flags, dialect: compiled ?? flags.dialect });
    const place = placeOf(source, folders);
    const name = place.slice(1).join(".").slice(0, -".v".length);
    let stem = name;
    for (let count = 2; pages.has(stem.toLowerCase()); count++) stem = `${name}-${count}`;
    pages.add(stem.toLowerCase());
    const body = chapterBody({ lexer: dialect.syntax.lexer, words: dialect.words ?? new Map() }, text);
    return { ...body, name, page: `${stem}.html`, dialect: dialect.name, path: place.join("/") };
  });
}

/** The checker and its plugins, but not the libraries that come with them. */
function checkerScripts(): [string, Uint8Array][] {
  const scripts = listFolder(join(WEB_FOLDER, "assets"))?.files.filter((name) => name.endsWith(".js"));
  if (!scripts) throw new Refusal(`${WEB_FOLDER} is missing. Install or build @bantam/pages again.`);
  return scripts.map((name) => [`assets/${name}`, readBytes(join(WEB_FOLDER, "assets", name))]);
}

/** By their paths in the site, with the pages last. */
export function siteFiles(project: BuiltProject): Map<string, Uint8Array | string> {
  const files = new Map<string, Uint8Array | string>(checkerScripts());
  const folders = project.roots.map((root, at) => ({ ...root, place: `/project/${at}` }));
  const chapters = readChapters(project, folders);
  const { impredicativeSet, warnings } = flagsOf(project.folder, project.roots);
  const plugins = JSON.parse(readText(join(WEB_FOLDER, PLUGIN_LIST))) as Catalogue["plugins"];
  const library = publishLibrary(findPackages(project.packages), plugins, {
    folders,
    dialects: new Set(chapters.map(({ dialect }) => dialect)),
    sources: project.sources.some((source) => /\bLoad\s/.test(readText(source))) ? project.sources : [],
    options: { impredicativeSet, warnings },
  });
  for (const [address, contents] of library.files) files.set(`assets/${address}`, contents);
  const offer = (name: string, contents: Uint8Array): string => {
    files.set(name, contents);
    return `${name}?${digestOf(contents)}`;
  };
  const course = {
    title: project.title,
    chapters,
    catalogue: library.address,
    script: offer(ELEMENT_SCRIPT, readBytes(join(WEB_FOLDER, ELEMENT_SCRIPT))),
    style: offer(COURSE_STYLE, readBytes(join(WEB_FOLDER, COURSE_STYLE))),
  };
  for (const chapter of chapters) files.set(chapter.page, chapterPage(course, chapter));
  return files.set("index.html", contentsPage(course));
}
