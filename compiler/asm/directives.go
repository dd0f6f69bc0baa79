package asm

// What assembly text can ask of a Unit, and compiled code has no need of.

// IsDefined reports whether s has a value by now.
func (u *Unit) IsDefined(s Sym) bool {
	sym := u.symbol(s)
	return sym.at.section != 0 || sym.formula != nil || sym.commonAlign != 0
}

// SetSize gives s a size, which must be a constant after layout.
func (u *Unit) SetSize(s Sym, size Expr) {
	name := u.Name(size)
	u.symbol(s).size = name
}

// RelocatedWord is Word with the given relocation, or with the usual one if that is 0.
func (u *Unit) RelocatedWord(size int, t RelocType, x Expr) {
	s := u.current
	at := s.here()
	s.bytes = append(s.bytes, make([]byte, size)...)
	if t == 0 && x.IsConstant() {
		u.putWord(s.bytes[at.bytes:], x.Addend)
	} else {
		s.fixups = append(s.fixups, fixup{at: at, typ: t, size: uint8(size), pos: u.Pos, Expr: x})
	}
}

// Space adds count times a byte. The count must be a constant after layout.
func (u *Unit) Space(count Expr, fill byte) {
	in := Inst{Mod: fillByte, Cond: fill, Pos: u.Pos}
	switch {
	case fill != 0 && u.current.Kind == NoBits:
		u.fail("section '%s' can hold only zeros", u.current.Name)
	case !count.IsConstant():
		in.Sym = u.Name(count)
		u.current.addGap(in, 0)
	case count.Addend < 0 || count.Addend > 1<<40:
		u.fail("cannot add %d bytes", count.Addend)
	default:
		u.current.addGap(in, count.Addend)
	}
}

// AlignWith is Align with a byte to pad with, unless fill is negative. It pads
// only if that takes no more than a nonzero limit.
func (u *Unit) AlignWith(align int64, fill int, limit int32) {
	in := Inst{Op: Align, Imm: align, Disp: limit}
	if fill >= 0 {
		in.Mod, in.Cond = fillByte, byte(fill)
	}
	if align > 1 {
		u.Code([]Inst{in})
	}
}

// LEB adds x in a variable-length encoding. It must be a constant after layout.
func (u *Unit) LEB(x Expr, signed bool) {
	if x.IsConstant() {
		u.current.bytes = AppendLEB(u.current.bytes, x.Addend, signed)
		return
	}
	in := Inst{Mod: fillULEB, Sym: u.Name(x)}
	if signed {
		in.Mod = fillSLEB
	}
	u.current.addGap(in, 1)
}

// AlignCode readies the section for an instruction that needs that alignment.
// Straight after another instruction it adds no gap, so distances stay known.
func (u *Unit) AlignCode(align int) {
	s := u.current
	s.align = max(s.align, align)
	if align < 4 {
		return // GNU as pads only for instructions of one fixed size
	}
	if here := s.here(); here.gaps != s.aligned.gaps || (here.bytes-s.aligned.bytes)%int64(align) != 0 {
		u.Align(align)
		s.aligned = s.here()
	}
}

// Version makes versioned, whose name has an '@', another name for s: that which
// others know it by if it is defined here, and else that by which it is sought.
func (u *Unit) Version(s, versioned Sym) { u.versions = append(u.versions, [2]Sym{s, versioned}) }

func (u *Unit) applyVersions() {
	for _, v := range u.versions {
		s, versioned := v[0], v[1]
		u.Declare(versioned, u.symbol(s).SymbolInfo)
		if u.IsDefined(s) {
			u.Equate(versioned, Expr{Sym: s})
		} else {
			u.symbol(s).Binding = Local
			u.Equate(s, Expr{Sym: versioned})
		}
	}
}
