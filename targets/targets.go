// Package targets lists the platforms that ccc compiles for.
package targets

import (
	"github.com/ccc/ccc/compiler/mach"
	"github.com/ccc/ccc/targets/arm64"
	"github.com/ccc/ccc/targets/riscv64"
	"github.com/ccc/ccc/targets/x86"
)

// All returns every target, for compiler.New. The first is the default.
func All() []*mach.Target {
	return []*mach.Target{x86.New64(), x86.New32(), arm64.New(), riscv64.New()}
}
