package cpp_test

import (
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/cpp"
	"github.com/ccc/ccc/compiler/internal/token"
)

var gnu17 = token.Dialect{Standard: token.C17, GNU: true}

// run is a preprocessor over files in memory.
type run struct {
	*cpp.Preprocessor
	names    *token.Names
	reporter *diag.Reporter
}

func start(source string, dialect token.Dialect, files map[string]string) run {
	config := cpp.Config{
		Dialect:   dialect,
		Trigraphs: !dialect.GNU,
		Model:     &abi.Model{PointerSize: 8, CharSigned: true, WCharSigned: true},
		Dirs:      []cpp.Dir{{Path: "first"}, {Path: "system", System: true}},
		ReadFile: func(name string) (string, error) {
			if content, ok := files[path.Clean(name)]; ok {
				return content, nil
			}
			return "", fs.ErrNotExist
		},
		HasAttribute:  func(name string) bool { return name == "packed" },
		HasBuiltin:    func(name string) bool { return name == "__builtin_trap" },
		HasCAttribute: func(name string) int { return map[string]int{"nodiscard": 202003}[name] },
	}
	r := run{names: token.NewNames(), reporter: diag.NewReporter(diag.Policy{MaxErrors: 20})}
	r.Preprocessor = cpp.New("main.c", source, config, r.names, r.reporter)
	return r
}

// tokens returns the spellings of what the parser would get, between spaces.
func (r run) tokens() string {
	var spellings []string
	for t := r.Next(); t.Kind != token.EOF; t = r.Next() {
		spellings = append(spellings, t.Spelling(r.names))
	}
	return strings.Join(spellings, " ")
}

func (r run) problems() string {
	var lines []string
	for _, d := range r.reporter.Diagnostics() {
		lines = append(lines, fmt.Sprintf("%s: %s: %s", d.Location, d.Severity, d.Message))
	}
	return strings.Join(lines, "\n")
}

func (r run) expect(t *testing.T, want string) {
	t.Helper()
	if got := r.tokens(); got != want || r.problems() != "" {
		t.Errorf("got  %.500s\nwant %.500s\n%s", got, want, r.problems())
	}
}

var headers = map[string]string{
	"near.h":            "near __INCLUDE_LEVEL__ __FILE__ __BASE_FILE__",
	"first/both.h":      "first\n#if __has_include_next(<both.h>)\n#include_next <both.h>\n#endif",
	"system/both.h":     "second\n#if __has_include_next(<both.h>)\nthird\n#endif",
	"system/sub/a.h":    `#include "b.h"`,
	"system/sub/b.h":    "beside __FILE_NAME__",
	"system/redefine.h": "#define A 1\n#define A 2",
	"once.h":            "#pragma once\nonce",
	"guarded.h":         "/* c */\n#if !defined(G)\n#define G\nguarded\n#endif\n",
	"trailing.h":        "#ifndef T\n#define T\n#endif\ntrailing",
	"with_else.h":       "#ifndef W\n#define W\n#else\nagain\n#endif",
	"self.h":            `#include "self.h"`,
	"open.h":            "#if 1",
	"data.bin":          "\x00\xff\r\n",
	"empty.bin":         "",
}

func TestTokens(t *testing.T) {
	for _, c := range []struct{ name, source, want string }{
		{"longest punctuator", "a+++++b<<=c...d..e->*", "a ++ ++ + b <<= c ... d . . e -> *"},
		{"numbers", "1e+5 0x1p-3+1 1.2.3x .5 0xe+1", "1e+5 0x1p-3 + 1 1.2.3x .5 0xe+1"},
		{"literal prefixes", `L"a" u8"b" u8'c' U'\'' x"\\"`, `L"a" u8"b" u8 'c' U'\'' x "\\"`},
		{"comments", "a/*/ */b// c \\\n d\ne/**/f", "a b e f"},
		{"splices", "in\\\nt \"a\\  \nb\" +\\\n= __LINE__", `int "ab" += 4`},
		{"digraphs", "%:define C(a,b) a%:%:b\n<:C(x,y):><%%>", "<: xy :> <% %>"},
		{"universal names", "#define caf\\u00e9 1\ncafé a$b \\U0001F600", "1 a$b 😀"},

		{"self reference", "#define a a b\n#define b a\na b", "a a a b"},
		{"name stays unexpanded", "#define f(x) x\n#define g f(g)\nf(f)(1) f(g)", "f ( 1 ) g"},
		{"call across the end of an expansion", "#define f(x) x g\n#define g(x) x f\nf(1)(2)(3)(4)", "1 2 3 4 f"},
		{"name without a call", "#define f(x) x\nf + f\n(2) f\n#define A\n(3)", "f + 2 f ( 3 )"},
		{"deferred call", "#define E\n#define f() 1\n#define id(x) x\nf E () id(f E ())", "f ( ) 1"},
		{"directive in arguments", "#define f(x) x\nf(\n#if 0\na,\n#else\nb\n#endif\n)", "b"},
		{"unused argument", "#define f(x) 1\n#define g(a,b)\nf(g(1) __COUNTER__) __COUNTER__", "1 0"},
		{"argument expands once", "#define f(x) x x\nf(__COUNTER__) __COUNTER__", "0 0 1"},
		{"stringize", "#define s(x) #x\ns( a  +\n\"b\\n\" '\"'/**/\\n ) s()", `"a + \"b\\n\" '\"' \n" ""`},
		{"spacing of empty expansions", "#define s(x) #x\n#define x(y) s(y)\n#define E\n#define p(a) [ a]\n#define i(a) -a\nx(a E+E b) x(p()) x(i( a)) x(i(E a))", `"a + b" "[ ]" "-a" "- a"`},
		{"paste", "#define c(a,b,d) a##b##d\n#define AB 7\nc(A,,B) c(,,) c(1,e,+) c(<,<,=) c(x y,,z w) c(L,,'a')", "7 1e+ <<= x yz w L'a'"},
		{"paste takes written operands", "#define A 1\n#define c(x) x##A x\nc(A)", "AA 1"},
		{"pasted hashes are no operator", "#define h # ## #\n#define s(x) #x\n#define x(y) s(y)\nx(a h b)", `"a ## b"`},
		{"variable arguments", "#define f(a,...) #__VA_ARGS__ a\n#define g(r...) r\nf(1,2, (3,4)) f(1) g(5,6)", `"2, (3,4)" 1 "" 1 5 , 6`},
		{"comma elision", "#define f(a,...) [a,##__VA_ARGS__]\n#define g(...) [,##__VA_ARGS__]\nf(1) f(1,) f(1,2) g()", "[ 1 ] [ 1 , ] [ 1 , 2 ] [ ]"},
		{"optional tokens", "#define E\n#define f(a,...) a __VA_OPT__((,) a)\nf(1) f(2,E) f(3,x)", "1 2 3 ( , ) 3"},
		{"optional operands", "#define f(a,...) x##__VA_OPT__(a y)##z #__VA_OPT__(a##a b)\nf(1) f(1,2)", `xz "" x1 yz "11 b"`},
		{"line in a call", "#define L __LINE__\n#define f(x) x __LINE__\n#define g f\nf(\nL\n) g(\nL)", "5 4 6 6"},
		{"line directive", "#define N 70\n#line N \"a\\\\b.c\"\n__LINE__ __FILE__\n# 5 \"c\" 2\n\n__LINE__", `70 "a\\b.c" 6`},
		{"date", "__DATE__ __TIME__", `"Jan  1 1970" "00:00:00"`},

		{"groups", "#if 0\n#if 1\na\n#else\nb\n#endif\n#elifdef X\nc\n#elifndef X\nd\n#elif 1/0\n#else\ne\n#endif", "d"},
		{"skipped text", "#if 0\ndon't /*\n\"/*\"\n#bad\n/*\n#endif\n*/ x # endif\n/**/ # /**/ else\na\n#endif", "a"},

		{"quoted include", `#include "near.h"`, `near 1 "near.h" "main.c"`},
		{"include next", "#include <both.h>", "first second"},
		{"include beside the includer", "#define H <sub/a.h>\n#include H", `beside "b.h"`},
		{"once by two paths", "#include \"once.h\"\n#include \"first/../once.h\"", "once"},
		{"guard", "#include \"guarded.h\"\n#include \"guarded.h\"\n#undef G\n#include \"guarded.h\"", "guarded guarded"},
		{"no guard", strings.Repeat("#include \"trailing.h\"\n#include \"with_else.h\"\n", 2), "trailing trailing again"},
		{"system headers are quiet", "#include <redefine.h>\nA", "2"},
		{"embed", "#embed \"data.bin\"\n;\n#embed \"data.bin\" limit(1+1) __prefix__(a,) suffix((b))", "0 , 255 , 13 , 10 ; a , 0 , 255 ( b )"},
		{"embed nothing", "#embed \"empty.bin\" prefix(a) if_empty(none)", "none"},

		{"macro stack", "#define A 1\n#pragma push_macro(\"A\")\n#undef A\nA _Pragma(\"pop_macro(\\\"A\\\")\") A", "A 1"},
		{"pragma for the parser", "#define push 1\n#pragma pack(push,2)\n#pragma other\nx", "#pragma pack ( push , 2 ) end of line x"},
		{"pragma in an argument", "#define f(x) a x x\nf(_Pragma(\"weak w\"))", "a #pragma weak w end of line #pragma weak w end of line"},
	} {
		t.Run(c.name, func(t *testing.T) { start(c.source, gnu17, headers).expect(t, c.want) })
	}
}

func TestDialects(t *testing.T) {
	start("??=define A ??( ??/\n??)\nA u\"a\" 4//* */2 <:", token.Dialect{Standard: token.C89}, nil).expect(t, `[ ] u "a" 4 / 2 < :`)
	start("??( 1'2'", gnu17, nil).expect(t, "? ? ( 1 '2'")
	start("#if true && 1'0 == 10\n1'000 u8'a'\n#else\n1'0 /*\n#endif\n*/\n#endif", token.Dialect{Standard: token.C23}, nil).expect(t, "1'000 u8'a'")
}

func TestConditions(t *testing.T) {
	for _, condition := range []string{
		"1 + 2 * 3 == 7 && (1 | 2 ^ 3 & 4) == 3", "-7 / 2 == -3 && -7 % 2 == -1", "-1 < 0 && -1 > 0u",
		"0xffffffffffffffff > 0", "(1 ? -1 : 0u) > 0", "(0 ? 1 : 0 ? 2 : 3) == 3", "(0 ? 1/0 : 1 ? 2 : 1/0) == 2",
		"1 || 1 / 0", "!(0 && 1 % 0)", "-8 >> 1u == -4", "(1 << -1) == 0 && (1 << 64) == 0", "(0, 1)",
		"010 == 8 && 0b11 == 3 && 1ull == 1LLU", "~0 == -1 && !!5 == +1", "undefined == 0 && !true",
		`'a' == 97 && '\377' < 0 && 'ab' == 0x6162 && L'é' == 233 && u'\xffff' > 0`,
		"defined D && defined(D) && !defined U && IS_D", "defined __has_include",
		`__has_include("near.h") && __has_include(<sub//a.h>) && !__has_include(<near.h>)`,
		"__has_attribute(__packed__) && !__has_attribute(other) && __has_builtin(__builtin_trap)",
		"__has_c_attribute(nodiscard) == 202003 && __has_c_attribute(gnu::packed) && !__has_c_attribute(packed)",
		`__has_embed("data.bin") == 1 && __has_embed("data.bin" limit(0)) == 2 && !__has_embed("data.bin" a::b(1))`,
	} {
		source := "#define D\n#define IS_D defined(D)\n#if " + condition + "\nyes\n#endif\n#if !(" + condition + ")\nno\n#endif"
		t.Run(condition, func(t *testing.T) { start(source, gnu17, headers).expect(t, "yes") })
	}
}

func TestDiagnostics(t *testing.T) {
	for _, c := range []struct{ source, want string }{
		{"a /* b", "main.c:1:3: error: unterminated comment"},
		{"a \\\n 'b", "main.c:2:2: error: missing terminating ' character"},
		{"é @", "main.c:1:3: error: stray '@' in program"},
		{"a\u00a0b", "main.c:1:2: error: U+00A0 is a no-break space; write a plain space instead"},
		{"#inclde <a.h>", "main.c:1:2: error: invalid preprocessing directive #inclde"},
		{"#include <none.h>\n#error unseen", "main.c:1:10: fatal error: none.h: No such file or directory"},
		{"#include", `main.c:1:9: error: expected "file" or <file>, found end of line`},
		{"#include \"open.h\"\n#endif", "open.h:1:2: error: #if has no matching #endif\nmain.c:2:2: error: #endif without #if"},
		{"#if 0\n#else\n#elif 1\n#endif", "main.c:3:2: error: #elif after #else"},
		{"#ifdef A B\n#endif", "main.c:1:10: warning: extra tokens at end of #ifdef directive"},
		{"#if 1 +\n#endif", "main.c:1:8: error: expected an expression, found end of line"},
		{"#if 1.0\n#endif", "main.c:1:5: error: 1.0 is not a valid integer constant in a preprocessor expression"},
		{"#if 1 / 0\n#endif", "main.c:1:7: error: division by zero in a preprocessor expression"},
		{"#if F(1)\n#endif", "main.c:1:5: error: function-like macro 'F' is not defined"},
		{"#line 9 \"x.y\"\n#error don't  stop", "x.y:9:2: error: #error don't  stop"},
		{"#define A 1 +1\n#define A 1  +1\n#define A 1+1", "main.c:3:9: warning: macro 'A' redefined"},
		{"#define f(a,a)", "main.c:1:13: error: duplicate macro parameter 'a'"},
		{"#define f(a) #b", "main.c:1:14: error: '#' is not followed by a macro parameter"},
		{"#define f(a) a ##", "main.c:1:16: error: '##' cannot appear at either end of a replacement list"},
		{"#define f(a) a\nf(1,2)", "main.c:2:1: error: macro 'f' takes 1 argument(s), but is given 2"},
		{"#define f(a) a\nf(1", "main.c:2:1: error: unterminated argument list of macro 'f'"},
		{"#define f(a,b) a##b\n f(/,/)", "main.c:2:2: error: pasting '/' and '/' does not give a valid preprocessing token"},
		{"#pragma GCC poison gets\ngets", "main.c:2:1: error: attempt to use poisoned 'gets'"},
		{"#pragma GCC diagnostic push\n#pragma GCC diagnostic ignored \"-Wcpp\"\n#warning a\n#pragma GCC diagnostic pop\n#warning b", "main.c:5:2: warning: #warning b"},
	} {
		r := start(c.source, gnu17, headers)
		if r.tokens(); r.problems() != c.want {
			t.Errorf("%q\ngot  %s\nwant %s", c.source, r.problems(), c.want)
		}
	}
}

func TestLimits(t *testing.T) {
	nested := func(open, inner string, depth int) string {
		return strings.Repeat(open, depth) + inner + strings.Repeat(")", depth)
	}
	start("#define f(x) x\n"+nested("f(", "1", 256), gnu17, nil).expect(t, "1")
	start("#if "+nested("(", "1", 256)+strings.Repeat("+1", 100000)+"\na\n#endif", gnu17, nil).expect(t, "a")
	start("#if "+strings.Repeat("0 ? 0 : ", 100000)+"1\na\n#endif", gnu17, nil).expect(t, "a")
	start("#if __INCLUDE_LEVEL__ < 200\n#include __FILE__\n#else\ndeep\n#endif", gnu17, nil).expect(t, "deep")

	tenfold := "#define T0 x\n"
	for i := range 12 {
		tenfold += fmt.Sprintf("#define T%d%s\n", i+1, strings.Repeat(fmt.Sprintf(" T%d", i), 10))
	}
	count := func(r run) (n int) {
		for r.Next().Kind != token.EOF {
			n++
		}
		return n
	}
	if r := start(tenfold+"T7", gnu17, nil); count(r) != 10_000_000 {
		t.Errorf("ten million tokens: %s", r.problems())
	}
	for _, source := range []string{
		`#include "self.h"`,
		"#define f(x) x\n" + nested("f(", "1", 1000),
		"#if " + nested("(", "1", 1000) + "\n#endif",
		"#if " + nested("__has_builtin(", "a", 1000) + "\n#endif",
		tenfold + "T12",
		"#define c(x) x##x\n#define d(x) c(x)\n" + nested("d(", "a", 60),
	} {
		r := start(source, gnu17, headers)
		if count(r); !strings.Contains(r.problems(), "the limit of") {
			t.Errorf("%.40q: got %.200q, want a message that names a limit", source, r.problems())
		}
	}
}

func TestEncodings(t *testing.T) {
	const clean = "#define A \\\n \"é\"\nA __LINE__\n"
	inUTF16 := func(text string, high int) string {
		var encoded []byte
		for _, unit := range utf16.Encode([]rune(text)) {
			var pair [2]byte
			pair[high], pair[1-high] = byte(unit>>8), byte(unit)
			encoded = append(encoded, pair[:]...)
		}
		return string(encoded)
	}
	crlf := strings.ReplaceAll(clean, "\n", "\r\n")
	for name, source := range map[string]string{
		"mark": "\uFEFF" + clean, "CRLF": crlf, "CR": strings.ReplaceAll(clean, "\n", "\r"),
		"no last newline": clean[:len(clean)-1], "Ctrl-Z": crlf + "\x1a", "form feed": "\f" + clean,
		"Latin-1 comment": "/* \xe9 */" + clean, "last splice": clean + "\\\n",
		"UTF-16LE": inUTF16("\uFEFF"+crlf, 1), "UTF-16BE": inUTF16("\uFEFF"+clean, 0), "bare UTF-16": inUTF16(clean, 1),
	} {
		t.Run(name, func(t *testing.T) { start(source, gnu17, nil).expect(t, `"é" 3`) })
	}
}

func TestText(t *testing.T) {
	source := "#define P +\n#define f(x) x\n  a P+ f(1)f(.)f(b)\n#include <both.h>\nf(c\n) d _Pragma(\"omp x\") e" +
		strings.Repeat("\n", 10) + "f(#) g::h"
	want := `# 1 "main.c"


  a + + 1 .b
# 1 "first/both.h" 1
first

# 1 "system/both.h" 1 3 4
second
# 4 "first/both.h" 2
# 5 "main.c" 2
c
  d
# 6 "main.c"
#pragma omp x
# 6 "main.c"
                     e
# 16 "main.c"
 # g::h
`
	if got := string(start(source, gnu17, headers).Text(true)); !strings.HasSuffix(got, want) {
		t.Errorf("got\n%s\nwant it to end in\n%s", got, want)
	}
}

func TestMacroList(t *testing.T) {
	const source = "#define A \n#define B(x,y...) #x x ## y\n#define C(...) __VA_OPT__(, a) b\n"
	if got := string(start(source+"#define D\n#undef D", gnu17, nil).Macros()); got != source {
		t.Errorf("got\n%swant\n%s", got, source)
	}
}

func TestDependencies(t *testing.T) {
	r := start("#include <both.h>\n#include <both.h>\n#if __has_include(\"near.h\")\n#endif", gnu17, headers)
	r.tokens()
	want := []cpp.Dependency{{Path: "main.c"}, {Path: "first/both.h"}, {Path: "system/both.h", System: true}}
	if got := r.Dependencies(); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// FuzzText checks that any input ends, and that the text of a valid one reads
// back as the same tokens.
func FuzzText(f *testing.F) {
	f.Add("#define f(a,...) a##a #a __VA_OPT__(-)\n#define E\nf(x,1)- .E. f(+)+\n")
	f.Add("#if defined(A) || 'a' < 1 ? __has_include(<both.h>) : 2\n#include \"once.h\"\n#else\n#line 4 \"a\"\n#endif\n")
	f.Add("_Pragma(\"pack(1)\") L\"\\u00e9\" %:%: /* */ \\\n#embed \"data.bin\" limit(2) prefix(a)\n#pragma message(\"a\")")
	f.Add(`#embed "data.bin"`)
	f.Add("#define f(a) #a\nf(1\"2 3\n) f(\\\"a\")")
	f.Fuzz(func(t *testing.T, source string) {
		direct := start(source, gnu17, headers)
		want := direct.tokens()
		text := string(start(source, gnu17, headers).Text(true))
		// A macro that is left over, such as _Pragma, would be expanded again.
		if direct.problems() != "" || strings.Contains(want, "_") {
			return
		}
		if got := start(text, gnu17, nil).tokens(); got != want {
			t.Errorf("%q reads back as\n%s\nwant\n%s", text, got, want)
		}
	})
}
