package compiler_test

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/ccc/ccc/vfs"
)

func inUTF16(order binary.AppendByteOrder, text string) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

// savedForms returns the text as various editors and systems would save it.
func savedForms(text string) map[string]string {
	crlf := strings.ReplaceAll(text, "\n", "\r\n")
	return map[string]string{
		"byte-order mark":      "\uFEFF" + text,
		"UTF-16 from Windows":  inUTF16(binary.LittleEndian, "\uFEFF"+crlf),
		"big-endian UTF-16":    inUTF16(binary.BigEndian, "\uFEFF"+text),
		"unmarked UTF-16":      inUTF16(binary.LittleEndian, text),
		"CRLF":                 crlf,
		"CR":                   strings.ReplaceAll(text, "\n", "\r"),
		"no last newline":      strings.TrimSuffix(text, "\n"),
		"Ctrl-Z":               crlf + "\x1a",
		"form feeds":           strings.ReplaceAll(text, "\n\n", "\n\f\n"),
		"blanks after a slash": strings.ReplaceAll(text, "\\\n", "\\ \t\n"),
		"Latin-1":              strings.ReplaceAll(text, "é */", "\xe9 */"),
	}
}

func TestSavedFormsGiveTheSameObject(t *testing.T) {
	clean := map[string]string{
		"a.c":         "#include \"mes dés/a.h\"\n\n/* café */\nchar s[] = \"a\\\nb\";\nint line = TWICE(__LINE__) + N;\n",
		"mes dés/a.h": "#define TWICE(x) \\\n  ((x) * 2)\n\n/* café */\n",
		"b.s":         ".data\n\n/* café */\n.include \"mes dés/b.s\"\n.long 1 # one\n.ascii \"a b\"\n",
		"mes dés/b.s": ".macro two\n.byte 2\n\n.endm\ntwo\n",
		"c.S":         "#include \"mes dés/a.h\"\n\n/* café */\n.data\n.long \\\nTWICE(N)\n",
		"options":     "-c\n\n\"-DN=1 + 2\"\na.c b.s\nc.S\n",
	}
	compile := func(changed, text string) map[string][]byte {
		files := vfs.Memory{}
		for name, text := range clean {
			files[name] = []byte(text)
		}
		files[changed] = []byte(text)
		return mustEnd(t, 0, files, "@options").Files
	}
	want := compile("unused", "")
	tried := map[string]bool{}
	for name, text := range clean {
		for form, saved := range savedForms(text) {
			if saved == text {
				continue
			}
			tried[form] = true
			got := compile(name, saved)
			for _, object := range []string{"a.o", "b.o", "c.o"} {
				if got[object] == nil || !bytes.Equal(got[object], want[object]) {
					t.Errorf("%s with %s changes %s", name, form, object)
				}
			}
		}
	}
	if len(tried) != len(savedForms("")) {
		t.Errorf("the files have only the forms %v", tried)
	}
}

func TestBytesOfStringsPassThrough(t *testing.T) {
	const text = "caf\xe9 \xff\x80 é “q”"
	for name, source := range map[string]string{"a.c": `char s[] = "` + text + `";`, "a.s": `.ascii "` + text + `"`} {
		if result := mustEnd(t, 0, vfs.Memory{name: []byte(source)}, "-c", name); !bytes.Contains(result.Files["a.o"], []byte(text)) {
			t.Errorf("%s: the object lacks the string\n%s", name, result.Stderr)
		}
	}
}

func TestMessagesNameTheCause(t *testing.T) {
	for _, c := range []struct{ name, source, want string }{
		{"a.c", "char *s = “a”;", "curly"},
		{"a.c", "char c = ‘a’;", "curly"},
		{"a.c", "#include “words.h”", "curly"},
		{"a.c", "int\u00a0x;", "no-break space"},
		{"a.c", "int\xa0x;", "no-break space"},
		{"a.c", "#include\u00a0<stdio.h>", "no-break space"},
		{"a.s", ".ascii “a”", "curly"},
		{"a.s", ".long\u00a01", "no-break space"},
		{"a.s", "movl %eax,\u00a0%ebx", "no-break space"},
		{"a.s", `.include "Words.H"`, "letter case"},
		{"a.cpp", "int x;", "C++"},
		{"a.c", "#include <iostream>", "C++"},
		{"a.c", "using namespace std;", "C++"},
		{"a.c", "class A { public: int x; };", "C++"},
		{"a.c", "template <typename T> T f(T);", "C++"},
		{"a.c", `extern "C" { int f(void); }`, "C++"},
		{"a.c", `#include "Words.H"`, "letter case"},
		{"a.c", "#include <Stdio.h>", "letter case"},
	} {
		result := mustEnd(t, 0, vfs.Memory{c.name: []byte(c.source), "words.h": nil}, "-c", c.name)
		if result.ExitCode != 1 || !strings.Contains(string(result.Stderr), c.want) {
			t.Errorf("%q does not get a message about %q:\n%s", c.source, c.want, result.Stderr)
		}
	}
}

func TestMessagesAboutArgumentsNameTheCause(t *testing.T) {
	for options, want := range map[string]string{
		"“-DN=1” a.c": "curly", "–c a.c": "typographic dash", "-c\u00a0a.c": "no-break space", "-O2\u00a0-c a.c": "no-break space",
		"-c A.c": "letter case", "A.C.o": "letter case",
	} {
		result := mustEnd(t, 0, vfs.Memory{"options": []byte(options), "a.c": nil, "a.c.o": nil}, "@options")
		if result.ExitCode != 1 || !strings.Contains(string(result.Stderr), want) {
			t.Errorf("%q does not get a message about %q:\n%s", options, want, result.Stderr)
		}
	}
}

func TestFileNamesStayPlainText(t *testing.T) {
	const name = "é \"q\" $x #1\x1b[31m\n.byte 1\n.c"
	files := vfs.Memory{name: []byte("#warning look\nconst char *file = __FILE__; int f(void) { return 1; }")}
	for _, debug := range []string{"-g0", "-g"} {
		direct := mustEnd(t, 0, files, debug, "-c", name, "-o", "a.o")
		if bytes.ContainsRune(direct.Stderr, '\x1b') || bytes.Contains(direct.Stderr, []byte("\n.byte")) {
			t.Errorf("the name steers the terminal: %q", direct.Stderr)
		}
		for mode, output := range map[string]string{"-S": "a.s", "-E": "a.i"} {
			files[output] = mustEnd(t, 0, files, debug, mode, name, "-o", output).Files[output]
			again := mustEnd(t, 0, files, "-c", output)
			if !bytes.Contains(again.Files["a.o"], []byte(name)) || bytes.Contains(files[output], []byte("\n.byte")) {
				t.Errorf("the name does not survive %s %s:\n%s%s", debug, mode, again.Stderr, files[output])
			}
		}
	}
	var diagnostics []struct{ File string }
	text := mustEnd(t, 0, files, "-fsyntax-only", "-fdiagnostics-format=json", name).Stderr
	if err := json.Unmarshal(text, &diagnostics); err != nil || len(diagnostics) != 1 || diagnostics[0].File != name {
		t.Errorf("the JSON is %s; %v", text, err)
	}
	if result := mustEnd(t, 0, files, "-M", name); result.ExitCode != 1 {
		t.Errorf("make would read more than one rule in %q", result.Stdout)
	}
	const odd = `é b$#\ .c`
	rule := mustEnd(t, 0, vfs.Memory{odd: nil}, "-M", "-MT", "a.o", odd).Stdout
	if want := `a.o: é\ b$$\#\\\ .c` + "\n"; string(rule) != want {
		t.Errorf("the rule is %q, want %q", rule, want)
	}
}
