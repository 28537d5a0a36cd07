#!/usr/bin/env bash
# Builds the playground and a published course, drives them in Chromium and Firefox from a plain static host, and measures
# what they transfer.
set -euo pipefail
source .ci/debian.sh
ensure_debian chromium firefox-esr
node packages/playground/serve.js --build-only
node --test-reporter=spec packages/playground/browser/check.js
