#!/usr/bin/env bash
# Installs the product in each way that the README offers, outside the checkout, and checks a proof with it.
# Then uses every command, under npm and Yarn's Plug'n'Play, on this Node and on Node 24.
# The packages come from the tarballs, through a registry of our own on the loopback address.
set -euo pipefail
checkout=$PWD
work=$(mktemp -d)
npm run --silent pack >/dev/null
node .ci/installation/registry.js dist "$work/port" &
trap 'kill $! && rm -rf "$work"' EXIT
for _ in $(seq 600); do [ -s "$work/port" ] || sleep 0.1; done

export XDG_CACHE_HOME=$work/cache NPM_CONFIG_USERCONFIG=$work/npmrc
{ cat ~/.npmrc 2>/dev/null || true; printf '\n@bantam:registry=http://127.0.0.1:%s/\nloglevel=error\n' "$(cat "$work/port")"; } >"$work/npmrc"
pnpm() { "$checkout/node_modules/.bin/pnpm" "$@"; }

new_project() {
  echo "-- $1"
  mkdir "$work/$1" && cd "$work/$1"
  echo '{ "private": true }' >package.json
  echo 'Require Arith. Lemma l : (n:nat; P:Prop) P -> P /\ (le O n). Intros n P; Generalize (le_O_n n); Tauto. Qed.' >Basic.v
  echo 'Require Omega. Lemma l : (n,m:nat) (lt n m) -> (le n m). Intros; Omega. Qed.' >Linear.v
  echo 'Require Import Lia. Lemma l : forall n m, n < m -> n <= m. Proof. lia. Qed.' >Today.v
}

# Given a coqc and the command that installs a package: Omega and today's syntax are missing by name, then work
# once they are installed.
check_with() {
  local coqc=$1
  shift
  "$coqc" Basic.v
  if "$coqc" Linear.v 2>refusal; then return 1; fi
  grep -q 'npm install @bantam/tactic-omega' refusal
  "$@" @bantam/tactic-omega >/dev/null
  "$coqc" Linear.v
  if "$coqc" Today.v 2>refusal; then return 1; fi
  grep -q 'npm install @bantam/stdlib-v8' refusal
  "$@" @bantam/stdlib-v8 >/dev/null
  "$coqc" Today.v
}

new_project npm-local
npm install @bantam/cli >/dev/null
size=$(find node_modules -type f -printf '%s\n' | awk '{ total += $1 } END { print total }')
echo "cli and its dependencies: $size bytes"
[ "$size" -lt 5000000 ]
check_with node_modules/.bin/coqc npm install
node_modules/.bin/bantam plugins | grep '@bantam/tactic-omega'
node "$checkout/.ci/installation/session.mjs" "$checkout/README.md"

new_project npm-global
npm install --global --prefix "$PWD/prefix" @bantam/cli >/dev/null
check_with prefix/bin/coqc npm install --global --prefix "$PWD/prefix"

new_project npm-global-with-local-plugin
npm install --global --prefix "$PWD/prefix" @bantam/cli >/dev/null
check_with prefix/bin/coqc npm install

new_project pnpm-local
pnpm add @bantam/cli >/dev/null
check_with node_modules/.bin/coqc pnpm add

new_project pnpm-global
export PNPM_HOME=$PWD/home PATH=$PWD/home:$PATH
pnpm add --global @bantam/cli >/dev/null
check_with home/coqc pnpm add --global

new_project plugins
"$work/npm-local/node_modules/.bin/bantam" create-plugin my-swap
cp -r "$checkout/examples/congruence" .
for plugin in my-swap congruence; do
  (cd $plugin && rm -rf node_modules && npm install >/dev/null && npm test && npm pack --ignore-scripts --pack-destination .. >/dev/null)
done
optional=(@bantam/{language-server,tactic-omega,xml})
npm install @bantam/cli "${optional[@]}" ./*.tgz >/dev/null

micromamba create --quiet --yes --prefix "$work/node-24" --override-channels --channel conda-forge 'nodejs=24' >/dev/null
on_each_node() {
  "$@"
  PATH=$work/node-24/bin:$PATH
  [[ $(node --version) = v24.* ]]
  "$@"
  PATH=${PATH#*:}
}
use_commands() { PATH=$PWD/node_modules/.bin:$PATH bash "$checkout/.ci/installation/commands.sh"; }
on_each_node use_commands
on_each_node node "$checkout/.ci/installation/session.mjs" "$checkout/README.md"
for format in cjs:cjs esm:mjs; do
  "$checkout/node_modules/.bin/esbuild" example.mjs --bundle --platform=node --format=${format%:*} --outfile=bundled.${format#*:} --log-level=warning
  on_each_node node bundled.${format#*:} >printed
  [ "$(grep -c '^refusal 1 37$' printed)" = 2 ]
done

new_project yarn-pnp
npm install --prefix "$work/yarn" @yarnpkg/cli-dist@4 >/dev/null
export PATH=$work/yarn/node_modules/.bin:$PATH YARN_GLOBAL_FOLDER=$work/yarn/home YARN_ENABLE_TELEMETRY=0
touch yarn.lock
cat >.yarnrc.yml <<END
nodeLinker: pnp
npmRegistryServer: "$(npm config get registry)"
npmScopes: { bantam: { npmRegistryServer: "http://127.0.0.1:$(cat "$work/port")" } }
npmPreapprovedPackages: ["@bantam/*"]
unsafeHttpWhitelist: [127.0.0.1]
END
yarn_add() { yarn add "$@" >yarn.log || { cat yarn.log >&2; return 1; }; }
yarn_coqc() { yarn coqc "$@"; }
yarn_add @bantam/cli
check_with yarn_coqc yarn_add
yarn_add "${optional[@]}" "$work"/plugins/*.tgz
on_each_node yarn exec bash "$checkout/.ci/installation/commands.sh"
yarn_add @bantam/{sdk,stdlib,vernac}
on_each_node yarn node "$checkout/.ci/installation/session.mjs" "$checkout/README.md"
[ ! -e node_modules ]

new_project git-url
npm install --allow-git=all "git+file://$checkout" >/dev/null
echo 'Require Fourier. Require Field. Require Setoid. Require Correctness.' >All.v
node_modules/.bin/coqc Basic.v Linear.v All.v Today.v
echo 'Check O.' | node_modules/.bin/coqtop -q 2>&1 | grep ': nat'
