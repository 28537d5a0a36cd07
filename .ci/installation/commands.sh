#!/usr/bin/env bash
# Uses each command that the PATH has, in a new folder of a project that has installed cli, language-server,
# tactic-omega, xml and the plugins my-swap and congruence. Nothing may reach standard error, not even a warning of Node's.
set -euo pipefail
cd "$(mktemp -d -p "$PWD")"
exec 3>&2 2>errors
trap '[ $? = 0 ] && [ ! -s errors ] || { echo "Failed at or before: $BASH_COMMAND"; cat errors; exit 1; } >&3' EXIT
prints() { "${@:2}" >printed && grep -q -- "$1" printed || { echo "Expected $1 of ${*:2}" | cat - printed >&2; return 1; }; }
refuses() {
  local status=0
  "${@:2}" 2>refusal || status=$?
  [ $status = 1 ] && grep -q -- "$1" refusal || { cat refusal >&2; return 1; }
}

prints '^Bantam' coqc -v
echo 'export { Refusal as No } from "@bantam/sdk";' >helper.js
cat >never.js <<'END'
import { definePlugin } from "@bantam/sdk";
import { No } from "./helper.js";
const never = { name: "Never", run: () => () => { throw new No("Never."); } };
export default definePlugin({ name: "never", apply: ({ hooks }) => hooks.tactics.tap("never", (all) => all.add(never)) });
END
echo 'Require Omega. Lemma a : (n,m:nat) (lt n m) -> (le n m). Intros; Try Assumption; Omega. Qed.' >A.v
cat >B.v <<'END'
Require A. Require MySwap. Require Congruence. Declare ML Module "never".
Lemma b : (a,b:nat) a=b -> (S b)=(S a) /\ True. Intros; Try Never; MySwap; Split; [Trivial | Congruence]. Qed.
END
prints '2 compiled' bantam build .
coqc A.v B.v

echo 'Check O.' | coqtop -q >printed 2>prompts
grep -q ': nat' printed
prints 'version 7' coqtop -v
prints 'No axioms' bantam check A.vo
prints '@bantam/tactic-omega' bantam plugins
prints 'Created' bantam create-plugin other
prints 'B.vo: B.v.* A.vo' coqdep -I . A.v B.v
prints 'VOFILES=A.vo' coq_makefile A.v
prints 'Lemma a' gallina -stdout A.v
prints 'data-step' coqweb -html A.v
coq_vo2xml -xml-library-root xml A.vo
[ -s xml/A/a.con.xml ]
printf '%s\n' '\begin{coq_example}' 'Check plus.' '\end{coq_example}' >paper.tex
coq-tex paper.tex
grep -q nat paper.v.tex
coqmktop -o top never.js
echo 'Goal True. Try Never. Exact I. Qed.' >C.v
coqc -image top C.v

echo 'Recursive Tactic Definition L := Idtac; L. Goal True. L.' >Deep.v
refuses 'nested too deeply' coqc Deep.v
echo 'Fixpoint two [n:nat] : nat := Cases n of O => (1) | (S p) => (plus (two p) (two p)) end.' >Large.v
echo 'Definition large := Eval Compute in (two (40)).' >>Large.v
sed -i '1s/^/Require Arith. /' Large.v
NODE_OPTIONS="${NODE_OPTIONS:-} --max-old-space-size=200" refuses memory coqc Large.v

send() { printf 'Content-Length: %d\r\n\r\n%s' "${#1}" "$1"; }
{
  send '{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}'
  send '{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{"uri":"file://'"$PWD"'/D.v","version":1,"text":"Require B. Check nope."}}}'
  for _ in $(seq 600); do grep -qs '"running":null' answers || sleep 0.1; done
  send '{"jsonrpc":"2.0","id":2,"method":"shutdown"}'
} | bantam lsp >answers
grep -q '"diagnostics":\[{[^]]*"character":17[^]]*nope was not found' answers
