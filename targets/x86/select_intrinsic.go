package x86

import (
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// intrinsic emits the row that v names, with each value where the row's shape puts it.
func (x selector) intrinsic(v ir.Value) {
	op, args := firstVectorOpcode+asm.Opcode(x.Inst(v).C), x.F.List(v)
	row := vectorRowOf(op)
	result, places := row.places[0], row.places[1:]
	if strings.HasSuffix(places, "n") {
		x.CopyTo(x.Def(v), args[0])
		x.shiftLanes(op, x.Def(v), args[1])
		return
	}

	var in asm.Inst
	if i := strings.IndexByte(places, 'm'); i >= 0 {
		in = asm.Inst(x.address(x.Address(args[i], ir.V128, ir.VectorSize)))
	} else if i := strings.IndexByte(places, '1'); i >= 0 {
		in = asm.Inst(x.rowSource(op, args[i]))
	}
	if in.Op = op; result == '0' {
		in.R[0] = x.Def(v)
	}
	var cc condition
	for i, arg := range args {
		switch place := places[i]; {
		case place == '0' && result == '0':
			x.CopyTo(in.R[0], arg)
		case place == '0':
			in.R[0] = x.Use(arg)
		case place == '1' && row.format == fmtMR:
			in.R[1] = x.Use(arg)
		case place == 'k':
			in.Imm = x.immediateByte(op, arg)
		case place == 'c':
			cc = condition(x.immediateByte(op, arg)) & ccG
		}
	}
	for i, arg := range args {
		if r := fixedPlace(places[i]); r != 0 {
			x.CopyTo(r, arg)
		}
	}
	x.Emit(in)
	if result == 'f' {
		x.setCondition(x.Def(v), cc)
	} else if r := fixedPlace(result); r != 0 {
		x.Move(x.F.Type(v), x.Def(v), r)
	}
}

// immediateByte returns an operand that the instruction can only hold in itself.
func (x selector) immediateByte(op asm.Opcode, v ir.Value) int64 {
	k, ok := x.F.IntValue(v)
	if !ok {
		x.Unsupported("'" + forms[op].Name + "' with a selector that is no constant")
	}
	return k & 0xff
}

// rowSource returns v as the operand at place 1 of a vector row.
func (x selector) rowSource(op asm.Opcode, v ir.Value) operand {
	if x.F.Type(v) == ir.V128 && takesVectorFromMemory(op) {
		switch in := x.Inst(v); {
		case x.isLoad(v, ir.VectorSize) && in.Flags&ir.Unaligned == 0:
			return x.memory(v)
		case in.Op == ir.OpConst && !x.InLoop() && !x.isPositiveZero(v):
			return x.floatLiteral(v)
		}
	}
	return register(x.Use(v))
}

// takesVectorFromMemory reports whether an aligned vector in memory may stand for the
// register at place 1 of a vector row. From memory, insertps ignores which lane to take.
func takesVectorFromMemory(op asm.Opcode) bool {
	return memoryPlace(&forms[op]) == 1 && forms[op].Traits&registerOnly == 0 && op != insertOps[ir.LaneF32]
}

// shiftLanes shifts the lanes of dst by an integer. op is the row for an immediate.
func (x selector) shiftLanes(op asm.Opcode, dst asm.Reg, count ir.Value) {
	if k, ok := x.F.IntValue(count); ok {
		x.Emit(instImm(op, register(dst), int64(min(uint64(k), 0xff))))
	} else {
		x.Emit(instRegs(op-1, dst, x.inLowLane(count)))
	}
}
