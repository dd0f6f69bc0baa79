package compiler_test

import (
	"bytes"
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/ccc/ccc/vfs"
)

type integerType struct {
	name   string
	bits   uint
	signed bool
}

func (t integerType) wrap(x *big.Int) *big.Int {
	modulus := new(big.Int).Lsh(big.NewInt(1), t.bits)
	x = new(big.Int).Mod(x, modulus)
	if t.signed && x.Bit(int(t.bits)-1) == 1 {
		x.Sub(x, modulus)
	}
	return x
}

func (t integerType) spell(x *big.Int) string {
	bits := integerType{bits: 128}.wrap(x)
	return fmt.Sprintf("(%s)((unsigned __int128)%du << 64 | %du)", t.name, new(big.Int).Rsh(bits, 64), integerType{bits: 64}.wrap(x))
}

// random favours values next to a power of two.
func (t integerType) random(r *rand.Rand) *big.Int {
	x := big.NewInt([]int64{0, 1, -1, int64(r.Uint64())}[r.IntN(4)])
	x.Lsh(x, r.UintN(t.bits))
	return t.wrap(x.Add(x, big.NewInt([]int64{0, 1, -1, r.Int64() >> r.IntN(63)}[r.IntN(4)])))
}

// TestFoldersAreExact has the front end fold each operation in an assertion, and the optimizer fold it on variables.
func TestFoldersAreExact(t *testing.T) {
	type operation func(z, x, y *big.Int) *big.Int
	operations := map[string]operation{
		"+": (*big.Int).Add, "-": (*big.Int).Sub, "*": (*big.Int).Mul, "/": (*big.Int).Quo, "%": (*big.Int).Rem,
		"&": (*big.Int).And, "|": (*big.Int).Or, "^": (*big.Int).Xor,
		"<<": func(z, x, y *big.Int) *big.Int { return z.Lsh(x, uint(y.Int64())) },
		">>": func(z, x, y *big.Int) *big.Int { return z.Rsh(x, uint(y.Int64())) },
		"<":  func(z, x, y *big.Int) *big.Int { return z.SetInt64(int64(max(y.Cmp(x), 0))) },
	}
	for _, typ := range []integerType{{"int", 32, true}, {"unsigned", 32, false}, {"long", 64, true},
		{"unsigned long", 64, false}, {"__int128", 128, true}, {"unsigned __int128", 128, false}} {
		for operator, exact := range operations {
			r, source := rand.New(rand.NewPCG(1, 2)), []byte("void wrong(void);\n")
			for i := range 100 {
				x, y := typ.random(r), typ.random(r)
				if len(operator) == 2 {
					y.SetUint64(r.Uint64N(uint64(typ.bits)))
				} else if (operator == "/" || operator == "%") && y.BitLen() <= 1 {
					continue // the quotient might not exist
				}
				source = fmt.Appendf(source, "void f%d(void) { %s x = %s, y = %s; if ((x %s y) != %s) wrong(); "+
					"_Static_assert((%[3]s %[5]s %[4]s) == %[6]s); }\n",
					i, typ.name, typ.spell(x), typ.spell(y), operator, typ.spell(typ.wrap(exact(new(big.Int), x, y))))
			}
			result := mustEnd(t, 0, vfs.Memory{"a.c": source}, "-O2", "-fwrapv", "-w", "-S", "a.c")
			if result.ExitCode != 0 || bytes.Contains(result.Files["a.s"], []byte("wrong")) {
				t.Errorf("%s on %s is folded wrongly, or not at all\n%s", operator, typ.name, result.Stderr)
			}
		}
	}
}
