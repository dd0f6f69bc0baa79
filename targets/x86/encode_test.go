package x86

import (
	"slices"
	"testing"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/mach"
	"github.com/ccc/ccc/targets/internal/gnutest"
)

// sampler makes instructions that together reach every path of the encoder.
type sampler struct {
	word  int
	names *asm.Names
}

func (s sampler) registers(op asm.Opcode, k int) []asm.Reg {
	narrow, extended := []asm.Reg{rax, rbx, rsi}, []asm.Reg{r8, r13}
	switch {
	case forms[op].Format >= fmtST:
		return []asm.Reg{st1, st0 + 7}
	case xmmPlaces(op)[k]:
		narrow, extended = []asm.Reg{xmm0, xmm0 + 7}, []asm.Reg{xmm0 + 8, xmm0 + 15}
	case s.word == 4 && forms[op].Roles[k]&asm.Restricted != 0:
		return narrow[:2]
	}
	if s.word == 4 {
		return narrow
	}
	return append(narrow, extended...)
}

func (s sampler) memory() []operand {
	data := s.names.Intern("data")
	ms := []operand{
		at(rax, 0), at(rsp, 0), at(rbp, 0), at(rsp, 127), at(rcx, -128), at(rbp, 128),
		indexed(rbp, rax, 0), indexed(rsp, rbp, 3), indexed(0, rdx, 2), indexed(0, rdx, 0),
		{Flags: prefixFS}, {Flags: prefixGS, Disp: 40}, {Sym: data, Disp: 4},
		{R: [4]asm.Reg{asm.Index: rsi}, Shift: 1, Sym: data},
	}
	if s.word == 4 {
		return append(ms, operand{R: [4]asm.Reg{asm.Base: rbx}, Sym: data, Mod: modGOTOffset, Disp: -8})
	}
	return append(ms, at(r12, 0), at(r13, 0), indexed(r9, r12, 1), operand{R: [4]asm.Reg{asm.Base: rip}, Sym: data, Disp: 8})
}

func immediates(f *asm.Form) []int64 {
	switch f.Format {
	case fmtRMI8, fmtMRI8, fmtMI8, fmtI8:
		return []int64{1, 7}
	case fmtEnter:
		return []int64{300 | 2<<16}
	case fmtI32:
		return []int64{-30000}
	case fmtI16:
		return []int64{4, 260}
	case fmtOI:
		return []int64{-1 << 40}
	case fmtRMI, fmtMI:
		if f.Size == 1 {
			return []int64{1, -128}
		}
		return []int64{1, -128, 128, -30000}
	}
	return []int64{0}
}

// operands returns the choices for the registers and memory of a row.
func (s sampler) operands(op asm.Opcode) (insts []asm.Inst) {
	f := &forms[op]
	place := memoryPlace(f)
	switch {
	case f.Format == fmtPlain || f.Format >= fmtI8 && f.Format <= fmtEnter:
		return []asm.Inst{{Op: op}}
	case f.Format == fmtRelative && f.Size == 1:
		back := s.names.NewLabel()
		return []asm.Inst{{Op: asm.Label, Sym: back}, {Op: op, Sym: back}}
	case f.Format == fmtRelative:
		callee := s.names.Intern("callee")
		return []asm.Inst{{Op: op, Sym: callee}, {Op: op, Sym: callee, Mod: modPLT}}
	case place < 0:
		for _, r := range s.registers(op, 0) {
			insts = append(insts, instRegs(op, r, 0))
		}
		return insts
	}

	var places []operand
	if f.Traits&registerOnly == 0 {
		places = slices.DeleteFunc(s.memory(), func(m operand) bool { return m.Flags != 0 && uint16(f.Bits) == 0x8d })
	}
	if f.Traits&memoryOnly == 0 {
		for _, r := range s.registers(op, place) {
			places = append(places, register(r))
		}
	}
	others := []asm.Reg{0}
	if f.Format <= fmtMRCL {
		others = s.registers(op, 1-place)
	}
	for _, m := range places {
		for _, r := range others {
			if place == 1 {
				insts = append(insts, inst(op, r, m))
			} else {
				insts = append(insts, instTo(op, m, r))
			}
		}
	}
	return insts
}

func (s sampler) everyRow() (insts []asm.Inst) {
	for op := firstFamily; int(op) < int(numOpcodes)+len(textRows); op++ {
		f := &forms[op]
		if !(&codec{word: s.word}).has(op) {
			continue
		}
		for i, in := range s.operands(op) {
			for _, in.Imm = range immediates(f) {
				if f.Traits&conditional != 0 {
					in.Cond = uint8(i % len(conditionNames))
				} else if textRowOf(op).vex > vexNowhere {
					third := s.registers(op, 0)
					in.Cond = uint8(third[i%len(third)])
				}
				insts = append(insts, in)
			}
		}
	}
	return insts
}

// special returns the prefixes and modifiers that only some rows take.
func (s sampler) special() []asm.Inst {
	data, local := s.names.Intern("data"), s.names.Intern("local")
	base := rip
	if s.word == 4 {
		base = rbx
	}
	entry := func(sym asm.Sym, mod uint8) operand {
		return operand{R: [4]asm.Reg{asm.Base: base}, Sym: sym, Mod: mod}
	}
	insts := []asm.Inst{
		instTo(sized(opXadd, 2), locked(at(rdi, 0)), rcx),
		inst(sized(opMov+fromImmediate, 4), rsi, operand{Sym: data, Disp: 12}),
		inst(sized(opMov+fromMemory, s.word), rcx, entry(data, modGOT)),
		instTo(opCallIndirect, entry(data, modGOT), 0),
		inst(sized(opAdd+fromMemory, s.word), rcx, entry(local, modGOTTP)),
		inst(sized(opLea, s.word), rdi, entry(local, modTLSIndex)),
		inst(sized(opMov+fromMemory, 4), rdx, operand{Flags: prefixFS, Sym: local, Mod: modTPOffset, Disp: 4}),
	}
	if s.word == 4 {
		got := operand{Sym: s.names.Intern(globalOffsetTable), Mod: modGOTBase, Disp: 1}
		insts = append(insts, inst(sized(opAdd+fromImmediate, 4), rax, got), inst(sized(opAdd+fromImmediate, 4), rsi, got))
	}
	return insts
}

// branches returns jumps in both directions, of about the greatest short distance.
func (s sampler) branches() (insts []asm.Inst) {
	for cc := range conditionNames {
		back, forth := s.names.NewLabel(), s.names.NewLabel()
		insts = append(insts, asm.Inst{Op: asm.Label, Sym: back}, when(condition(cc), asm.Inst{Op: opJcc, Sym: forth}))
		insts = append(insts, slices.Repeat([]asm.Inst{{Op: opRet}}, 116+cc)...)
		insts = append(insts, asm.Inst{Op: opJmp, Sym: back}, asm.Inst{Op: asm.Label, Sym: forth})
	}
	return insts
}

func TestEncodingsMatchGNUAs(t *testing.T) {
	for _, target := range []*mach.Target{New64(), New32()} {
		t.Run(target.Triple, func(t *testing.T) {
			s := sampler{target.Model.PointerSize, asm.NewNames()}
			insts := slices.Concat(s.everyRow(), s.special(), s.branches())
			gnutest.CheckInsts(t, target, s.names, insts)
		})
	}
}
