package link_test

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ccc/ccc/compiler"
	"github.com/ccc/ccc/internal/oracle"
	"github.com/ccc/ccc/targets"
)

// These tests are of unusual symbols and sections. Those of whole programs are in tests/.

// folder is a copy of testdata in which tools run for one target.
type folder struct {
	*testing.T
	target oracle.Target
	dir    string
}

func onEachTarget(t *testing.T, test func(f folder)) {
	for _, target := range oracle.Targets() {
		t.Run(target.Name, func(t *testing.T) {
			t.Parallel()
			target.Require(t)
			f := folder{t, target, t.TempDir()}
			f.check(os.CopyFS(f.dir, os.DirFS("testdata")))
			test(f)
		})
	}
}

func (f folder) check(err error) {
	f.Helper()
	if err != nil {
		f.Fatal(err)
	}
}

func (f folder) tryCCC(args string) compiler.Result {
	f.Helper()
	job := compiler.Job{Args: strings.Fields("--target=" + f.target.Triple() + " " + args), Files: os.DirFS(f.dir)}
	result, err := compiler.New(targets.All()...).Run(f.Context(), job)
	f.check(err)
	for name, data := range result.Files {
		f.check(os.WriteFile(filepath.Join(f.dir, name), data, 0o777))
	}
	return result
}

func (f folder) ccc(args string) {
	f.Helper()
	if result := f.tryCCC(args); result.ExitCode != 0 {
		f.Fatalf("ccc %s:\n%s", args, result.Stderr)
	}
}

func (f folder) run(command oracle.Command) {
	f.Helper()
	command.Dir = f.dir
	_, err := command.Check(f.Context())
	f.check(err)
}

func (f folder) gcc(args string) {
	f.Helper()
	f.run(f.target.GCC(strings.Fields(args)...))
}

func (f folder) linkAndRun(args string) {
	f.Helper()
	f.ccc(args + " -o program")
	f.run(f.target.Program("./program"))
}

func TestIndirectFunctionsAreResolved(t *testing.T) {
	onEachTarget(t, func(f folder) {
		f.gcc("-O1 -c -save-temps indirect.c")
		for _, inputs := range []string{"indirect.o", "indirect.s", "-no-pie indirect.s"} {
			f.linkAndRun("-O2 indirect_caller.c " + inputs)
		}
	})
}

func TestCopiedVariablesKeepTheirAlignment(t *testing.T) {
	onEachTarget(t, func(f folder) {
		f.ccc("-DLIBRARY -shared -fPIC aligned_copy.c -o page.so")
		f.linkAndRun("-fno-pic -no-pie aligned_copy.c page.so -Wl,-rpath,$ORIGIN")
	})
}

func TestAbsoluteSymbolsDoNotMove(t *testing.T) {
	onEachTarget(t, func(f folder) {
		f.linkAndRun("absolute.c")
		if f.target.Name == "x86_64" {
			f.ccc("-S absolute.c")
			f.linkAndRun("absolute.s")
		}
		f.linkAndRun("-DHIDDEN -no-pie absolute.c")
		if result := f.tryCCC("-DHIDDEN absolute.c"); !bytes.Contains(result.Stderr, []byte("distance to an absolute address")) {
			f.Errorf("a movable output measures the distance to it:\n%s", result.Stderr)
		}
	})
}

func TestRetainedSectionsStay(t *testing.T) {
	onEachTarget(t, func(f folder) {
		f.ccc("-c retained.c")
		f.ccc("-r retained.o -o joined.o")
		f.ccc("-Wl,--gc-sections joined.o -o ours")
		f.gcc("-Wl,--gc-sections retained.o -o theirs")
		for _, name := range []string{"ours", "theirs"} {
			program, err := os.ReadFile(filepath.Join(f.dir, name))
			if f.check(err); !bytes.Contains(program, []byte("still here")) {
				f.Errorf("%s lacks the section", name)
			}
		}
	})
}
