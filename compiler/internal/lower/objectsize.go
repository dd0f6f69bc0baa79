package lower

import "github.com/ccc/ccc/compiler/internal/tree"

// The bits of the second argument of __builtin_object_size.
const (
	closestSubobject = 1 // count to the end of the member, not of the whole variable
	lowerBound       = 2
)

// objectSize answers __builtin_object_size. It knows the pointers that lead into a
// variable at a constant offset; for all others it gives the bound that always holds.
func objectSize(pointer *tree.Expr, kind uint64) int64 {
	e, ok := pointerExtent(pointer)
	switch {
	case !ok && kind&lowerBound != 0:
		return 0
	case !ok:
		return -1
	case e.offset < 0:
		return 0
	case kind&closestSubobject != 0:
		return max(e.memberEnd-e.offset, 0)
	}
	return max(e.end-e.offset, 0)
}

// extent places an address in a variable. All offsets count from the variable's start.
type extent struct {
	offset, memberEnd, end int64

	// overlaid says that a cast has laid another type over the variable. Its members set
	// no bounds, since the last may be an array that is meant to run on.
	overlaid bool
}

func pointerExtent(pointer *tree.Expr) (e extent, ok bool) {
	var offset int64
	for ; ; pointer = pointer.X {
		switch {
		case pointer.Op == tree.Convert && pointer.X.Type.IsPointer():
		case pointer.Op == tree.PtrAdd && pointer.Y.Op == tree.Const:
			offset += int64(pointer.Y.Int) * int64(pointer.Int)
		case pointer.Op == tree.Addr:
			e, ok = placeExtent(pointer.X)
			e.offset += offset
			return e, ok
		default:
			return e, false
		}
	}
}

func placeExtent(p *tree.Expr) (e extent, ok bool) {
	switch p.Op {
	case tree.Var:
		t := p.Object().Type
		size := t.Size() + p.Object().FlexibleSize
		// Another unit may give a flexible array member any number of elements.
		open := t.IsRecord() && t.Record.Flexible && p.Object().Storage != tree.Automatic && !p.Object().Has(tree.Defined)
		return extent{memberEnd: size, end: size}, t.IsComplete() && !t.HasVariableSize() && !open
	case tree.Deref:
		if e, ok = pointerExtent(p.X); isCast(p.X) {
			e.memberEnd, e.overlaid = e.end, true
		}
	case tree.Member:
		e, ok = placeExtent(p.X)
		e.offset += p.Field().Offset
		if p.Type.IsComplete() && !e.overlaid {
			e.memberEnd = min(e.offset+p.Type.Size(), e.end)
		}
	}
	return e, ok
}

// isCast reports whether a pointer is a converted one, or at some offset from one.
func isCast(pointer *tree.Expr) bool {
	for pointer.Op == tree.PtrAdd {
		pointer = pointer.X
	}
	return pointer.Op == tree.Convert
}
