package tests

import (
	"bytes"
	"context"
	"debug/dwarf"
	"debug/elf"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/internal/oracle"
)

const debugger = "gdb-multiarch"

// TestDebugger runs debug/NAME.gdb on debug/NAME.c. Each "#> " line of a script is a regular
// expression, and gdb's output must match them in order.
func TestDebugger(t *testing.T) {
	t.Parallel()
	for _, session := range []struct {
		name, level string
		gnuTools    bool // GNU as and ld make the program from the output of -S
		only        []string
	}{
		{name: "variables", level: "-O0"},
		{name: "variables", level: "-O0", gnuTools: true},
		{name: "entry", level: "-O0"},
		{name: "stepping", level: "-O0"},
		{name: "optimized", level: "-O2"},
		{name: "threads", level: "-O0", only: []string{"x86_64"}},
	} {
		targets, err := oracle.Select(session.only)
		must(t, err)
		for _, target := range targets {
			name := session.name
			if session.gnuTools {
				name += "_gnu"
			}
			parallel(t, name+"/"+target.Name, func(t *testing.T) {
				target.Require(t)
				oracle.RequireTools(t, debugger)
				program := buildForDebugger(t, target, session.name+".c", session.level, session.gnuTools)
				script := filepath.Join("debug", session.name+".gdb")
				checkSession(t, script, runDebugger(t, target, program, script))
			})
		}
	}
}

func buildForDebugger(t *testing.T, target oracle.Target, source, level string, gnuTools bool) string {
	program := filepath.Join(t.TempDir(), "program")
	args := []string{newRunner(t).Compiler, "--target=" + target.Triple(), "-g", level, source}
	steps := []oracle.Command{{Args: append(args, "-o", program), Dir: "debug"}}
	if gnuTools {
		steps = []oracle.Command{{Args: append(args, "-S", "-o", program+".s"), Dir: "debug"}, target.Link(program, program+".s")}
	}
	for _, step := range steps {
		result, err := step.Check(t.Context())
		if must(t, err); len(result.Stderr) > 0 {
			t.Errorf("%v: %s", step, result.Stderr)
		}
	}
	return program
}

// runDebugger stops the program at its first instruction, natively or in qemu, and runs the script.
func runDebugger(t *testing.T, target oracle.Target, program, script string) []byte {
	start := "starti"
	if !target.Native() {
		start = "target remote " + startStub(t, target, program)
	}
	result, err := oracle.Command{Args: []string{
		debugger, "-nx", "-batch", "-iex", "set debuginfod enabled off", "-iex", "set debug-file-directory",
		"-iex", "set sysroot " + target.Sysroot(), "-d", "debug", "-ex", start, "-x", script, program,
	}}.Run(t.Context())
	must(t, err)
	if result.ExitCode != 0 {
		t.Fatalf("gdb: %s\n%s%s", result.Status, result.Stdout, result.Stderr)
	}
	return result.Stdout
}

// startStub returns the socket on which qemu waits with the program until the test ends.
func startStub(t *testing.T, target oracle.Target, program string) string {
	folder, err := os.MkdirTemp("", "stub") // the path of a socket must be short
	must(t, err)
	socket := filepath.Join(folder, "socket")
	ctx, ended := context.WithCancel(t.Context())
	var stub sync.WaitGroup
	var result oracle.Result
	stub.Go(func() {
		defer ended()
		result, err = target.Stub(program, socket).Run(ctx)
	})
	t.Cleanup(func() {
		stub.Wait()
		os.RemoveAll(folder)
	})
	for ; ctx.Err() == nil; time.Sleep(10 * time.Millisecond) {
		if _, err := os.Stat(socket); err == nil {
			return socket
		}
	}
	stub.Wait()
	t.Fatalf("qemu ended without waiting for gdb: %v %s", err, result.Stderr)
	return ""
}

func checkSession(t *testing.T, script string, output []byte) {
	text, err := os.ReadFile(script)
	must(t, err)
	rest := output
	for i, line := range strings.Split(string(text), "\n") {
		if pattern, ok := strings.CutPrefix(line, "#> "); ok {
			match := regexp.MustCompile("(?m)" + pattern).FindIndex(rest)
			if match == nil {
				t.Fatalf("%s:%d: no match for %s in what follows the earlier ones:\n%s", script, i+1, pattern, output)
			}
			rest = rest[match[1]:]
		}
	}
}

// TestDebugInformation checks that -g changes nothing that gets loaded, that its output can be
// read, and that ccc assembles -g -S to the same sections as -g -c.
func TestDebugInformation(t *testing.T) {
	t.Parallel()
	targets := oracle.Targets()
	for i, program := range findPrograms(t, "../testdata") {
		// Each program gets -O0 on one target and -O2 on the next.
		for k, level := range []string{"O0", "O2"} {
			c := harness.Case{Program: program, Target: targets[(i+k)%len(targets)], Level: level}
			if program.RunsOn(c.Target) && program.RunsAt(level) {
				parallel(t, c.String(), func(t *testing.T) { checkDebugInformation(t, c) })
			}
		}
	}
}

func checkDebugInformation(t *testing.T, c harness.Case) {
	plain, err := newRunner(t).Object(t.Context(), c)
	must(t, err)
	runner := newRunner(t, "-g")
	described, err := runner.Object(t.Context(), c)
	must(t, err)
	assembly, err := runner.Assembly(t.Context(), c)
	must(t, err)
	assembled, err := runner.AssembleText(t.Context(), c.Target, assembly)
	must(t, err)

	if !slices.Equal(sectionContents(t, plain, elf.SHF_ALLOC), sectionContents(t, described, elf.SHF_ALLOC)) {
		t.Error("-g changes the code or the data")
	}
	if !slices.Equal(sectionContents(t, described, 0), sectionContents(t, assembled, 0)) {
		t.Error("the assembled text differs from the object")
	}
	checkEntries(t, described)
}

// sectionContents returns the name and the bytes of each section that has the flags.
func sectionContents(t *testing.T, object []byte, flags elf.SectionFlag) (contents []string) {
	file, err := elf.NewFile(bytes.NewReader(object))
	must(t, err)
	for _, s := range file.Sections {
		if s.Flags&flags == flags && s.Type == elf.SHT_PROGBITS {
			data, err := s.Data()
			must(t, err)
			contents = append(contents, s.Name, string(data))
		}
	}
	return contents
}

// checkEntries reads all entries, and checks that references lead to entries and that main has one.
func checkEntries(t *testing.T, object []byte) {
	file, err := elf.NewFile(bytes.NewReader(object))
	must(t, err)
	data, err := file.DWARF()
	must(t, err)
	starts := map[dwarf.Offset]bool{}
	var references []dwarf.Offset
	hasMain := false
	for reader := data.Reader(); ; {
		entry, err := reader.Next()
		if must(t, err); entry == nil {
			break
		}
		starts[entry.Offset] = entry.Tag != 0
		hasMain = hasMain || entry.Tag == dwarf.TagSubprogram && entry.Val(dwarf.AttrName) == "main"
		for _, field := range entry.Field {
			if offset, ok := field.Val.(dwarf.Offset); ok {
				references = append(references, offset)
			}
		}
	}
	if !hasMain {
		t.Error("main is not described")
	}
	for _, offset := range references {
		if !starts[offset] {
			t.Errorf("a reference leads to %#x, where no entry starts", offset)
		}
	}
}
