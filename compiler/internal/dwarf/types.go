package dwarf

import (
	"slices"

	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// typeTable gives each type that something refers to one entry. The entries are
// written last, from a queue, so that records may refer to each other at any depth.
type typeTable struct {
	byType  map[*types.Type]entryID
	byKey   map[typeKey]entryID
	pending []pendingType

	// sizeAddresses locates the hidden variables of unoptimized functions, among
	// which are the sizes of variable-length arrays.
	sizeAddresses map[*tree.Object][]byte
}

// typeKey is what tells the entries of types apart.
type typeKey struct {
	tag     tag
	vector  bool
	of      entryID // what it qualifies, names, points to, holds or returns
	sizeVar int32
	name    string
	length  int64
	record  *types.Record
	enum    *types.Enum
	sig     *types.Signature
}

type pendingType struct {
	typeKey
	id entryID
	t  *types.Type
}

func newTypeTable() typeTable {
	return typeTable{byType: map[*types.Type]entryID{}, byKey: map[typeKey]entryID{}, sizeAddresses: map[*tree.Object][]byte{}}
}

func (w *Writer) noteArraySizes(body *tree.Function, in *frame) {
	for _, o := range body.Locals {
		if o.Name == "" {
			w.sizeAddresses[o] = in.address(o)
		}
	}
}

func (w *Writer) typeOf(t *types.Type) entryID {
	id, known := w.byType[t]
	if known {
		return id
	}
	qual := t.Qual
	if t.Kind == types.Array {
		qual = 0 // its elements have them
	}
	if id = w.structureOf(t); t.Name != "" {
		id = w.intern(typeKey{tag: tagTypedef, name: t.Name, of: w.qualified(id, qual&t.NameQual())}, t)
		qual = t.Qual &^ t.NameQual()
	}
	id = w.qualified(id, qual)
	w.byType[t] = id
	return id
}

// qualified leaves out _Atomic and the address spaces, for which DWARF 4 has no tags.
func (w *Writer) qualified(id entryID, qual types.Qual) entryID {
	for _, q := range [...]struct {
		qual types.Qual
		tag  tag
	}{{types.Restrict, tagRestrict}, {types.Volatile, tagVolatile}, {types.Const, tagConst}} {
		if qual&q.qual != 0 {
			id = w.intern(typeKey{tag: q.tag, of: id}, nil)
		}
	}
	return id
}

// structureOf returns the entry of t without its qualifiers and its typedef name.
func (w *Writer) structureOf(t *types.Type) entryID {
	key := typeKey{tag: tagBase, name: t.Kind.String()}
	switch t.Kind {
	case types.Void:
		return 0
	case types.Complex:
		key.name = "complex " + t.Elem.Kind.String()
	case types.Nullptr:
		key = typeKey{tag: tagPointer}
	case types.Pointer:
		key = typeKey{tag: tagPointer, of: w.typeOf(t.Elem)}
	case types.Array, types.Vector:
		key = typeKey{tag: tagArray, of: w.typeOf(t.Elem), length: t.Len, sizeVar: t.SizeVar, vector: t.Kind == types.Vector}
	case types.Function:
		key = typeKey{tag: tagFunctionType, of: w.typeOf(t.Elem), sig: t.Func}
	case types.Struct:
		key = typeKey{tag: tagStruct, name: t.Record.Tag, record: t.Record}
	case types.Union:
		key = typeKey{tag: tagUnion, name: t.Record.Tag, record: t.Record}
	}
	if t.Enum != nil {
		key = typeKey{tag: tagEnumeration, name: t.Enum.Tag, enum: t.Enum, of: w.intern(key, t)}
	}
	return w.intern(key, t)
}

func (w *Writer) intern(key typeKey, t *types.Type) entryID {
	id := w.byKey[key]
	if id == 0 {
		id = w.newEntryID()
		w.byKey[key], w.pending = id, append(w.pending, pendingType{key, id, t})
	}
	return id
}

func (w *Writer) writeTypes() {
	for i := 0; i < len(w.pending); i++ {
		p := w.pending[i]
		hasChildren := p.record != nil || p.enum != nil || p.sig != nil || p.tag == tagArray
		w.place(p.id)
		w.begin(p.tag, hasChildren)
		w.text(atName, p.name)
		w.reference(atType, p.of)
		w.flag(atVector, p.vector)
		w.flag(atPrototyped, p.sig != nil && p.sig.Prototype)
		switch p.tag {
		case tagBase:
			w.unsigned(atEncoding, encodingOf(p.t))
			fallthrough
		case tagPointer:
			w.unsigned(atByteSize, uint64(p.t.Size()))
		case tagStruct, tagUnion, tagEnumeration:
			if w.flag(atDeclaration, !p.t.IsComplete()); p.t.IsComplete() {
				w.unsigned(atByteSize, uint64(p.t.Size()))
			}
		}
		if w.end(); hasChildren {
			w.parts(p.t)
			w.endChildren()
		}
	}
}

func encodingOf(t *types.Type) uint64 {
	switch {
	case t.Kind == types.Bool:
		return encodingBool
	case t.Kind == types.Complex && t.Elem.IsFloat():
		return encodingComplex
	case t.Kind == types.Complex:
		return encodingComplexInteger
	case t.IsFloat():
		return encodingFloat
	case t.Size() == 1 && t.IsSigned():
		return encodingSignedChar
	case t.Size() == 1:
		return encodingUnsignedChar
	case t.IsSigned():
		return encodingSigned
	}
	return encodingUnsigned
}

// parts writes the children of a type's entry.
func (w *Writer) parts(t *types.Type) {
	switch {
	case t.Record != nil:
		for i := range t.Record.Fields {
			w.member(&t.Record.Fields[i])
		}
	case t.Enum != nil:
		for _, c := range t.Enum.Constants {
			w.enumerator(c, t.IsSigned())
		}
	case t.Func != nil:
		for _, p := range t.Func.Params {
			w.begin(tagParameter, false)
			w.reference(atType, w.typeOf(p))
			w.end()
		}
		w.moreParameters(t.Func.Variadic || !t.Func.Prototype)
	default:
		w.subrange(t)
	}
}

func (w *Writer) member(f *types.Field) {
	if f.IsBitField && f.Name == "" {
		return
	}
	w.begin(tagMember, false)
	w.text(atName, f.Name)
	w.reference(atType, w.typeOf(f.Type))
	if f.IsBitField {
		w.unsigned(atBitSize, uint64(f.Width))
		w.unsigned(atBitOffset, uint64(f.Offset)*8+uint64(f.BitOffset))
	} else {
		w.unsigned(atMemberOffset, uint64(f.Offset))
	}
	w.end()
}

func (w *Writer) enumerator(c types.Enumerator, signed bool) {
	w.begin(tagEnumerator, false)
	w.text(atName, c.Name)
	if signed {
		w.signed(atConstValue, c.Value)
	} else {
		w.unsigned(atConstValue, uint64(c.Value))
	}
	w.end()
}

func (w *Writer) subrange(t *types.Type) {
	w.begin(tagSubrange, false)
	w.reference(atType, w.typeOf(w.Source.Types.Size))
	if t.Len >= 0 {
		w.unsigned(atCount, uint64(t.Len))
	} else if size, step := w.sizeOf(t), w.sizeOf(t.Elem); size != nil && step != nil {
		w.expression(atUpperBound, slices.Concat(size, step, []byte{opDiv, opOne, opMinus}))
	}
	w.end()
}

// sizeOf returns the expression for the size of t, or nothing if that is unknown or zero.
func (w *Writer) sizeOf(t *types.Type) []byte {
	if t.Size() > 0 {
		return appendConstant(nil, t.Size())
	}
	if address := w.sizeAddresses[w.Source.SizeVars[t.SizeVar]]; address != nil {
		return append(slices.Clip(address), opDeref)
	}
	return nil
}
