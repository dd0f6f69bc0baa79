package asm

// Layout gives each gap its size. Branches start at their shortest encoding and
// only ever grow, so the sweeps end; padding is worked out afresh in each.

// gap is a Relaxed instruction, an Align, or a Nop that stands for zeros.
type gap struct {
	inst   Inst
	bytes  int64 // of the section before it
	size   int64
	shifts int64 // the size of this and all earlier gaps
}

func (s *section) addGap(in Inst, size int64) {
	s.gaps = append(s.gaps, gap{inst: in, bytes: int64(len(s.bytes)), size: size})
}

// offset returns the distance of p from the start of its section.
func (u *Unit) offset(p place) int64 {
	if p.gaps == 0 {
		return p.bytes
	}
	return p.bytes + u.sections[p.section-1].gaps[p.gaps-1].shifts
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
			if target := u.symbol(g.inst.Sym); target.at.section == s.index && target.Binding == Local {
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
		if g.inst.Op == Align && s.Flags&Executable != 0 {
			u.isa.Pad(whole.bytes[start:])
		}
	}
	whole.bytes = append(whole.bytes, s.bytes[copied:]...)
	return whole
}
