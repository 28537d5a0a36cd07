import type { OutlineItem } from "@bantam/vernac";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { rangeOf, symbolKindOf } from "../convert.ts";

/** The declarations of an outline, each with its name after those of the modules and sections around it. */
function declarationsIn(items: readonly OutlineItem[], prefix: string): { path: string; item: OutlineItem }[] {
  return items.flatMap((item) => {
    const path = `${prefix}.${item.name}`;
    return [{ path, item }, ...declarationsIn(item.children, path)];
  });
}

/** The last declaration of a name, which may be qualified. */
export function findTheorem(outline: readonly OutlineItem[], name: string): OutlineItem | undefined {
  return declarationsIn(outline, "").findLast(({ path }) => path.endsWith(`.${name}`))?.item;
}

export function tableOfContents(document: TextDocument, outline: readonly OutlineItem[]): unknown[] {
  const element = (item: OutlineItem): object => ({
    range: rangeOf(document, item.span),
    name: { range: rangeOf(document, item.nameSpan), v: item.name },
    kind: symbolKindOf(item),
    detail: item.keyword,
    children: item.children.length > 0 ? item.children.map(element) : null,
  });
  return declarationsIn(outline, "").map(({ item }) => [item.name, [element(item)]]);
}
