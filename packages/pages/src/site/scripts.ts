import { readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { type InstalledPackage, locatePackage } from "@bantam/project";
import { type BuildOptions, build, type Metafile, type Plugin } from "esbuild";
import { OWN_FOLDER } from "../installation.ts";

interface Manifest {
  readonly exports: Readonly<Record<string, { readonly types: string }>>;
}

function sourceOf(folder: string, subpath = "."): string {
  const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
  return join(folder, exports[subpath].types);
}

/** Our packages' `dist` is CommonJS for Node, which could not be split. Their sources are bundled instead. */
const fromSources: Plugin = {
  name: "sources",
  setup(bundler) {
    bundler.onResolve({ filter: /^@bantam\// }, ({ path, resolveDir }) => {
      const [scope, name, ...rest] = path.split("/");
      const folder = locatePackage(`${scope}/${name}`, resolveDir);
      if (folder === undefined) return undefined;
      const isPart = name === "pages" && rest[0] === "parts";
      if (isPart) return { path: join(folder, "src", ...rest), sideEffects: !path.endsWith(".ts") };
      return { path: sourceOf(folder, [".", ...rest].join("/")), sideEffects: false };
    });
    // Nothing of ours acts by being imported, so what is not used can be left out.
    bundler.onResolve({ filter: /^\..*\.ts$/ }, ({ path, resolveDir, kind }) =>
      kind === "entry-point" ? undefined : { path: resolve(resolveDir, path), sideEffects: false },
    );
  },
};

/** Returns a function from an entry to the name of its bundle. `constants` are the values of the names that it declares. */
export async function bundleScripts(
  folder: string,
  assets: string,
  options: BuildOptions,
  constants: Readonly<Record<string, string>> = {},
): Promise<(entry: string) => string> {
  const { metafile } = await build({
    absWorkingDir: folder,
    outdir: assets,
    entryNames: "[name]-[hash]",
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    target: "es2023",
    logLevel: "warning",
    plugins: [fromSources],
    define: Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)])),
    ...options,
    metafile: true,
  });
  return (entry) => outputOf(metafile, folder, entry);
}

function outputOf({ outputs }: Metafile, folder: string, entry: string): string {
  const found = Object.entries(outputs).find(
    ([, { entryPoint }]) => entryPoint && resolve(folder, entryPoint) === entry,
  );
  if (!found) throw new Error(`No bundle was written for ${entry}.`);
  return basename(found[0]);
}

export interface WorkerScripts {
  readonly worker: string;
  readonly plugins: readonly { readonly name: string; readonly address: string }[];
}

/** The worker and the plugins are one split bundleScripts, so that they share one copy of each package. */
export async function bundleWorker(assets: string, packages: readonly InstalledPackage[]): Promise<WorkerScripts> {
  const providers = packages.filter(({ plugins }) => plugins.length > 0);
  const worker = join(OWN_FOLDER, "src", "parts", "worker", "main.ts");
  const entryPoints = [
    { in: worker, out: "worker" },
    ...providers.map((provider) => ({ in: sourceOf(provider.folder), out: basename(provider.folder) })),
  ];
  const bundleOf = await bundleScripts(OWN_FOLDER, assets, { entryPoints, splitting: true });
  return {
    worker: bundleOf(worker),
    plugins: providers.flatMap((provider) =>
      provider.plugins.map((name) => ({ name, address: bundleOf(sourceOf(provider.folder)) })),
    ),
  };
}
