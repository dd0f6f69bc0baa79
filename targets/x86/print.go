package x86

import "github.com/ccc/ccc/compiler/asm"

// Print implements asm.Codec. AT&T syntax puts the destination last.
func (c *codec) Print(p *asm.Printer, in *asm.Inst) {
	f := &forms[in.Op]
	if in.Flags&prefixLock != 0 {
		p.Put("lock ")
	}
	p.Put(f.Name)
	if f.Traits&conditional != 0 {
		p.Put(conditionNames[in.Cond])
	}
	if f.Format == fmtPlain {
		return
	}
	p.Put("\t")

	switch f.Format {
	case fmtRelative:
		c.printSymbol(p, in)
		return
	case fmtI16:
		c.printImmediate(p, in)
		return
	case fmtRMI, fmtRMI8, fmtMRI8, fmtMI, fmtMI8, fmtOI:
		c.printImmediate(p, in)
		p.Put(", ")
	case fmtMCL, fmtMRCL:
		p.Put("%cl, ")
	case fmtToST:
		p.Put("%st, ")
	case fmtIndirect:
		p.Put("*")
	}
	if f.Format >= fmtRM && f.Format <= fmtMRCL {
		c.printOperand(p, in, 1)
		p.Put(", ")
	}
	c.printOperand(p, in, 0)
	if f.Format == fmtFromST {
		p.Put(", %st")
	}
}

func (c *codec) printOperand(p *asm.Printer, in *asm.Inst, k int) {
	if r := in.R[k]; r != 0 {
		printRegister(p, r, operandSize(&forms[in.Op], k, c.word))
		return
	}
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
	p.Put("$")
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
