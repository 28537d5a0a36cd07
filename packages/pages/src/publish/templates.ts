import type { ChapterBody } from "./chapter.ts";
import { escaped, withoutTags } from "./inline.ts";
import type { Heading } from "./prose.ts";

export interface Chapter extends ChapterBody {
  readonly name: string;
  /** The name of its page. */
  readonly page: string;
  readonly dialect: string;
  /** The place of its source in the catalogue. */
  readonly path: string;
}

export interface Course {
  readonly title: string;
  readonly chapters: readonly Chapter[];
  /** These three are addresses. */
  readonly style: string;
  readonly script: string;
  readonly catalogue: string;
}

/** A heading of the first level, before any other. */
const ownTitle = ({ headings }: Chapter): Heading | undefined =>
  headings.at(0)?.level === 1 ? headings[0] : undefined;

const titleOf = (chapter: Chapter): string => ownTitle(chapter)?.html ?? escaped(chapter.name);

const addressOf = ({ page }: Chapter): string => encodeURIComponent(page);

function documentOf(course: Course, title: string, head: string, body: string): string {
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${course.style}">
${head}</head>
<body>
${body}
</body>
</html>
`;
}

/** The headings of the first two levels. */
function sectionList(chapter: Chapter, page: string): string {
  const sections = chapter.headings.filter((heading) => heading.level <= 2 && heading !== ownTitle(chapter));
  const items = sections.map(({ level, id, html }) => `<li class="level-${level}"><a href="${page}#${id}">${html}</a>`);
  return items.length === 0 ? "" : `<ul class="sections">\n${items.join("\n")}\n</ul>`;
}

export function contentsPage(course: Course): string {
  const title = escaped(course.title);
  const items = course.chapters.map(
    (chapter) =>
      `<li><a href="${addressOf(chapter)}">${titleOf(chapter)}</a>${sectionList(chapter, addressOf(chapter))}`,
  );
  const list = `<ol class="chapters">\n${items.join("\n")}\n</ol>`;
  return documentOf(course, title, "", `<main>\n<h1>${title}</h1>\n<nav aria-label="Contents">${list}</nav>\n</main>`);
}

export function chapterPage(course: Course, chapter: Chapter): string {
  const at = course.chapters.indexOf(chapter);
  const link = (other: Chapter | undefined, relation: string, label: string): string =>
    other ? `<a href="${addressOf(other)}" rel="${relation}">${label}: ${escaped(other.name)}</a>` : "";
  const links = [
    `<a href="index.html">${escaped(course.title)}</a>`,
    link(course.chapters[at - 1], "prev", "Previous"),
    link(course.chapters[at + 1], "next", "Next"),
  ].join(" ");
  const settings = `data-dialect="${chapter.dialect}" data-file="${escaped(chapter.path)}" data-catalogue="${course.catalogue}"`;
  const sections = sectionList(chapter, "");
  const body = [
    `<header><nav aria-label="Chapters">${links}</nav>`,
    chapter.hasCode && '<button type="button" data-bantam-download hidden>Download this file</button>',
    sections && `<details><summary>In this chapter</summary>${sections}</details>`,
    "</header>\n<main>",
    !ownTitle(chapter) && `<h1>${titleOf(chapter)}</h1>`,
    chapter.html,
    `</main>\n<footer><nav aria-label="Chapters, again">${links}</nav></footer>`,
  ];
  const script = chapter.hasCode ? `<script defer src="${course.script}" ${settings}></script>\n` : "";
  return documentOf(course, withoutTags(titleOf(chapter)), script, body.filter(Boolean).join("\n"));
}
