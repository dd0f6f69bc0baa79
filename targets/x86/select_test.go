package x86

import (
	"slices"
	"strings"
	"testing"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// TestChoices covers selects, whose operands' order decides what a NaN or a zero's sign does.
// The parameters are in xmm0, xmm1, edi and esi.
func TestChoices(t *testing.T) {
	const head = `pointer i64
func @f (f64 reg=17, f64 reg=18, i32 reg=8, i32 reg=7) -> (RESULT) {
b1:
  %1 = param f64 #0
  %2 = param f64 #1
  %3 = param i32 #2
  %4 = param i32 #3
`
	for _, c := range []struct{ comparison, choice, want string }{
		{"flt f64 %1, %2", "f64 %5, %1, %2", "minsd %xmm1, %xmm0"},
		{"fgt f64 %2, %1", "f64 %5, %1, %2", "minsd %xmm1, %xmm0"},
		{"fgt f64 %1, %2", "f64 %5, %1, %2", "maxsd %xmm1, %xmm0"},
		{"flt f64 %1, %2", "f64 %5, %2, %1", "maxsd %xmm0, %xmm1"},
		{"flt f64 %1, %2", "i32 %5, 7, %3", "comisd %xmm0, %xmm1 movl $7, %eax cmovbe %edi, %eax"},
		{"feq f64 %1, %2", "i32 %5, 0, %3", "ucomisd %xmm1, %xmm0 movl $0, %eax cmovp %edi, %eax cmovne %edi, %eax"},
		{"fne f64 %1, %2", "i32 %5, %4, 0", "ucomisd %xmm1, %xmm0 movl $0, %eax cmovp %esi, %eax cmovne %esi, %eax"},
		{"slt i32 %3, 0", "i32 %5, %4, 1", "testl %edi, %edi movl $1, %eax cmovs %esi, %eax"},
	} {
		result := "i32 reg=1"
		if strings.HasPrefix(c.choice, "f64") {
			result = "f64 reg=17"
		}
		body := "  %5 = cmp " + c.comparison + "\n  %6 = select " + c.choice + "\n  return %6\n}\n"
		if got := compile(t, strings.Replace(head, "RESULT", result, 1)+body); !strings.Contains(got, c.want) {
			t.Errorf("%s, then %s: got %q, want it to hold %q", c.comparison, c.choice, got, c.want)
		}
	}
}

// compile returns the x86-64 instructions of the function f, on one line.
func compile(t *testing.T, text string) string {
	module, err := ir.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	target := New64()
	generator := mach.NewGenerator(target, &mach.Options{Optimize: true, Verify: true})
	code, failure := generator.Generate(module.Symbols[module.Lookup("f")].Func)
	if failure != nil {
		t.Fatalf("%+v", failure)
	}
	printer := asm.NewPrinter(target.ISA, asm.NewNames())
	printer.Code(slices.DeleteFunc(code.Insts, func(in asm.Inst) bool { return in.Op < firstFamily }))
	return strings.Join(strings.Fields(string(printer.Text())), " ")
}
