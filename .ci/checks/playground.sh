#!/usr/bin/env bash
# Builds the playground, drives it in Chromium from a plain static host, and measures what it transfers.
set -euo pipefail
source .ci/debian.sh
ensure_debian chromium
node packages/playground/serve.js --build-only
node --test-reporter=spec packages/playground/browser/check.js
