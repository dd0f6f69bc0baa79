package lower

import (
	"bytes"

	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/ir"
)

// staticData returns the first value of an object with static or thread storage.
func (u *unit) staticData(inits []tree.Init) *ir.Data {
	data := new(ir.Data)
	for i := range inits {
		init := &inits[i]
		reloc := ir.Reloc{Offset: init.Offset, Addend: init.Addend, Size: uint8(init.Size)}
		switch init.Kind {
		case tree.InitBytes:
			// Without chunks of zeros, an object that is all zero needs no room in the file.
			if len(bytes.TrimLeft(init.Bytes, "\x00")) > 0 {
				data.Chunks = append(data.Chunks, ir.Chunk{Offset: init.Offset, Bytes: init.Bytes})
			}
			continue
		case tree.InitAddress:
			reloc.Symbol = u.symbol(init.Object)
		default:
			reloc.Symbol = u.symbol(init.Label.Owner)
			reloc.Block, reloc.MinusBlock = u.landings[init.Label], u.landings[init.Base]
		}
		data.Relocs = append(data.Relocs, reloc)
	}
	return data
}

// labelOwner returns the function whose labels an initializer names, or nil.
func labelOwner(inits []tree.Init) *tree.Object {
	for i := range inits {
		if label := inits[i].Label; label != nil {
			return label.Owner
		}
	}
	return nil
}

// cString returns the bytes of a narrow string literal that ends in its only zero.
func cString(object *tree.Object) (text []byte, ok bool) {
	if !object.Has(tree.StringLiteral) || object.Type.Elem.Size() != 1 {
		return nil, false
	}
	text = make([]byte, object.Type.Size())
	for i := range object.Init {
		copy(text[object.Init[i].Offset:], object.Init[i].Bytes)
	}
	return text, bytes.IndexByte(text, 0) == len(text)-1
}

// stringSymbol returns the symbol that all C strings with these bytes share.
func (u *unit) stringSymbol(text []byte) ir.SymbolID {
	id := u.literals[string(text)]
	if id == 0 {
		id = u.constantSymbol(text, 1)
		u.module.Symbols[id].Attrs |= ir.CString
		u.literals[string(text)] = id
	}
	return id
}

// constantSymbol returns a new symbol for read-only bytes.
func (u *unit) constantSymbol(content []byte, align int32) ir.SymbolID {
	id := u.module.Declare(u.privateName())
	s := u.module.Symbols[id]
	s.Linkage, s.Attrs, s.Align, s.Size = ir.Private, ir.ReadOnly, align, int64(len(content))
	s.Data = &ir.Data{Chunks: []ir.Chunk{{Bytes: content}}}
	return id
}
