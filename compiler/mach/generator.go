package mach

import (
	"cmp"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/ir"
)

// Generator compiles one function after another, reusing its storage. Each
// goroutine needs its own.
type Generator struct {
	// OnStep, if set, is told the name of each step before it runs.
	OnStep func(name string)

	fn        function
	selector  Selector
	allocator allocator
	forwarder spillForwarder
	finisher  finisher
}

// NewGenerator returns a generator of code for the target.
func NewGenerator(target *Target, options *Options) *Generator {
	g := &Generator{fn: function{target: target, options: options}}
	for _, regs := range target.Registers.ByType {
		g.selector.allocatable |= asm.SetOf(regs...)
	}
	return g
}

// Generate compiles f, which must have been legalized for the target. It leaves
// f fit only for throwing away.
func (g *Generator) Generate(f *ir.Func) (*Code, *Error) {
	fn, symbol := &g.fn, f.Module.Symbols[f.Symbol]
	fn.vregs, fn.effects, fn.code, fn.returnsTwice = fn.vregs[:0], fn.effects[:0], &Code{}, false
	fn.frame.reset()
	fn.naked = symbol.Attrs&ir.Naked != 0
	fn.frame.HasPointer = fn.options.FramePointer && !fn.naked

	g.step("select")
	if err := g.selector.run(f, fn); err != nil {
		return nil, err
	}
	g.step("allocate")
	if !g.allocator.run(fn, g.selector.allocatable) {
		return nil, &Error{symbol.Pos, diag.OutOfRegisters, []any{symbol.Name}}
	}
	g.step("finish")
	if fn.options.Optimize {
		g.forwarder.run(fn)
	}
	if !fn.frame.layOut(fn.target) {
		return nil, &Error{symbol.Pos, diag.FrameTooLarge, []any{symbol.Name}}
	}
	if !fn.options.Optimize {
		fn.code.Slots = g.slotOffsets(f)
	}
	for _, a := range fn.code.Asms {
		a.finish(fn)
	}
	fn.placePrologue(fn.frame.Saved)
	fn.copyExits()
	if fn.options.Optimize {
		fn.shareEpilogue()
		fn.shareTails()
	}
	var orphans []asm.Sym
	for b := range ir.BlockID(len(f.Blocks)) {
		if f.Blocks[b].Flags&ir.AddressTaken != 0 && !g.selector.flow.CFG().Reachable(b) {
			orphans = append(orphans, BlockLabel(b))
		}
	}
	g.finisher.emitter.Pos = symbol.Pos
	g.finisher.run(fn, orphans)
	return fn.code, nil
}

// Recycle takes over the storage of code, which any Generator may have made.
func (g *Generator) Recycle(code *Code) {
	g.finisher.recycled, code.Insts = code.Insts, nil
}

func (g *Generator) slotOffsets(f *ir.Func) []int32 {
	offsets := make([]int32, len(f.Slots))
	for id, slot := range f.Slots {
		offsets[id] = NoRoom
		if object := g.selector.slots[cmp.Or(int(slot.Within), id)]; object != 0 {
			offsets[id] = g.fn.frame.objects[object].Offset
		}
	}
	return offsets
}

func (g *Generator) step(name string) {
	if g.OnStep != nil {
		g.OnStep(name)
	}
}
