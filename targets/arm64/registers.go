package arm64

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// Registers x0 to x30 are 1 to 31; sp and v0 to v31 follow. In an instruction,
// no register means the zero register.
const (
	zr asm.Reg = 0
	x0 asm.Reg = 1
	x1         = x0 + 1
	x8         = x0 + 8 // the address of a result in memory
	x9         = x0 + 9
	fp         = x0 + 29
	lr         = x0 + 30
	sp         = x0 + 31
	v0         = x0 + 32

	// These two are kept for far offsets and the like. Linkers' stubs use them too.
	scratch  = x0 + 16
	scratch2 = x0 + 17

	argumentRegs = 8 // of each kind
)

func isFloat(r asm.Reg) bool { return r >= v0 }

// number returns the register's field in an instruction.
func number(r asm.Reg) uint32 { return uint32(r-x0) & 31 }

// generalRegister is the inverse of number, where 31 is the zero register.
func generalRegister(n uint32) asm.Reg { return (x0 + asm.Reg(n)) % sp }

// regName spells a register with the letter that gives its width.
func regName(letter byte, r asm.Reg) string {
	switch {
	case r == zr:
		return string(letter) + "zr"
	case r == sp && letter == 'w':
		return "wsp"
	case r == sp:
		return "sp"
	}
	return string(letter) + strconv.Itoa(int(number(r)))
}

// writtenRegister is a register as assembly text names it.
type writtenRegister struct {
	reg    asm.Reg
	letter byte
	suffix string // an arrangement, with its dot
}

var specialRegisters = [...]struct {
	name   string
	reg    asm.Reg
	letter byte
}{
	{"sp", sp, 'x'}, {"wsp", sp, 'w'}, {"xzr", zr, 'x'}, {"wzr", zr, 'w'},
	{"fp", fp, 'x'}, {"lr", lr, 'x'}, {"ip0", scratch, 'x'}, {"ip1", scratch2, 'x'},
}

// parseRegisterName is the inverse of regName.
func parseRegisterName(name string) (r writtenRegister, ok bool) {
	if len(name) < 2 || name[1] > '9' {
		for _, special := range &specialRegisters {
			if special.name == name {
				return writtenRegister{reg: special.reg, letter: special.letter}, true
			}
		}
		return r, false
	}
	n, err := strconv.ParseUint(name[1:], 10, 5)
	switch letter := name[0]; {
	case err != nil:
	case strings.IndexByte("bhsdqv", letter) >= 0:
		return writtenRegister{reg: v0 + asm.Reg(n), letter: letter}, true
	case (letter == 'w' || letter == 'x') && n < 31:
		return writtenRegister{reg: x0 + asm.Reg(n), letter: letter}, true
	}
	return r, false
}

func dwarfNumber(r asm.Reg) uint8 {
	const firstVector = 64
	if isFloat(r) {
		return firstVector + uint8(number(r))
	}
	return uint8(number(r))
}

// registers keeps F128 out of v8 to v15, of which a callee saves only the low halves.
func registers() mach.Registers {
	savedInts, savedFloats := asm.Run(x0+19, 11), asm.Run(v0+8, 8)
	ints := slices.Concat(asm.Run(x0, 16), []asm.Reg{x0 + 18}, savedInts)
	vectors := slices.Concat(asm.Run(v0, 8), asm.Run(v0+16, 16))
	floats := slices.Concat(vectors, savedFloats)
	return mach.Registers{
		ByType:       [ir.NumTypes][]asm.Reg{ir.I32: ints, ir.I64: ints, ir.F32: floats, ir.F64: floats, ir.F128: vectors},
		CalleeSaved:  asm.SetOf(savedInts...) | asm.SetOf(savedFloats...),
		StackPointer: sp,
		FramePointer: fp,
	}
}
