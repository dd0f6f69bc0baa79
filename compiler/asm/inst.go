// Package asm holds machine instructions as records, and turns them into either
// assembly text or the sections of an object.
//
// Code generation writes to a Sink. A Printer renders what it is given as text
// for GNU as; a Unit encodes it, relaxes branches and resolves fixups. An ISA
// supplies the table of instruction forms that drives both.
//
// The package is exported so that back ends can be written. It is no stable API.
package asm

import (
	"math/bits"

	"github.com/ccc/ccc/compiler/diag"
)

// Reg is a register: none, a physical one from 1 to MaxPhysical, or a virtual one.
type Reg int32

// MaxPhysical is the highest number of a physical register.
const MaxPhysical Reg = 64

// IsVirtual reports whether r has yet to be allocated.
func (r Reg) IsVirtual() bool { return r > MaxPhysical }

// Run returns count registers in a row.
func Run(first Reg, count int) []Reg {
	regs := make([]Reg, count)
	for i := range regs {
		regs[i] = first + Reg(i)
	}
	return regs
}

// RegSet is a set of physical registers. Register r is bit r-1.
type RegSet uint64

// SetOf returns the set of the given physical registers.
func SetOf(regs ...Reg) RegSet {
	var s RegSet
	for _, r := range regs {
		s |= r.Bit()
	}
	return s
}

// Bit returns the set that holds only the physical register r.
func (r Reg) Bit() RegSet { return 1 << uint(r-1) }

// Has reports whether r is in the set.
func (s RegSet) Has(r Reg) bool { return s&r.Bit() != 0 }

// Len returns the number of registers in the set.
func (s RegSet) Len() int { return bits.OnesCount64(uint64(s)) }

// First returns the lowest register of a set that is not empty.
func (s RegSet) First() Reg { return Reg(bits.TrailingZeros64(uint64(s)) + 1) }

// Rest returns the set without its lowest register.
func (s RegSet) Rest() RegSet { return s & (s - 1) }

// Inst is one machine instruction of any target. Its Form says which fields count.
//
// A memory operand is always R[Base] + R[Index]<<Shift + Sym + Disp, and a
// branch always goes to Sym.
type Inst struct {
	Op Opcode

	// The target gives these their meaning. By habit they are a condition code, a
	// shift or scale, the relocation modifier of Sym, and prefixes or extensions.
	Cond, Shift, Mod, Flags uint8

	R    [4]Reg
	Sym  Sym
	Disp int32

	// Frame names the object of the stack frame that stands for R[Base], until the
	// frame is laid out.
	Frame int32

	Pos diag.Pos
	Imm int64
}

// The places of a memory operand's registers in Inst.R.
const (
	Base  = 2
	Index = 3
)
