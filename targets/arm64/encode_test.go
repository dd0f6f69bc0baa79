package arm64

import (
	"math/bits"
	"math/rand/v2"
	"testing"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/mach"
	"github.com/ccc/ccc/targets/internal/gnutest"
)

// withAllExtensions tells GNU as to accept every row.
func withAllExtensions() *mach.Target {
	target := New()
	target.ISA.Preamble += "\t.arch armv8.6-a+crypto+memtag+rng\n"
	return target
}

// TestEveryRow draws operands at random, out of range too, for each width or
// arrangement of each row. What the encoder accepts, GNU as must accept and encode alike.
func TestEveryRow(t *testing.T) {
	const samples, attempts = 8, 4000
	names := asm.NewNames()
	s := sampler{rand.New(rand.NewPCG(1, 1)), names.Intern("symbol")}
	var insts []asm.Inst
	for op := asm.FirstOpcode; int(op) < len(forms); op++ {
		for n := range uint8(maxVariants) {
			in, ok := variant(op, n)
			if f := &forms[op]; !ok || f.operands == nil || f.Traits&sameWidths != 0 && bits.OnesCount8(n) == 1 {
				continue
			}
			before := len(insts)
			for i := 0; i < attempts && len(insts) < before+samples; i++ {
				candidate := s.draw(in)
				if _, ok := encode(&candidate); ok {
					insts = append(insts, candidate)
				}
			}
			if len(insts) == before {
				t.Errorf("row %d, %s, has no encoding in variant %d", op, forms[op].Name, n)
			}
		}
	}
	gnutest.CheckInsts(t, withAllExtensions(), names, insts)
}

func TestEveryName(t *testing.T) {
	var insts []asm.Inst
	for op, f := range forms {
		for _, o := range f.operands {
			if o.kind != named || o.names == &systemRegisters && f.Name == "msr" { // some are read-only
				continue
			}
			for _, entry := range *o.names {
				insts = append(insts, asm.Inst{Op: asm.Opcode(op), R: [4]asm.Reg{x0, asm.Base: x1}, Imm: entry.value})
				if f.operands[len(f.operands)-1].isLabel() {
					insts = insts[:len(insts)-1]
				}
			}
		}
	}
	gnutest.CheckInsts(t, withAllExtensions(), asm.NewNames(), insts)
}

func TestEveryModifier(t *testing.T) {
	names := asm.NewNames()
	users := []asm.Opcode{opAdrp, opAddImm, opMovz, opLdrb, opLdrh, opLdrW, opLdrX, opLdrQ,
		opcodeOf("adr", format{rd(always64), other(byteLabel)}), opcodeOf("ldr", format{rd(always64), other(literalLabel)})}
	insts := []asm.Inst{{Op: opBlr, R: [4]asm.Reg{1: x1}, Sym: names.Intern("described"), Mod: modDescriptorCall}}
	for mod, m := range modifiers {
		if uint8(mod) == modDescriptorCall {
			continue
		}
		before := len(insts)
		for _, op := range users {
			in := asm.Inst{Op: op, Flags: wide, R: [4]asm.Reg{x0, x1, x8}, Sym: names.Intern("symbol" + string(rune('A'+mod%26))), Mod: uint8(mod), Shift: m.shift}
			if op == opLdrQ {
				in.R[0] = v0
			}
			if _, ok := encode(&in); ok {
				insts = append(insts, in)
			}
		}
		if len(insts) == before {
			t.Errorf("no instruction takes %s", m.name)
		}
	}
	gnutest.CheckInsts(t, New(), names, insts)
}

type sampler struct {
	*rand.Rand
	symbol asm.Sym
}

func pick[T any](s sampler, choices ...T) T { return choices[s.IntN(len(choices))] }

// number favours the edges of fields.
func (s sampler) number() int64 {
	power := int64(1) << s.IntN(pick(s, 4, 8, 17))
	return pick[int64](s, 1, 1, -1) * pick(s, power, power-1, s.Int64N(power), s.Int64N(power)&^15)
}

func (s sampler) draw(in asm.Inst) asm.Inst {
	f := &forms[in.Op]
	distinct := s.Perm(32) // GNU as warns of some overlaps
	for i := range f.operands {
		switch o := &f.operands[i]; {
		case o.isRegister():
			s.register(&in, o, distinct[o.place])
		case o.isAddress():
			s.address(&in, o.kind, distinct)
		case o.isLabel():
			in.Sym, in.Disp = s.symbol, pick[int32](s, 0, 16)
		default:
			s.immediate(&in, o)
		}
	}
	if f.Traits&conditional != 0 {
		in.Cond = uint8(s.IntN(len(conditionNames)))
	}
	return in
}

func (s sampler) register(in *asm.Inst, o *operand, n int) {
	switch letter, _ := spelling(in, o.kind); {
	case o.kind == successor:
	case letter != 'w' && letter != 'x':
		in.R[o.place] = v0 + asm.Reg(n)
	case n == 31 || o.stack && s.IntN(4) == 0:
		in.R[o.place] = pick(s, zr, sp)
	default:
		in.R[o.place] = x0 + asm.Reg(n)
	}
	switch o.kind {
	case shifted:
		in.Cond, in.Shift = pick(s, lsl, lsr, asr, ror), pick(s, 0, uint8(s.number()))
	case extended:
		in.Cond, in.Shift = uint8(s.IntN(len(extendNames))), uint8(s.IntN(6))
	}
}

func (s sampler) address(in *asm.Inst, kind operandKind, distinct []int) {
	in.R[asm.Base] = x0 + asm.Reg(distinct[asm.Base])
	in.Flags |= pick(s, 0, 0, preIndex, postIndex)
	switch index := x0 + asm.Reg(distinct[asm.Index]%31); {
	case kind == vectorMemory && s.IntN(3) == 0:
		in.R[asm.Index] = index
	case kind == vectorMemory:
		in.Disp = pick(s, 0, listBytes(in), 8)
	case (kind == memory || kind == hintMemory) && s.IntN(3) == 0:
		in.R[asm.Index], in.Cond, in.Shift = index, uint8(s.IntN(len(extendNames))), uint8(s.IntN(5))
	default:
		in.Disp = pick(s, 0, int32(s.number()), int32(s.number()))
	}
}

func (s sampler) immediate(in *asm.Inst, o *operand) {
	x := s.number()
	switch o.kind {
	case condition, inverseCondition:
		in.Cond = uint8(s.IntN(len(conditionNames)))
		return
	case named:
		if x = pick(s, x, pick(s, *o.names...).value); o.names == &systemRegisters {
			x = 0xdf80 + s.Int64N(128) // those that are left to each implementation
		}
	case arithmeticImm, negatedImm, halfwordImm, shiftedByte, filledByte:
		in.Shift = pick[uint8](s, 0, 0, 8, 12, 16, 24, 32, 48)
	case logicalImm, invertedImm, maskImm, movzImm, movnImm:
		run := int64(bits.RotateLeft64(1<<s.IntN(64)-1, s.IntN(64)))
		x = pick(s, x<<s.IntN(49), ^x<<16, run, ^run, x&15*0x0101010101010101, x&0xff*0x00010001)
	case byteMask:
		x = s.Int64() & 0x0101010101010101 * 0xff
	}
	if o.place == inShift {
		in.Shift = uint8(x)
	} else {
		in.Imm = x
	}
}
