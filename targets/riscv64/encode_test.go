package riscv64

import (
	"math/rand/v2"
	"testing"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/targets/internal/gnutest"
)

// TestEveryRow draws operands at random, out of range too, and most often those
// that decide about compression. What the encoder accepts, GNU as must accept and
// encode alike.
func TestEveryRow(t *testing.T) {
	for name, flags := range map[string]uint8{"rvc": 0, "norvc": uncompressed} {
		t.Run(name, func(t *testing.T) {
			target, names := New(), asm.NewNames()
			target.ISA.Preamble += "\t.option arch, +zba, +zbb, +zbc, +zbs, +zihintpause\n\t.option " + name + "\n"
			s := sampler{rand.New(rand.NewPCG(1, 1)), names}
			var insts []asm.Inst
			for op := asm.FirstOpcode; int(op) < len(forms); op++ {
				if f := &forms[op]; f.operands == nil || f.short != 0 && flags != 0 {
					continue
				}
				before := len(insts)
				if insts = s.appendSamples(insts, asm.Inst{Op: op, Flags: flags}); len(insts) == before {
					t.Errorf("row %d, %s, has no encoding", op, forms[op].Name)
				}
			}
			gnutest.CheckInsts(t, target, names, append(insts, asm.Inst{Op: asm.Align, Imm: 4}))
		})
	}
}

func TestEveryModifier(t *testing.T) {
	var text string
	for _, m := range modifiers[1:] {
		operand := m.name + "(symbol" + m.name[1:] + ")"
		switch {
		case m.name == "%pcrel_lo":
			text += "1: auipc a0, %pcrel_hi(far+4); addi a0, a0, %pcrel_lo(1b); ld a0, %pcrel_lo(1b)(a0); sw a1, %pcrel_lo(1b)(a0)\n"
		case m.kind == signedImm:
			text += "addi a0, a0, " + operand + "; flw fa0, " + operand + "(a0); sd a1, " + operand + "(a0)\n"
		case m.kind == threadOffset:
			text += "add a0, a0, tp, " + operand + "\n"
		default:
			text += "lui a0, " + operand + "; auipc a0, " + operand + "\n"
		}
	}
	gnutest.CheckText(t, New(), text)
}

type sampler struct {
	*rand.Rand
	names *asm.Names
}

func pick[T any](s sampler, choices ...T) T { return choices[s.IntN(len(choices))] }

func (s sampler) appendSamples(insts []asm.Inst, row asm.Inst) []asm.Inst {
	const attempts = 20000
	f, wanted := &forms[row.Op], 30
	if major := f.Bits & 0x7f; major <= majorReg32 && row.Flags == 0 {
		wanted = 400
	}
	for i := 0; i < attempts && wanted > 0; i++ {
		in := s.draw(row)
		if _, size := encode(&in); size == 0 {
			continue
		}
		if in.Sym.IsLabel() {
			insts = append(insts, asm.Inst{Op: asm.Label, Sym: in.Sym})
		}
		insts = append(insts, in)
		wanted--
	}
	return insts
}

func (s sampler) number() int64 {
	power := int64(1) << s.IntN(pick(s, 7, 13, 21))
	return pick[int64](s, 1, 1, -1) * pick(s, 0, power, power-1, s.Int64N(power), s.Int64N(power)&^7, 1<<20-power)
}

func (s sampler) draw(in asm.Inst) asm.Inst {
	f := &forms[in.Op]
	if f.Traits&ordered != 0 {
		in.Flags |= uint8(s.IntN(4))
	}
	favourite := asm.Reg(pick(s, 2, 8+s.IntN(8), s.IntN(32)))
	for _, o := range f.operands {
		r := pick(s, favourite, favourite, favourite, 0, 2, asm.Reg(8+s.IntN(8)), asm.Reg(s.IntN(32)))
		switch o.kind {
		case general:
			in.R[o.place] = zero + r
		case floating:
			in.R[o.place] = ft0 + r
		case loadMemory, storeMemory, baseOnly:
			in.R[o.place], in.Disp = zero+r, int32(s.number())
		case branchLabel, jumpLabel:
			in.Sym = s.names.NewLabel()
		case farLabel:
			in.Sym = s.names.Intern("far")
		case threadOffset:
			in.Sym, in.Mod, in.Imm = s.names.Intern("thread"), modTPAdd, 0
		case controlRegister:
			in.Imm = 0x800 + s.Int64N(256) // those that are left to each implementation
		default:
			if x := s.number(); o.small {
				in.Shift = uint8(x)
			} else {
				in.Imm = x
			}
		}
	}
	return in
}
