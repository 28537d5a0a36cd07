// An installation from a git URL gets one package, the root, and none of the workspace's links. So the root carries
// in bundle/ an ordinary installation of all the tarballs.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const bundle = join(root, "bundle");
const tarballs = readdirSync(join(root, "dist")).map((name) => join(root, "dist", name));

rmSync(bundle, { recursive: true, force: true });
mkdirSync(bundle);
writeFileSync(join(bundle, "package.json"), "{}\n");
execFileSync(
  "npm",
  ["install", "--silent", "--no-save", "--no-package-lock", "--no-bin-links", "--prefix", bundle, ...tarballs],
  {
    stdio: "inherit",
    shell: process.platform === "win32",
  },
);
