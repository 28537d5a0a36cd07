// Reads the SDK with TypeDoc. That needs TypeScript's JavaScript API, which the workspace's version 7 lacks, so this
// package has a version of its own.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Application, CommentTag, Converter, TSConfigReader } from "typedoc";

const folder = fileURLToPath(new URL(".", import.meta.url));
const sourceOf = (entry) => join(folder, "../sdk/src", `${entry}.ts`);

/** The comment of an export. That of a function lies on its signature. */
export const commentOf = (reflection) =>
  reflection.comment ?? (reflection.signatures?.[0] ?? reflection.getSignature)?.comment;

/** `core.ts` and `advanced.ts` list their names in paragraphs, each under a line such as `// Terms.` */
function headingsIn(entry) {
  const paragraphs = readFileSync(sourceOf(entry), "utf8").split("\n\n");
  return new Map(
    paragraphs.flatMap((paragraph) => {
      const heading = /^\/\/ (.*)\.\nexport/.exec(paragraph)?.[1];
      const lists = heading ? [...paragraph.matchAll(/\{([^}]*)\}/g)] : [];
      return lists.flatMap(([, list]) => list.match(/\w+/g).map((name) => [name, heading]));
    }),
  );
}

function classify(project, entry) {
  const headings = headingsIn(entry);
  for (const reflection of project.getChildByName(entry).children) {
    const comment = commentOf(reflection);
    comment?.blockTags.push(new CommentTag("@category", [{ kind: "text", text: headings.get(reflection.name) }]));
    if (entry === "advanced") comment?.modifierTags.add("@advanced");
  }
}

/** The exports of the SDK, by entry, and a function that writes their pages into a folder. */
export async function readSdk() {
  const entries = ["core", "advanced", "testing", "node", "browser"];
  const application = await Application.bootstrap(
    {
      name: "@bantam/sdk",
      entryPoints: entries.map(sourceOf),
      tsconfig: join(folder, "../sdk/tsconfig.json"),
      readme: join(folder, "front-page.md"),
      skipErrorChecking: true,
      disableSources: true,
      excludeExternals: true,
      excludeInternal: true,
      externalPattern: ["**/node_modules/.pnpm/**"],
      sortEntryPoints: false,
      categoryOrder: [...new Set(["core", "advanced"].flatMap((entry) => [...headingsIn(entry).values()]))],
      navigation: { includeCategories: true },
      validation: { notExported: false },
      logLevel: "Warn",
    },
    [new TSConfigReader()],
  );
  application.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    classify(project, "core");
    classify(project, "advanced");
  });
  const project = await application.convert();
  if (!project) throw new Error("TypeDoc could not read the SDK.");
  return {
    exports: Object.fromEntries(entries.map((entry) => [entry, project.getChildByName(entry).children])),
    write: (output) => application.generateDocs(project, output),
  };
}
