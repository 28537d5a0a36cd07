#!/usr/bin/env bash
# Packages the VS Code extension, and sees that the .vsix holds every file that its manifest names.
set -euo pipefail
source .ci/debian.sh
ensure_debian unzip
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

PATH=$PWD/node_modules/.bin:$PATH npm run --silent --prefix packages/vscode package
unzip -q packages/vscode/dist/bantam.vsix -d "$work"
cd "$work/extension"
node -e '
  const { main, contributes } = require("./package.json");
  require("node:child_process").execFileSync(process.execPath, ["--check", main]);
  for (const { path, configuration } of [...contributes.grammars, ...contributes.languages]) require(path ?? configuration);
'
