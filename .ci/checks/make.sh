#!/usr/bin/env bash
# Runs GNU make on a Makefile of ours and on one of Coq 7.2's, and man on the man pages.
set -euo pipefail
source .ci/debian.sh
ensure_debian make man-db texlive-latex-base libxml2-utils
checkout=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export PATH=$checkout/bin:$PATH
export XML_LIBRARY_ROOT=$work/xml

# Makes the documentation of the three files in a folder, and looks into each product.
make_documentation() {
  make -s -j4 gallina html gallinahtml xml all.ps all-gal.ps
  [ "$(cat "$1/B.g")" = 'Require A. Lemma b : a=O.' ]
  grep -q 'href="A.html#a".*data-step' "$1/B.html"
  grep -q 'href="B.g.html#b"' "$1/C.g.html"
  xmllint --noout --nonet "$XML_LIBRARY_ROOT"/{A/a,B/b,C/c}.con{,.types}.xml
  grep -q '^%%Pages: 2' all.ps
  grep -q '^%%Pages: 2' all-gal.ps
  rm -r "$XML_LIBRARY_ROOT"
}

# `make install` writes into the library's folder, so a stand-in for that folder takes it.
export COQLIB=$work/library
mkdir "$COQLIB"
cp packages/stdlib/package.json "$COQLIB"
ln -s "$checkout"/packages/stdlib/{theories,tactics,node_modules} "$COQLIB"

write_three() {
  mkdir -p "$1"
  echo '(** The first file. *) Definition a := O.' >"$1/A.v"
  echo 'Require A. Lemma b : a=O. Reflexivity. Qed.' >"$1/B.v"
  echo 'Require A. Require B. Definition c := b.' >"$1/C.v"
}

echo "-- a generated Makefile"
odd="it's \$HOME #1"
write_three "$work/ours/$odd"
cd "$work/ours"
coq_makefile -I "$odd" "$odd/C.v" "$odd/B.v" "$odd/A.v" -o Makefile
make -s -j4 all
make -q "$odd/C.vo"
make -s depend install
make_documentation "$odd"
make -s clean
[ "$(ls "$odd" | xargs)" = "A.v B.v C.v" ]
cd "$work" && echo 'Require C. Check c.' >User.v && coqc User.v >/dev/null
rm -r "$COQLIB/user-contrib"

echo "-- installing under logical paths"
write_three "$work/rooted/src"
cd "$work/rooted"
mkdir src/sub
echo 'Definition other := O.' >src/sub/D.v
coq_makefile -R src My.Lib src/{A,B,C,sub/D}.v -o Makefile
make -s -j4 install
[ -f "$COQLIB/user-contrib/My/Lib/sub/D.vo" ]
cd "$work" && echo 'Require C. Require D. Check My.Lib.C.c. Check My.Lib.sub.D.other.' >User.v && coqc User.v >/dev/null
rm -r "$COQLIB/user-contrib"

echo "-- the Makefile of Coq 7.2"
samples=$checkout/../shared/conformance/samples
write_three "$work/theirs"
cd "$work/theirs"
cat "$samples/Make" >Make
cat "$samples/Makefile-7.2" >Makefile
touch .depend
make -s depend
diff .depend "$samples/depend-7.2"
make -s -j4 all
make -s install
make_documentation .
[ -f "$COQLIB/user-contrib/C.vo" ]
make -s clean
[ ! -e C.vo ]

echo "-- man pages"
for program in "$checkout"/packages/cli/bin/*.cjs; do
  name=$(basename "$program" .cjs)
  man --warnings -l "$checkout/packages/cli/dist/man/$name.1" >page 2>warnings
  grep -q SYNOPSIS page
  [ ! -s warnings ] || { cat warnings; exit 1; }
done
