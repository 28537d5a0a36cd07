// Compiles the `.v` files of the package in the current folder, with nothing in sight but the packages that it
// depends on. What is up to date is kept only with --incremental, since the checker itself may have changed.
import { build, findPackages } from "../packages/project/dist/index.js";
import { formatFailure } from "../packages/vernac/dist/index.js";

const folder = process.cwd();
const [{ theories }] = findPackages([folder]);
const reports = await build({
  folder,
  roots: theories,
  packages: [folder],
  force: !process.argv.includes("--incremental"),
});
for (const { failure } of reports) if (failure) console.error(formatFailure(failure));
const count = (wanted) => reports.filter(({ status }) => status === wanted).length;
console.log(
  `${count("compiled")} compiled, ${count("fresh")} up to date, ${count("failed")} refused, ${count("skipped")} skipped`,
);
process.exitCode = count("failed") === 0 ? 0 : 1;
