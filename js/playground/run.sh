#!/bin/sh
# Runs the playground's Node scripts: "build", "serve [PORT]" or "test [ARG...]". js/lib must be built.
set -eu
cd "$(dirname "$0")/../.."

out=js/playground/out
rm -rf $out
node_modules/.bin/esbuild js/playground/tools/main.ts js/playground/test/*.test.ts \
	--bundle --packages=external --platform=node --format=esm --log-level=warning --outdir=$out
if [ "${1:-}" = test ]; then
	shift
	exec node --test "$@" $out/test/*.test.js
fi
exec node $out/tools/main.js "$@"
