package headercheck

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/ccc/ccc/internal/oracle"
)

func unpack(t *testing.T) *Tree {
	t.Helper()
	tree, err := Unpack(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	return tree
}

func TestBundledHeadersAgreeWithGlibc(t *testing.T) {
	tree := unpack(t)
	for _, target := range oracle.Targets() {
		t.Run(target.Name, func(t *testing.T) {
			target.Require(t)
			results, err := tree.Check(t.Context(), Settings(target))
			if err != nil {
				t.Fatal(err)
			}
			for _, r := range results {
				if len(r.Findings) > 0 || r.Facts < 400 {
					t.Errorf("%s: %d facts agree\n%s", r.Setting, r.Facts, strings.Join(r.Findings, "\n"))
				}
			}
		})
	}
}

func TestEachHeaderStandsAlone(t *testing.T) {
	target := oracle.Targets()[0]
	target.Require(t)
	coverage, err := unpack(t).Cover(t.Context(), Setting{target, "-D_GNU_SOURCE"})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range coverage {
		if len(c.Extra) > 0 {
			t.Errorf("<%s> brings in names that glibc's does not: %v", c.Header, c.Extra)
		}
	}
}

func TestEachKindOfMistakeIsFound(t *testing.T) {
	target := oracle.Targets()[0]
	target.Require(t)
	mistakes := []struct{ header, right, wrong, finding string }{
		{"errno.h", "ENOENT 2", "ENOENT 3", "ENOENT: "},
		{"stdio.h", "EOF (-1)", "EOF (-1L)", "EOF: "},
		{"signal.h", "typedef int sig_atomic_t", "typedef long sig_atomic_t", "sig_atomic_t: "},
		{"time.h", "tm_sec, tm_min", "tm_min, tm_sec", "struct tm, member tm_sec: "},
		{"stdio.h", "__state[27]", "__state[28]", "FILE: "},
		{"stdio.h", "int puts(const char *)", "int puts(char *)", "puts: "},
		{"stdio.h", " __C99_SCANF(sscanf)", "", "sscanf: "},
		{"threads.h", "mtx_plain, mtx_recursive", "mtx_recursive, mtx_plain", "mtx_plain: "},
		{"stdio.h", "extern FILE *stdin,", "extern void *stdin; extern FILE", "stdin: "},
		{"string.h", "char *strcat(", "char *strdup(const char *); char *strcat(", "strdup: glibc does not declare it"},
		{"stdlib.h", "#ifdef __USE_ISOC11", "#ifdef __USE_GNU", "hidden, though glibc declares it"},
		{"stdlib.h", "int rand(void);", "int rand(void); unsigned arc4random(void);", "arc4random: "},
	}
	tree := unpack(t)
	for _, m := range mistakes {
		text, err := os.ReadFile(tree.path(m.header))
		if err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(tree.path(m.header), []byte(strings.ReplaceAll(string(text), m.right, m.wrong)), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	results, err := tree.Check(t.Context(), []Setting{{target, "-std=c11"}})
	if err != nil {
		t.Fatal(err)
	}
	for _, m := range mistakes {
		if !slices.ContainsFunc(results[0].Findings, func(f string) bool { return strings.Contains(f, m.finding) }) {
			t.Errorf("changing %q to %q in <%s> went unnoticed", m.right, m.wrong, m.header)
		}
	}
}
