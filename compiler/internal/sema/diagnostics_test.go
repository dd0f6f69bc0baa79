package sema_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/ccc/ccc/compiler"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/targets"
)

// check runs the front end over source.
func check(t *testing.T, source string, flags ...string) compiler.Result {
	t.Helper()
	args := append([]string{"-fsyntax-only", "-fmax-errors=0", "-x", "c", "-"}, flags...)
	result, err := compiler.New(targets.All()...).Run(t.Context(), compiler.Job{Args: args, Stdin: strings.NewReader(source)})
	if err != nil {
		t.Fatal(err)
	}
	if result.ExitCode > 1 {
		t.Fatalf("%s\non this input:\n%.2000s", result.Stderr, source)
	}
	return result
}

// expectation matches a comment such as "// error@12: text". The column is
// optional, and the text is a part of the message.
var expectation = regexp.MustCompile(`^ (error|warning|note)(?:@(\d+))?: (.*?) ?$`)

func sources(t *testing.T) map[string]string {
	t.Helper()
	paths, err := filepath.Glob("testdata/*.c")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no test files: %v", err)
	}
	files := map[string]string{}
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		files[filepath.Base(path)] = string(content)
	}
	return files
}

func flagsOf(source string) []string {
	_, rest, _ := strings.Cut(source, "// flags:")
	line, _, _ := strings.Cut(rest, "\n")
	return strings.Fields(line)
}

// TestDiagnostics checks that each file in testdata gets the errors and
// warnings that its comments name, on those lines, and no others. Notes are
// checked only where a comment asks for one.
func TestDiagnostics(t *testing.T) {
	for name, source := range sources(t) {
		t.Run(name, func(t *testing.T) {
			var got []diag.Diagnostic
			for _, d := range check(t, source, flagsOf(source)...).Diagnostics {
				got = append(append(got, d), d.Notes...)
			}
			for i, line := range strings.Split(source, "\n") {
				for _, comment := range strings.Split(line, "//")[1:] {
					if want := expectation.FindStringSubmatch(comment); want != nil {
						got = tickOff(t, got, i+1, want)
					}
				}
			}
			for _, d := range got {
				if d.Severity != diag.Note {
					t.Errorf("%s: unexpected %s: %s", d.Location, d.Severity, d.Message)
				}
			}
		})
	}
}

func tickOff(t *testing.T, got []diag.Diagnostic, line int, want []string) []diag.Diagnostic {
	t.Helper()
	i := slices.IndexFunc(got, func(d diag.Diagnostic) bool {
		return d.Line == line && string(d.Severity) == want[1] &&
			(want[2] == "" || want[2] == strconv.Itoa(d.Column)) && strings.Contains(d.Message, want[3])
	})
	if i < 0 {
		t.Errorf("line %d: missing%s", line, want[0])
		return got
	}
	return slices.Delete(got, i, i+1)
}

// TestDamagedInput checks that the front end ends in order when a test file is
// cut short, or loses a word, anywhere.
func TestDamagedInput(t *testing.T) {
	words := regexp.MustCompile(`\w+|\S`)
	comments := regexp.MustCompile(`//.*`)
	for name, source := range sources(t) {
		t.Run(name, func(t *testing.T) {
			flags := flagsOf(source)
			source := comments.ReplaceAllString(source, "")
			spans := words.FindAllStringIndex(source, -1)
			for i := 0; i < len(spans); i += 7 {
				check(t, source[:spans[i][0]], flags...)
				check(t, source[:spans[i][0]]+source[spans[i][1]:], flags...)
			}
		})
	}
}

func TestNestingLimit(t *testing.T) {
	for _, c := range []struct{ name, before, open, middle, close, after string }{
		{"parentheses", "int x = ", "(", "1", ")", ";"},
		{"operators", "int x = ", "-(", "1", ")", ";"},
		{"blocks", "void f(int x) {", "if (x) {", "x++;", "}", "}"},
		{"declarators", "int ", "(*", "p", ")", ";"},
		{"initializers", "int x = ", "{", "1", "}", ";"},
		{"records", "", "struct {", "int x;", "} m;", ""},
		{"calls", "int f(int x) { return ", "f(", "x", ")", "; }"},
		{"assignments", "void f(int x) {", "x = ", "1", "", "; }"},
	} {
		t.Run(c.name, func(t *testing.T) {
			nested := func(n int) compiler.Result {
				return check(t, c.before+strings.Repeat(c.open, n)+c.middle+strings.Repeat(c.close, n)+c.after)
			}
			if r := nested(256); r.ExitCode != 0 {
				t.Errorf("256 levels are refused: %.300s", r.Stderr)
			}
			if d := nested(20000).Diagnostics; len(d) != 1 || !strings.Contains(d[0].Message, "nested more than") {
				t.Errorf("20000 levels give %.300v", d)
			}
		})
	}
}

func TestFlatSequencesHaveNoLimit(t *testing.T) {
	for _, c := range []struct{ name, before, item, after string }{
		{"sum", "int f(int x) { return x", " + x", "; }"},
		{"commas", "int f(int x) { return x++", ", x++", "; }"},
		{"conjunction", "int f(int x) { return x", " && x", "; }"},
		{"conditionals", "int f(int x) { return ", "x == # ? 1 : ", "0; }"},
		{"else if", "int f(int x) { ", "if (x == #) x++; else ", "x--; return x; }"},
		{"cases", "void f(int x) { switch (x) ", "case #: ", "; }"},
		{"labels", "void f(void) { ", "l#: ", "; }"},
		{"overrides", "int a[] = {", "[#] = 1, [0] = 2, ", "};"},
		{"members", "struct { ", "int m#; ", "} s;"},
		{"strings", "char s[] = ", `"#" `, ";"},
	} {
		t.Run(c.name, func(t *testing.T) {
			var source strings.Builder
			for i := range 30000 {
				source.WriteString(strings.ReplaceAll(c.item, "#", strconv.Itoa(i)))
			}
			if r := check(t, c.before+source.String()+c.after); len(r.Diagnostics) != 0 {
				t.Errorf("%.300s", r.Stderr)
			}
		})
	}
}

func TestBackslashThatEndsTheFile(t *testing.T) {
	if d := check(t, "int a;\n\\").Diagnostics; len(d) != 1 || d[0].Line != 2 || !strings.Contains(d[0].Message, "stray") {
		t.Errorf("got %v", d)
	}
}
