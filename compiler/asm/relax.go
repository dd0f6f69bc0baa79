package asm

import "github.com/ccc/ccc/compiler/internal/dense"

// Layout gives each gap its size. Branches start at their shortest encoding and
// only ever grow, so the sweeps end; padding is worked out afresh in each.

// gap is a Relaxed instruction, an Align, or a Nop that stands for data. The last
// two are filled as their Mod says. A Nop with a Sym has the size of its value.
type gap struct {
	inst   Inst
	bytes  int64 // of the section before it
	size   int64
	shifts int64 // the size of this and all earlier gaps
}

// The contents of a gap that is no instruction.
const (
	fillUsual = iota // zeros, or for an Align in code, instructions that do nothing
	fillByte         // Cond
	fillULEB         // the value of Sym
	fillSLEB
)

func (s *section) addGap(in Inst, size int64) {
	s.gaps = append(dense.Room(s.gaps, 1), gap{inst: in, bytes: int64(len(s.bytes)), size: size})
}

// offset returns the distance of p from the start of its section.
func (u *Unit) offset(p place) int64 {
	if p.gaps == 0 {
		return p.bytes
	}
	return p.bytes + u.sections[p.section-1].gaps[p.gaps-1].shifts
}

// layOut relaxes all sections, and again while the size of some data depends on the outcome.
func (u *Unit) layOut() {
	const maxRounds = 100
	for changed := true; changed && u.err == nil; {
		for _, s := range u.sections {
			u.relax(s)
		}
		if u.round++; u.round > maxRounds {
			u.fail("the size of the data does not settle")
		}
		changed = false
		for _, s := range u.sections {
			for i := range s.gaps {
				if g := &s.gaps[i]; g.inst.Op == Nop && g.inst.Sym != 0 {
					changed = u.resize(g) || changed
				}
			}
		}
	}
}

// resize reports whether the size of a gap of data changed.
func (u *Unit) resize(g *gap) bool {
	old := g.size
	g.inst.Imm = u.constant(g.inst.Sym)
	if g.inst.Mod >= fillULEB { // which never shrinks, so that the rounds end
		g.size = max(old, int64(len(AppendLEB(nil, g.inst.Imm, g.inst.Mod == fillSLEB))))
	} else {
		g.size = min(max(g.inst.Imm, 0), maxSectionData+1)
	}
	return g.size != old
}

func (u *Unit) relax(s *section) {
	for grew := true; grew; {
		s.placeGaps()
		grew = false
		for i := range s.gaps {
			g := &s.gaps[i]
			if g.inst.Op < FirstOpcode {
				continue
			}
			distance := int64(Far)
			if target := u.symbol(g.inst.Sym); target.at.section == s.index && target.isFinal() {
				distance = u.offset(target.at) + int64(g.inst.Disp) - u.offset(place{s.index, int32(i), g.bytes})
			}
			if size := int64(u.isa.RelaxedSize(&g.inst, distance)); size > g.size {
				g.size, grew = size, true
			}
		}
	}
}

func (s *section) placeGaps() {
	var shifts int64
	for i := range s.gaps {
		g := &s.gaps[i]
		if g.inst.Op == Align {
			g.size = -(g.bytes + shifts) & (g.inst.Imm - 1)
			if g.inst.Disp != 0 && g.size > int64(g.inst.Disp) {
				g.size = 0
			}
		}
		shifts += g.size
		g.shifts = shifts
	}
}

// fill returns the section's contents with its gaps filled in. The places in
// its fixups are then plain offsets.
func (u *Unit) fill(s *section) *section {
	whole := &section{index: s.index, bytes: make([]byte, 0, u.offset(s.here())), fixups: s.fixups}
	for i := range whole.fixups {
		at := &whole.fixups[i].at
		*at = place{section: s.index, bytes: u.offset(*at)}
	}
	var copied int64
	for i := range s.gaps {
		g := &s.gaps[i]
		whole.bytes = append(whole.bytes, s.bytes[copied:g.bytes]...)
		copied = g.bytes
		start := len(whole.bytes)
		if g.inst.Op >= FirstOpcode {
			u.encoder.encode(whole, &g.inst, int(g.size))
			if u.encoder.Len() != int(g.size) {
				panic("asm: " + u.isa.Form(g.inst.Op).Name + " was not encoded in its relaxed size")
			}
			continue
		}
		whole.bytes = whole.bytes[:start+int(g.size)]
		u.fillData(s, &g.inst, whole.bytes[start:])
	}
	whole.bytes = append(whole.bytes, s.bytes[copied:]...)
	return whole
}

func (u *Unit) fillData(s *section, in *Inst, data []byte) {
	switch {
	case in.Mod >= fillULEB:
		putPaddedLEB(data, in.Imm, in.Mod == fillSLEB)
	case in.Imm < 0:
		u.Pos = in.Pos
		u.fail("cannot move back by %d bytes", -in.Imm)
	case in.Mod == fillByte:
		for i := range data {
			data[i] = in.Cond
		}
	case in.Op == Align && s.Flags&Executable != 0:
		u.isa.Pad(data)
	}
}
