package lower

import (
	"slices"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
	"github.com/ccc/ccc/compiler/ir"
)

// minTemplateStores is how many stores of constants a copy from read-only data must save.
const minTemplateStores = 12

// declare runs the declaration of an automatic object.
func (f *function) declare(d *tree.Decl) {
	switch {
	case !f.reachable():
	case d.Size != nil:
		f.allocateArray(d)
	case d.Initialized:
		f.initializeObject(f.variable(d.Object), d.Init)
	case d.Object.Attrs != nil && d.Object.Attrs.Register != "" && (d.Object.Type.IsInteger() || d.Object.Type.IsPointer()):
		f.readRegister(d.Object)
	}
}

func (f *function) allocateArray(d *tree.Decl) {
	size := f.scalar(d.Size)
	l := &f.locals[d.Object.Index]
	l.savedStack = f.newPointerSlot()
	f.b.Store(l.savedStack, f.b.Emit(ir.Inst{Op: ir.OpStackSave, Type: f.ptr}), ir.Access{})
	addr := f.allocate(size, int64(d.Object.Align))
	f.b.Store(f.storage(d.Object), addr, ir.Access{})
	if d.Initialized {
		u := f.universe
		f.callLibrary("memset", u.VoidPointer, []*types.Type{u.VoidPointer, u.Int, u.Size}, addr, f.b.Int(ir.I32, 0), size)
	}
}

func (f *function) allocate(size ir.Value, align int64) ir.Value {
	return f.b.Emit(ir.Inst{Op: ir.OpAlloca, Type: f.ptr, Aux: log2(max(align, abi.MaxAlign)), A: size})
}

// initializeObject gives the object at p the values of inits, and zeros elsewhere.
func (f *function) initializeObject(p place, inits []tree.Init) {
	// The initializers do not say whether they name members of a union.
	p.punned = p.punned || !p.typ.IsScalar()
	template := constantImage(inits, p.typ.Size())
	if template != nil {
		f.copyConstant(p, template)
	} else if start, end := uncovered(inits, p.typ.Size()); start < end {
		f.clearMemory(f.at(p, start, p.typ), end-start)
	}
	for i := range inits {
		switch init := &inits[i]; {
		case template != nil && isConstant(init):
		case init.Kind == tree.InitBytes:
			f.storeBytes(f.at(p, init.Offset, p.typ), init.Bytes)
		default:
			v := f.value(init.Expr)
			part := f.at(p, init.Offset, init.Expr.Type)
			part.bits = exactBits(init.BitOffset, init.Width)
			f.initialize(part, v)
		}
	}
}

// uncovered returns a range of bytes that holds all those which no initializer fills whole.
func uncovered(inits []tree.Init, size int64) (start, end int64) {
	end = size
	for i := 0; i < len(inits) && inits[i].Width == 0 && inits[i].Offset == start; i++ {
		start += filledSize(&inits[i])
	}
	for i := len(inits) - 1; i >= 0 && inits[i].Width == 0 && inits[i].Offset+filledSize(&inits[i]) == end; i-- {
		end = inits[i].Offset
	}
	return start, end
}

func filledSize(init *tree.Init) int64 {
	if init.Kind == tree.InitBytes {
		return int64(len(init.Bytes))
	}
	return init.Size
}

func isConstant(init *tree.Init) bool {
	return init.Kind == tree.InitBytes || init.Width == 0 && init.Expr.Op == tree.Const
}

// constantImage returns the bytes of an object with only its constants filled in, or nil
// if they are too few or too sparse for a copy of that to pay.
func constantImage(inits []tree.Init, size int64) []byte {
	var count, covered int64
	for i := range inits {
		if isConstant(&inits[i]) {
			count++
			covered += inits[i].Size
		}
	}
	if count < minTemplateStores || covered < size/4 {
		return nil
	}
	image := make([]byte, size)
	for i := range inits {
		switch init := &inits[i]; {
		case init.Kind == tree.InitBytes:
			copy(image[init.Offset:], init.Bytes)
		case isConstant(init):
			words := [2]uint64{init.Expr.Int, init.Expr.High()}
			for b := range init.Size {
				image[init.Offset+b] = byte(words[b/8] >> (b % 8 * 8))
			}
		}
	}
	return image
}

func (f *function) copyConstant(p place, content []byte) {
	align := min(p.align, abi.MaxAlign)
	source := place{addr: f.b.SymAddr(f.constantSymbol(content, align), 0), typ: f.universe.Char, align: align}
	f.copyMemory(p, source, int64(len(content)))
}

// storeBytes writes known bytes to p, a few of them as immediates.
func (f *function) storeBytes(p place, content []byte) {
	if len(content) > 2*f.model.PointerSize {
		f.copyConstant(p, content)
		return
	}
	for at, size := 0, 0; at < len(content); at += size {
		size = chunkSize(len(content) - at)
		var word uint64
		for _, b := range slices.Backward(content[at : at+size]) {
			word = word<<8 | uint64(b)
		}
		chunk, t := f.at(p, int64(at), p.typ), ir.IntType(size)
		f.b.Store(chunk.addr, f.b.Const(t, word, 0), f.access(chunk, t, size))
	}
}
