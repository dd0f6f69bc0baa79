package tests

import (
	"bytes"
	"debug/elf"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/ccc/ccc/internal/oracle"
)

// workshop is a scratch folder in which command lines run for one target. In a
// line, ccc, gcc and ar are the tools, ./x is a program, and @ stands for the
// folder of the sources.
type workshop struct {
	*testing.T
	target            oracle.Target
	ccc, dir, sources string
}

func newWorkshop(t *testing.T, target oracle.Target) workshop {
	target.Require(t)
	sources, err := filepath.Abs("linking")
	must(t, err)
	return workshop{t, target, newRunner(t).Compiler, t.TempDir(), sources}
}

func onEachTarget(t *testing.T, test func(w workshop)) {
	t.Parallel()
	for _, target := range oracle.Targets() {
		parallel(t, target.Name, func(t *testing.T) { test(newWorkshop(t, target)) })
	}
}

func (w workshop) try(line string) oracle.Result {
	w.Helper()
	args := strings.Fields(line)
	for i := range args {
		args[i] = strings.ReplaceAll(args[i], "@", w.sources+"/")
	}
	command := oracle.Command{Args: append([]string{w.ccc}, args...)}
	switch args[0] {
	case "ccc":
		command.Args[1] = "--target=" + w.target.Triple()
	case "gcc":
		command = w.target.GCC(args[1:]...)
	case "ar", "ranlib", "ld":
	default:
		command = w.target.Program(args[0], args[1:]...)
	}
	command.Dir = w.dir
	result, err := command.Run(w.Context())
	must(w.T, err)
	return result
}

// run returns what the last of the lines prints.
func (w workshop) run(lines ...string) (output string) {
	w.Helper()
	for _, line := range lines {
		result := w.try(line)
		if result.ExitCode != 0 {
			w.Fatalf("%s: %s\n%s%s", line, result.Status, result.Stdout, result.Stderr)
		}
		output = string(result.Stdout)
	}
	return output
}

func (w workshop) refuses(line, pattern string) {
	w.Helper()
	if result := w.try(line); result.ExitCode != 1 || !regexp.MustCompile(pattern).Match(result.Stderr) {
		w.Errorf("%s: %s, and no match for %q in:\n%s", line, result.Status, pattern, result.Stderr)
	}
}

func (w workshop) read(name string) []byte {
	data, err := os.ReadFile(filepath.Join(w.dir, name))
	must(w.T, err)
	return data
}

func (w workshop) write(name string, data []byte) {
	must(w.T, os.WriteFile(filepath.Join(w.dir, name), data, 0o666))
}

func TestSharedLibrariesWorkWithGCC(t *testing.T) {
	onEachTarget(t, func(w workshop) {
		const program = " @program.c -L. -lsum -Wl,-rpath,$ORIGIN -rdynamic -o program"
		for _, tools := range [][2]string{{"ccc", "gcc"}, {"gcc", "ccc"}, {"ccc", "ccc -fno-pic -no-pie"}} {
			w.run(tools[0]+" -O2 -fPIC -shared @library.c -Wl,-soname,libsum.so -o libsum.so",
				tools[0]+" -O2 -fPIC -shared @plugin.c -Wl,--version-script=@plugin.map -o plugin.so",
				tools[1]+" -O2"+program, "./program ./plugin.so")
		}
	})
}

func TestObjectsOfGCCLink(t *testing.T) {
	onEachTarget(t, func(w workshop) {
		w.run("gcc -O2 -g -fPIC -c @library.c @program.c", "ccc -shared library.o -o libsum.so",
			"ccc program.o -L. -lsum -Wl,-rpath=$ORIGIN -o program", "./program",
			"gcc -O2 -fno-pic -c @program.c", "ccc --sysroot=/ -no-pie program.o ./libsum.so -o program", "./program")
	})
}

func TestStaticPrograms(t *testing.T) {
	onEachTarget(t, func(w workshop) {
		const sources = " -static -O2 -fPIC -DSTATIC @program.c @library.c -o program"
		w.refuses("ccc"+sources, "name them with --sysroot")
		w.run("ccc --sysroot=/"+sources, "./program")
		if w.target.Native() {
			if _, err := os.Stat("/usr/lib/" + w.target.Name + "-linux-musl"); err != nil {
				oracle.Unavailable(w, err)
			}
			musl := "ccc --sysroot=/ --target=" + w.target.Name + "-linux-musl"
			w.run(musl+sources, "./program", musl+strings.TrimPrefix(sources, " -static"), "./program")
		}
	})
}

func TestSectionsArchivesAndPartialLinks(t *testing.T) {
	onEachTarget(t, func(w workshop) {
		w.run("ccc -O2 -fcommon -ffunction-sections -fdata-sections -c @sections.c @sections_more.c")
		w.refuses("ccc sections.o sections_more.o", "undefined reference to 'never_defined', in function 'unused' of 'sections.o'")
		for _, inputs := range []string{"sections.o sections_more.o", "joined.o", "sections.o -Wl,--whole-archive libmore.a", "script"} {
			w.write("script", []byte("/* stands in */ GROUP ( sections.o AS_NEEDED ( sections_more.o ) )"))
			w.run("ccc -r sections.o sections_more.o -o joined.o", "ar rcs libmore.a sections_more.o")
			w.run("ccc -Wl,--gc-sections -o program "+inputs, "./program")
		}
		w.run("ld --target="+w.target.Name+" -r sections.o sections_more.o -o joined.o", "gcc -Wl,--gc-sections -o program joined.o", "./program")

		w.run("ccc -c -DSTATIC @program.c @library.c", "ar qc libsum.a sections_more.o", "ar r libsum.a library.o", "ranlib libsum.a")
		if listing := w.run("ar t libsum.a"); listing != "sections_more.o\nlibrary.o\n" {
			w.Errorf("the archive lists %q", listing)
		}
		w.run("ccc -L. -lsum program.o -s -o program", "./program", "gcc program.o -L. -lsum -o program", "./program")
	})
}

func TestArchivesEqualThoseOfGNU(t *testing.T) {
	t.Parallel()
	w := newWorkshop(t, oracle.Targets()[0])
	w.run("ccc -c @library.c", "ccc -c @plugin.c -o a_name_of_more_than_sixteen_bytes.o", "ar rcs ours.a library.o a_name_of_more_than_sixteen_bytes.o")
	gnu := oracle.Command{Args: []string{w.target.Tool("ar"), "rcsD", "theirs.a", "library.o", "a_name_of_more_than_sixteen_bytes.o"}, Dir: w.dir}
	_, err := gnu.Check(t.Context())
	must(t, err)
	if !bytes.Equal(w.read("ours.a"), w.read("theirs.a")) {
		t.Errorf("ours starts with\n%.400q\nand GNU's with\n%.400q", w.read("ours.a"), w.read("theirs.a"))
	}
}

func TestHelpersAgreeWithLibgcc(t *testing.T) {
	onEachTarget(t, func(w workshop) {
		got := strings.Split(w.run("ccc -O1 -c @helpers.c", "ccc helpers.o -lm -o ours", "./ours"), "\n")
		want := strings.Split(w.run("gcc helpers.o -lm -o theirs", "./theirs"), "\n")
		if len(got) != len(want) || len(want) < 2 {
			w.Fatalf("got %d lines, and gcc's program prints %d", len(got), len(want))
		}
		for i := range want {
			if got[i] != want[i] {
				w.Errorf("line %d is %q, want %q", i+1, got[i], want[i])
			}
		}
	})
}

func TestLinkErrorsNameTheirCause(t *testing.T) {
	t.Parallel()
	w := newWorkshop(t, oracle.Targets()[0])
	w.write("m.c", []byte("double cos(double);\nint main(int n, char **v) { return cos(n); }\n"))
	w.run("ccc -c m.c", "ccc -c -fno-pic @library.c", "ccc --target=aarch64 -c m.c -o other.o", "ar rcs libm2.a m.o")
	w.refuses("ccc m.o", `'cos', in function 'main' of 'm.o'\n.*-lm supplies it`)
	w.refuses("ccc m.o m.c -lm", "'main' is defined in both 'm.o' and 'm.c'")
	w.refuses("ccc other.o", "'other.o' is for another architecture")
	w.refuses("ccc -shared library.o", "of 'library.o'; compile with -fPIC")
	w.refuses("ccc m.o -lnothing", "cannot find -lnothing")
	w.refuses("ccc m.o -Wl,--wrap=cos", "'--wrap=cos' is not supported")
	w.refuses("ccc m.o -lm -o m.o", "is also an input")
	for _, name := range []string{"m.o", "libm2.a"} {
		whole := w.read(name)
		for size := 20; size < len(whole); size += 211 {
			w.write("cut", whole[:size])
			w.refuses("ccc cut -lm", "cannot use 'cut")
		}
	}
	if _, err := os.Stat(filepath.Join(w.dir, "a.out")); err == nil {
		t.Error("a failed link left an output")
	}
}

func TestProgramsAreHardened(t *testing.T) {
	onEachTarget(t, func(w workshop) {
		w.run("ccc -DSTATIC @program.c @library.c")
		file, err := elf.NewFile(bytes.NewReader(w.read("a.out")))
		must(w.T, err)
		seen := map[elf.ProgType]bool{}
		for _, segment := range file.Progs {
			if seen[segment.Type] = true; segment.Flags&(elf.PF_W|elf.PF_X) == elf.PF_W|elf.PF_X {
				w.Errorf("%v is both writable and executable", segment.Type)
			}
		}
		for _, kind := range []elf.ProgType{elf.PT_GNU_RELRO, elf.PT_GNU_STACK, elf.PT_GNU_EH_FRAME, elf.PT_NOTE} {
			if !seen[kind] {
				w.Errorf("there is no %v", kind)
			}
		}
	})
}

func TestRunCompilesAndRuns(t *testing.T) {
	t.Parallel()
	w := newWorkshop(t, oracle.Targets()[0])
	if !w.target.Native() {
		t.Skip("the default target is not this machine")
	}
	w.write("a.c", []byte("#include <stdio.h>\nint main(int n, char **v) { puts(v[2]); return n; }\n"))
	if result := w.try("ccc -O2 -run a.c -x second"); result.ExitCode != 3 || string(result.Stdout) != "second\n" {
		t.Errorf("%s, printing %q and %q", result.Status, result.Stdout, result.Stderr)
	}
	w.refuses("ccc --target=riscv64 -run a.c", "cannot run")
}
