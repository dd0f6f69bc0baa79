package mach

import (
	"math"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// function is a function in machine instructions. It is not in SSA form: a
// virtual register may have several definitions. A physical register is live
// only within a block, or from the function's entry.
//
// No edge is critical, so moves for an edge go at the start of a block with one
// predecessor or before the jump that is a block's only way out.
type function struct {
	target  *Target
	options *Options

	insts   []asm.Inst
	blocks  []block // in reverse postorder, which is also their order in insts
	edges   []int32 // the blocks' lists of neighbours
	vregs   []vreg  // by Reg, from firstVirtual
	effects []Effects
	frame   Frame
	work    []int32

	code         *Code
	naked        bool // it has no prologue
	returnsTwice bool // it calls setjmp or the like
}

// block is a run of instructions that ends in its branches. No block falls
// into another before layout.
type block struct {
	start, end   int32
	branches     int32      // where its branches start; nothing may come between them
	code         []asm.Inst // after allocation this alone counts, and may lie anywhere
	preds, succs []int32    // distinct
	frequency    float32    // relative to the function's entry
	loop         int32      // the header of the innermost loop around it, or -1
	outerLoop    int32      // for a header, that of the loop around its own, or -1
	label        asm.Sym
	cold         bool // it is on the way to an error, or is said to run seldom
	framed       bool // it runs after the prologue
	addressTaken bool
	keepsJump    bool // it ends in a jump that is a statement, where a debugger may stop
	dispatches   bool // it holds the function's computed goto
}

const firstVirtual = asm.MaxPhysical + 1

// vregIndex is a virtual register less firstVirtual.
type vregIndex int32

func indexOf(r asm.Reg) vregIndex { return vregIndex(r - firstVirtual) }

func (v vregIndex) reg() asm.Reg { return firstVirtual + asm.Reg(v) }

// vreg describes a virtual register.
type vreg struct {
	typ   ir.Type
	remat bool  // its only definition is a constant, and can be repeated anywhere
	home  int32 // the frame object where it arrives as an argument, or 0
}

func (f *function) vreg(r asm.Reg) *vreg { return &f.vregs[r-firstVirtual] }

func (f *function) form(in *asm.Inst) *asm.Form { return f.target.ISA.Form(in.Op) }

// closeBlock records that b ends with insts.
func (f *function) closeBlock(b *block, insts []asm.Inst) {
	b.end, b.code = int32(len(insts)), insts[b.start:]
	b.branches = max(b.start, b.end-1)
	for b.branches > b.start && f.form(&insts[b.branches-1]).Traits&asm.Branch != 0 {
		b.branches--
	}
}

// endsIn reports whether the last instruction of an allocated block has the traits.
func (f *function) endsIn(b *block, traits asm.Traits) bool {
	return len(b.code) > 0 && f.form(&b.code[len(b.code)-1]).Traits&traits != 0
}

// onlyJumps reports whether an allocated block's one way out is a jump at its end.
func (f *function) onlyJumps(b *block) bool {
	n := len(b.code)
	return len(b.succs) == 1 && b.code[n-1].Op == asm.Jump && (n == 1 || f.form(&b.code[n-2]).Traits&asm.Branch == 0)
}

// inLoop reports whether block b lies in the loop with the given header. Every
// block lies in loop -1.
func (f *function) inLoop(b, header int32) bool {
	loop := f.blocks[b].loop
	for loop > header {
		loop = f.blocks[loop].outerLoop
	}
	return loop == header
}

// Effects are the physical registers that a call or return reads and writes.
type Effects struct {
	Uses, Defs asm.RegSet
	Early      asm.RegSet // those that it may write before it has read all
}

func (e *Effects) add(r asm.Reg, role asm.Role) {
	if role&asm.Use != 0 {
		e.Uses |= r.Bit()
	}
	if role&asm.Def != 0 {
		e.Defs |= r.Bit()
	}
	if role&asm.Early != 0 {
		e.Early |= r.Bit()
	}
}

// operands returns an instruction's register operands and their roles.
func (f *function) operands(in *asm.Inst) ([]asm.Reg, []asm.Role) {
	if in.Op == asm.Inline {
		a := f.code.Asms[in.Disp]
		return a.regs, a.roles
	}
	return in.R[:], f.form(in).Roles[:]
}

// implicit returns the registers that an instruction reads and writes besides its operands.
func (f *function) implicit(in *asm.Inst, form *asm.Form) Effects {
	if form.Traits&asm.Call != 0 {
		return f.effects[in.Imm]
	}
	return Effects{form.Uses, form.Defs, form.Clobbers}
}

// physical returns all physical registers that an instruction reads and writes.
// Defs includes Early.
func (f *function) physical(in *asm.Inst) Effects {
	form := f.form(in)
	e := f.implicit(in, form)
	for k, r := range &in.R {
		if r != 0 && !r.IsVirtual() {
			e.add(r, form.Roles[k])
		}
	}
	e.Defs |= e.Early
	return e
}

// Code is a finished function. Its labels are numbered from 1 to Labels, and
// that of an IR block whose address is taken has the block's number.
type Code struct {
	Insts    []asm.Inst
	Labels   int32
	Tables   []JumpTable
	Literals []Literal
	Asms     []*AsmStatement

	// Slots has the offset of each ir.Slot from the frame address, or NoRoom. It is
	// nil for optimized code.
	Slots []int32
}

// NoRoom is the offset of a slot that no instruction uses.
const NoRoom = math.MinInt32

// JumpTable is read-only data: for each entry, its 32-bit distance from Label.
type JumpTable struct {
	Label   asm.Sym
	Entries []asm.Sym
}

// Literal is a read-only constant of 4, 8 or 16 bytes, aligned to its size.
type Literal struct {
	Label asm.Sym
	Size  int
	Bits  [2]uint64
}

func (c *Code) newLabel() asm.Sym {
	c.Labels++
	return asm.LabelSym(c.Labels)
}
