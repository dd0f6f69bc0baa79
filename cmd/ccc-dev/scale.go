package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"regexp"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/internal/oracle"
)

// shape is a kind of source that can be made any size. In its text, a line that
// starts with * is repeated, with each # replaced by a count.
type shape struct{ name, text string }

var shapes = []shape{
	{"functions", "*int f#(int a, int *p) { for (int i = 0; i < a; i++) p[i] += a * #; return *p; }"},
	{"blocks", "int g(int);\nint f(int a, int *p) {\n*if (p[#] > a) a = g(a + #); else p[#] = a;\nreturn a; }"},
	{"else if", "int g(int);\nint f(int a) {\n*if (g(#)) a += #; else\na = 0; return a; }"},
	{"loops", "int f(int n, int *p) { int s = 0;\n*for (int i = 0; i < n; i++) s += p[i] ^ #;\nreturn s; }"},
	{"live values", "int g(int);\nint f(void) {\n*int v# = g(#);\n*g(v#);\nreturn 0; }"},
	{"loop variables", "int g(int);\nint f(int n) {\n*int v# = n + #;\nwhile (g(n)) {\n*v# += g(v#);\n}\n*n ^= v#;\nreturn n; }"},
	{"exits", "int g(int);\nint f(int a) { while (g(a)) {\n*if (g(#)) { a += #; continue; } if (g(a)) break;\n} return a; }"},
	{"cases", "int g(int);\nint f(int *p) { int a = 0, b = 1; for (;;) switch (*p++) {\n*case #: a += g(b); b ^= a + #; break;\ndefault: return a + b; } }"},
	{"parameters", "int g(int);\nint f(\n*int p#,\nint s) {\n*s += g(p#);\nreturn s; }"},
	{"arguments", "int g(int, ...);\nint f(int *p) { return 1 + g(0\n*, p[#]\n); }"},
	{"initializers", "extern int x[];\nstruct s { int a, *p; } t[] = {\n*{#, x + #},\n};\nvoid g(int *);\nvoid f(int a) { int v[] = {\n*a + #,\n}; g(v); }"},
}

func (s shape) source(size int) []byte {
	var text []byte
	for line := range strings.Lines(s.text + "\n") {
		repeated, ok := strings.CutPrefix(line, "*")
		if !ok {
			text = append(text, line...)
			continue
		}
		for i := range size {
			text = append(text, strings.ReplaceAll(repeated, "#", fmt.Sprint(i))...)
		}
	}
	return text
}

// scale measures how time and memory grow when the input grows tenfold.
type scale struct {
	compiler, target, level, match string
	size, runs                     int
}

func setupScale(flags *pflag.FlagSet) action {
	var s scale
	flags.StringVar(&s.compiler, "cc", "", "path of ccc (default: build this checkout's)")
	flags.StringVarP(&s.target, "target", "t", "x86_64", "the target")
	flags.StringVarP(&s.level, "level", "O", "2", "the level of optimization")
	flags.StringVar(&s.match, "match", "", "only shapes whose names match this regular expression")
	flags.IntVar(&s.size, "size", 2000, "the smaller size")
	flags.IntVar(&s.runs, "runs", 3, "how often to compile; the least time counts")
	return s.run
}

func (s *scale) run(ctx context.Context, _ []string, out io.Writer) error {
	match, err := regexp.Compile(s.match)
	if err != nil {
		return err
	}
	scratch, err := os.MkdirTemp("", "ccc-scale")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	if s.compiler, err = harness.NativeCompiler(ctx, s.compiler, scratch); err != nil {
		return err
	}
	fmt.Fprintf(out, "-O%s for %s on one core, from %d to %d of each; CPU time and peak memory\n", s.level, s.target, s.size, 10*s.size)
	for _, shape := range shapes {
		if !match.MatchString(shape.name) {
			continue
		}
		var results [2]oracle.Result
		for i, size := range [2]int{s.size, 10 * s.size} {
			if results[i], err = s.measure(ctx, shape.source(size)); err != nil {
				return fmt.Errorf("%d %s: %w", size, shape.name, err)
			}
		}
		small, large := results[0], results[1]
		fmt.Fprintf(out, "%-16s%8v %8v %6.1fx %6d MB %4d MB %6.1fx\n", shape.name,
			small.CPU.Round(time.Millisecond), large.CPU.Round(time.Millisecond), float64(large.CPU)/float64(small.CPU),
			small.PeakMemory>>20, large.PeakMemory>>20, float64(large.PeakMemory)/float64(small.PeakMemory))
	}
	return nil
}

func (s *scale) measure(ctx context.Context, source []byte) (best oracle.Result, err error) {
	command := oracle.Command{
		Args:  []string{s.compiler, "--target=" + s.target, "-O" + s.level, "-c", "-x", "c", "-", "-o", "-"},
		Env:   []string{"GOMAXPROCS=1"},
		Stdin: source,
	}
	for range max(s.runs, 1) {
		result, err := command.Check(ctx)
		if err != nil {
			return best, err
		}
		if best.CPU == 0 || result.CPU < best.CPU {
			best = result
		}
	}
	return best, nil
}
