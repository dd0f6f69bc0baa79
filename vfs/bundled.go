package vfs

import (
	"embed"
	"strings"
)

// bundledRoot is where the embedded sysroot is mounted. No real folder is
// likely to have this name, and it reads well in a diagnostic.
const bundledRoot = "<ccc>"

// BundledInclude is the virtual folder that holds the bundled headers.
const BundledInclude = bundledRoot + "/include"

// BundledRuntime holds the sources of the start-up code and the run-time helpers,
// and BundledSymbols is the table that stands in for the C library when linking.
const (
	BundledRuntime = bundledRoot + "/runtime"
	BundledSymbols = bundledRoot + "/glibc.stubs"
)

//go:embed sysroot
var bundled embed.FS

// IsBundled reports whether name lies in the bundled sysroot, and so is no file
// that a build system could depend on.
func IsBundled(name string) bool {
	return within(name, bundledRoot)
}

// IsIntrinsicsHeader reports whether a bundled header, named as in #include, belongs to
// the x86 intrinsics.
func IsIntrinsicsHeader(name string) bool {
	return strings.Contains(name, "intrin") || name == "mm_malloc.h" || name == "cpuid.h"
}
