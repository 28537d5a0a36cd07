import { dirname, join } from "node:path";
import { nodePlatform, type Project, projectOf } from "@bantam/project";
import { IncrementalDocument, type OutlineItem } from "@bantam/vernac";
import { likelyDialect, outlineWith } from "@bantam/vernac/internal";
import { pathOf } from "./uris.ts";

export interface ServerOptions {
  /** The logical path of a project's folder, as in `bantam build --root`. */
  readonly root?: string | undefined;
  /** The folders where a project's packages may be, the standard library's first. */
  readonly packagesOf: (folder: string) => readonly string[];
}

/** All that a text is checked in. */
export interface Setting extends Project {
  /** `undefined` for a text that was never saved. */
  readonly file: string | undefined;
  readonly packages: readonly string[];
}

export function settingOf(uri: string, folderUris: readonly string[], { root, packagesOf }: ServerOptions): Setting {
  const file = pathOf(uri);
  const opened = folderUris.flatMap((folder) => pathOf(folder) ?? []);
  const project = projectOf(file ?? join(opened.at(0) ?? process.cwd(), "untitled"), opened, root);
  return { ...project, file, packages: packagesOf(project.folder) };
}

export function documentIn(
  { file, folder, roots, packages, flags, initialState }: Setting,
  poll: () => void,
): IncrementalDocument {
  return new IncrementalDocument({
    ...flags,
    poll,
    file,
    initialState,
    // Each keystroke would leave a file behind, so files are written by the compiler alone.
    platform: { ...nodePlatform({ packages, workingFolder: folder }), write() {} },
    // The top of a disk is no project, and listing all that lies below it would take minutes.
    loadPath: roots.map((root) => ({ ...root, recursive: dirname(root.folder) !== root.folder })),
    onFault: (error) => console.error(error),
  });
}

/** What a text declares. Nothing is checked for it. */
export function outlineIn({ packages, flags }: Setting, text: string): OutlineItem[] {
  const { syntax, words } = likelyDialect(nodePlatform({ packages }), text, flags);
  return outlineWith(syntax.lexer, words, text);
}
