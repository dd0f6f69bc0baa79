package diag

import (
	"strings"
	"testing"
)

var (
	wTestGrouped = newFlag("test-grouped", WUnused)
	wTestDefault = newDefaultFlag("test-default")

	testError    = newError("bad %s")
	testGrouped  = newWarning(wTestGrouped, "grouped")
	testDefault  = newWarning(wTestDefault, "default")
	testPedantic = newPedantic(nil, "pedantic")
)

func TestPolicy(t *testing.T) {
	for _, c := range []struct {
		options string
		message *Message
		want    Severity
	}{
		{"", testGrouped, ""},
		{"all", testGrouped, Warning},
		{"all no-unused", testGrouped, ""},
		{"no-test-grouped all", testGrouped, ""},
		{"error=test-grouped", testGrouped, Error},
		{"error=all", testGrouped, Error},
		{"no-error=test-grouped", testGrouped, ""},
		{"", testDefault, Warning},
		{"test-default=0", testDefault, ""},
		{"error", testDefault, Error},
		{"no-error=test-default error", testDefault, Warning},
	} {
		var policy Policy
		for _, option := range strings.Fields(c.options) {
			if _, known := policy.Set(option); !known {
				t.Errorf("-W%s is unknown", option)
			}
		}
		if got := severityUnder(policy, c.message); got != c.want {
			t.Errorf("%q with %q: got %q, want %q", c.message.format, c.options, got, c.want)
		}
	}
	if got := severityUnder(Policy{PedanticErrors: true}, testPedantic); got != Error {
		t.Errorf("with -pedantic-errors: got %q", got)
	}
	if got := severityUnder(Policy{Silent: true}, testDefault); got != "" {
		t.Errorf("with -w: got %q", got)
	}
}

func severityUnder(policy Policy, m *Message) Severity {
	r := NewReporter(policy)
	r.Report(NoPos, m).Note(NoPos, MeantInstead, "x")
	if len(r.Diagnostics()) == 0 {
		return ""
	}
	return r.Diagnostics()[0].Severity
}

// A header's positions are greater than all of its includer's, though it is read in between.
func TestPolicyFollowsReadingOrder(t *testing.T) {
	r := NewReporter(Policy{})
	main := r.Sources.AddFile("main.c", &Text{Content: "abc\n"}, NoPos, false)
	header := r.Sources.AddFile("a.h", &Text{Content: "def\n"}, main+1, false)
	r.ChangePolicy(header+1, "no-test-default")
	for pos, want := range map[Pos]bool{main: true, header: true, header + 2: false, main + 2: false} {
		if got := r.Enabled(pos, testDefault); got != want {
			t.Errorf("at %v: enabled is %v", r.Sources.Locate(pos), got)
		}
	}
}

func TestErrorLimit(t *testing.T) {
	r := NewReporter(Policy{MaxErrors: 2})
	for range 5 {
		r.Report(NoPos, testError, "x")
	}
	if all := r.Diagnostics(); len(all) != 3 || all[2].Severity != Fatal || !r.Stopped() {
		t.Errorf("got %v, want two errors and a fatal one", all)
	}
}

func TestRender(t *testing.T) {
	r := NewReporter(Policy{})
	s := r.Sources
	main := s.AddFile("main.c", &Text{Content: "\n#include \"a.h\"\n"}, NoPos, false)
	header := s.AddFile("a\x1b.h", &Text{Content: "#define M x y\n\té漢 M\n"}, main+10, false)
	s.AddDefinition("M", header+10)
	r.Report(s.AddExpansion(header+10, 3, header+21)+2, testError, "y").Note(NoPos, MeantInstead, "z")
	r.Report(main+1, testDefault)

	want := `In file included from main.c:2:
a�.h:2:5: error: bad y
    2 |         é漢 M
      |             ^
a�.h:1:13: note: in expansion of macro 'M'
    1 | #define M x y
      |             ^
ccc: note: did you mean 'z'?
main.c:2:1: warning: default [-Wtest-default]
    2 | #include "a.h"
      | ^
`
	if got := string(Style{Program: "ccc"}.Render(r.Diagnostics())); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	want = `[{"severity":"warning","file":"main.c","line":2,"column":1,"message":"default",` +
		`"option":"-Wtest-default","sourceLine":"#include \"a.h\""}]` + "\n"
	if got := string(JSON(r.Diagnostics()[1:])); got != want {
		t.Errorf("got  %swant %s", got, want)
	}
}

func TestExcerptOfLongLine(t *testing.T) {
	text, cells := excerpt(strings.Repeat("a", 5000)+"X"+strings.Repeat("b", 5000), 5000)
	if len(text) > 3*excerptReach || text[cells] != 'X' {
		t.Errorf("got %q with the caret at %d", text, cells)
	}
}

func TestClosest(t *testing.T) {
	candidates := []string{"length", "printf", "puts"}
	for word, want := range map[string]string{"lenght": "length", "prinf": "printf", "put": "puts", "x": "", "scanf": ""} {
		if got := Closest(word, candidates); got != want {
			t.Errorf("Closest(%q) = %q, want %q", word, got, want)
		}
	}
}
