#!/usr/bin/env bash
# Compiles the Emacs mode, and drives it against coqtop.
set -euo pipefail
source .ci/debian.sh
command -v emacs >/dev/null || ensure_debian emacs-nox
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export PATH=$PWD/bin:$PATH

cp packages/cli/emacs/*.el "$work"
emacs -Q --batch -L "$work" --eval '(setq byte-compile-error-on-warn t)' -f batch-byte-compile "$work"/*.el
timeout 100 emacs -Q --batch -L "$work" -l packages/cli/test/coq-mode.el -f ert-run-tests-batch-and-exit
