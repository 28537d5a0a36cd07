// Writes the pages of every package's theories with coqweb: into site/library, or into the folder given.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const output = resolve(process.env.INIT_CWD ?? ".", process.argv[2] ?? join(root, "site", "library"));

function sourcesOf(folder) {
  const { bantam } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return Object.entries(bantam?.theories ?? {}).flatMap(([theories, logicalPath]) =>
    readdirSync(join(folder, theories), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".v"))
      .map((name) => ({ module: `${logicalPath}/${name}`.replaceAll("/", "."), file: join(folder, theories, name) })),
  );
}

const files = readdirSync(join(root, "packages"))
  .flatMap((name) => sourcesOf(join(root, "packages", name)))
  .sort((a, b) => (a.module < b.module ? -1 : 1))
  .map(({ file }) => file);
const command = [join(root, "bin", "coqweb"), "-d", output, "-title", "The library of Bantam", ...files];
process.exitCode = spawnSync(process.execPath, command, { stdio: "inherit" }).status ?? 1;
if (process.exitCode === 0) console.log(join(output, "index.html"));
