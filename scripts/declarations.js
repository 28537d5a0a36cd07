// Reads the declaration files that `tsc` emits, which are regular enough to need no parser.
import { readFileSync, writeFileSync } from "node:fs";

const DECLARATION = "export (?:declare )?(?:abstract )?(?:function|const|class|interface|type)";

/**
 * Each name that a declaration file exports, with the `text` of its declaration, the `file` that holds that, and its
 * `name` there. `locate(from, specifier)` gives the file that an import means.
 */
export function exportsOf(file, locate) {
  const found = new Map();
  for (const statement of readFileSync(file, "utf8")
    .replace(/\/\*.*?\*\//gs, "")
    .split(/^(?=[a-z])/m)) {
    const [, list, specifier] = /^export (?:type )?(?:\*|\{(.*)\}) from "(.*)"/s.exec(statement) ?? [];
    const [, name] = new RegExp(`^${DECLARATION} (\\w+)`).exec(statement) ?? [];
    if (name) {
      const text = statement.replace(/^export (declare )?|^\s*private .*\n/gm, "").trimEnd();
      found.set(name, { file, name, text: (found.get(name)?.text ?? "") + text });
    }
    if (!specifier) continue;
    const offered = exportsOf(locate(file, specifier), locate);
    for (const item of list?.split(",").filter((each) => each.trim()) ?? offered.keys()) {
      const [original, alias = original] = item
        .replace(/^\s*type /, "")
        .trim()
        .split(" as ");
      const declared = offered.get(original);
      found.set(alias, { ...declared, text: declared?.text.replace(original, alias) ?? alias });
    }
  }
  return found;
}

/**
 * Adds a tag to the comment of each name that a file exports. An editor shows only the comment at the declaration
 * itself, so that is where it goes, in whichever package that is.
 */
export function tagExports(entry, locate, tag) {
  for (const { file, name } of exportsOf(entry, locate).values()) {
    const commentEnd = new RegExp(`\\s*\\*/(?=\\n${DECLARATION} ${name}\\b)`);
    writeFileSync(file, readFileSync(file, "utf8").replace(commentEnd, `\n * ${tag} */`));
  }
}
