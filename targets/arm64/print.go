package arm64

import (
	"strconv"

	"github.com/ccc/ccc/compiler/asm"
)

// Print implements asm.Codec.
func (codec) Print(p *asm.Printer, in *asm.Inst) {
	f := &forms[in.Op]
	if in.Mod == modDescriptorCall {
		p.Put(".tlsdesccall\t")
		p.PutSym(in.Sym)
		p.Put("\n\t")
	}
	p.Put(f.Name)
	if f.Format == fmtConditional {
		p.Put(conditionNames[in.Cond])
	}
	separator := "\t"
	for _, o := range formats[f.Format] {
		p.Put(separator)
		separator = ", "
		if o.isRegister() {
			printRegister(p, in, o)
		} else {
			printOperand(p, in, o.kind)
		}
	}
}

var registerLetters = [...]byte{
	general: 'w', always32: 'w', always64: 'x', shifted: 'w', extended: 'w',
	floating: 's', scalarB: 'b', scalarS: 's', scalarD: 'd', scalarQ: 'q', bytes8: 'v', bytes16: 'v',
}

func printRegister(p *asm.Printer, in *asm.Inst, o operand) {
	letter := registerLetters[o.kind]
	switch {
	case (o.kind == general || o.kind == shifted) && in.Flags&wide != 0, o.kind == extended && in.Cond&uxtx == uxtx:
		letter = 'x'
	case o.kind == floating && in.Flags&double != 0:
		letter = 'd'
	}
	p.Put(regName(letter, in.R[o.place]))
	switch {
	case o.kind == bytes8:
		p.Put(".8b")
	case o.kind == bytes16:
		p.Put(".16b")
	case o.kind == extended:
		printShift(p, extendNames[in.Cond], in.Shift)
	case o.kind == shifted && in.Shift != 0:
		printShift(p, shiftNames[in.Cond], in.Shift)
	}
}

func printShift(p *asm.Printer, name string, count uint8) {
	p.Put(", " + name)
	if count != 0 {
		p.Put(" ")
		p.PutInt(int64(count))
	}
}

func printSymbol(p *asm.Printer, in *asm.Inst) {
	p.Put(modifiers[in.Mod].name)
	p.PutSym(in.Sym)
	p.PutAddend(int64(in.Disp))
}

func printOperand(p *asm.Printer, in *asm.Inst, kind operandKind) {
	switch kind {
	case memory, pairMemory, baseOnly:
		printAddress(p, in)
	case arithmeticImm, halfwordImm:
		if in.Sym != 0 {
			printSymbol(p, in)
		} else {
			p.PutInt(in.Imm)
		}
		if in.Shift != 0 {
			printShift(p, shiftNames[lsl], in.Shift)
		}
	case extractedField, insertedField:
		p.PutInt(int64(in.Shift))
		p.Put(", ")
		p.PutInt(in.Imm)
	case floatImm:
		p.Put(strconv.FormatFloat(expandFloatImmediate(in.Imm), 'e', -1, 64))
	case floatZero:
		p.Put("0.0")
	case barrier:
		p.Put("ish")
		if in.Imm == barrierLoads {
			p.Put("ld")
		}
	case condition, inverseCondition:
		p.Put(conditionNames[in.Cond])
	case threadPointer:
		p.Put("tpidr_el0")
	case label:
		printSymbol(p, in)
	default:
		p.PutInt(in.Imm)
	}
}

func printAddress(p *asm.Printer, in *asm.Inst) {
	p.Put("[" + regName('x', in.R[asm.Base]))
	switch index := in.R[asm.Index]; {
	case in.Flags&postIndex != 0:
		p.Put("], ")
		p.PutInt(int64(in.Disp))
		return
	case in.Sym != 0:
		p.Put(", ")
		printSymbol(p, in)
	case index != 0 && in.Cond != uxtx:
		p.Put(", ")
		printRegister(p, in, operand{kind: extended, place: asm.Index})
	case index != 0:
		p.Put(", " + regName('x', index))
		if in.Shift != 0 {
			printShift(p, shiftNames[lsl], in.Shift)
		}
	case in.Disp != 0:
		p.Put(", ")
		p.PutInt(int64(in.Disp))
	}
	p.Put("]")
	if in.Flags&preIndex != 0 {
		p.Put("!")
	}
}
