// Package oracle drives the tools that ccc is tested against: each target's gcc and binutils, and
// qemu-user for the programs that the host cannot run. The compiler itself never uses it.
package oracle

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
)

// Target is one architecture, with the GNU tools for it.
type Target struct {
	// Name is the first part of the triple, such as "aarch64".
	Name string

	goarch   string
	qemu     string
	baseline []string
}

// Targets returns every target, x86-64 first.
func Targets() []Target {
	return []Target{
		{Name: "x86_64", goarch: "amd64", qemu: "qemu-x86_64"},
		{Name: "i686", goarch: "386", qemu: "qemu-i386", baseline: []string{"-msse2", "-mfpmath=sse"}},
		{Name: "aarch64", goarch: "arm64", qemu: "qemu-aarch64", baseline: []string{"-ffp-contract=off"}},
		{Name: "riscv64", goarch: "riscv64", qemu: "qemu-riscv64", baseline: []string{"-ffp-contract=off"}},
	}
}

// Lookup finds a target by its name or its triple.
func Lookup(name string) (Target, error) {
	var known []string
	for _, t := range Targets() {
		if name == t.Name || name == t.Triple() {
			return t, nil
		}
		known = append(known, t.Name)
	}
	return Target{}, fmt.Errorf("unknown target %q; the targets are %s", name, strings.Join(known, ", "))
}

// Select looks up several targets. No names, or the name "all", selects every target.
func Select(names []string) ([]Target, error) {
	if len(names) == 0 || slices.Contains(names, "all") {
		return Targets(), nil
	}
	targets := make([]Target, len(names))
	for i, name := range names {
		var err error
		if targets[i], err = Lookup(name); err != nil {
			return nil, err
		}
	}
	return targets, nil
}

// Triple returns the GNU triple, which is also what ccc's --target takes.
func (t Target) Triple() string { return t.Name + "-linux-gnu" }

// Native reports whether the host runs the target's programs without qemu.
func (t Target) Native() bool { return runtime.GOOS == "linux" && runtime.GOARCH == t.goarch }

// Tool returns the command name of a GNU tool for the target, such as "as", "objdump" or "readelf".
func (t Target) Tool(name string) string { return t.Triple() + "-" + name }

// GCC returns a run of the target's gcc, set to round floats as ccc does: SSE2 arithmetic on i686,
// and no fused multiply-add.
func (t Target) GCC(args ...string) Command {
	return Command{Args: slices.Concat([]string{t.Tool("gcc")}, t.baseline, args)}
}

// Assemble returns the run of GNU as that turns source into object.
func (t Target) Assemble(source, object string) Command {
	return Command{Args: []string{t.Tool("as"), source, "-o", object}}
}

// Disassemble returns the run of objdump that prints the code and relocations of object.
func (t Target) Disassemble(object string) Command {
	return Command{Args: []string{t.Tool("objdump"), "-dr", object}}
}

// Link returns the run of gcc that links inputs and libm into a position-independent executable.
// A relocation left in read-only code is an error.
func (t Target) Link(executable string, inputs ...string) Command {
	return t.GCC(slices.Concat(inputs, []string{"-lm", "-Wl,-z,text", "-fno-use-linker-plugin", "-o", executable})...)
}

// Program returns a run of one of the target's executables, natively or under qemu-user.
func (t Target) Program(executable string, args ...string) Command {
	var emulator []string
	if !t.Native() {
		emulator = []string{t.qemu, "-L", t.Sysroot()}
	}
	return Command{Args: slices.Concat(emulator, []string{executable}, args), Timeout: ProgramTimeout}
}

// Stub returns a run of an executable under qemu-user, on any host, that first waits for gdb
// on a unix socket.
func (t Target) Stub(executable, socket string) Command {
	return Command{Args: []string{t.qemu, "-L", t.Sysroot(), "-g", socket, executable}}
}

// Sysroot returns the folder under which the target's programs find their libraries.
func (t Target) Sysroot() string {
	if t.Native() {
		return "/"
	}
	return "/usr/" + t.Triple()
}
