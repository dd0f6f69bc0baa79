package driver

import (
	"strings"

	"github.com/ccc/ccc/compiler/diag"
)

// The options of gcc that do nothing in ccc. A name that ends in * takes a
// joined value, one that ends in + a joined or separate one, and one that ends
// in ? has a "no-" form.
const (
	// hints cannot change what a valid program does, or ask for what ccc does anyway.
	hints = `
		-pipe -static-libgcc -shared-libgcc -fuse-ld=* -mtune=* --param+
		-falign-functions? -falign-functions=* -falign-jumps? -falign-jumps=* -falign-labels?
		-falign-loops? -falign-loops=* -fasynchronous-unwind-tables? -funwind-tables?
		-fdelete-null-pointer-checks? -fdiagnostics-show-option? -fdollars-in-identifiers
		-fexcess-precision=* -fexpensive-optimizations? -ffast-math? -ffinite-math-only?
		-funsafe-math-optimizations? -ftrapping-math? -ffp-contract=* -fgcse? -fcrossjumping?
		-fident? -finline-functions? -finline-limit=* -flto? -flto=* -ffat-lto-objects?
		-fmerge-constants? -fmessage-length=* -foptimize-sibling-calls? -fplt? -frandom-seed=*
		-fschedule-insns? -fschedule-insns2? -fsemantic-interposition? -fstrength-reduce?
		-funroll-loops? -funroll-all-loops? -fpeel-loops? -fverbose-asm? -fno-exceptions
		-fno-stack-check -fno-stack-clash-protection -fcf-protection=none -fno-sanitize=*
		-fno-trapv -masm=att -Winvalid-pch -fno-rounding-math -fno-signaling-nans -fsigned-zeros?
		-fassociative-math? -freciprocal-math? -fno-openmp -fno-ms-extensions -fno-short-wchar
		-fsigned-bitfields -fasm -fno-pch-preprocess -fpch-preprocess -fworking-directory?
		-fjump-tables -fconserve-stack? -fdefer-pop? -fforce-addr? -fipa-* -fno-ipa-*
		-ftree-* -fno-tree-* -finline-small-functions? -finline-functions-called-once? -fivopts?
		-fmerge-all-constants? -fpartial-inlining? -fprefetch-loop-arrays? -frename-registers?
		-freorder-blocks? -freorder-blocks-and-partition? -freorder-functions? -fsplit-loops? -ftracer?
		-funit-at-a-time? -funswitch-loops? -fvect-cost-model=* -fweb? -fvar-tracking?
		-fvar-tracking-assignments? -fuse-linker-plugin? -fshow-column? -fdiagnostics-urls=*
		-ftrack-macro-expansion=* -finput-charset=UTF-8 -fexec-charset=UTF-8 -momit-leaf-frame-pointer
		-Wa,--noexecstack -Wa,--no-warn -Wa,-W -Wa,--warn -Wa,--fatal-warnings -Wa,-mrelax-relocations=*
		-Wa,--compress-debug-sections* -Wa,--nocompress-debug-sections
		--pipe -static-libstdc++ -nostdinc++ -no-canonical-prefixes -fvisibility-inlines-hidden -fno-rtti
		-finput-charset=utf-8 -fexec-charset=utf-8 -fextended-identifiers -mno-omit-leaf-frame-pointer
		-grecord-gcc-switches? -frecord-gcc-switches? -gcolumn-info? -gstrict-dwarf? -gz -gz=*
		-feliminate-unused-debug-types? -fdiagnostics-show-location=* -flto-partition=* -fgraphite*
		-floop-* -fno-loop-* -fgcse-* -fmodulo-sched? -fpredictive-commoning? -fsplit-paths? -fcaller-saves?
		-fguess-branch-probability? -fif-conversion? -fpeephole2? -fcode-hoisting? -fcx-limited-range?`

	// refused would change the meaning or the ABI of the code, or ask for what ccc cannot give.
	refused = `
		-fsanitize=* -static-pie -masm=* -ftrapv -fexceptions -fopenmp -fpack-struct* -fshort-wchar
		-mstack-protector-guard* -fstack-clash-protection -fcf-protection* -fprofile-* --coverage -pg
		-finstrument-functions -fms-extensions -frounding-math -fsingle-precision-constant
		-Wa,* -CC -traditional* -funsigned-bitfields -fsignaling-nans -fsplit-stack -fstack-check*
		-fnon-call-exceptions -ftrivial-auto-var-init=* -fexec-charset=* -finput-charset=* -ffixed-*
		-fpcc-struct-return -freg-struct-return -mx32 -m16 -mregparm=* -msoft-float -mbig-endian
		-imacros* -dD -H -save-temps* -gsplit-dwarf -fno-jump-tables -ftls-model=* -fanalyzer -fstack-usage`
)

// uncheckedWarnings are warnings of gcc that may be asked for although ccc may
// not give them.
const uncheckedWarnings = `
	absolute-value address address-of-packed-member aggregate-return aggressive-loop-optimizations
	alloc-size-larger-than alloc-zero alloca alloca-larger-than arith-conversion array-bounds array-compare
	array-parameter attribute-alias attributes bad-function-cast bidi-chars bool-compare bool-operation
	builtin-declaration-mismatch c++-compat c90-c99-compat c99-c11-compat cast-align cast-function-type
	cast-qual char-subscripts clobbered comment comments conversion dangling-else dangling-pointer date-time
	declaration-after-statement deprecated deprecated-declarations designated-init disabled-optimization
	discarded-array-qualifiers discarded-qualifiers div-by-zero double-promotion duplicate-decl-specifier
	duplicated-branches duplicated-cond empty-body enum-compare enum-conversion expansion-to-defined
	float-conversion float-equal format format-contains-nul format-extra-args format-nonliteral
	format-overflow format-security format-signedness format-truncation format-y2k format-zero-length
	frame-address frame-larger-than free-nonheap-object ignored-attributes ignored-qualifiers implicit
	implicit-fallthrough implicit-function-declaration implicit-int incompatible-pointer-types
	infinite-recursion init-self inline int-conversion int-in-bool-context int-to-pointer-cast
	jump-misses-init larger-than logical-not-parentheses logical-op long-long lto-type-mismatch main
	maybe-uninitialized memset-elt-size memset-transposed-args misleading-indentation missing-attributes
	missing-braces missing-declarations missing-field-initializers missing-format-attribute
	missing-include-dirs missing-noreturn missing-parameter-type missing-prototypes multichar
	multistatement-macros narrowing nested-externs nonnull nonnull-compare normalized null-dereference odr
	old-style-declaration old-style-definition overflow overlength-strings override-init packed
	packed-bitfield-compat packed-not-aligned padded parentheses pointer-arith pointer-compare pointer-sign
	pointer-to-int-cast psabi redundant-decls restrict return-local-addr return-type sequence-point shadow
	shift-count-overflow shift-negative-value shift-overflow sign-compare sign-conversion sizeof-array-div
	sizeof-pointer-div sizeof-pointer-memaccess stack-protector stack-usage strict-aliasing strict-overflow
	strict-prototypes string-compare stringop-overflow stringop-overread stringop-truncation
	suggest-attribute switch switch-bool switch-default switch-enum switch-unreachable sync-nand
	tautological-compare traditional traditional-conversion trampolines trigraphs type-limits uninitialized
	unreachable-code unsafe-loop-optimizations unsuffixed-float-constants unused-but-set-parameter
	unused-but-set-variable unused-const-variable unused-function unused-label unused-local-typedefs
	unused-macros unused-parameter unused-result unused-value unused-variable use-after-free varargs
	variadic-macros vector-operation-performance vla vla-larger-than vla-parameter volatile-register-var
	write-strings`

func inertOptions() []option {
	var table []option
	add := func(names string, apply func(*setting)) {
		for name := range strings.FieldsSeq(names) {
			row := option{name: strings.TrimRight(name, "*+?"), apply: apply}
			switch name[len(row.name):] {
			case "*":
				row.form = joined
			case "+":
				row.form = joined | separate
			case "?":
				row.form = negatable
			}
			table = append(table, row)
		}
	}
	add(hints, func(*setting) {})
	add(refused, func(s *setting) { s.reporter.Report(diag.NoPos, diag.UnsupportedOption, s.arg) })
	return table
}
