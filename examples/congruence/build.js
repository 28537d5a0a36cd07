import { generateParsers } from "@bantam/sdk/build";
import { build } from "esbuild";

generateParsers(".");
await build({ entryPoints: ["src/index.ts"], outdir: "dist", bundle: true, packages: "external", format: "esm" });
