package opt

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/ccc/ccc/compiler/ir"
)

var programs = flag.Uint64("programs", 700, "how many random programs to try")

// observe runs a random module on several inputs, and returns all that it computes.
func observe(m *ir.Module) string {
	var results []any
	r := rand.New(rand.NewPCG(1, 1))
	for _, number := range []int64{0, 1, 2, -1, 255, 1 << 31, r.Int64(), -r.Int64()} {
		machine := newMachine(m)
		globals := machine.memory[:3*symbolRoom]
		for i := range globals {
			globals[i] = byte(r.Uint32() & uint32(number))
		}
		result := machine.call(m.Lookup("main"), symbolRoom*(number&1), number) // odd numbers pass a global
		results = append(results, result, globals)
	}
	return fmt.Sprint(results...)
}

func TestRandomProgramsKeepTheirMeaning(t *testing.T) {
	for seed := range *programs {
		m := randomModule(seed)
		want := observe(m)
		config := Config{Level: []Level{O0, O1, O2, O2, O2, O3, Os}[seed%7], Target: testTarget(ir.Indexing(seed % 3)), Verify: true}
		if seed%5 < 2 {
			config.Disabled = []string{"unroll"} // which would leave few loops to the other passes
		}
		if err := Run(t.Context(), m, config); err != nil {
			t.Fatalf("program %d: %v", seed, err)
		}
		if observe(m) != want {
			t.Fatalf("program %d changed its meaning:\n%v\nbecame\n%v", seed, randomModule(seed), m)
		}
	}
}

func TestDivisionByConstants(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	var divisors []int64
	for i := range int64(64) {
		divisors = append(divisors, i, i+64, 1<<i, 1<<i-1, 1<<i+1, r.Int64()>>i)
	}
	for _, types := range [][2]ir.Type{{ir.I32, ir.I32}, {ir.I32, ir.I64}, {ir.I64, ir.I64}} {
		for _, op := range []ir.Op{ir.OpSDiv, ir.OpUDiv, ir.OpSRem, ir.OpURem} {
			for _, d := range divisors {
				checkDivision(t, types[1], op, types[0], d)
				checkDivision(t, types[1], op, types[0], -d)
			}
		}
	}
}

func checkDivision(t *testing.T, ptr ir.Type, op ir.Op, typ ir.Type, d int64) {
	if d = signExtend(d, typ.Bits()); d == 0 {
		return
	}
	m := parse(t, fmt.Sprintf("pointer %v\nfunc @f (%v) -> (%[2]v) {\n%%x = param %[2]v #0\n%%q = %v %[2]v %%x, %[4]d\nreturn %%q\n}", ptr, typ, op, d))
	if err := Run(t.Context(), m, Config{Level: O2, Verify: true}); err != nil {
		t.Fatal(err)
	}
	f := m.Symbols[1].Func
	for _, in := range f.Insts {
		if in.Op.MayTrap() {
			t.Fatalf("still divides:\n%v", f)
		}
	}
	// The error is greatest around the last multiples of the divisor.
	most := widthMask(typ)
	top := int64(most >> 1)
	machine := newMachine(m)
	for _, near := range []int64{0, d, -d, top, top / d * d, -top / d * d, int64(most - most%(uint64(d)&most))} {
		for _, x := range []int64{near - 1, near, near + 1} {
			x = signExtend(x, typ.Bits())
			want, _ := foldInt(op, typ, x, d)
			if got := machine.call(1, x); got != signExtend(want, typ.Bits()) {
				t.Fatalf("%v of %d and %d gives %d:\n%v", op, x, d, got, f)
			}
		}
	}
}
