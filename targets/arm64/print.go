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
	if f.Traits&conditional != 0 {
		p.Put(conditionNames[in.Cond])
	}
	separator := "\t"
	for i := range f.operands {
		o := &f.operands[i]
		if o.isLane() {
			p.Put("[" + strconv.FormatInt(o.value(in), 10) + "]")
			continue
		}
		p.Put(separator)
		separator = ", "
		switch {
		case o.isRegister():
			printRegister(p, in, o)
		case o.isAddress():
			printAddress(p, in)
		default:
			printImmediate(p, in, o)
		}
	}
}

var registerLetters = [...]byte{always32: 'w', always64: 'x', scalarB: 'b', scalarH: 'h', scalarS: 's', scalarD: 'd', scalarQ: 'q'}

// spelling returns what stands before and after the number of a register operand.
func spelling(in *asm.Inst, kind operandKind) (letter byte, suffix string) {
	switch {
	case kind >= bytes8:
		return vectorSpelling(in.Cond, kind)
	case registerLetters[kind] != 0:
		return registerLetters[kind], ""
	case kind == floating && in.Flags&double != 0:
		return 'd', ""
	case kind == floating:
		return 's', ""
	case in.Flags&wide != 0 && (kind != extended || in.Cond&uxtx == uxtx):
		return 'x', ""
	}
	return 'w', ""
}

func printRegister(p *asm.Printer, in *asm.Inst, o *operand) {
	r := in.R[o.place]
	letter, suffix := spelling(in, o.kind)
	if o.width != 0 {
		separator := "{"
		for i := range uint32(o.width) {
			p.Put(separator + regName(letter, v0+asm.Reg((number(r)+i)%32)) + suffix)
			separator = ", "
		}
		p.Put("}")
		return
	}
	if o.kind == successor {
		r = generalRegister(number(r) + 1)
	}
	p.Put(regName(letter, r))
	p.Put(suffix)
	switch {
	case o.kind == extended:
		printShift(p, extendNames[in.Cond], in.Shift)
	case o.kind == shifted && (in.Shift != 0 || in.Cond != lsl):
		p.Put(", " + shiftNames[in.Cond] + " " + strconv.Itoa(int(in.Shift)))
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

func printImmediate(p *asm.Printer, in *asm.Inst, o *operand) {
	switch x := o.value(in); o.kind {
	case arithmeticImm, negatedImm, halfwordImm, shiftedByte:
		if in.Sym != 0 {
			printSymbol(p, in)
		} else {
			p.PutInt(x)
		}
		if in.Shift != 0 && (in.Sym == 0 || o.kind != halfwordImm) {
			printShift(p, shiftNames[lsl], in.Shift)
		}
	case filledByte:
		p.PutInt(x)
		printShift(p, shiftNames[msl], in.Shift)
	case floatImm, vectorFloat:
		p.Put(strconv.FormatFloat(expandFloatImmediate(x), 'e', -1, 64))
	case floatZero:
		p.Put("0.0")
	case condition, inverseCondition:
		p.Put(conditionNames[in.Cond])
	case named:
		p.Put(o.names.spell(x))
	default:
		if o.isLabel() {
			printSymbol(p, in)
		} else {
			p.PutInt(x)
		}
	}
}

func printAddress(p *asm.Printer, in *asm.Inst) {
	p.Put("[" + regName('x', in.R[asm.Base]))
	if in.Flags&postIndex != 0 {
		p.Put("]")
	}
	index := in.R[asm.Index]
	if last := forms[in.Op].operands; last[len(last)-1].kind == baseOnly {
		index = 0 // its place may hold another operand
	}
	switch {
	case in.Sym != 0:
		p.Put(", ")
		printSymbol(p, in)
	case index != 0 && (in.Cond == uxtx || in.Flags&postIndex != 0):
		p.Put(", " + regName('x', index))
		if in.Shift != 0 && in.Flags&postIndex == 0 {
			printShift(p, shiftNames[lsl], in.Shift)
		}
	case index != 0:
		p.Put(", " + regName(indexLetter(in.Cond), index))
		printShift(p, extendNames[in.Cond], in.Shift)
	case in.Disp != 0 || in.Flags&(preIndex|postIndex) != 0:
		p.Put(", ")
		p.PutInt(int64(in.Disp))
	}
	switch {
	case in.Flags&preIndex != 0:
		p.Put("]!")
	case in.Flags&postIndex == 0:
		p.Put("]")
	}
}

// indexLetter gives the width of an index register that is extended in that way.
func indexLetter(extension uint8) byte {
	if extension&uxtx == uxtx {
		return 'x'
	}
	return 'w'
}
