package types

// Compatible reports whether a and b are compatible types (C17 6.2.7). The
// invalid type is compatible with all, so that one mistake gives one error.
func Compatible(a, b *Type) bool {
	return a.Qual == b.Qual && CompatibleUnqualified(a, b) || a.Kind == Invalid || b.Kind == Invalid
}

// CompatibleUnqualified is Compatible without regard to the outermost
// qualifiers.
func CompatibleUnqualified(a, b *Type) bool {
	if a == b {
		return true
	}
	if a.Kind != b.Kind {
		return a.Kind == Invalid || b.Kind == Invalid
	}
	switch a.Kind {
	case Pointer:
		return Compatible(a.Elem, b.Elem)
	case Complex, Vector:
		return a.Len == b.Len && a.Elem.Kind == b.Elem.Kind
	case Array:
		return (a.Len == b.Len || a.Len < 0 || b.Len < 0) && CompatibleUnqualified(a.Elem, b.Elem)
	case Function:
		return CompatibleUnqualified(a.Elem, b.Elem) && compatibleSignatures(a.Func, b.Func)
	case Struct, Union:
		return a.Record == b.Record
	}
	return a.Enum == b.Enum || a.Enum == nil || b.Enum == nil
}

// compatibleSignatures implements C17 6.7.6.3p15.
func compatibleSignatures(a, b *Signature) bool {
	if a.Call != b.Call {
		return false
	}
	if !a.Prototype {
		a, b = b, a
	}
	if !b.Prototype {
		for _, p := range a.Params {
			if p.Kind == Float || p.IsInteger() && p.Kind < Int {
				return false
			}
		}
		return !a.Variadic
	}
	if a.Variadic != b.Variadic || len(a.Params) != len(b.Params) {
		return false
	}
	for i, p := range a.Params {
		if q := b.Params[i]; !Compatible(p, q) && !transparentMember(p, q) && !transparentMember(q, p) {
			return false
		}
	}
	return true
}

// transparentMember reports whether union is a transparent union that has a
// member compatible with t.
func transparentMember(union, t *Type) bool {
	if union.Kind != Union || !union.Record.Transparent {
		return false
	}
	for i := range union.Record.Fields {
		if CompatibleUnqualified(union.Record.Fields[i].Type, t) {
			return true
		}
	}
	return false
}

// Composite returns the type that holds what either of two compatible types
// knows (C17 6.2.7p3). It has the qualifiers of a.
func (u *Universe) Composite(a, b *Type) *Type {
	if a == b || a.Kind != b.Kind {
		return a
	}
	switch a.Kind {
	case Pointer:
		if elem := u.Composite(a.Elem, b.Elem); elem != a.Elem {
			return u.PointerTo(elem).Qualified(a.Qual)
		}
	case Array:
		elem, known := u.Composite(a.Elem, b.Elem), a
		if a.Len == UnknownLen || a.Len == VariableLen && b.Len >= 0 {
			known = b
		}
		if elem != a.Elem || known != a {
			return VariableArrayOf(elem, known.Len, max(known.SizeVar, a.SizeVar))
		}
	case Function:
		return u.compositeFunction(a, b)
	}
	return a
}

func (u *Universe) compositeFunction(a, b *Type) *Type {
	sig := *a.Func
	sig.NoReturn = sig.NoReturn && b.Func.NoReturn
	switch {
	case !sig.Prototype:
		sig.Params, sig.Prototype, sig.Variadic = b.Func.Params, b.Func.Prototype, b.Func.Variadic
	case len(sig.Params) == len(b.Func.Params):
		sig.Params = make([]*Type, len(sig.Params))
		for i, p := range a.Func.Params {
			sig.Params[i] = u.Composite(p, b.Func.Params[i])
		}
	}
	return FunctionOf(u.Composite(a.Elem, b.Elem), &sig)
}
