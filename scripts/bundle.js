// An installation from a git URL gets one package, the root, and none of the workspace's links. So the root carries
// in bundle/ an ordinary installation of all the tarballs.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { npmProgram } from "./programs.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const bundle = join(root, "bundle");
const tarballs = readdirSync(join(root, "dist")).map((name) => join(root, "dist", name));

rmSync(bundle, { recursive: true, force: true });
mkdirSync(bundle);
writeFileSync(join(bundle, "package.json"), "{}\n");
const [npm, ...first] = npmProgram();
const flags = ["--silent", "--no-save", "--no-package-lock", "--no-bin-links"];
execFileSync(npm, [...first, "install", ...flags, "--prefix", bundle, ...tarballs], { stdio: "inherit" });
