package sema

import (
	"slices"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// AddRecordReference adds a struct or union specifier without a body. It is
// last if a semicolon follows it.
func (c *Checker) AddRecordReference(s *Specifiers, kind types.Kind, tag Tag, last bool) {
	use := tagReference
	if last && s.set == 0 {
		use = tagDeclaration
	}
	c.addTaggedType(s, tag, c.tagged(kind, tag, use))
}

// RecordBody is the member list of a struct or union in progress.
type RecordBody struct {
	typ    *types.Type
	fields []types.Field
}

// BeginRecord starts the definition of a struct or union.
func (c *Checker) BeginRecord(kind types.Kind, tag Tag) *RecordBody {
	return &RecordBody{typ: c.tagged(kind, tag, tagDefinition)}
}

// AnonymousMember handles a member declaration without declarators
// (C17 6.7.2.1p13).
func (c *Checker) AnonymousMember(r *RecordBody, s *Specifiers) {
	if s.tagged && s.typ.Record != nil && s.typ.Record.Tag == "" {
		c.Since(s.Pos, token.C11, "anonymous members")
		s.Attributes = nil // gcc heeds only those of the type itself, after "struct" or the closing brace
		c.DeclareMember(r, s, &Declarator{Pos: s.Pos}, nil)
	} else {
		c.report(s.Pos, diag.DeclaresNothing)
	}
}

// DeclareMember adds a member, which is a bit-field if it has a width.
func (c *Checker) DeclareMember(r *RecordBody, s *Specifiers, d *Declarator, width *tree.Expr) {
	c.allowStorageClasses(s, 0, "a member")
	t, sizes := c.declaredType(s, d, false)
	switch {
	case t.IsVariablyModified() && !c.InFunction() || t.HasVariableSize() && c.inPrototype():
		c.report(d.Pos, diag.VariableSizeMember, d.Name)
		t = c.u.Invalid
	case !t.IsComplete() && t.Kind != types.Array:
		c.report(d.Pos, diag.IncompleteMember, d.Name, t)
		t = c.u.Invalid
	}
	if t.IsVariablyModified() {
		c.Extension(d.Pos, "a member of variably modified type")
	} else if t.Kind == types.Struct && t.Record.Flexible && r.typ.Kind == types.Struct {
		c.Extension(d.Pos, "a member that has a flexible array member")
	}
	c.emitExpr(sizes)
	f := types.Field{Name: c.names.Text(d.Name), Type: t, Pos: d.Pos}
	f.UserAlign = max(c.alignas(s, t), c.requestedAlignment(d.Attributes))
	f.Packed = findAttribute(d.Attributes, attrPacked) != nil
	f.Deprecated = attributeFlags(d.Attributes)&tree.Deprecated != 0
	if width != nil {
		if s.align != 0 {
			c.report(s.Pos, diag.InvalidStorageClass, "_Alignas", "a bit-field")
		}
		c.makeBitField(&f, d.Name, width)
	}
	r.fields = append(r.fields, f)
}

// alignas returns the alignment that the _Alignas of s asks for an object of
// type t, or 0.
func (c *Checker) alignas(s *Specifiers, t *types.Type) int {
	if s.align != 0 && s.align < t.Align() {
		c.report(s.Pos, diag.AlignasReduces, t)
	}
	return s.align
}

// makeBitField implements C17 6.7.2.1p4 and p5.
func (c *Checker) makeBitField(f *types.Field, name token.Name, width *tree.Expr) {
	n, ok := c.IntegerConstant(width, "the width of a bit-field")
	limit := f.Type.Bits()
	if f.Type.Kind == types.Bool {
		limit = 1
	}
	switch {
	case !ok:
	case !f.Type.IsInteger() || f.Type.Qual&types.Atomic != 0:
		c.report(f.Pos, diag.BitFieldType, name, f.Type)
	case n < 0 || n > int64(limit):
		c.report(width.Pos, diag.BitFieldWidth, name)
	case n == 0 && name != token.NoName:
		c.report(width.Pos, diag.BitFieldZero, name)
	default:
		f.IsBitField, f.Width = true, uint8(n)
	}
}

// EndRecord lays out a struct or union and adds it to the specifiers.
func (c *Checker) EndRecord(s *Specifiers, r *RecordBody, tag Tag) {
	t := r.typ
	t.Record.SetFields(r.fields)
	if !c.checkExtent(tag.Pos, t) {
		t.Record.SetFields(nil)
	}
	if len(r.fields) == 0 {
		c.Extension(tag.Pos, "a struct or union without members")
	}
	c.checkFlexibleMembers(t)
	c.indexMembers(t.Record)
	c.u.LayOut(t, types.Packing{
		Packed:   findAttribute(tag.Attributes, attrPacked) != nil,
		MaxAlign: c.pragmas.pack,
		Align:    c.requestedAlignment(tag.Attributes),
	})
	if t.Size() > c.maxObjectSize() || t.Size() < 0 || slices.ContainsFunc(r.fields, func(f types.Field) bool { return f.Offset < 0 }) {
		c.report(tag.Pos, diag.TooLarge, t, c.maxObjectSize())
		t.Record.Size = 0
	}
	if slices.ContainsFunc(r.fields, func(f types.Field) bool { return f.Type.HasVariableSize() }) {
		c.layOutAtRunTime(tag.Pos, t)
	}
	t.Record.MayAlias = findAttribute(tag.Attributes, attrMayAlias) != nil
	c.transparentAttribute(t, tag.Attributes)
	c.addTaggedType(s, tag, t)
}

// checkFlexibleMembers implements C17 6.7.2.1p3.
func (c *Checker) checkFlexibleMembers(t *types.Type) {
	hasNamed := false
	for i, f := range t.Record.Fields {
		switch {
		case f.Type.IsComplete():
		case t.Kind == types.Union:
			c.report(f.Pos, diag.FlexibleInUnion)
		case i < len(t.Record.Fields)-1:
			c.report(f.Pos, diag.FlexibleNotLast)
		case !hasNamed:
			c.report(f.Pos, diag.FlexibleAlone)
		default:
			c.Since(f.Pos, token.C99, "flexible array members")
		}
		hasNamed = hasNamed || f.Name != "" || !f.IsBitField
	}
}

// indexMembers notes which field of r is or contains each name, and reports
// the names that occur twice.
func (c *Checker) indexMembers(r *types.Record) {
	index := make(map[string]int, len(r.Fields))
	for i := range r.Fields {
		for _, f := range visibleMembers(nil, r.Fields[i:i+1]) {
			if previous, seen := index[f.Name]; seen {
				c.redeclared(f.Pos, r.Fields[previous].Pos, diag.DuplicateMember, f.Name)
			} else {
				index[f.Name] = i
			}
		}
	}
	c.members[r] = index
}

// visibleMembers appends the named fields, those of anonymous members included.
func visibleMembers(list []*types.Field, fields []types.Field) []*types.Field {
	for i := range fields {
		if f := &fields[i]; f.Name != "" {
			list = append(list, f)
		} else if f.Type.Record != nil {
			list = visibleMembers(list, f.Type.Record.Fields)
		}
	}
	return list
}

// findMember returns the index of the field of t that is the named member, or
// is an anonymous member that contains it. It reports a missing one.
func (c *Checker) findMember(t *types.Type, name token.Token) (int, bool) {
	if c.members[t.Record] == nil {
		c.indexMembers(t.Record)
	}
	i, ok := c.members[t.Record][c.names.Text(name.Name)]
	if !ok {
		c.suggestMember(c.report(name.Pos, diag.NoSuchMember, t, name.Name), t, name)
	}
	return i, ok
}
