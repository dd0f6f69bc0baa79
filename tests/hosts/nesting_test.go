package hosts

import (
	"fmt"
	"sort"
	"strings"
	"testing"
)

const (
	promisedDepth = 256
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
	if exhaustive() {
		for _, s := range flatShapes() {
			jobs = append(jobs, s.job("flat", flatLength))
		}
	}
	jobs = append(jobs, includeChain(t))
	all := hosts()
	if exhaustive() {
		all = append(all, host{name: "npx", run: oneByOne(inNpx)})
	}
	expectNativeOutcomes(t, all, jobs, func(j job) int {
		if strings.HasPrefix(j.Name, "refused") {
			return 1
		}
		return 0
	})
}

func includeChain(t *testing.T) job {
	folder := t.TempDir()
	writeFiles(t, folder, map[string]string{"a.c": "#if __INCLUDE_LEVEL__ < 200\n#include \"a.c\"\n#endif\nint x;\n"})
	return job{Name: "includes", Args: []string{"-c", "a.c", "-o", "-"}, Dirs: []dir{{folder, "."}}}
}
