package sema

import (
	"cmp"
	"encoding/binary"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/softfloat"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// intConst returns the integer or pointer constant n, truncated to type t. For
// a 128-bit type, n is extended by the sign of t.
func (c *Checker) intConst(pos diag.Pos, t *types.Type, n uint64) *tree.Expr {
	e := c.node(tree.Const, pos, t, nil, nil)
	switch spare := max(64-t.Bits(), 0); {
	case t.IsSigned():
		e.Int = uint64(int64(n<<spare) >> spare)
	default:
		e.Int = n << spare >> spare
	}
	return e
}

// wideConst returns the constant with the given halves, truncated to type t.
func (c *Checker) wideConst(pos diag.Pos, t *types.Type, low, high uint64) *tree.Expr {
	e := c.intConst(pos, t, low)
	if t.Size() > 8 {
		e.Aux = high
	}
	return e
}

// bigConst returns n modulo the range of type t.
func (c *Checker) bigConst(pos diag.Pos, t *types.Type, n *big.Int) *tree.Expr {
	mask := new(big.Int).SetUint64(math.MaxUint64)
	low := new(big.Int).And(n, mask).Uint64()
	return c.wideConst(pos, t, low, mask.And(mask, new(big.Int).Rsh(n, 64)).Uint64())
}

func (c *Checker) boolConst(pos diag.Pos, b bool) *tree.Expr {
	if b {
		return c.intConst(pos, c.u.Int, 1)
	}
	return c.intConst(pos, c.u.Int, 0)
}

func (c *Checker) floatConst(pos diag.Pos, t *types.Type, f softfloat.Float) *tree.Expr {
	return c.wideConst(pos, t, f.Lo, f.Hi)
}

// zero returns the zero of a scalar type.
func (c *Checker) zero(pos diag.Pos, t *types.Type) *tree.Expr {
	if t.Kind == types.Complex {
		return c.node(tree.MakeComplex, pos, t, c.zero(pos, t.Elem), c.zero(pos, t.Elem))
	}
	return c.intConst(pos, t, 0)
}

func formatOf(t *types.Type) softfloat.Format {
	return [...]softfloat.Format{
		types.Binary32: softfloat.Binary32, types.Binary64: softfloat.Binary64,
		types.X87Extended: softfloat.X87, types.Binary128: softfloat.Binary128,
	}[t.Format]
}

func floatValue(x *tree.Expr) softfloat.Float {
	return softfloat.FromBits(formatOf(x.Type), x.Int, x.High())
}

func bigValue(x *tree.Expr) *big.Int {
	n := new(big.Int).SetUint64(x.High())
	if x.Type.IsSigned() {
		n.SetInt64(int64(x.High()))
	}
	return n.Lsh(n, 64).Add(n, new(big.Int).SetUint64(x.Int))
}

// isConstant reports whether x is a real or complex constant.
func isConstant(x *tree.Expr) bool {
	return x.Op == tree.Const || x.Op == tree.MakeComplex && x.X.Op == tree.Const && x.Y.Op == tree.Const
}

// isFalse reports whether x is a constant equal to zero.
func isFalse(x *tree.Expr) bool {
	if x.Op != tree.Const {
		return false
	}
	if x.Type.IsFloat() {
		return floatValue(x).IsZero()
	}
	return x.Int == 0 && x.High() == 0
}

func isTrue(x *tree.Expr) bool { return x.Op == tree.Const && !isFalse(x) }

func isNegative(x *tree.Expr) bool { return x.Type.IsSigned() && int64(x.High()) < 0 }

// isNullPointer reports whether x is a null pointer constant (C23 6.3.2.3p3).
func isNullPointer(x *tree.Expr) bool {
	t := x.Type
	return isFalse(x) && x.Flags&tree.Folded == 0 &&
		(t.IsInteger() || t.Kind == types.Nullptr || t.Kind == types.Pointer && t.Elem.Kind == types.Void && t.Elem.Qual == 0)
}

// compareInts orders two integer constants of any types by value.
func compareInts(x, y *tree.Expr) int {
	if isNegative(x) != isNegative(y) {
		if isNegative(x) {
			return -1
		}
		return 1
	}
	return cmp.Or(cmp.Compare(x.High(), y.High()), cmp.Compare(x.Int, y.Int))
}

// fitsBits reports whether an integer of the given width holds the constant x.
func fitsBits(x *tree.Expr, width int, signed bool) bool {
	low, high := x.Int, x.High()
	if isNegative(x) {
		if !signed {
			return false
		}
		low, high = ^low, ^high
	}
	if signed {
		width--
	}
	if high != 0 {
		return 64+bits.Len64(high) <= width
	}
	return bits.Len64(low) <= width
}

func fits(x *tree.Expr, t *types.Type) bool {
	if t.Kind == types.Bool {
		return fitsBits(x, 1, false)
	}
	return fitsBits(x, t.Bits(), t.IsSigned())
}

// clampedInt returns the int64 nearest to the integer constant x.
func clampedInt(x *tree.Expr) int64 {
	switch {
	case fitsBits(x, 64, true):
		return int64(x.Int)
	case isNegative(x):
		return math.MinInt64
	}
	return math.MaxInt64
}

func folded(x *tree.Expr) *tree.Expr {
	x.Flags |= tree.Folded
	return x
}

// inherit marks e as Folded unless both its operands are true constants.
func inherit(e, x, y *tree.Expr) *tree.Expr {
	if x.Op != tree.Const || y.Op != tree.Const || (x.Flags|y.Flags)&tree.Folded != 0 {
		e.Flags |= tree.Folded
	}
	return e
}

// integerConstant returns the value of x, or reports that what x stands for is
// not an integer constant (C17 6.6p6) and returns nil.
func (c *Checker) integerConstant(x *tree.Expr, what string) *tree.Expr {
	x = c.value(x)
	if x.Op == tree.Const && x.Type.IsInteger() {
		return x
	}
	if !isBad(x) {
		c.report(x.Pos, diag.NotIntegerConstant, what)
	}
	return nil
}

// IntegerConstant returns the int64 nearest to the value of x, or reports that
// what x stands for is not an integer constant.
func (c *Checker) IntegerConstant(x *tree.Expr, what string) (int64, bool) {
	if x = c.integerConstant(x, what); x == nil {
		return 0, false
	}
	return clampedInt(x), true
}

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
	o, offset := c.constantStorage(place)
	if o == nil || place.BitField() != nil {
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

// appendConstant appends the bytes of a real or complex constant.
func appendConstant(b []byte, x *tree.Expr) []byte {
	if x.Op == tree.MakeComplex {
		return appendConstant(appendConstant(b, x.X), x.Y)
	}
	var raw [16]byte
	binary.LittleEndian.PutUint64(raw[:], x.Int)
	binary.LittleEndian.PutUint64(raw[8:], x.High())
	return append(b, raw[:x.Type.Size()]...)
}
