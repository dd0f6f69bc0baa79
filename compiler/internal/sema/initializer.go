package sema

import (
	"slices"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// Initializer resolves one initializer as the parser reads it (C17 6.7.9).
//
// It keeps a cursor into the object: a stack of the aggregates that enclose the
// current position, each with the index of its next child. An opening brace
// pushes a braced level. A value that meets an aggregate pushes levels without
// braces until it reaches something it can initialize, and those levels pop
// again when they are full. A designator returns to the innermost braced level
// and descends from there. Each value becomes an entry for a range of bits;
// entries that later ones override are sorted out at the end.
type Initializer struct {
	c       *Checker
	object  *tree.Object
	symbol  *symbol
	cleanup *Attribute
	static  bool

	levels   []level
	ranges   []indexRange
	entries  entryList
	repeated int64 // the memory that ranges have taken
	// flexibleEnd is the end of the last element given to an array of unknown
	// length, and length the number of elements up to there.
	flexibleEnd, length int64
	activeMember        map[aggregateAt]int64 // absent for the first member
	unionsInRanges      []unionChoice         // the choices made while a range was open
	copies              map[aggregateAt]copyKind
	copiesInRanges      []aggregateAt // those made while a range was open
	// saves maps the value that the elements of a range share to its evaluation,
	// which goes to the first of them that is not overridden.
	saves map[*tree.Expr]*tree.Expr

	outerFoldAll bool
}

// level is an object whose children the cursor is among. A scalar in braces,
// and the level at the root, have their own type as the only child.
type level struct {
	typ    *types.Type
	offset int64
	field  *types.Field // if typ is that of a bit-field
	index  int64
	braced bool
	single bool
	copied bool // it holds a part of a copiedLiteral
	// lost is set after a designator was reported as wrong, or a value as excess.
	lost       bool
	firstRange int // the ranges before this one belong to enclosing braces
}

// subobject is a child of a level.
type subobject struct {
	typ    *types.Type
	offset int64
	field  *types.Field // if it is a bit-field
}

// aggregateAt names an aggregate within the object. An array has no record.
type aggregateAt struct {
	record *types.Record
	offset int64
}

// maxInitializedSize keeps offsets in bits within an int64.
func (c *Checker) maxInitializedSize() int64 { return min(c.maxObjectSize(), 1<<59) }

func (c *Checker) beginInitializer(o *tree.Object) *Initializer {
	var in *Initializer
	if n := len(c.idle); n > 0 {
		in, c.idle = c.idle[n-1], c.idle[:n-1]
	} else {
		in = new(Initializer)
	}
	if t := o.Type; !t.IsComplete() && t.Kind != types.Array || t.Size() > c.maxInitializedSize() ||
		t.HasVariableSize() && (o.Name == "" || t.Len == types.UnknownLen) {
		c.report(o.Pos, diag.CannotInitialize, t)
		o.Type = c.u.Invalid
	}
	*in = Initializer{
		c: c, object: o, static: o.Storage != tree.Automatic, outerFoldAll: c.foldAll,
		levels:  append(in.levels[:0], level{typ: o.Type, single: true, braced: true}),
		entries: entryList{list: in.entries.list[:0]},
	}
	// Constants of large automatic objects are better copied than stored.
	in.entries.asBytes = in.static || o.Type.Size() > 256
	c.foldAll = in.static
	return in
}

// endInitializer completes the object's type and returns its initial value,
// which is not nil.
func (c *Checker) endInitializer(in *Initializer) []tree.Init {
	o := in.object
	if t := o.Type; t.Kind == types.Array && t.Len == types.UnknownLen {
		o.Type = types.ArrayOf(t.Elem, in.length)
	}
	o.FlexibleSize = max(in.flexibleEnd-o.Type.Size(), 0)
	list := c.inits.Copy(in.entries.finish(in.static))
	if list == nil {
		list = []tree.Init{}
	}
	for i := 0; len(in.saves) > 0 && i < len(list); i++ {
		if use := list[i].Expr; in.saves[use] != nil {
			list[i].Expr = in.saves[use]
			delete(in.saves, use)
		}
	}
	c.foldAll = in.outerFoldAll
	c.idle = append(c.idle, in)
	return list
}

func (in *Initializer) top() *level { return &in.levels[len(in.levels)-1] }

func isAggregate(t *types.Type) bool {
	return t.Kind == types.Array || t.Kind == types.Vector || t.IsRecord()
}

// child returns the subobject at the index of l, after stepping over unnamed
// bit-fields, unless l is full.
func (l *level) child() (sub subobject, ok bool) {
	t := l.typ
	switch {
	case l.single:
		return subobject{t, l.offset, l.field}, l.index == 0
	case t.Record == nil:
		return subobject{typ: t.Elem, offset: l.offset + l.index*t.Elem.Size()}, l.index < t.Len || t.Len == types.UnknownLen
	}
	for ; l.index < int64(len(t.Record.Fields)); l.index++ {
		switch f := &t.Record.Fields[l.index]; {
		case !f.IsBitField:
			return subobject{typ: f.Type, offset: l.offset + f.Offset}, true
		case f.Name != "":
			return subobject{f.Type, l.offset + f.Offset, f}, true
		}
	}
	return subobject{}, false
}

func (l *level) advance() {
	if l.index++; l.typ.Kind == types.Union {
		l.index = max(l.index, int64(len(l.typ.Record.Fields)))
	}
}

// next returns the subobject under the cursor, which is about to get a value.
// If the innermost braces have none left it says so, once.
func (in *Initializer) next(pos diag.Pos) (subobject, bool) {
	for {
		l := in.top()
		sub, ok := l.child()
		switch {
		case l.lost || l.typ.Kind == types.Invalid:
			return sub, false
		case ok:
			return sub, in.touch(pos, l, sub)
		case l.braced:
			in.excess(pos)
			return sub, false
		}
		in.pop()
	}
}

func (in *Initializer) excess(pos diag.Pos) {
	if l := in.top(); l.typ.HasVariableSize() {
		in.c.report(pos, diag.InitializedVLA)
	} else {
		in.c.report(pos, diag.ExcessElements, l.typ)
	}
	in.top().lost = true
}

// touch notes that the child sub of l gets a value, and reports whether it may.
func (in *Initializer) touch(pos diag.Pos, l *level, sub subobject) bool {
	switch t := l.typ; {
	case l.single:
	case t.HasVariableSize():
		in.excess(pos)
		return false
	case t.Kind == types.Union:
		in.activate(aggregateAt{t.Record, l.offset}, l.index)
		if l.copied { // which member the literal named is not known
			in.entries.clear(l.offset, t.Size())
		}
	case t.Len == types.UnknownLen:
		return in.extend(pos, l.offset, t, l.index+1, len(in.levels)-1)
	}
	return sub.typ.Kind != types.Invalid
}

// activate notes which member of a union has the value. Naming another discards what it held.
func (in *Initializer) activate(union aggregateAt, member int64) {
	before := len(in.entries.list)
	if in.activeMember[union] != member {
		if in.activeMember == nil {
			in.activeMember = map[aggregateAt]int64{}
		}
		in.activeMember[union] = member
		in.entries.clear(union.offset, union.record.Size)
	}
	if len(in.ranges) > 0 {
		in.unionsInRanges = append(in.unionsInRanges, unionChoice{union, member, before, in.entries.seal()})
	}
}

// extend notes that an array of unknown length has at least n elements. It is
// the object itself at depth 1, and a flexible member of that at depth 2. It may
// lie deeper only within unions.
func (in *Initializer) extend(pos diag.Pos, offset int64, t *types.Type, n int64, depth int) bool {
	switch {
	case depth > 1 && !in.static:
		in.c.report(pos, diag.FlexibleNotStatic)
	case depth > 2 && slices.ContainsFunc(in.levels[1:depth-1], func(l level) bool { return l.typ.Kind != types.Union }):
		in.c.report(pos, diag.FlexibleNested)
	case n > in.c.maxInitializedSize()/max(t.Elem.Size(), 1):
		in.c.report(pos, diag.TooLarge, "the array", in.c.maxInitializedSize())
	default:
		in.length = max(in.length, n)
		in.flexibleEnd = offset + in.length*t.Elem.Size()
		return true
	}
	in.top().lost = true
	return false
}

// descend enters sub without braces, so that the rest of it keeps its value.
func (in *Initializer) descend(pos diag.Pos, sub subobject) {
	copied := in.entersCopy(pos, sub)
	in.push(sub, false)
	in.top().copied = copied
}

func (in *Initializer) push(sub subobject, braced bool) {
	in.levels = append(in.levels, level{
		typ: sub.typ, offset: sub.offset, field: sub.field, braced: braced, single: !isAggregate(sub.typ),
		firstRange: len(in.ranges),
	})
}

// pop leaves the innermost level and steps over it.
func (in *Initializer) pop() {
	in.levels = in.levels[:len(in.levels)-1]
	in.top().advance()
}

// Open handles an opening brace.
func (in *Initializer) Open(pos diag.Pos) {
	sub, ok := in.next(pos)
	if !ok {
		sub = subobject{typ: in.c.u.Invalid}
	} else if sub.field == nil {
		in.entries.clear(sub.offset, in.extent(sub))
		delete(in.copies, aggregateAt{sub.typ.Record, sub.offset})
	}
	in.push(sub, true)
}

// extent returns the size of sub, or as much of it as has been initialized.
func (in *Initializer) extent(sub subobject) int64 {
	if sub.typ.Len == types.UnknownLen {
		return max(in.flexibleEnd-sub.offset, 0)
	}
	return sub.typ.Size()
}

// Close handles a closing brace.
func (in *Initializer) Close() {
	in.rewind()
	in.pop()
}

// rewind returns to the innermost braces.
func (in *Initializer) rewind() {
	for !in.top().braced {
		in.levels = in.levels[:len(in.levels)-1]
	}
}

// designated returns the level to which a designator applies, or nil.
func (in *Initializer) designated(pos diag.Pos, first bool) *level {
	if first {
		in.rewind()
		in.top().lost = false
	} else if sub, ok := in.next(pos); ok {
		in.descend(pos, sub)
	}
	if l := in.top(); !l.lost && l.typ.Kind != types.Invalid {
		return l
	}
	return nil
}

// Field handles the designator .name, which may be the first of its list.
func (in *Initializer) Field(name token.Token, first bool) {
	for l := in.designated(name.Pos, first); l != nil; l = in.designated(name.Pos, false) {
		if !l.typ.IsRecord() {
			in.c.report(name.Pos, diag.NotRecord, name.Name, l.typ)
			l.lost = true
			return
		}
		i, ok := in.c.findMember(l.typ, name)
		if l.index, l.lost = int64(i), !ok; !ok || l.typ.Record.Fields[i].Name != "" {
			return
		}
	}
}

// Index handles the designator [low], or [low ... high] if high is not nil.
func (in *Initializer) Index(low, high *tree.Expr, first bool) {
	const what = "an array index in an initializer"
	c, pos := in.c, low.Pos
	l := in.designated(pos, first)
	if l == nil {
		return
	}
	from, ok := c.IntegerConstant(low, what)
	to := from
	if ok && high != nil {
		to, ok = c.IntegerConstant(high, what)
	}
	switch t := l.typ; {
	case !ok:
	case t.Kind != types.Array:
		c.report(pos, diag.IndexInNonArray, t)
	case from < 0 || to < from || to >= t.Len && t.Len != types.UnknownLen || to > c.maxInitializedSize():
		c.report(pos, diag.IndexOutOfBounds, t)
	case t.Len != types.UnknownLen || in.extend(pos, l.offset, t, to+1, len(in.levels)-1):
		if l.index, l.single = from, false; to > from {
			in.ranges = append(in.ranges, indexRange{
				pos: pos, level: len(in.levels) - 1, count: to - from, stride: t.Elem.Size(),
				firstEntry: in.entries.seal(), firstUnion: len(in.unionsInRanges), firstCopy: len(in.copiesInRanges),
			})
		}
		return
	}
	l.lost = true
}
