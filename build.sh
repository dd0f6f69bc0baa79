#!/bin/sh
# Builds, tests and measures ccc. Run it with "help" for the commands.
set -eu
cd "$(dirname "$0")"

LINTER=github.com/golangci/golangci-lint/v2/cmd/golangci-lint
LINTER_VERSION=v2.12.2
CACHE=${CCC_DEV_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/ccc-dev}

usage() {
	cat <<-END
		./build.sh                build dist/
		./build.sh demo           compile an example for every target inside ccc.wasm; needs only Go
		./build.sh serve [PORT]   build the playground and serve it on localhost
		./build.sh test [ARG...]  install what the tests need, lint and test; ARGs are for go test
		./build.sh lint [PKG...]  only gofmt, go vet and golangci-lint
		./build.sh bench [ARG...] print the benchmark's tables; ARGs are for ccc-dev bench
	END
}

say() { printf '== %s\n' "$*" >&2; }

die() {
	printf 'build.sh: %s\n' "$*" >&2
	exit 1
}

has() { command -v "$1" >/dev/null 2>&1; }

# Neither the checkout's path nor its history reaches the output.
go_build() { CGO_ENABLED=0 go build -trimpath -buildvcs=false -ldflags='-s -w -buildid=' "$@"; }

build_commands() {
	say "building the commands in dist/"
	mkdir -p dist
	for command in cmd/*; do
		case $command in
		cmd/ccc-dev | cmd/ccc-js) ;; # for maintainers; for js/wasm only
		*) go_build -o dist/ "./$command" ;;
		esac
	done
	(export GOOS=wasip1 GOARCH=wasm && go_build -o dist/ccc.wasm ./cmd/ccc)
	go run ./internal/slim dist/ccc.wasm
}

# install_node_modules does nothing if they are those of the lock file.
install_node_modules() {
	cmp -s package-lock.json node_modules/.installed-lock && return
	npm ci --ignore-scripts --prefer-offline --loglevel=error >&2
	cp package-lock.json node_modules/.installed-lock
}

build_package() {
	has npm || die "the rest of dist/ needs Node 20 or later, with npm"
	say "building the npm package"
	install_node_modules
	rm -f dist/ccc-wasm-*.tgz
	# npm gives the files a fixed time, but keeps their modes.
	(umask 022 && npm pack --silent --pack-destination dist >/dev/null)
}

build() {
	build_commands
	build_package
	say "building the playground"
	sh js/playground/run.sh build
}

serve() {
	build_package
	exec sh js/playground/run.sh serve "$@"
}

demo() {
	build_commands
	CGO_ENABLED=0 go run ./examples/embed dist/ccc.wasm examples/checksum.c checksum
}

# need COMMAND-OR-FILE PACKAGE adds the Debian package to $missing unless the thing is there.
missing=
need() {
	case $1 in
	/*) [ -e "$1" ] && return ;;
	*) has "$1" && return ;;
	esac
	case "$missing " in
	*" $2 "*) ;;
	*) missing="$missing $2" ;;
	esac
}

# need_target NAME DEBIAN-ARCHITECTURE QEMU-ARCHITECTURE
need_target() {
	if [ "$1" = "$(uname -m)" ]; then
		need "$1-linux-gnu-gcc" gcc
		need /usr/include/stdio.h libc6-dev
	else
		need "$1-linux-gnu-gcc" "gcc-$(echo "$1" | tr _ -)-linux-gnu"
		need "/usr/$1-linux-gnu/include/stdio.h" "libc6-dev-$2-cross"
		need "qemu-$3" qemu-user
	fi
}

need_oracles() {
	need_target x86_64 amd64 x86_64
	need_target i686 i386 i386
	need_target aarch64 arm64 aarch64
	need_target riscv64 riscv64 riscv64
	need /usr/share/duktape/duktape.c duktape-dev
	for tool in zstd make autoconf cmake meson ccache distcc; do need $tool $tool; done
	need /usr/include/"$(uname -m)"-linux-musl musl-dev
	need ninja ninja-build
	need csmith csmith
	need /usr/include/csmith/csmith.h libcsmith-dev
	need gdb-multiarch gdb-multiarch
	need npm npm # SQLite's source comes in an npm package
}

install_missing() {
	[ -n "$missing" ] || return 0
	if ! has apt-get; then
		message="these Debian packages, or their equivalents, are missing:$missing"
		[ "${CI:-}" != true ] || die "$message"
		say "$message; what needs them is left out"
		return
	fi
	say "installing$missing"
	as_root=
	[ "$(id -u)" = 0 ] || as_root=sudo
	$as_root apt-get update -qq
	# shellcheck disable=SC2086 # one word for each package
	$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends $missing
}

lint() {
	[ $# -gt 0 ] || set -- ./...
	say "gofmt"
	unformatted=$("$(go env GOROOT)/bin/gofmt" -l . | grep -v "^node_modules/" || true)
	[ -z "$unformatted" ] || die "gofmt would change: $unformatted"
	say "go vet"
	go vet "$@"
	GOOS=wasip1 GOARCH=wasm go vet ./cmd/ccc ./vfs/...
	GOOS=js GOARCH=wasm go vet ./cmd/ccc-js
	say "golangci-lint $LINTER_VERSION"
	bin=$CACHE/golangci-lint-$LINTER_VERSION
	[ -x "$bin/golangci-lint" ] || CGO_ENABLED=0 GOBIN=$bin go install "$LINTER@$LINTER_VERSION"
	"$bin/golangci-lint" run "$@"
}

run_tests() {
	need_oracles
	need chromium chromium
	install_missing
	lint
	say "tsc, ESLint and the JavaScript tests"
	build
	npm run --silent lint
	npm test --silent
	say "go test"
	go test -timeout 30m ./... "$@"
	say "the race detector"
	go test -race ./compiler -run 'Threads|Cancel'
}

bench() {
	need_oracles
	need clang clang
	need tcc tcc
	install_missing
	build_commands
	build_package
	go run ./cmd/ccc-dev bench "$@"
	[ $# -gt 0 ] || go run ./cmd/ccc-dev bench --package
}

action=${1:-build}
[ $# -eq 0 ] || shift
has go || die "Go is not installed; go.mod names the version"
case $action in
build) build ;;
demo) demo ;;
serve) serve "$@" ;;
test) run_tests "$@" ;;
lint) lint "$@" ;;
bench) bench "$@" ;;
help | -h | --help) usage ;;
*) usage >&2 && exit 1 ;;
esac
