package hosts

import (
	"fmt"
	"regexp"
	"slices"
	"sort"
	"strings"
	"testing"
)

const (
	promisedDepth = 256
	includeDepth  = 200
	tooDeep       = 3000
	flatLength    = 12000 // more frames than any host's stack holds
)

// shape is a source in which open and close each stand n times, around core.
type shape struct{ name, before, open, core, close, after string }

func (s shape) job(kind string, n int) job {
	source := s.before + strings.Repeat(s.open, n) + s.core + strings.Repeat(s.close, n) + s.after + "\n"
	return job{Name: fmt.Sprintf("%s %s/%d", kind, s.name, n), Args: []string{"-O2", "-w", "-c", "-x", "c", "-", "-o", "-"}, Stdin: []byte(source)}
}

func nestedShapes() []shape {
	const function = "int g(int), a[9]; int f(int x) { "
	return []shape{
		{"blocks", function, "{ ", "x++;", "}", " return x; }"},
		{"ifs", function, "if (g(x)) { ", "x++;", "}", " return x; }"},
		{"loops", function, "while (g(x)) ", "x++;", "", " return x; }"},
		{"parentheses", function + "return ", "(", "x", ")", "; }"},
		{"operands", function + "return ", "x + (", "x", ")", "; }"},
		{"precedences", function + "return ", "x || x && x | x + x * (", "x", ")", "; }"},
		{"conditions", function + "return ", "g(x) ? (", "x", ") : 1", "; }"},
		{"calls", function + "return ", "g(", "x", ")", "; }"},
		{"subscripts", function + "return ", "a[", "x", "]", "; }"},
		{"assignments", function + "return ", "x = ", "1", "", "; }"},
		{"compound literals", function + "return ", "(int){", "x", "}", "; }"},
		{"statement expressions", function + "return ", "({ ", "x", "; })", "; }"},
		{"constants", "int x = ", "1 + (", "1", ")", ";"},
		{"declarators", "int ", "(*", "x", ")", ";"},
		{"parameters", "void f(", "void (*)(", "int", ")", ");"},
		{"structures", "", "struct { ", "int x;", " } m;", ""},
		{"typeof", "", "__typeof__(", "int", ")", " x;"},
		{"initializers", "int x = ", "{", "1", "}", ";"},
		{"macro calls", "#define M(x) x\nint x = ", "M(", "1", ")", ";"},
		{"#if", "#if ", "(", "1", ")", "\nint x;\n#endif"},
	}
}

func flatShapes() []shape {
	return []shape{
		{"statements", "int f(int x) { ", "x *= 3; ", "return x;", "", " }"},
		{"else if", "int f(int x) { ", "if (x == 1) return 1; else ", "return 0;", "", " }"},
		{"sums", "int f(int x) { return ", "x + ", "x", "", "; }"},
		{"conjunctions", "int f(int x) { return ", "x && ", "x", "", "; }"},
		{"cases", "int f(int x) { switch (x) { ", "case __COUNTER__: ", "return 1;", "", " } return 0; }"},
		{"conditionals", "int f(int x) { return ", "x == __COUNTER__ ? 1 : ", "0", "", "; }"},
		{"items", "int a[] = { ", "1, ", "1", "", " };"},
		{"strings", "char s[] = ", `"ab" `, "", "", ";"},
	}
}

// TestLimitsFitEveryStack gives each host, on its default stack, the deepest
// input of each shape that native ccc accepts, and one that it refuses.
func TestLimitsFitEveryStack(t *testing.T) {
	requireDist(t)
	var jobs []job
	for _, s := range nestedShapes() {
		deepest := sort.Search(tooDeep, func(n int) bool { return natively(t, s.job("", n+1)).ExitCode != 0 })
		if deepest < promisedDepth {
			t.Errorf("%s nest only %d deep", s.name, deepest)
		}
		jobs = append(jobs, s.job("nested", deepest), s.job("refused", tooDeep))
	}
	jobs = append(jobs, includeChain(t, "nested", includeDepth), includeChain(t, "refused", includeDepth+1))
	all := hosts()
	if exhaustive() {
		all = append(all, host{name: "npx", run: oneByOne(inNpx)})
	}
	for _, j := range jobs {
		if isRefused(j) && !namesLimit.MatchString(natively(t, j).Stderr) {
			t.Errorf("%s: the message names no limit", j.Name)
		}
	}
	expectNativeOutcomes(t, all, jobs, func(j job) int {
		if isRefused(j) {
			return 1
		}
		return 0
	})
}

var namesLimit = regexp.MustCompile(`limit of \d+|\d+ levels deep`)

func isRefused(j job) bool { return strings.HasPrefix(j.Name, "refused") }

func includeChain(t *testing.T, kind string, depth int) job {
	folder := t.TempDir()
	writeFiles(t, folder, map[string]string{"a.c": fmt.Sprintf("#if __INCLUDE_LEVEL__ < %d\n#include \"a.c\"\n#endif\nint x;\n", depth)})
	return job{Name: kind + " includes", Args: []string{"-c", "a.c", "-o", "-"}, Dirs: []dir{{folder, "."}}}
}

// TestLongInputFitsEveryHost tries flat sequences, and a macro of ten million tokens. The usual run
// takes one WASI runtime and the browser.
func TestLongInputFitsEveryHost(t *testing.T) {
	requireDist(t)
	const macros = "#define TEN(x) x x x x x x x x x x\n#define A TEN(TEN(1+))\n#define B TEN(TEN(A))\n#define C TEN(TEN(B))\n"
	expansion := shape{"expansion", macros + "#define ALL", " C", "\n#if ALL 0 != 5000000\n#error\n#endif\n", "", "int x;"}
	jobs := []job{expansion.job("flat", 5)}
	for _, s := range flatShapes() {
		jobs = append(jobs, s.job("flat", flatLength))
	}
	chosen := slices.DeleteFunc(hosts(), func(h host) bool { return !exhaustive() && h.name != "wasmtime" && h.name != "chromium" })
	expectNativeOutcomes(t, chosen, jobs, succeeds)
}
