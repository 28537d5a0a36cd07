// A checkout runs the workspace's own build. An installation from a git URL has no workspace, and runs its bundle.
const { existsSync } = require("node:fs");
const path = require("node:path");

const launcher = ["packages/cli", "bundle/node_modules/@bantam/cli"]
  .map((folder) => path.join(__dirname, "..", folder, "dist", "launch.cjs"))
  .find(existsSync);

module.exports = (program) => {
  if (launcher) return require(launcher).launch(program);
  console.error('Error: Bantam is not built yet. Run "npm run build".');
  process.exitCode = 1;
};
