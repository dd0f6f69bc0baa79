package sema

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// Value handles an initializer that is an expression.
func (in *Initializer) Value(x *tree.Expr) {
	if l := in.top(); l.braced && !l.single && l.index == 0 && !l.lost && initializesArray(x, l.typ) {
		in.storeString(subobject{typ: l.typ, offset: l.offset}, x, len(in.levels)-1)
		l.single, l.index = true, 1 // the string was all that these braces take
		return
	}
	for sub, ok := in.next(x.Pos); ok; sub, ok = in.next(x.Pos) {
		t := sub.typ
		switch {
		case initializesArray(x, t):
			in.storeString(sub, x, len(in.levels))
		case t.Kind == types.Array && in.static && x.Op == tree.Var && x.Object().Name == "" && types.CompatibleUnqualified(t, x.Type):
			if t.Len != types.UnknownLen || in.extend(x.Pos, sub.offset, t, x.Type.Len, len(in.levels)) {
				in.storeStatic(sub, in.c.load(x))
			}
		case t.Kind == types.Array && len(in.levels) == 1:
			in.c.report(x.Pos, diag.ArrayInitializer, x.Type)
			in.object.Type = in.c.u.Invalid
		case !isAggregate(t) || len(in.levels) == 1 || isBad(x) || t.Kind == x.Type.Kind && t.Kind != types.Array && t.Record == x.Type.Record:
			in.store(sub, in.c.assignable(x, t, destination{what: "initialization"}))
		default:
			in.descend(x.Pos, sub)
			if _, hasChild := in.top().child(); hasChild {
				continue
			}
			in.excess(x.Pos)
			in.pop()
			return
		}
		in.top().advance()
		return
	}
}

// initializesArray reports whether x is a string and t an array of integers.
func initializesArray(x *tree.Expr, t *types.Type) bool {
	return t.Kind == types.Array && t.Elem.IsInteger() && t.Elem.Kind != types.Bool && isStringLiteral(x)
}

// storeString implements C17 6.7.9p14 and p15.
func (in *Initializer) storeString(sub subobject, x *tree.Expr, depth int) {
	t, content := sub.typ, x.Object().Init[0].Bytes
	switch unit := x.Type.Elem; {
	case t.Elem.Size() != unit.Size() || unit.Size() > 1 && !types.CompatibleUnqualified(t.Elem, unit) || t.IsVLA():
		in.c.report(x.Pos, diag.StringInitializer, t, x.Type)
		return
	case t.Len == types.UnknownLen:
		if !in.extend(x.Pos, sub.offset, t, x.Type.Len, depth) {
			return
		}
	case x.Type.Len > t.Len:
		if content = content[:t.Size()]; x.Type.Len > t.Len+1 {
			in.c.report(x.Pos, diag.StringTooLong, t)
		}
	}
	in.entries.clear(sub.offset, in.extent(sub))
	in.entries.addBytes(sub.offset, content)
}

// store gives sub a value of its type.
func (in *Initializer) store(sub subobject, x *tree.Expr) {
	switch {
	case isBad(x):
	case sub.field != nil && (x.Op == tree.Const || !in.static):
		f := sub.field
		in.entries.add(tree.Init{
			Kind: tree.InitExpr, Offset: sub.offset, Size: (int64(f.BitOffset) + int64(f.Width) + 7) / 8,
			BitOffset: f.BitOffset, Width: f.Width, Expr: x,
		})
	case isConstant(x) && in.entries.asBytes:
		var raw [32]byte
		in.entries.addBytes(sub.offset, appendConstant(raw[:0], x))
	case in.static:
		in.storeStatic(sub, x)
	default:
		in.entries.add(tree.Init{Kind: tree.InitExpr, Offset: sub.offset, Size: x.Type.Size(), Expr: x})
	}
}

// storeStatic stores an address, or a copy of an aggregate whose value is known
// (C17 6.7.9p4).
func (in *Initializer) storeStatic(sub subobject, x *tree.Expr) {
	size := x.Type.Size()
	for x.Op == tree.Bitcast {
		x = x.X
	}
	if x.Op == tree.Const {
		in.store(sub, x)
		return
	}
	if x.Op == tree.Load && isAggregate(x.Type) && in.copyAggregate(sub.offset, x.X) {
		kind := copiedLiteral
		if sub.typ.IsRecord() && x.X.Op != tree.Literal && (x.X.Op != tree.Var || x.X.Object().Name != "") {
			kind = copiedVariable
		}
		in.noteCopy(aggregateAt{sub.typ.Record, sub.offset}, kind)
		return
	}
	a, ok := in.c.evaluateAddress(x)
	e := tree.Init{Kind: tree.InitAddress, Offset: sub.offset, Size: size, Object: a.object, Label: a.label, Base: a.base, Addend: a.addend}
	switch {
	case !ok || sub.field != nil || a.object == nil && a.label == nil:
		in.c.report(x.Pos, diag.NotConstant)
		return
	case a.base != nil:
		e.Kind = tree.InitLabelDiff
	case a.label != nil:
		e.Kind = tree.InitLabel
	}
	in.entries.add(e)
}

// copyAggregate stores the value of a place at offset, if it is known.
func (in *Initializer) copyAggregate(offset int64, place *tree.Expr) bool {
	size := place.Type.Size()
	in.entries.clear(offset, size)
	if place.Op == tree.Literal { // a cast to a union
		for _, e := range place.Decl().Init {
			if e.Kind != tree.InitExpr || e.Width != 0 {
				return false
			}
			in.store(subobject{typ: e.Expr.Type, offset: offset + e.Offset}, e.Expr)
		}
		return true
	}
	o, start := in.c.constantStorage(place)
	if o == nil {
		return false
	}
	for _, e := range overlapping(o.Init, start, size) {
		if e.Kind == tree.InitBytes {
			e = sliceBytes(e, max(e.Offset, start), min(e.Offset+e.Size, start+size))
		}
		e.Offset += offset - start
		in.entries.add(e)
	}
	return true
}

// copyKind says where a static initializer took the whole of an aggregate from. In gcc
// that decides what is left of it when a part is overridden.
type copyKind uint8

const (
	copiedLiteral  copyKind = iota + 1 // the other parts stay
	copiedVariable                     // they become zero
)

func (in *Initializer) noteCopy(at aggregateAt, kind copyKind) {
	if in.copies == nil {
		in.copies = map[aggregateAt]copyKind{}
	}
	in.copies[at] = kind
	if len(in.ranges) > 0 {
		in.copiesInRanges = append(in.copiesInRanges, at)
	}
}

// entersCopy prepares to override a part of sub, and reports whether the rest comes from a literal.
func (in *Initializer) entersCopy(pos diag.Pos, sub subobject) bool {
	outer, at := in.top(), aggregateAt{sub.typ.Record, sub.offset}
	if outer.copied && outer.typ.Kind == types.Union {
		in.c.report(pos, diag.OverridesCopiedUnion, outer.typ)
		return false
	}
	if in.copies[at] == copiedVariable {
		in.entries.clear(sub.offset, sub.typ.Size())
		delete(in.copies, at)
		return false
	}
	return outer.copied || in.copies[at] == copiedLiteral
}
