package lower_test

import (
	"regexp"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/ccc/ccc/compiler"
	"github.com/ccc/ccc/targets"
)

// What lowered code computes is tested by the programs in testdata. These tests cover
// what a running program cannot see.

// emit compiles source to verified IR, which at -O0 is nearly as lowering left it.
func emit(t *testing.T, source string, flags ...string) compiler.Result {
	t.Helper()
	args := append([]string{"-O0", "-w", "-emit-ir", "-fverify-ir", "-o", "-", "-x", "c", "-"}, flags...)
	result, err := compiler.New(targets.All()...).Run(t.Context(), compiler.Job{Args: args, Stdin: strings.NewReader(source)})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestIR(t *testing.T) {
	const strict = "-fstrict-aliasing"
	for _, c := range []struct{ name, source, flags, want, unwanted string }{
		{"signed overflow is marked", "int f(int a) { return a + 1; }", "", `add .* nsw`, ""},
		{"unsigned overflow is not", "unsigned f(unsigned a) { return a + 1; }", "", `add`, `nsw`},
		{"nor a shift into the sign", "int f(int a) { return a << 1; }", "", `shl`, `nsw`},
		{"nor any under fwrapv", "int f(int *p, int a) { return p[a + 1]; }", "-fwrapv", `add`, `nsw`},

		{"types have alias classes", "extern float x; void f(void) { x = 1; }", strict, `class=`, ""},
		{"unless switched off", "extern float x; void f(void) { x = 1; }", "-fno-strict-aliasing", `store`, `class=`},
		{"characters have none", "extern char x; void f(void) { x = 1; }", strict, `store`, `class=`},
		{"nor arrays in unions", "extern union { struct { int a[2]; } s; } u; void f(void) { u.s.a[1] = 1; }", strict, `store`, `class=`},
		{"nor may_alias types", "typedef int __attribute__((may_alias)) T; extern T x; void f(void) { x = 1; }", strict, `store`, `class=`},

		{"packed arrays are unaligned", "extern struct __attribute__((packed)) { char c; int a[2]; } s; int f(int i) { return s.a[i]; }",
			"", `load .* unaligned`, ""},
		{"plain ones are not", "extern struct { char c; int a[2]; } s; int f(int i) { return s.a[i]; }", "", `load`, `unaligned`},
		{"a bit-field spares the next member", "extern struct { int a : 17; char c; } s; void f(void) { s.a = 1; }",
			"", `store .*@s\+2,.* size=1`, `store i32 @s, [^ ]*\n`},
		{"but uses padding", "extern struct { int a : 17; int b; } s; void f(void) { s.a = 1; }", "", `store`, `size=[12]`},
		{"a discarded volatile is read", "extern volatile int v; void f(void) { v; }", "", `load .* volatile`, ""},

		{"asm operands are values or addresses", `extern int m; void f(int r) { __asm__("" : "+r"(r), "=m"(m) : "i"(4)); }`, "",
			`\(%\d+, @m, 4\).*"\+r" size=4 input=0 result=0.*"=m" size=4 memory input=1 result=-1.*"i" size=4 input=2`, ""},
		{"asm goto stores its outputs on each path", `extern int r; void f(void) { __asm__ goto("" : "=r"(r) : : : out); out:; }`, "",
			`(?s)asmgoto.*store i32 @r.*store i32 @r`, ""},

		{"conditions make no truth values", "void g(void); void f(int a, int b) { if (a && !b) g(); }", "", `branch`, `phi|cmp`},
		{"an expectation becomes a hint", "void g(void); void f(int a) { if (__builtin_expect(!a, 1)) g(); }", "", `unlikely`, `expect`},
		{"an atomic sum is one operation", "_Atomic short n; void f(void) { n += 2; }", "", `atomicrmw`, `atomiccas`},
		{"equal strings are shared", `char *a = "text", *b = "text";`, "", `text`, `(?s)text.*text`},
		{"a const function with a hidden result writes", "struct S { long v[9]; } g(int) __attribute__((const)); long f(void) { return g(1).v[0]; }",
			"", `symbol @g function\n`, ""},
		{"unused functions are not lowered", "static inline void *unused(void) { return __builtin_return_address(1); } int x;", "", `@x`, `unused`},
	} {
		t.Run(c.name, func(t *testing.T) {
			result := emit(t, c.source, strings.Fields(c.flags)...)
			if !regexp.MustCompile(c.want).Match(result.Stdout) || c.unwanted != "" && regexp.MustCompile(c.unwanted).Match(result.Stdout) {
				t.Errorf("want %q and not %q in\n%s%s", c.want, c.unwanted, result.Stdout, result.Stderr)
			}
		})
	}
}

func TestRefusals(t *testing.T) {
	for source, want := range map[string]string{
		"void g(); void f(int n) { struct { char a[n]; } s;\n g(s); }":               "record of variable size as a value",
		"void g(void) __attribute__((error(\"no\"))); void f(void) {\n g(); }":       "attribute error: no",
		"struct S { int a[9]; } s; void f(struct S __seg_gs *p) {\n s = *p; }":       "named address space is not supported",
		"struct S { int a[9]; } s; void f(void) {\n __asm__(\"\" : : \"r\"(s)); }":   "in a register is not supported",
		"struct S { char a[1L << 32]; }; void g(); void f(struct S *p) {\n g(*p); }": "limit of 1 GiB",
		"struct S { char a[1L << 29]; };\nvoid f(struct S a, struct S b) {}":         "limit of 1 GiB",
		"int a = 1;\nint b __asm__(\"a\") = 2;":                                      "symbol 'a' is already defined",
	} {
		got := emit(t, source).Diagnostics
		if len(got) != 1 || got[0].Line != 2 || !strings.Contains(got[0].Message, want) {
			t.Errorf("%s\ngot %+v, want %q on line 2", source, got, want)
		}
	}
}

func TestChainsNeedNoStack(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 20))
	for _, chain := range [][3]string{
		{"return a", " + a - 1L", ";"},
		{"return a", ", a++", ";"},
		{"return a", " && a", ";"},
		{"if (a", " || a && a", ") a++;"},
		{"return ", "a ? 1 : ", "0;"},
		{"if (", "a ? a : ", "0) a++;"},
		{"", "if (a) a++; else ", ";"},
		{"return 0; while (a) ", "if (a) a++; else ", ";"},
	} {
		source := "int f(int a) { " + chain[0] + strings.Repeat(chain[1], 10000) + chain[2] + " }"
		if result := emit(t, source); result.ExitCode != 0 {
			t.Errorf("a chain of %q: %.300s", chain[1], result.Stderr)
		}
	}
}
