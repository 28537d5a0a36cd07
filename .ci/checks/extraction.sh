#!/usr/bin/env bash
# Extracts written and generated programs to OCaml, Haskell and TypeScript, runs them, and compares what they print with Eval Compute.
# Then has the three compilers check the extraction of the standard library and of some awkward definitions, by modules.
set -euo pipefail
. .ci/debian.sh
ensure_debian ocaml-nox ghc

root=$PWD
programs=$root/packages/extraction/test/programs
generated=${FUZZ_ROUNDS:-10}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

coq() { "$root/bin/coqtop" -q -batch -I "$work" -load-vernac-source "$1"; }
tsc() { "$root/node_modules/.bin/tsc" --strict --target es2022 --module nodenext --types "" "$@"; }
enter() { mkdir "$work/$1" && cd "$work/$1" && echo '{ "type": "module" }' >package.json; }

cd "$work"
cp "$programs"/*.v .
for file in ./*.v; do "$root/bin/coqc" -q "$file"; done

node --input-type=module >Generated.v <<END
import { randomPrograms } from "$root/packages/extraction/test/random-programs.js";
console.log(randomPrograms(0, $generated));
END
"$root/bin/coqc" -q Generated.v >log 2>&1 || { cat log; exit 1; }

# One line for each row of a module's results. A list's elements are the numerals before its nil.
expect() {
  local module=$1 rows=$2
  echo "Require Arith. Require PolyList. Require $module. Eval Compute in results." >Expected.v
  coq Expected.v | tr -s ' \n' ' ' | sed 's/(nil nat)/\n/g' | sed '$d' | sed -E 's/[^0-9]+/ /g; s/^ | $//g' >"$module.expected"
  [ "$(wc -l <"$module.expected")" -eq "$rows" ]
}
expect Programs 7
expect Generated "$generated"

agrees() {
  diff -u "$work/$1.expected" -
  echo "$1, $2: agrees with Eval Compute"
}

run_programs() {
  local module=$1 variant=$2 settings=$3 languages=$4
  enter "$module-$variant"
  cp "$programs"/{main.ml,Main.hs,main.mjs} .
  cat >Extract.v <<END
Require $module. $settings
Extraction "programs.ml" results.
Haskell Extraction "Programs.hs" results.
TypeScript Extraction "programs.ts" results.
END
  coq Extract.v
  for language in $languages; do
    case $language in
      OCaml) ocamlc -w -a programs.ml main.ml -o ocaml-main && ./ocaml-main ;;
      Haskell) ghc -v0 -w -O0 Main.hs -o haskell-main && ./haskell-main ;;
      TypeScript) tsc programs.ts && node main.mjs ;;
    esac | agrees "$module" "$language, $variant"
  done
}

for module in Programs Generated; do
  run_programs $module optimised "" "OCaml Haskell TypeScript"
  run_programs $module literal "Unset Extraction Optimize. Unset Extraction AutoInline." "OCaml Haskell TypeScript"
  run_programs $module native "Require NativeTypeScript." TypeScript
done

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
