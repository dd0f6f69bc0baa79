// Package mach is the shared back end. It takes one function from legal IR to
// final instructions: selection, register allocation, frame layout and block
// layout. A Target supplies the facts and the few steps that differ.
//
// The package is exported so that back ends can be written. It is no stable API.
package mach

import (
	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/gas"
	"github.com/ccc/ccc/compiler/ir"
)

// Target is a platform that ccc compiles for. It is immutable.
type Target struct {
	Triple  string   // such as "x86_64-linux-gnu"
	Aliases []string // other spellings of the triple's first part
	Family  string   // -m32 and -m64 choose among the targets that share one
	Macros  []string // the architecture's predefined macros, as NAME or NAME=VALUE

	DebianArch string // the triple's first part in the names of Debian's folders, if it differs

	Model      abi.Model
	Convention abi.Convention
	ISA        *asm.ISA
	Syntax     *gas.Syntax
	InlineAsm  *InlineAsm
	Linking    *asm.Linking
	Registers  Registers
	Backend    Backend

	Features Features

	// Intrinsics are the instructions that C can name.
	Intrinsics []abi.Intrinsic

	// Helpers are the external symbols that the Backend names by itself.
	Helpers []string

	FunctionAlign int // always
	HotAlign      int // of functions and hot loops when optimizing for speed; 0 for none
	RedZone       int // the bytes below the stack pointer that a leaf may use
	MaxInstSize   int // of a final instruction; needed only if some form has a Reach

	// SlowUnaligned says that block copies had better keep to the known alignment.
	SlowUnaligned bool

	// Indexing tells the optimizer which addresses a loop need not step through by pointer.
	Indexing ir.Indexing
}

// Registers describes the register file.
type Registers struct {
	// ByType lists the registers that may hold a value of each type, the cheapest
	// first, so the callee-saved ones last. Integers with no registers are split in
	// halves, and so is F128. F80 with none lives in the frame; see Selector.Home.
	// A register in no list is reserved: the allocator neither hands it out nor
	// tracks it.
	ByType [ir.NumTypes][]asm.Reg

	CalleeSaved  asm.RegSet
	Restricted   asm.RegSet // those that an asm.Restricted operand may use
	StackPointer asm.Reg
	FramePointer asm.Reg // may be allocatable: it is withheld where the frame needs it
}

// IsSplit reports whether values of type t are split into halves.
func (t *Target) IsSplit(typ ir.Type) bool {
	return (typ.IsInt() || typ == ir.F128) && t.Registers.ByType[typ] == nil
}

// Backend is the code of a target. Its methods are called from several
// goroutines at once, so it keeps no state.
type Backend interface {
	// Supports reports whether Select can take instruction v. If not, it is
	// rewritten into simpler ones or a call to a run-time helper.
	//
	// It is asked about:
	//   - whatever has an operand or result of a split type, of F80 or of F128, vectors
	//     included, but for phis, parameters, calls, intrinsics and returns;
	//   - multiplication, division, rotates, bit counts and byte swaps;
	//   - conversions between integers and floats;
	//   - OpFSqrt, OpSelect, OpAtomicRMW, OpAtomicCAS and Unaligned accesses.
	//
	// Select must take all else, except for what never reaches it: OpSwitch,
	// OpMemCopy, OpMemSet, OpAlloca, OpExpect and OpIsConstant.
	//
	// A supported instruction gets its split operands by Selector.UsePair, and
	// defines a split result by Selector.DefPair.
	Supports(f *ir.Func, v ir.Value) bool

	// IsFree reports whether the conversion v (OpTrunc, OpZext or OpSext) needs no
	// instruction, because the register of its operand already holds the result.
	// A value is spilled and reloaded in its own type.
	IsFree(f *ir.Func, v ir.Value) bool

	// LegalAddress reports whether one load or store of size bytes, of a value of
	// type t, can take the address.
	LegalAddress(s *Selector, a Address, t ir.Type, size int) bool

	// Select emits the instructions for v. It never sees floating values, phis,
	// parameters, OpResult, OpJump, OpUnreachable, OpStackSave, OpStackRestore,
	// OpFrameAddr, inline assembly, or the joining and parting of split values.
	//
	// It adds no blocks: what needs a branch or a loop is one pseudo-instruction
	// until Lower. In a terminator, only the first Branch form may have register
	// operands, and none defines one. An OpBranch ends in Selector.JumpTo.
	Select(s *Selector, v ir.Value)

	// Materialize emits the instructions that put the floating value v into dst.
	// They must keep the condition flags. If it takes one instruction that reads no
	// virtual register, the allocator repeats that rather than spill the value.
	Materialize(s *Selector, dst asm.Reg, v ir.Value)

	// FoldMemory rewrites the instruction so that, instead of register operand k,
	// it works on a frame object that holds a value of type t. It reports whether
	// it could. Other register operands keep their places; the caller sets Frame.
	FoldMemory(in *asm.Inst, k int, t ir.Type) bool

	// InvertBranch negates the condition of a Branch form, if it can.
	InvertBranch(in *asm.Inst) bool

	// PlanFrame sets the frame's SaveSize and PointerOffset. It may add to Saved.
	PlanFrame(fr *Frame)

	// Prologue and Epilogue emit the final instructions, with call frame
	// information, that build e.Frame and take it down. The epilogue precedes an
	// Exit form, and keeps the registers of arguments and results.
	Prologue(e *Emitter)
	Epilogue(e *Emitter)

	// Lower emits the final form of a run of allocated instructions from one block.
	// It replaces asm.Copy, Spill, Reload and Jump and the target's own
	// pseudo-instructions, and makes far frame offsets reachable: frame objects have
	// become R[asm.Base] and Disp, with Frame still set. The first three must keep
	// the condition flags, which are never live from one block into another. This is
	// also the place for peepholes.
	Lower(e *Emitter, insts []asm.Inst)

	// FarBranch emits, in place of a final Branch form that may lack the Reach,
	// instructions that go as far as the target can.
	FarBranch(e *Emitter, in *asm.Inst)
}

// PIC says how the code may be loaded.
type PIC uint8

// The ways.
const (
	FixedAddress  PIC = iota // -fno-pic
	Executable               // -fPIE
	SharedLibrary            // -fPIC
)

// Options are the choices of one compilation that reach the back end.
type Options struct {
	PIC          PIC
	Optimize     bool
	ForSize      bool
	FramePointer bool // keep it in every function
	Verify       bool // check the register allocation
}

// IsLocal reports whether the symbol is sure to end up in the same executable
// or library as the code, so that it needs neither GOT nor PLT.
func (o *Options) IsLocal(s *ir.Symbol) bool {
	switch {
	case s.Linkage == ir.Internal || s.Linkage == ir.Private:
		return true
	case s.Linkage == ir.Weak && !s.Defined():
		return false
	case s.Visibility == ir.Hidden || s.Visibility == ir.InternalVisibility:
		return true
	case s.Defined() && s.Linkage != ir.Common:
		return o.PIC != SharedLibrary
	}
	return o.PIC == FixedAddress && s.TLS == ir.NotTLS
}

// TLSModel returns the fastest model that is right for a thread-local symbol.
func (o *Options) TLSModel(s *ir.Symbol) ir.TLSModel {
	model := ir.GlobalDynamic
	if o.PIC != SharedLibrary {
		model = ir.InitialExec
	}
	if o.IsLocal(s) {
		model++
	}
	return max(model, s.TLS)
}
