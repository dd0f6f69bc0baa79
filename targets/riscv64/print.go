package riscv64

import "github.com/ccc/ccc/compiler/asm"

// Print implements asm.Codec.
func (codec) Print(p *asm.Printer, in *asm.Inst) {
	f := &forms[in.Op]
	p.Put(f.Name)
	if f.Traits&ordered != 0 {
		p.Put(orderSuffixes[in.Flags&(acquire|release)])
	}
	separator := "\t"
	for i := range f.operands {
		if o := &f.operands[i]; o.kind != rounding || in.Shift != 0 {
			p.Put(separator)
			printOperand(p, in, o)
			separator = ", "
		}
	}
}

func printOperand(p *asm.Printer, in *asm.Inst, o *operand) {
	switch x := o.value(in); o.kind {
	case general, floating:
		p.Put(regNames[in.R[o.place]])
	case loadMemory, storeMemory, baseOnly:
		printImmediate(p, in, int64(in.Disp))
		p.Put("(" + regNames[in.R[asm.Base]] + ")")
	case accessSets:
		p.Put(accessSet(x>>4) + ", " + accessSet(x))
	case rounding:
		p.Put(roundingNames[x])
	case towardZero:
		p.Put("rtz")
	case branchLabel, jumpLabel, farLabel:
		p.PutSym(in.Sym)
		p.PutAddend(int64(in.Disp))
	default:
		printImmediate(p, in, x)
	}
}

func printImmediate(p *asm.Printer, in *asm.Inst, plain int64) {
	if in.Mod == modNone {
		p.PutInt(plain)
		return
	}
	p.Put(modifiers[in.Mod].name + "(")
	p.PutSym(in.Sym)
	p.PutAddend(int64(in.Disp))
	p.Put(")")
}

// accessSet spells the low four bits of a fence's operand.
func accessSet(bits int64) (set string) {
	for i, letter := range accessLetters {
		if bits&(8>>i) != 0 {
			set += string(letter)
		}
	}
	return set
}
