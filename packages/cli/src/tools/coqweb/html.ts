import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { OWN_FOLDER } from "../../installation.ts";
import { type Document, indexOf } from "./document.ts";
import { type Addresses, type Annotated, GoalTable, htmlOfDocument } from "./html-code.ts";
import { htmlOfProse, htmlText } from "./html-prose.ts";
import type { Target } from "./links.ts";

export interface HtmlOptions {
  readonly title: string | undefined;
  readonly hasIndex: boolean;
  /** Where the pages of the standard library are. */
  readonly library: string | undefined;
}

const asset = (name: string): string => readFileSync(join(OWN_FOLDER, "assets", name), "utf8");

function page(title: string, navigation: readonly string[], body: readonly string[], table = new GoalTable()): string {
  return `${[
    "<!doctype html>",
    '<html lang="en">',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${htmlText(title)}</title>`,
    `<style>\n${asset("coqweb.css")}</style>`,
    `<nav>${navigation.join(" ")}</nav>`,
    "<main>",
    ...body,
    "</main>",
    '<aside id="coqweb-goals" aria-live="polite" hidden></aside>',
    `<script id="coqweb-steps" type="application/json">${table.encode()}</script>`,
    `<script>\n${asset("coqweb.js")}</script>`,
    "</html>",
  ].join("\n")}\n`;
}

const link = (href: string | undefined, text: string): string =>
  `<a href="${htmlText(href ?? "")}">${htmlText(text)}</a>`;
const fragment = (anchor: string | undefined): string => (anchor === undefined ? "" : `#${encodeURIComponent(anchor)}`);
const pageName = (module: string): string => `${encodeURIComponent(module)}.html`;

const UNFOLD = '<label><input type="checkbox" id="coqweb-unfold"> Show proofs</label>';

/** The page of a module that is not among those being written: in the library's pages, or beside its `.vo` file as a Makefile puts it. */
function distantAddress(
  { module, file, anchor }: Target,
  folder: string,
  suffix: string,
  library: string | undefined,
): string | undefined {
  if (module.startsWith("Coq."))
    return library === undefined ? undefined : `${library.replace(/\/$/, "")}/${pageName(module)}${fragment(anchor)}`;
  if (file === undefined) return undefined;
  const path = relative(resolve(folder), file.replace(/\.vo$/, suffix));
  return path.split(sep).map(encodeURIComponent).join("/") + fragment(anchor);
}

const suffixOf = ({ file }: Document): string => (file.endsWith(".g") ? ".g.html" : ".html");

function indexSection(documents: readonly Document[], address: Addresses["address"]): string[] {
  const entries = indexOf(documents).map(({ document, definition: { name, anchor, kind } }) => {
    const place = documents.length > 1 ? `${kind} in ${document.name.replace(/.*\./, "")}` : kind;
    return `<li>${link(address({ module: document.name, file: undefined, anchor }), name)} <small>${htmlText(place)}</small>`;
  });
  return [
    '<h1 id="coqweb-index">Index</h1>',
    '<input type="search" id="coqweb-filter" placeholder="Filter names" aria-label="Filter names">',
    '<ul class="index">',
    ...entries,
    "</ul>",
  ];
}

/** One page for all the documents, to be written at `output`. */
export function singlePage(
  all: readonly Annotated[],
  output: string,
  { title, hasIndex, library }: HtmlOptions,
): string {
  const documents = all.map(({ document }) => document);
  const named = (module: string, anchor: string | undefined): string =>
    anchor === undefined ? `module-${module}` : documents.length > 1 ? `${module}.${anchor}` : anchor;
  const addresses: Addresses = {
    identifier: ({ name }, anchor) => named(name, anchor),
    address: (target) =>
      documents.some(({ name }) => name === target.module)
        ? fragment(named(target.module, target.anchor))
        : distantAddress(target, dirname(output), suffixOf(documents[0]), library),
  };
  const table = new GoalTable();
  const body = all.flatMap((annotated) => {
    const { name } = annotated.document;
    return [
      `<h1 id="${htmlText(named(name, undefined))}">${htmlText(name)}</h1>`,
      htmlOfDocument(annotated, addresses, table),
    ];
  });
  const navigation = [...(hasIndex ? [link("#coqweb-index", "Index")] : []), UNFOLD];
  const index = hasIndex ? indexSection(documents, addresses.address) : [];
  return page(title ?? documents.map(({ name }) => name).join(", "), navigation, [...body, ...index], table);
}

/** A page for each module, named after it, in one folder. */
export class Site {
  private readonly documents: readonly Document[];
  private readonly folder: string;
  private readonly options: HtmlOptions;

  constructor(documents: readonly Document[], folder: string, options: HtmlOptions) {
    [this.documents, this.folder, this.options] = [documents, folder, options];
  }

  private address(target: Target, from?: Document): string | undefined {
    const document = this.documents.find(({ name }) => name === target.module);
    if (!document) return distantAddress(target, this.folder, suffixOf(this.documents[0]), this.options.library);
    return document === from && target.anchor !== undefined
      ? fragment(target.anchor)
      : pageName(target.module) + fragment(target.anchor);
  }

  private navigation(): string[] {
    return [
      link("index.html", this.options.title ?? "Modules"),
      ...(this.options.hasIndex ? [link("index.html#coqweb-index", "Index")] : []),
    ];
  }

  modulePage(annotated: Annotated): string {
    const { document } = annotated;
    const table = new GoalTable();
    const body = htmlOfDocument(
      annotated,
      { identifier: (_, anchor) => anchor, address: (target) => this.address(target, document) },
      table,
    );
    return page(document.name, [...this.navigation(), UNFOLD], [`<h1>${htmlText(document.name)}</h1>`, body], table);
  }

  /** Each module with the first paragraph of its opening comment, then the index. */
  frontPage(): string {
    const { title = "Modules", hasIndex } = this.options;
    const rows = this.documents.map(({ name, blocks: [first] }) => {
      const summary = first?.kind === "prose" ? htmlOfProse(first.text.split(/\n\s*\n/)[0]) : "";
      return `<tr><td>${link(pageName(name), name)}<td>${summary}`;
    });
    const index = hasIndex ? indexSection(this.documents, (target) => this.address(target)) : [];
    return page(title, this.navigation(), [`<h1>${htmlText(title)}</h1>`, "<table>", ...rows, "</table>", ...index]);
  }
}
