package ir

import (
	"os"
	"strings"
	"testing"
	"unsafe"
)

func TestInstIsSixteenBytes(t *testing.T) {
	if size := unsafe.Sizeof(Inst{}); size != 16 {
		t.Errorf("an Inst takes %d bytes", size)
	}
}

func TestTextRoundTrips(t *testing.T) {
	text, err := os.ReadFile("testdata/every_form.ir")
	if err != nil {
		t.Fatal(err)
	}
	m, err := Parse(string(text))
	if err != nil {
		t.Fatal(err)
	}
	if got := m.String(); got != string(text) {
		t.Errorf("printed as:\n%s", got)
	}
	for _, name := range []string{"values", "jumps"} {
		if err := Verify(m.Symbols[m.Lookup(name)].Func); err != nil {
			t.Error(err)
		}
	}
}

func TestParseNamesTheFaultyLine(t *testing.T) {
	for text, want := range map[string]string{
		"global @x":                                    `line 1: unknown declaration "global"`,
		"pointer":                                      "line 1: pointers are i32 or i64",
		"symbol @x shiny":                              `line 1: unexpected "shiny"`,
		"func @f (int) {":                              `line 1: expected a type, found "int"`,
		"func @f () {\nreturn":                         `line 2: expected "}", found ""`,
		"func @f () {\nleap b2\n}":                     `line 2: unknown operation "leap"`,
		"func @f () {\n%a = add i32 1\n}":              "line 2: the line ends early",
		"func @f () {\nreturn 1:i7\n}":                 `line 2: "1:i7" is no value`,
		"func @f () {\nreturn %a\n}":                   "line 3: %a is never defined",
		"func @f () {\n%a = neg i32 1\n%a = not i32 1": "line 3: %a is defined twice",
	} {
		if _, err := Parse(text); err == nil || err.Error() != want {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

// parseBody reads a function of an i32 parameter %x, with bars for line breaks.
func parseBody(t *testing.T, body string) *Func {
	t.Helper()
	m, err := Parse("func @f (i32) {\n%x = param i32 #0\n" + strings.ReplaceAll(body, "|", "\n") + "\n}")
	if err != nil {
		t.Fatal(err)
	}
	return m.Symbols[m.Lookup("f")].Func
}

func TestVerifyFindsBrokenInvariants(t *testing.T) {
	const diamond = "branch %x, b2, b3 | b2: | %a = neg i32 %x | jump b3 | b3: |"
	for body, want := range map[string]string{
		"%a = neg i32 %x":                                                 "no terminator",
		"return | return":                                                 "not last",
		"jump b1":                                                         "cannot be a successor",
		"jump b2, b2 | b2: | return":                                      "number of successors",
		"jump b2 | b2: addresstaken | return":                             "it alone",
		"return %x":                                                       "wrong types",
		"%a = add i64 %x, 1 | return":                                     "wrong types",
		"%a = load i32 %x | return":                                       "wrong types",
		"%a = zext i32 %x bits=64 | return":                               "wrong types",
		"%a = cmp flt i32 %x, 1 | return":                                 "wrong types",
		"%a = neg i32 %b | %b = neg i32 %x | return":                      "does not dominate",
		"%a = neg i32 %x | %b = param i32 #0 | return":                    "must lead the entry",
		"switch %x, b2 [2 b2] [1 b2] | b2: | return":                      "sorted",
		diamond + "%b = neg i32 %a | return":                              "does not dominate",
		diamond + "%b = phi i32 [b1 %a] [b2 %a] | return":                 "does not dominate",
		diamond + "%b = phi i32 [b2 %a] | return":                         "each predecessor",
		diamond + "%b = phi i32 [b2 %a] [b2 1] | return":                  "each predecessor",
		diamond + "%b = phi i64 [b1 1] [b2 %a] | return":                  "another type",
		"%t = asm tuple () \"\" | fence | %a = result i32 %t #0 | return": "directly follow",
	} {
		if err := Verify(parseBody(t, body)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", body, err, want)
		}
	}
}

// FuzzParse checks that any text is refused or parsed, and that what is parsed can be verified and printed.
func FuzzParse(f *testing.F) {
	text, err := os.ReadFile("testdata/every_form.ir")
	if err != nil {
		f.Fatal(err)
	}
	f.Add(string(text))
	f.Add("func @f (i32) -> (i32) {\n%a = param i32 #0\n%b = add i32 %a, 1\nreturn %b\n}\n")
	f.Fuzz(func(t *testing.T, text string) {
		m, err := Parse(text)
		if err != nil {
			return
		}
		for _, symbol := range m.Symbols {
			if symbol.Func != nil && Verify(symbol.Func) != nil {
				return
			}
		}
		if _, err := Parse(m.String()); err != nil {
			t.Errorf("%v, in what was printed:\n%s", err, m)
		}
	})
}
