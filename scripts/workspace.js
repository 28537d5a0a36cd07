// The root's npm scripts. Each installs and builds what it needs, on a machine that has only Node and npm.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { npmProgram, programOf } from "./programs.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const env = {
  // The settings of the npm that runs this script (a prefix, a global installation) are not meant for the workspace.
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_config_(global|prefix|local_prefix|force|omit|include|only|production)/i.test(name),
    ),
  ),
  PATH: join(root, "node_modules", ".bin") + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
};

/** Ends this process if the command fails. A quiet command shows its output only then. */
function run([command, ...first], args, { quiet = false, cwd = root } = {}) {
  const { status, error, stdout, stderr } = spawnSync(command, [...first, ...args], {
    cwd,
    env,
    stdio: quiet ? "pipe" : "inherit",
  });
  if (status === 0) return;
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  else if (quiet) console.error(`${stdout.toString()}${stderr.toString()}`);
  process.exit(status ?? 1);
}

function install() {
  const stamp = join(root, "node_modules", ".installed");
  const wanted = createHash("sha256")
    .update(readFileSync(join(root, "pnpm-lock.yaml")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  console.error("Installing and building; this is done once.");
  const pnpm = [...npmProgram(), "exec", "--yes", "--", packageManager];
  run(pnpm, ["install", "--frozen-lockfile", "--config.confirmModulesPurge=false"], { quiet: true });
  writeFileSync(stamp, wanted);
}

const turbo = (tasks, options) => run(programOf("turbo"), ["run", ...tasks], options);
const build = (options) => turbo(["build", "--output-logs=errors-only"], options);
const runScript = (path, args, options) => run([process.execPath, join(root, path)], args, options);

const tasks = {
  build: () => build(),
  start(args) {
    build({ quiet: true });
    runScript("bin/bantam", ["prove", ...(args.length > 0 ? args : [join(root, "examples", "InsertionSort.v")])], {
      cwd: process.env.INIT_CWD ?? root,
    });
  },
  test() {
    build();
    run(programOf("@biomejs/biome", "biome"), ["format"]);
    run(programOf("oxlint"), ["--type-aware", "--deny-warnings"]);
    turbo(["typecheck", "test", "--concurrency=2"]);
  },
  api() {
    build({ quiet: true });
    runScript("scripts/api-report.js", []);
  },
  pack() {
    build({ quiet: true });
    runScript("scripts/pack.js", []);
  },
  prepare() {
    tasks.pack();
    runScript("scripts/bundle.js", []);
  },
  playground(args) {
    build({ quiet: true });
    runScript("packages/playground/serve.js", args);
  },
  docs(args) {
    build({ quiet: true });
    runScript("scripts/library-pages.js", args);
  },
  reference: () => runScript("packages/reference/write.js", []),
  bench(args) {
    build({ quiet: true });
    runScript("bench/run.js", args);
  },
};

// `prepare` is for an installation from a git URL, which npm makes. pnpm runs it too, while installing the workspace.
if (process.argv[2] === "prepare" && /^pnpm/.test(process.env.npm_config_user_agent ?? "")) process.exit(0);
install();
tasks[process.argv[2]](process.argv.slice(3));
