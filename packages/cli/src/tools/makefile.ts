import { makeName, recipeWord, shellWord, variableWord } from "./quoting.ts";

/** What a Makefile is to build. Definitions and custom targets are the user's own make code, and are copied as they are. */
export class Project {
  readonly sources: string[] = [];
  readonly ocamlSources: string[] = [];
  readonly subfolders: string[] = [];
  readonly loadPath: string[] = [];
  readonly compilerOptions: string[] = [];
  readonly definitions: string[] = [];
  readonly customTargets: { target: string; prerequisites: string; command: string }[] = [];
  /** The files of `-f`, from which the Makefile makes itself again. */
  readonly descriptions: string[] = [];
  output: string | undefined;
}

const rule = (head: string, ...recipe: readonly string[]): string =>
  [head, ...recipe.map((line) => `\t${line}`)].join("\n");

const products = ({ sources }: Project, extension: string): string[] =>
  sources.map((file) => file.replace(/\.v$/, extension));

const quotedProducts = (project: Project, ...extensions: readonly string[]): string =>
  extensions
    .flatMap((extension) => products(project, extension))
    .map(recipeWord)
    .join(" ");

const inSubfolders = ({ subfolders }: Project, target: string): string[] =>
  subfolders.map((folder) => `$(MAKE) -C ${recipeWord(folder)} ${target}`);

function variables(project: Project): string {
  const lists = { VFILES: ".v", VOFILES: ".vo", GFILES: ".g", HTMLFILES: ".html", GHTMLFILES: ".g.html" };
  const includes = project.loadPath.flatMap((word, index) =>
    word === "-I" ? project.loadPath.slice(index, index + 2) : [],
  );
  return [
    "OPT=",
    `COQLIBS=${["-I", ".", ...project.loadPath].map(variableWord).join(" ")}`,
    ["COQFLAGS=-q $(OPT) $(COQLIBS)", ...project.compilerOptions.map(variableWord)].join(" "),
    "COQC=$(COQBIN)coqc",
    "COQDEP=$(COQBIN)coqdep -c",
    "GALLINA=$(COQBIN)gallina",
    "COQWEB=$(COQBIN)coqweb",
    "COQVO2XML=$(COQBIN)coq_vo2xml",
    ...(project.ocamlSources.length > 0
      ? ["CAMLC=ocamlc -c", "CAMLOPTC=ocamlopt -c", `ZFLAGS=${["-I", ".", ...includes].map(variableWord).join(" ")}`]
      : []),
    ...Object.entries(lists).map(
      ([name, extension]) => `${name}=${products(project, extension).map(makeName).join(" \\\n  ")}`,
    ),
    ...project.definitions,
    "",
    "# A file's name as one word of the shell.",
    "quote='$(subst ','\\'',$1)'",
  ].join("\n");
}

const SOURCE = "$(call quote,$<)";
const TARGET = "$(call quote,$@)";

function compilationRules(project: Project): string[] {
  const objects = project.ocamlSources.map((file) => makeName(file.replace(/\.ml$/, ".cmo")));
  const everything = [
    "$(VOFILES)",
    ...objects,
    ...project.customTargets.map(({ target }) => target),
    ...project.subfolders.map(makeName),
  ];
  const ocamlRules = [
    rule("%.cmi: %.mli", `$(CAMLC) $(ZDEBUG) $(ZFLAGS) ${SOURCE}`),
    rule("%.cmo: %.ml", `$(CAMLC) $(ZDEBUG) $(ZFLAGS) ${SOURCE}`),
    rule("%.cmx: %.ml", `$(CAMLOPTC) $(ZDEBUG) $(ZFLAGS) ${SOURCE}`),
  ];
  return [
    rule(`all: ${everything.join(" ")}`),
    rule("spec byte opt: all"),
    rule("%.vo: %.v", `$(COQC) $(COQDEBUG) $(COQFLAGS) ${SOURCE}`),
    ...(objects.length > 0 ? ocamlRules : []),
    ...project.customTargets.map(({ target, prerequisites, command }) => rule(`${target}: ${prerequisites}`, command)),
    // Subfolders are made in the order given, and before the files here, which may require their modules.
    ...project.subfolders.map((folder, index) =>
      rule(
        `${makeName(folder)}: ${project.subfolders.slice(0, index).map(makeName).join(" ")}`,
        `$(MAKE) -C ${recipeWord(folder)} all`,
      ),
    ),
    ...(project.subfolders.length > 0 && project.sources.length > 0
      ? [rule(`$(VOFILES): | ${project.subfolders.map(makeName).join(" ")}`)]
      : []),
  ];
}

function documentationRules(project: Project): string[] {
  const sorted = (extension: string): string =>
    `$(COQDEP) $(COQLIBS) -sort -0 -suffix ${extension} ${quotedProducts(project, ".v")} | xargs -0 $(COQWEB) -ps -o $@`;
  return [
    rule("gallina: $(GFILES)"),
    rule("html: $(HTMLFILES)"),
    rule("gallinahtml: $(GHTMLFILES)"),
    rule("%.g: %.v", `$(GALLINA) ${SOURCE}`),
    rule("%.tex: %.v", `$(COQWEB) ${SOURCE} -o ${TARGET}`),
    rule("%.html: %.v %.vo", `$(COQWEB) -html $(COQLIBS) ${SOURCE} -o ${TARGET}`),
    rule("%.g.tex: %.g", `$(COQWEB) ${SOURCE} -o ${TARGET}`),
    rule("%.g.html: %.g %.vo", `$(COQWEB) -html $(COQLIBS) ${SOURCE} -o ${TARGET}`),
    rule("all.ps: $(VFILES)", sorted(".v")),
    rule("all-gal.ps: $(GFILES)", sorted(".g")),
    rule("xml: .xml_time_stamp", ...inSubfolders(project, "xml")),
    rule(
      ".xml_time_stamp: $(VOFILES)",
      ...(project.sources.length > 0 ? [`$(COQVO2XML) $(COQFLAGS) ${quotedProducts(project, ".vo")}`] : []),
      "touch $@",
    ),
  ];
}

function upkeepRules(project: Project, commandLine: readonly string[]): string[] {
  const { sources, ocamlSources, descriptions, output } = project;
  const scanned = [...sources, ...ocamlSources];
  const depend =
    scanned.length === 0
      ? []
      : [`$(COQDEP) $(COQLIBS) ${scanned.map(recipeWord).join(" ")} >.depend.new`, "mv -f .depend.new .depend"];
  const objects = ocamlSources.flatMap((file) =>
    [".cmo", ".cmi", ".cmx", ".o"].map((extension) => recipeWord(file.replace(/\.ml$/, extension))),
  );
  const made = quotedProducts(project, ".vo", ".g", ".html", ".g.html");
  const install = `library="$$($(COQC) -where)" && $(COQBIN)coq_makefile -install-into "$$library/user-contrib" ${quotedProducts(project, ".vo")}`;
  return [
    ...(depend.length > 0
      ? [
          rule(`.depend: ${scanned.map(makeName).join(" ")}`, ...depend),
          "ifneq ($(MAKECMDGOALS),clean)\n-include .depend\nendif",
        ]
      : []),
    rule("depend:", ...depend, ...inSubfolders(project, "depend")),
    rule("install: all", ...(sources.length > 0 ? [install] : []), ...inSubfolders(project, "install")),
    rule("clean: archclean", `rm -f ${made} all.ps all-gal.ps .xml_time_stamp`, ...inSubfolders(project, "clean")),
    rule(
      "archclean:",
      ...(objects.length > 0 ? [`rm -f ${objects.join(" ")}`] : []),
      ...inSubfolders(project, "archclean"),
    ),
    ...(descriptions.length === 0 || output === undefined
      ? []
      : [
          rule(
            `${makeName(output)}: ${descriptions.map(makeName).join(" ")}`,
            `$(COQBIN)coq_makefile ${commandLine.map((word) => shellWord(word).replace(/\$/g, "$$$$")).join(" ")}`,
          ),
        ]),
  ];
}

/** A Makefile for GNU make, with the targets and the variables of Coq 7.2's. */
export function makefileOf(project: Project, commandLine: readonly string[]): string {
  const phony = [
    "all spec byte opt gallina html gallinahtml xml depend install clean archclean",
    ...project.subfolders.map(makeName),
  ];
  return `${[
    "# Written by coq_makefile. Changes here are lost when it runs again.",
    variables(project),
    ...compilationRules(project),
    ...documentationRules(project),
    ...upkeepRules(project, commandLine),
    `.PHONY: ${phony.join(" ")}`,
  ].join("\n\n")}\n`;
}
