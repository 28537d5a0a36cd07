#!/usr/bin/env bash
# Replays every shipped library through the kernel. Coq 8.16 judges the export of today's library, and that of V7's Arith
# and ZArith; with --all, of all V7's. The two are also compared on mutants and on generated declarations.
set -euo pipefail
source .ci/debian.sh
ensure_debian coq make
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

compiled() { find "$@" \( -name node_modules -o -name test \) -prune -o -name '*.vo' -print | sort; }
# The two libraries have different logics, and modules of the same names.
mapfile -t v7 < <(compiled packages | grep -v '^packages/stdlib-v8/')
mapfile -t v8 < <(compiled packages/stdlib-v8)

allowed=()
axioms=../shared/conformance/axioms.txt
if [ -e "$axioms" ]; then
  mapfile -t names < <(awk '!/^#/ { for (i = 2; i <= NF; i++) print $1 "." $i }' "$axioms")
  # As in Coq 8.16, that axiom of Eqdep stands in a module of its own.
  allowed=(--allow "${names[@]}" Eqdep.Eq_rect_eq.eq_rect_eq)
fi
bin/bantam check "${v7[@]}" "${allowed[@]}"
bin/bantam check "${v8[@]}" "${allowed[@]}"

DEFINITIONS=1500 npx vitest run --root packages/cli trust/recursion
LOGIC=v8 FUZZ_SEED=2 DEFINITIONS=500 INDUCTIVES=200 MUTANTS=500 MUTANT_FOLDER=$PWD/packages/stdlib-v8/theories/Init \
  npx vitest run --root packages/cli trust/recursion trust/inductives trust/mutants -t 'Coq 8.16'

if [ "${1:-}" = --all ]; then
  # docs/trust.md gives the reason for each declaration that today's Coq cannot express.
  bin/bantam export "${v7[@]}" --out "$work/v7" 2>"$work/errors" || true
  if grep -v 'cannot express Coq\.Sets\.Powerset\.Power_set_rec:' "$work/errors"; then exit 1; fi
else
  bin/bantam export packages/stdlib/theories/{Arith,ZArith}/*.vo --out "$work/v7"
fi
bin/bantam export "${v8[@]}" --out "$work/v8"

PATH=/usr/bin:$PATH
for library in v7 v8; do
  (cd "$work/$library" && coq_makefile -f _CoqProject -o Makefile && make --silent -j2 >/dev/null)
  echo "Coq 8.16 accepts the export of the $library library."
done
