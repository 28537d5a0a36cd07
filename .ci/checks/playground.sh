#!/usr/bin/env bash
# Builds the playground, drives it in Chromium and Firefox from a plain static host, and measures what it transfers.
set -euo pipefail
source .ci/debian.sh
ensure_debian chromium firefox-esr
node packages/playground/serve.js --build-only
node --test-reporter=spec packages/playground/browser/check.js
