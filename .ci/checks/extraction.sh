#!/usr/bin/env bash
# Extracts programs to OCaml, Haskell and TypeScript, runs them, and compares what they print with Eval Compute.
# Then has the three compilers check the extraction of the standard library and of some awkward definitions, by modules.
set -euo pipefail
. .ci/debian.sh
ensure_debian ocaml-nox ghc

root=$PWD
programs=$root/packages/extraction/test/programs
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

coq() { "$root/bin/coqtop" -q -batch -I "$work" -load-vernac-source "$1"; }
tsc() { "$root/node_modules/.bin/tsc" --strict --target es2022 --module nodenext --types "" "$@"; }
enter() { mkdir "$work/$1" && cd "$work/$1" && echo '{ "type": "module" }' >package.json; }

cd "$work"
cp "$programs"/*.v .
for file in ./*.v; do "$root/bin/coqc" -q "$file"; done

# One line for each row of the results. A list's elements are the numerals before its nil.
echo 'Require Arith. Require PolyList. Require Programs. Eval Compute in results.' >Expected.v
coq Expected.v | tr -s ' \n' ' ' | sed 's/(nil nat)/\n/g' | sed '$d' | sed -E 's/[^0-9]+/ /g; s/^ | $//g' >expected
[ "$(wc -l <expected)" -eq 7 ]

agrees() {
  diff -u "$work/expected" -
  echo "$1: agrees with Eval Compute"
}

run_programs() {
  local variant=$1 settings=$2 languages=$3
  enter "$variant"
  cp "$programs"/{main.ml,Main.hs,main.mjs} .
  cat >Extract.v <<END
Require Programs. $settings
Extraction "programs.ml" results.
Haskell Extraction "Programs.hs" results.
TypeScript Extraction "programs.ts" results.
END
  coq Extract.v
  for language in $languages; do
    case $language in
      OCaml) ocamlc -w -a programs.ml main.ml -o ocaml-main && ./ocaml-main ;;
      Haskell) ghc -v0 -O0 Main.hs -o haskell-main && ./haskell-main ;;
      TypeScript) tsc programs.ts && node main.mjs ;;
    esac | agrees "$language, $variant"
  done
}

run_programs optimised "" "OCaml Haskell TypeScript"
run_programs literal "Unset Extraction Optimize. Unset Extraction AutoInline." "OCaml Haskell TypeScript"
run_programs native "Require NativeTypeScript." TypeScript

modules=$(find "$root/packages/stdlib/theories" -name '*.v' -printf '%f\n' | sed 's/\.v$//' | sort)
modules="$modules Corners"

extract_library() {
  local variant=$1 settings=$2 languages=$3
  enter "library-$variant"
  {
    echo "$settings"
    printf 'Read Module %s.\n' $modules
    for language in $languages; do printf "$language Extraction Module %s.\n" $modules; done
  } >Extract.v
  coq Extract.v >log 2>&1 || { cat log; exit 1; }
  for language in $languages; do
    case $language in
      Ocaml) ocamlc -w -a -c $(ocamldep -sort ./*.ml) ;;
      Haskell) ghc -v0 -fno-code ./*.hs ;;
      TypeScript) tsc --noEmit ./*.ts ;;
    esac
    echo "$language, $variant: the library compiles"
  done
}

extract_library optimised "" "Ocaml Haskell TypeScript"
extract_library literal "Unset Extraction Optimize. Unset Extraction AutoInline." "Ocaml Haskell TypeScript"
extract_library native "Require Native." "Ocaml Haskell TypeScript"
