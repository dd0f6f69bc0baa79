#!/bin/sh
# Builds the npm package's contents into js/lib. npm runs it as the "prepare" script.
set -eu
cd "$(dirname "$0")/.."

command -v go >/dev/null || {
	echo "ccc-wasm: building from source needs Go; go.mod names the version" >&2
	exit 1
}
rm -rf js/lib
node_modules/.bin/tsc -p js
chmod +x js/lib/command.js
GOOS=js GOARCH=wasm go build -trimpath -buildvcs=false -ldflags='-s -w -buildid=' -o js/lib/ccc.wasm ./cmd/ccc-js
go run ./internal/slim --no-lines js/lib/ccc.wasm
chmod -x js/lib/ccc.wasm
# Go's run-time support must come from the release that built the module.
cat "$(go env GOROOT)/lib/wasm/wasm_exec.js" >js/lib/wasm_exec.js
