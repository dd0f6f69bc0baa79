package x86

import (
	"math"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// laneOps gives a row for each kind of lane, or none.
type laneOps [ir.NumLanes]asm.Opcode

func opsByLane(names ...string) (ops laneOps) {
	for lane, name := range names {
		if name != "" {
			ops[lane] = vectorOp(name)
		}
	}
	return ops
}

var (
	lanewiseOps = [ir.NumOps]laneOps{
		ir.OpAdd:  opsByLane("paddb", "paddw", "paddd", "paddq"),
		ir.OpSub:  opsByLane("psubb", "psubw", "psubd", "psubq"),
		ir.OpMul:  opsByLane("", "pmullw", "pmulld"),
		ir.OpAnd:  opsByLane("pand", "pand", "pand", "pand"),
		ir.OpOr:   opsByLane("por", "por", "por", "por"),
		ir.OpXor:  opsByLane("pxor", "pxor", "pxor", "pxor"),
		ir.OpShl:  opsByLane("psllw.i", "psllw.i", "pslld.i", "psllq.i"),
		ir.OpLShr: opsByLane("psrlw.i", "psrlw.i", "psrld.i", "psrlq.i"),
		ir.OpAShr: opsByLane("", "psraw.i", "psrad.i"),
		ir.OpFAdd: opsByLane("", "", "", "", "addps", "addpd"),
		ir.OpFSub: opsByLane("", "", "", "", "subps", "subpd"),
		ir.OpFMul: opsByLane("", "", "", "", "mulps", "mulpd"),
		ir.OpFDiv: opsByLane("", "", "", "", "divps", "divpd"),
	}
	equalOps   = opsByLane("pcmpeqb", "pcmpeqw", "pcmpeqd", "pcmpeqq", "cmpps", "cmppd")
	greaterOps = opsByLane("pcmpgtb", "pcmpgtw", "pcmpgtd", "pcmpgtq")

	opPand, opPandn, opPor, opPxor = vectorOp("pand"), vectorOp("pandn"), vectorOp("por"), vectorOp("pxor")
	opPmuludq                      = vectorOp("pmuludq")
	opPopcnt                       = [...]asm.Opcode{ir.I32: vectorOp("popcntl"), ir.I64: vectorOp("popcntq")}
)

// floatPredicates gives the immediate of cmpps. The relations that it lacks are swapped first.
var floatPredicates = [ir.NumConds]int64{
	ir.FEq: 0, ir.FLt: 1, ir.FLe: 2, ir.FUnordered: 3, ir.FNe: 4, ir.FNotLt: 5, ir.FNotLe: 6, ir.FOrdered: 7,
}

func isShift(op ir.Op) bool { return op >= ir.OpShl && op <= ir.OpAShr }

func (b backend) supportsVector(f *ir.Func, in *ir.Inst) bool {
	lane := in.Lane()
	switch op := ir.Op(in.C); in.Op {
	case ir.OpLanewise:
		if !isShift(op) || lanewiseOps[op][lane] == 0 {
			return lanewiseOps[op][lane] != 0
		}
		_, isConstant := f.UniformValue(in.B, lane)
		count := &f.Insts[in.B]
		return isConstant || count.Op == ir.OpSplat && count.Lane() == lane && lane != ir.LaneI8
	case ir.OpLaneCmp:
		return lane != ir.LaneI64 || b.has(sse42) || b.has(sse41) && ir.Cond(in.C) <= ir.Ne
	case ir.OpShuffle:
		places, ok := f.ShuffledBytes(in)
		return ok && (b.has(ssse3) || matchShuffle(places).op != 0)
	}
	return !b.isPair(lane.Scalar()) && (lane != ir.LaneI8 || in.Op == ir.OpSplat || b.has(sse41))
}

func (x selector) vector(v ir.Value) {
	switch in, dst := x.Inst(v), x.Def(v); in.Op {
	case ir.OpLanewise:
		x.lanewise(dst, in)
	case ir.OpLaneCmp:
		x.compareLanes(dst, in)
	case ir.OpSplat:
		x.splat(dst, in)
	case ir.OpExtract:
		x.extractLane(dst, in)
	case ir.OpInsert:
		x.insertLanes(dst, in)
	default:
		x.shuffle(dst, in)
	}
}

// combine emits dst = a op b, with an immediate if the row takes one.
func (x selector) combine(op asm.Opcode, dst asm.Reg, a, b ir.Value, imm int64) {
	x.CopyTo(dst, a)
	x.Emit(withImm(inst(op, dst, x.rowSource(op, b)), imm))
}

func withImm(in asm.Inst, imm int64) asm.Inst {
	in.Imm = imm
	return in
}

// applyConstant emits dst op= a vector with bits in every lane.
func (x selector) applyConstant(op asm.Opcode, dst asm.Reg, lane ir.Lane, bits uint64) {
	x.Emit(inst(op, dst, x.vectorLiteral(ir.Repeat(lane, bits))))
}

func (x selector) vectorLiteral(content ir.VectorBytes) operand {
	low, high := content.Halves()
	return x.literal(ir.VectorSize, low, high)
}

func (x selector) lanewise(dst asm.Reg, in *ir.Inst) {
	op, lane, a, b := ir.Op(in.C), in.Lane(), in.A, in.B
	if op.Commutes() && x.expendability(b) > x.expendability(a) {
		a, b = b, a
	}
	switch {
	case isShift(op):
		x.shiftVector(dst, in)
	case op == ir.OpAnd && x.F.Complemented(a) != 0:
		x.combine(opPandn, dst, x.F.Complemented(a), b, 0)
	case op == ir.OpAnd && x.F.Complemented(b) != 0:
		x.combine(opPandn, dst, x.F.Complemented(b), a, 0)
	case op == ir.OpMul && lane == ir.LaneI32 && !x.has(sse41):
		x.multiplyInPairs(dst, a, b)
	default:
		x.combine(lanewiseOps[op][lane], dst, a, b, 0)
	}
}

// shiftVector shifts all lanes by one count. Bytes shift as words, and lose the bits
// that came from their neighbours.
func (x selector) shiftVector(dst asm.Reg, in *ir.Inst) {
	op, lane := ir.Op(in.C), in.Lane()
	x.CopyTo(dst, in.A)
	count, isConstant := x.F.UniformValue(in.B, lane)
	if !isConstant {
		counts := x.Temp(ir.V128) // only the low bits of the splat's operand count
		x.Move(ir.V128, counts, x.inLowLane(x.Inst(in.B).A))
		if lane == ir.LaneI16 {
			x.applyConstant(opPand, counts, ir.LaneI64, math.MaxUint16)
		}
		x.Emit(instRegs(lanewiseOps[op][lane]-1, dst, counts))
		return
	}
	x.Emit(instImm(lanewiseOps[op][lane], register(dst), int64(min(count, 0xff))))
	if lane == ir.LaneI8 && op == ir.OpShl {
		x.applyConstant(opPand, dst, lane, 0xff<<count)
	} else if lane == ir.LaneI8 {
		x.applyConstant(opPand, dst, lane, 0xff>>count)
	}
}

// multiplyInPairs multiplies 32-bit lanes with SSE2, which takes the even ones at a time.
func (x selector) multiplyInPairs(dst asm.Reg, a, b ir.Value) {
	const oddLanes, lowHalves = 0b11_11_01_01, 0b00_00_10_00
	even, odd := x.copyOf(a), x.permuted(x.Use(a), oddLanes)
	x.Emit(instRegs(opPmuludq, odd, x.permuted(x.Use(b), oddLanes)))
	x.Emit(instRegs(opPmuludq, even, x.Use(b)))
	x.permute(dst, even, lowHalves)
	x.Emit(instRegs(lowUnpacks[ir.LaneI32], dst, x.permuted(odd, lowHalves)))
}

// compareLanes builds every relation of integers from "equal" and "greater as signed".
func (x selector) compareLanes(dst asm.Reg, in *ir.Inst) {
	c, lane, a, b := ir.Cond(in.C), in.Lane(), in.A, in.B
	if c >= ir.FGt && c <= ir.FNotGe || c == ir.SLt || c == ir.SGe || c == ir.ULt || c == ir.UGe {
		c, a, b = c.Swap(), b, a
	}
	switch {
	case c.IsSigned():
		x.combine(greaterOps[lane], dst, a, b, 0)
	case c.IsUnsigned():
		sign, other := uint64(1)<<(8*lane.Size()-1), x.copyOf(b)
		x.CopyTo(dst, a)
		x.applyConstant(opPxor, dst, lane, sign)
		x.applyConstant(opPxor, other, lane, sign)
		x.Emit(instRegs(greaterOps[lane], dst, other))
	default:
		x.combine(equalOps[lane], dst, a, b, floatPredicates[c])
	}
	if c == ir.Ne || c == ir.SLe || c == ir.ULe {
		x.applyConstant(opPxor, dst, ir.LaneI64, math.MaxUint64)
	}
}
