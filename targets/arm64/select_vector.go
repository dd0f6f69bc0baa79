package arm64

import (
	"slices"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

var arrangements = [ir.NumLanes]uint8{b16, h8, s4, d2, s4, d2}

func onVectors(name string) asm.Opcode { return opcodeOf(name, fmtVectors) }

var (
	lanewiseOps = [ir.NumOps]asm.Opcode{
		ir.OpAdd: onVectors("add"), ir.OpSub: onVectors("sub"), ir.OpMul: onVectors("mul"),
		ir.OpAnd: onVectors("and"), ir.OpOr: onVectors("orr"), ir.OpXor: onVectors("eor"),
		ir.OpShl: onVectors("ushl"), ir.OpLShr: onVectors("ushl"), ir.OpAShr: onVectors("sshl"),
		ir.OpFAdd: onVectors("fadd"), ir.OpFSub: onVectors("fsub"), ir.OpFMul: onVectors("fmul"), ir.OpFDiv: onVectors("fdiv"),
	}
	laneShiftOps = [ir.NumOps]asm.Opcode{
		ir.OpShl: opcodeOf("shl", fmtShiftLeft), ir.OpLShr: opcodeOf("ushr", fmtShiftRight), ir.OpAShr: opcodeOf("sshr", fmtShiftRight),
	}
	laneCompareOps = [ir.NumConds]asm.Opcode{
		ir.Eq: onVectors("cmeq"), ir.SGt: onVectors("cmgt"), ir.SGe: onVectors("cmge"), ir.UGt: onVectors("cmhi"), ir.UGe: onVectors("cmhs"),
		ir.FEq: onVectors("fcmeq"), ir.FGt: onVectors("fcmgt"), ir.FGe: onVectors("fcmge"),
	}
	zipOps = [...]asm.Opcode{onVectors("zip1"), onVectors("zip2")}

	opClearVector   = onVectors("bic")
	opNotVector     = opcodeOf("mvn", fmtVector)
	opNegVector     = opcodeOf("neg", fmtVector)
	opDupLane       = opcodeOf("dup", fmtDupLane)
	opDupGeneral    = opcodeOf("dup", fmtDupGeneral)
	opFromLane      = opcodeOf("dup", fmtFromLane)
	opLaneToGeneral = opcodeOf("umov", fmtLaneToGeneral)
	opInsertLane    = opcodeOf("ins", fmtInsertLane)
	opInsertGeneral = opcodeOf("ins", fmtInsertGeneral)
	opLookUp        = opcodeOf("tbl", listRows(1)[0].operands)
	opLookUpMore    = opcodeOf("tbx", listRows(1)[1].operands)
)

func supportsVector(f *ir.Func, in *ir.Inst) bool {
	switch in.Op {
	case ir.OpLanewise:
		return lanewiseOps[in.C] != 0 && (ir.Op(in.C) != ir.OpMul || in.Lane() != ir.LaneI64)
	case ir.OpLaneCmp:
		return ir.Cond(in.C) < ir.FOrdered
	case ir.OpShuffle:
		return f.Op(in.C) == ir.OpConst
	}
	return true
}

// onLanes emits an instruction on full vectors.
func (s selector) onLanes(op asm.Opcode, lane ir.Lane, imm int64, dst, x, y asm.Reg) {
	s.Emit(asm.Inst{Op: op, Cond: arrangements[lane], R: [4]asm.Reg{dst, x, y}, Imm: imm})
}

// byKind returns the row for a scalar that is in a general register, or in a vector one.
func byKind(lane ir.Lane, general, float asm.Opcode) asm.Opcode {
	if lane.IsFloat() {
		return float
	}
	return general
}

func (s selector) vector(v ir.Value) {
	in, dst := s.Inst(v), s.Def(v)
	switch lane := in.Lane(); in.Op {
	case ir.OpLanewise:
		s.lanewise(dst, v)
	case ir.OpLaneCmp:
		s.compareLanes(dst, in)
	case ir.OpSplat:
		s.onLanes(byKind(lane, opDupGeneral, opDupLane), lane, 0, dst, s.Use(in.A), 0)
	case ir.OpExtract:
		s.onLanes(byKind(lane, opLaneToGeneral, opFromLane), lane, int64(in.C), dst, s.Use(in.A), 0)
	case ir.OpInsert:
		s.CopyTo(dst, in.A)
		s.Emit(asm.Inst{
			Op: byKind(lane, opInsertGeneral, opInsertLane), Cond: arrangements[lane],
			R: [4]asm.Reg{dst, s.reg(in.B)}, Shift: uint8(in.C),
		})
	default:
		s.shuffle(dst, in)
	}
}

func (s selector) lanewise(dst asm.Reg, v ir.Value) {
	in := s.Inst(v)
	op, lane, x, y := ir.Op(in.C), in.Lane(), in.A, in.B
	if op == ir.OpAnd && s.F.Complemented(x) != 0 {
		x, y = y, x
	}
	switch count, isUniform := s.F.UniformValue(y, lane); {
	case s.F.Complemented(v) != 0:
		s.onLanes(opNotVector, ir.LaneI8, 0, dst, s.Use(x), 0)
	case op == ir.OpAnd && s.F.Complemented(y) != 0:
		s.onLanes(opClearVector, ir.LaneI8, 0, dst, s.Use(x), s.Use(s.F.Complemented(y)))
	case op >= ir.OpAnd && op <= ir.OpXor:
		s.onLanes(lanewiseOps[op], ir.LaneI8, 0, dst, s.Use(x), s.Use(y))
	case laneShiftOps[op] != 0 && isUniform && count > 0 && count < uint64(8*lane.Size()):
		s.onLanes(laneShiftOps[op], lane, int64(count), dst, s.Use(x), 0)
	case op == ir.OpLShr || op == ir.OpAShr: // to the right is by a negative count
		negated := s.Temp(ir.V128)
		s.onLanes(opNegVector, lane, 0, negated, s.Use(y), 0)
		s.onLanes(lanewiseOps[op], lane, 0, dst, s.Use(x), negated)
	default:
		s.onLanes(lanewiseOps[op], lane, 0, dst, s.Use(x), s.Use(y))
	}
}

func (s selector) compareLanes(dst asm.Reg, in *ir.Inst) {
	c, x, y := ir.Cond(in.C), s.Use(in.A), s.Use(in.B)
	inverted := laneCompareOps[c] == 0 && laneCompareOps[c.Swap()] == 0
	if inverted {
		c = c.Not()
	}
	if laneCompareOps[c] == 0 {
		c, x, y = c.Swap(), y, x
	}
	s.onLanes(laneCompareOps[c], in.Lane(), 0, dst, x, y)
	if inverted {
		s.onLanes(opNotVector, ir.LaneI8, 0, dst, dst, 0)
	}
}

// shuffle looks the bytes up in one source after the other, unless they interleave.
// A place beyond the table yields zero in the first look-up, and no change in the second.
func (s selector) shuffle(dst asm.Reg, in *ir.Inst) {
	places, _ := s.F.ShuffledBytes(in)
	if zip, ok := places.Interleaving(); ok {
		sources := [...]ir.Value{in.A, in.B}
		s.onLanes(zipOps[zip.Half], zip.Lane, 0, dst, s.Use(sources[zip.Even]), s.Use(sources[zip.Odd]))
		return
	}
	s.onLanes(opLookUp, ir.LaneI8, 0, dst, s.Use(in.A), s.loadVector(places))
	if slices.Max(places[:]) >= ir.VectorSize {
		for i := range places {
			places[i] -= ir.VectorSize
		}
		s.onLanes(opLookUpMore, ir.LaneI8, 0, dst, s.Use(in.B), s.loadVector(places))
	}
}

func (s selector) loadVector(content ir.VectorBytes) asm.Reg {
	r := s.Temp(ir.V128)
	low, high := content.Halves()
	s.Emit(asm.Inst{Op: opLdrQ, R: [4]asm.Reg{r}, Sym: s.Literal(ir.VectorSize, low, high)})
	return r
}
