package types

// Extent measures a type as a tree, with every name in it written out. It bounds the time and the stack of any walk
// over the type: a few lines of typedefs can describe a tree of any size.
type Extent struct{ Parts, Depth int }

func (e *Extent) include(part Extent) {
	e.Parts += part.Parts
	e.Depth = max(e.Depth, part.Depth+1)
}

// Extent measures t. No walk follows a pointer into a record, so a record counts as one part there.
func (t *Type) Extent() Extent { return t.extent(true) }

func (t *Type) extent(byValue bool) Extent {
	e := Extent{Parts: 1}
	switch {
	case t.Record != nil && byValue:
		e.include(t.Record.members)
	case t.Elem != nil:
		e.include(t.Elem.extent(byValue && t.Kind == Array))
	}
	if t.Kind == Function {
		for _, p := range t.Func.Params {
			e.include(p.extent(false))
		}
	}
	return e
}

// SetFields gives a record its members.
func (r *Record) SetFields(fields []Field) {
	r.Fields, r.members = fields, Extent{}
	for i := range fields {
		e := fields[i].Type.Extent()
		r.members = Extent{r.members.Parts + e.Parts, max(r.members.Depth, e.Depth)}
	}
}
