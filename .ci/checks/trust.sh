#!/usr/bin/env bash
# Replays every shipped library through the kernel, and has Coq 8.16 judge the export of Arith and ZArith.
# It also compares the two on generated recursive definitions.
# With --all, Coq judges the export of every shipped library.
set -euo pipefail
source .ci/debian.sh
ensure_debian coq make
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

mapfile -t shipped < <(find packages \( -name node_modules -o -name test \) -prune -o -name '*.vo' -print | sort)
allowed=()
axioms=../shared/conformance/axioms.txt
if [ -e "$axioms" ]; then
  mapfile -t names < <(awk '!/^#/ { for (i = 2; i <= NF; i++) print $1 "." $i }' "$axioms")
  # As in Coq 8.16, that axiom of Eqdep stands in a module of its own.
  allowed=(--allow "${names[@]}" Eqdep.Eq_rect_eq.eq_rect_eq)
fi
bin/bantam check "${shipped[@]}" "${allowed[@]}"

DEFINITIONS=1500 npx vitest run --root packages/cli trust/recursion

if [ "${1:-}" = --all ]; then
  # docs/trust.md gives the reason for each declaration that today's Coq cannot express.
  bin/bantam export "${shipped[@]}" --out "$work" 2>"$work/errors" || true
  if grep -v 'cannot express Coq\.Sets\.Powerset\.Power_set_rec:' "$work/errors"; then exit 1; fi
else
  bin/bantam export packages/stdlib/theories/{Arith,ZArith}/*.vo --out "$work"
fi
cd "$work"
PATH=/usr/bin:$PATH
coq_makefile -f _CoqProject -o Makefile
make --silent -j2 >/dev/null
echo "Coq 8.16 accepts the export."
