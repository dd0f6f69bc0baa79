package x86

import "github.com/ccc/ccc/compiler/asm"

// Print implements asm.Codec. AT&T syntax puts the destination last.
func (c *codec) Print(p *asm.Printer, in *asm.Inst) {
	f := textRowOf(in.Op)
	if in.Flags&prefixLock != 0 {
		p.Put("lock ")
	}
	p.Put(f.Name)
	if f.Traits&conditional != 0 {
		p.Put(conditionNames[in.Cond])
	}
	separator := "\t"
	next := func(text string) {
		p.Put(separator)
		p.Put(text)
		separator = ", "
	}
	third := func(where uint8) {
		if f.vex == where {
			next("%" + regName(asm.Reg(in.Cond), int(f.Size)))
		}
	}
	if third(vexFirst); f.first != "" {
		next("%" + f.first)
	}
	switch f.Format {
	case fmtRelative:
		next("")
		c.printSymbol(p, in)
	case fmtEnter:
		next("$")
		p.PutInt(in.Imm & 0xffff)
		next("$")
		p.PutInt(in.Imm >> 16)
	case fmtRMI, fmtRMI8, fmtMRI8, fmtMI, fmtMI8, fmtOI, fmtI8, fmtI16, fmtI32:
		next("$")
		c.printImmediate(p, in)
	case fmtMCL, fmtMRCL:
		next("%cl")
	case fmtToST:
		next("%st")
	}
	if f.Format >= fmtRM && f.Format <= fmtMRCL {
		next("")
		c.printOperand(p, in, 1)
		third(vexMiddle)
	}
	if f.Format >= fmtRM && f.Format <= fmtOI || f.Format >= fmtST {
		if next(""); f.Format == fmtIndirect {
			p.Put("*")
		}
		c.printOperand(p, in, 0)
	}
	if third(vexLast); f.Format == fmtFromST {
		next("%st")
	} else if f.last != "" {
		next("%" + f.last)
	}
}

func (c *codec) printOperand(p *asm.Printer, in *asm.Inst, k int) {
	if r := in.R[k]; r != 0 {
		printRegister(p, r, operandSize(&forms[in.Op], k, c.word))
	} else {
		c.printMemory(p, in)
	}
}

func (c *codec) printMemory(p *asm.Printer, in *asm.Inst) {
	switch {
	case in.Flags&prefixFS != 0:
		p.Put("%fs:")
	case in.Flags&prefixGS != 0:
		p.Put("%gs:")
	}
	base, index := in.R[asm.Base], in.R[asm.Index]
	if in.Sym != 0 {
		c.printSymbol(p, in)
	} else if in.Disp != 0 || base == 0 {
		p.PutInt(int64(in.Disp))
	}
	if base == 0 && index == 0 {
		return
	}
	p.Put("(")
	if base != 0 {
		printRegister(p, base, c.word)
	}
	if index != 0 {
		p.Put(",")
		printRegister(p, index, c.word)
		if in.Shift != 0 || base == 0 {
			p.Put(",")
			p.PutInt(1 << in.Shift)
		}
	}
	p.Put(")")
}

func printRegister(p *asm.Printer, r asm.Reg, size int) {
	p.Put("%")
	p.Put(regName(r, size))
}

func (c *codec) printImmediate(p *asm.Printer, in *asm.Inst) {
	if hasSymbolicImmediate(in) {
		c.printSymbol(p, in)
	} else {
		p.PutInt(in.Imm)
	}
}

func (c *codec) printSymbol(p *asm.Printer, in *asm.Inst) {
	p.PutSym(in.Sym)
	p.Put(c.modifiers[in.Mod].suffix)
	p.PutAddend(int64(in.Disp))
}
