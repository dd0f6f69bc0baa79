package compiler_test

import (
	"context"
	"os"
	"path/filepath"
	"sync"
	"testing"
	"time"

	"github.com/ccc/ccc/compiler"
	"github.com/ccc/ccc/targets"
	"github.com/ccc/ccc/vfs"
)

var allTargets = sync.OnceValue(targets.All)

// mustEnd runs a job, which must come to output or to a diagnostic. The choice picks the target.
func mustEnd(t testing.TB, choice uint8, files vfs.Memory, args ...string) compiler.Result {
	t.Helper()
	all := allTargets()
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	result, err := compiler.New(all[int(choice)%len(all)]).Run(ctx, compiler.Job{Args: args, Files: files, Threads: 1})
	if err != nil || result.ExitCode > 1 || result.ExitCode == 1 && len(result.Diagnostics) == 0 {
		t.Fatalf("%q: exit status %d, %v\n%s", args, result.ExitCode, err, result.Stderr)
	}
	return result
}

// eachSeed compiles a seed of testdata/seeds for each target, and hands over the output.
func eachSeed(f *testing.F, use func(choice uint8, output []byte), args ...string) {
	files := vfs.Memory{}
	for _, name := range []string{"program.c", "library.c"} {
		files[name] = readSeed(f, filepath.Join("testdata", "seeds", name))
	}
	for choice := range uint8(len(targets.All())) {
		result := mustEnd(f, choice, files, append(args, "-o", "out")...)
		if result.ExitCode != 0 {
			f.Fatalf("%q: %s", args, result.Stderr)
		}
		use(choice, result.Files["out"])
	}
}

func readSeed(f *testing.F, path string) []byte {
	text, err := os.ReadFile(path)
	if err != nil {
		f.Fatal(err)
	}
	return text
}

func FuzzC(f *testing.F) {
	seeds, _ := filepath.Glob("testdata/seeds/*.c")
	for i, path := range seeds {
		f.Add(uint8(5*i), readSeed(f, path))
	}
	f.Fuzz(func(t *testing.T, choice uint8, source []byte) {
		level := [...]string{"-O0", "-O2", "-Os", "-O2"}[choice>>2&3]
		dialect := [...]string{"-std=gnu17", "-std=gnu2x", "-std=gnu89", "-g"}[choice>>4&3]
		mustEnd(t, choice, vfs.Memory{"a.c": source}, level, dialect, "-Wall", "-Wextra", "-fverify-ir", "-c", "a.c")
	})
}

func FuzzAssembly(f *testing.F) {
	add := func(choice uint8, text []byte) { f.Add(choice, text) }
	eachSeed(f, add, "-O2", "-S", "program.c")
	eachSeed(f, add, "-O2", "-fPIC", "-S", "library.c")
	add(0, readSeed(f, "testdata/seeds/directives.s"))
	f.Fuzz(func(t *testing.T, choice uint8, source []byte) {
		mustEnd(t, choice, vfs.Memory{"a.s": source}, "-c", "a.s")
	})
}

// linkEveryWay links one input into the kind of output that the choice picks.
func linkEveryWay(t *testing.T, choice uint8, input []byte) {
	args := [][]string{{"-shared"}, {"-r"}, {"-no-pie", "-e", "entry"}, {"-shared", "-Wl,--gc-sections"}}[choice>>2&3]
	mustEnd(t, choice, vfs.Memory{"input": input}, append(args, "-nostdlib", "-u", "entry", "input")...)
}

func FuzzObject(f *testing.F) {
	add := func(choice uint8, object []byte) {
		for kind := range uint8(4) {
			f.Add(choice|kind<<2, object)
		}
	}
	eachSeed(f, add, "-O2", "-fPIC", "-c", "library.c")
	eachSeed(f, add, "-O2", "-fPIC", "-shared", "-nostdlib", "library.c")
	add(0, []byte("/* a script */ OUTPUT_FORMAT(elf64-x86-64) GROUP(a.o AS_NEEDED(-lb)) INPUT(input)"))
	f.Fuzz(linkEveryWay)
}

func FuzzArchive(f *testing.F) {
	eachSeed(f, func(choice uint8, object []byte) {
		files := vfs.Memory{"a_rather_long_name.o": object, "notes": []byte("odd")}
		f.Add(choice, mustEnd(f, choice, files, "ar", "rcs", "a.a", "a_rather_long_name.o", "notes").Files["a.a"])
	}, "-O2", "-fPIC", "-c", "library.c")
	f.Fuzz(func(t *testing.T, choice uint8, archive []byte) {
		linkEveryWay(t, choice, archive)
		mustEnd(t, choice, vfs.Memory{"a.a": archive}, "ar", [...]string{"t", "x", "s", "d"}[choice>>2&3], "a.a")
	})
}
