package sema

import (
	"cmp"
	"encoding/binary"
	"math/big"
	"slices"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// addressConstant is the value of an expression that the linker can compute
// (C17 6.6p9). With neither an object nor a label it is a plain number.
type addressConstant struct {
	object      *tree.Object
	label, base *tree.Label // base is subtracted
	addend      int64
}

// evaluateAddress returns the value of x, if it is an address constant.
func (c *Checker) evaluateAddress(x *tree.Expr) (a addressConstant, ok bool) {
	narrowed := false // only a difference survives a change of width
	for {
		switch x.Op {
		case tree.Const:
			a.addend += int64(x.Int)
			return a, !x.Type.IsFloat() && !narrowed
		case tree.LabelAddr:
			a.label = x.Label()
			return a, !narrowed
		case tree.Var:
			a.object = x.Object()
			return a, a.object.Storage == tree.Static && !narrowed
		case tree.Addr:
			base, offset := memberBase(x.X)
			if a.addend += offset; base.Op == tree.Deref {
				base = base.X
			}
			x = base
			continue
		case tree.Convert:
			if !x.Type.IsInteger() && !x.Type.IsPointer() || x.Type.Kind == types.Bool {
				return a, false
			}
			narrowed = narrowed || x.Type.Size() != x.X.Type.Size()
		case tree.PtrAdd, tree.Add, tree.Sub, tree.PtrDiff:
			if x.Op == tree.Add && x.X.Op == tree.Const {
				a.addend += int64(x.X.Int)
				x = x.Y
				continue
			}
			if x.Y.Op != tree.Const || x.Op == tree.PtrDiff && x.Int != 1 {
				return c.labelDifference(x, a.addend)
			}
			a.addend += int64(x.Y.Int) * stride(x)
		default:
			return a, false
		}
		x = x.X
	}
}

// isStaticValue reports whether the scalar x could initialize a static object.
func (c *Checker) isStaticValue(x *tree.Expr) bool {
	_, isAddress := c.evaluateAddress(x)
	return isAddress || isConstant(x)
}

// stride returns what an addition or subtraction multiplies its Y by.
func stride(x *tree.Expr) int64 {
	switch x.Op {
	case tree.PtrAdd:
		return int64(x.Int)
	case tree.Add:
		return 1
	}
	return -1
}

func (c *Checker) labelDifference(x *tree.Expr, addend int64) (addressConstant, bool) {
	if x.Op != tree.Sub && (x.Op != tree.PtrDiff || x.Int != 1) {
		return addressConstant{}, false
	}
	if b, ok := c.evaluateAddress(x.Y); ok && b.label != nil && b.base == nil {
		a, ok := c.evaluateAddress(x.X)
		return addressConstant{label: a.label, base: b.label, addend: addend + a.addend - b.addend}, ok && a.label != nil && a.base == nil
	}
	return addressConstant{}, false
}

// distance returns x - y in bytes if both are address constants in one object.
func (c *Checker) distance(x, y *tree.Expr) (int64, bool) {
	b, ok := c.evaluateAddress(y)
	if !ok || b.label != nil {
		return 0, false
	}
	a, ok := c.evaluateAddress(x)
	return a.addend - b.addend, ok && a.label == nil && a.object == b.object
}

// foldsAddresses reports whether addresses are tested and compared now. Where no constant
// is needed that waits for the optimizer, since a later declaration may make a symbol weak.
func (c *Checker) foldsAddresses() bool { return c.foldAll || c.constantRequired > 0 }

// isNonNullAddress reports whether x is the address of a static object that
// cannot be absent.
func (c *Checker) isNonNullAddress(x *tree.Expr) bool {
	a, ok := c.evaluateAddress(x)
	return ok && a.object != nil && !a.object.Has(tree.Weak|tree.WeakRef)
}

// readConstant returns the value of a scalar place that is known while
// compiling, or nil.
func (c *Checker) readConstant(place *tree.Expr) *tree.Expr {
	t, pos := place.Type.Unqualified(), place.Pos
	if place.Op == tree.Var && c.constants[place.Object()] != nil {
		return c.copyOf(c.constants[place.Object()], pos)
	}
	if f := place.BitField(); f != nil {
		return c.readBitField(place, f)
	}
	o, offset := c.constantStorage(place)
	if o == nil {
		return nil
	}
	if t.Kind == types.Complex {
		re, im := c.readScalar(pos, t.Elem, o, offset), c.readScalar(pos, t.Elem, o, offset+t.Elem.Size())
		if re == nil || im == nil {
			return nil
		}
		return c.node(tree.MakeComplex, pos, t, re, im)
	}
	return c.readScalar(pos, t, o, offset)
}

// readBitField returns the value promoted, since a constant does not show its width.
func (c *Checker) readBitField(place *tree.Expr, f *types.Field) *tree.Expr {
	o, offset := c.constantStorage(place.X)
	if o == nil {
		return nil
	}
	t, pos, n := place.Type.Unqualified(), place.Pos, new(big.Int)
	for i := range int(f.Width) {
		at := int64(f.BitOffset) + int64(i)
		unit := c.readScalar(pos, c.u.Basic(types.UChar), o, offset+f.Offset+at/8)
		if unit == nil {
			return nil
		}
		n.SetBit(n, i, uint(unit.Int>>(at%8)&1))
	}
	if t.IsSigned() && n.BitLen() == int(f.Width) {
		n.Sub(n, new(big.Int).Lsh(big.NewInt(1), uint(f.Width)))
	}
	return c.convert(c.bigConst(pos, t, n), c.promotedField(t, f))
}

// constantStorage returns the static object that holds a place and the offset
// in it, provided that its initial value is known and counts as its value.
func (c *Checker) constantStorage(place *tree.Expr) (*tree.Object, int64) {
	a, ok := c.evaluateAddress(&tree.Expr{Op: tree.Addr, X: place})
	o := a.object
	if !ok || o == nil || o.Init == nil || o.Has(tree.Weak) || o.Name != "" && !isReadOnly(o.Type) ||
		a.addend < 0 || a.addend > o.Type.Size()-place.Type.Size() {
		return nil, 0
	}
	return o, a.addend
}

// overlapping returns the parts of a list that touch size bytes from offset on.
func overlapping(list []tree.Init, offset, size int64) []tree.Init {
	start, _ := slices.BinarySearchFunc(list, offset+1, func(in tree.Init, at int64) int { return cmp.Compare(in.Offset+in.Size, at) })
	end := start
	for end < len(list) && list[end].Offset < offset+size {
		end++
	}
	return list[start:end]
}

func (c *Checker) readScalar(pos diag.Pos, t *types.Type, o *tree.Object, offset int64) *tree.Expr {
	var raw [16]byte
	for _, in := range overlapping(o.Init, offset, t.Size()) {
		switch {
		case in.Kind == tree.InitBytes:
			copy(raw[max(in.Offset-offset, 0):t.Size()], in.Bytes[max(offset-in.Offset, 0):])
		case in.Kind == tree.InitAddress && in.Offset == offset && in.Size == t.Size() && !t.IsFloat():
			start := c.address(pos, c.variable(pos, in.Object), c.u.Char)
			return c.convert(c.pointerAdd(pos, start, c.intConst(pos, c.u.PtrDiff, uint64(in.Addend)), 1), t)
		default:
			return nil
		}
	}
	return c.wideConst(pos, t, binary.LittleEndian.Uint64(raw[:]), binary.LittleEndian.Uint64(raw[8:]))
}
