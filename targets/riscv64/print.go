package riscv64

import "github.com/ccc/ccc/compiler/asm"

var orderSuffixes = [...]string{release: ".rl", acquire: ".aq", acquire | release: ".aqrl"}

// leadingRegisters counts the plain registers with which each format starts.
var leadingRegisters = [fmtFence + 1]int{
	fmtR: 3, fmtUnary: 2, fmtUnary2: 2, fmtTwice: 2, fmtI: 2, fmtShift: 2, fmtBranch: 2, fmtAtomic: 2,
	fmtLi: 1, fmtU: 1, fmtLoad: 1, fmtStore: 1, fmtReserve: 1, fmtJumpReg: 1,
}

// Print implements asm.Codec.
func (codec) Print(p *asm.Printer, in *asm.Inst) {
	f := &forms[in.Op]
	p.Put(f.Name)
	if f.Format == fmtReserve || f.Format == fmtAtomic {
		p.Put(orderSuffixes[in.Flags])
	}
	separator := "\t"
	for _, r := range in.R[:leadingRegisters[f.Format]] {
		p.Put(separator)
		p.Put(regNames[r])
		separator = ", "
	}
	switch f.Format {
	case fmtI, fmtShift, fmtLi, fmtU:
		p.Put(separator)
		printImmediate(p, in, in.Imm)
	case fmtLoad, fmtStore, fmtReserve, fmtAtomic:
		p.Put(separator)
		printImmediate(p, in, int64(in.Disp))
		p.Put("(" + regNames[in.R[asm.Base]] + ")")
	case fmtBranch, fmtJump, fmtFar:
		p.Put(separator)
		p.PutSym(in.Sym)
		if in.Op == opJump {
			p.Put(", " + regNames[scratch])
		}
	case fmtFence:
		p.Put(separator + accessSet(in.Imm>>4) + ", " + accessSet(in.Imm))
	}
	if f.Traits&truncating != 0 {
		p.Put(", rtz")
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
	for i, letter := range "iorw" {
		if bits&(8>>i) != 0 {
			set += string(letter)
		}
	}
	return set
}
