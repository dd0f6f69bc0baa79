package dwarf

import (
	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// Function describes a compiled function, whose labels must be the module's by now.
// It adds labels and line rows to the code, which is then to be written.
func (w *Writer) Function(symbol ir.SymbolID, code *mach.Code) {
	f := w.Functions[symbol]
	code.Insts = w.annotate(f, code.Insts)
	root := &w.scopes[0]
	w.code = append(w.code, root.spans[0])

	w.beginFunction(f)
	w.extent(root.spans)
	w.expression(atFrameBase, []byte{opFrameAddress})
	w.end()
	var own *frame
	if f.Homes != nil {
		own = &frame{f.Homes, code.Slots}
		w.noteArraySizes(f.Object.Body, own)
	}
	w.outermostVariables(f, own)
	w.innerScopes(root, own)
	w.endChildren()
}

func (w *Writer) beginFunction(f *Function) {
	w.begin(tagFunction, true)
	w.identify(f.Object)
	w.flag(atPrototyped, f.Object.Type.Func.Prototype)
	w.reference(atType, w.typeOf(f.Object.Type.Elem))
}

// abstractFunction describes what the inlined calls of a function have in common.
func (w *Writer) abstractFunction(symbol ir.SymbolID) {
	f := w.Functions[symbol]
	w.place(w.origins[symbol])
	w.beginFunction(f)
	w.unsigned(atInline, wasInlined)
	w.end()
	w.outermostVariables(f, nil)
	w.endChildren()
}

func (w *Writer) origin(symbol ir.SymbolID) entryID {
	if w.origins[symbol] == 0 {
		w.inlined, w.origins[symbol] = append(w.inlined, symbol), w.newEntryID()
	}
	return w.origins[symbol]
}

func (w *Writer) outermostVariables(f *Function, in *frame) {
	for _, o := range f.Object.Body.Params {
		w.variable(tagParameter, o, in)
	}
	w.moreParameters(f.Object.Type.Func.Variadic)
	for _, o := range f.Blocks[0] {
		w.variable(tagVariable, o, in)
	}
}

func (w *Writer) moreParameters(variadic bool) {
	if variadic {
		w.begin(tagMoreParameters, false)
		w.end()
	}
}

func (w *Writer) innerScopes(outer *scope, in *frame) {
	for _, child := range outer.children {
		s := &w.scopes[child]
		hasChildren := s.Block != 0 || len(s.children) > 0
		if s.Block == 0 {
			w.begin(tagInlinedCall, hasChildren)
			w.reference(atAbstractOrigin, w.origin(ir.SymbolID(s.Function)))
			w.position(atCallFile, atCallLine, s.Call)
			w.extent(s.spans)
			w.end()
			w.innerScopes(s, nil) // the inliner gave the callee's variables other slots
		} else {
			w.begin(tagBlock, true)
			w.extent(s.spans)
			w.end()
			for _, o := range w.Functions[ir.SymbolID(s.Function)].Blocks[s.Block] {
				w.variable(tagVariable, o, in)
			}
			w.innerScopes(s, in)
		}
		if hasChildren {
			w.endChildren()
		}
	}
}

// extent adds the attributes that say which code an entry has.
func (w *Writer) extent(spans []span) {
	if len(spans) == 1 {
		w.word(atLowPC, formAddress, asm.Expr{Sym: spans[0].start})
		w.word(atHighPC, formData4, asm.Expr{Sym: spans[0].end, Minus: spans[0].start})
		return
	}
	w.word(atRanges, formSectionOffset, asm.Expr{Sym: w.rangesLabel, Addend: int64(len(w.ranges) * 2 * w.pointerSize)})
	w.ranges = append(append(w.ranges, spans...), span{})
}

// variable describes a variable or a parameter. One without a location reads as
// optimized out, and still hides the outer ones of its name.
func (w *Writer) variable(t tag, o *tree.Object, in *frame) {
	w.begin(t, false)
	w.identify(o)
	w.reference(atType, w.typeOf(o.Type))
	if o.Storage == tree.Automatic {
		w.expression(atLocation, in.address(o))
	} else {
		w.locateGlobal(o)
	}
	w.end()
}

func (w *Writer) locateGlobal(o *tree.Object) {
	id := w.Symbols[o.Index]
	switch s := w.module.Symbols[id]; {
	case !s.Defined():
		w.flag(atDeclaration, o.Linkage == tree.External)
	case s.TLS == ir.NotTLS:
		w.staticLocation(asm.Sym(id))
	case w.ISA.ThreadOffset.Type != 0:
		w.threadLocation(asm.Sym(id))
	}
}

// frame locates the automatic objects of an unoptimized function. The nil frame has none.
type frame struct {
	homes []Home
	slots []int32 // as in mach.Code
}

// address returns the expression for where o lies, or nothing.
func (f *frame) address(o *tree.Object) []byte {
	if f == nil {
		return nil
	}
	home := f.homes[o.Index]
	switch {
	case home.Kind == AmongArguments:
		return fromFrameBase(int64(home.Offset))
	case home.Kind == Homeless || f.slots[home.Slot] == mach.NoRoom:
		return nil
	}
	offset := int64(f.slots[home.Slot])
	switch align := int64(o.Align); {
	case home.Kind == BehindSlot:
		return append(fromFrameBase(offset), opDeref)
	case align > abi.MaxAlign: // as legalization rounds it, within a larger slot
		return append(appendConstant(fromFrameBase(offset+align-abi.MaxAlign), -align), opAnd)
	}
	return fromFrameBase(offset)
}

func fromFrameBase(offset int64) []byte { return asm.AppendSLEB([]byte{opFromFrameBase}, offset) }

func appendConstant(operations []byte, n int64) []byte {
	return asm.AppendSLEB(append(operations, opConstSigned), n)
}
