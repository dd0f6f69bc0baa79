package x86

import (
	"slices"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// This file moves values into, out of and between the lanes of vectors.

var (
	lowUnpacks  = opsByLane("punpcklbw", "punpcklwd", "punpckldq", "punpcklqdq", "unpcklps", "unpcklpd")
	highUnpacks = opsByLane("punpckhbw", "punpckhwd", "punpckhdq", "punpckhqdq")
	insertOps   = opsByLane("pinsrb", "pinsrw", "pinsrd", "pinsrq", "insertps")
	extractOps  = opsByLane("pextrb", "pextrw", "pextrd", "pextrq")
	mergeOps    = opsByLane("", "", "movss", "movsd", "movss", "movsd") // replace lane 0

	opPshuflw, opPshufb, opShufps = vectorOp("pshuflw"), vectorOp("pshufb"), vectorOp("shufps")
)

// permute gives dst the 32-bit lanes of src that the four pairs of bits in order name.
func (x selector) permute(dst, src asm.Reg, order int64) {
	x.Emit(withImm(instRegs(opPshufd, dst, src), order))
}

func (x selector) permuted(src asm.Reg, order int64) asm.Reg {
	r := x.Temp(ir.V128)
	x.permute(r, src, order)
	return r
}

// spreadOrder returns the order that puts lane i, of 4 or 8 bytes, into every lane.
func spreadOrder(lane ir.Lane, i int) int64 {
	if lane.Size() == 4 {
		return int64(i) * 0b01_01_01_01
	}
	return 0b01_00_01_00 + int64(i)*0b10_10_10_10
}

// moveToLowLane puts the scalar v into lane 0 of dst. It reports whether the rest is zero.
func (x selector) moveToLowLane(dst asm.Reg, v ir.Value) (cleared bool) {
	switch t := x.F.Type(v); {
	case x.isLoad(v, t.Size()):
		x.Emit(inst(sized(opLoadFloat, t.Size()), dst, x.memory(v)))
	case t.IsFloat():
		x.Emit(instRegs(opMovaps, dst, x.Use(v))) // an asm.Copy would have to keep the type
		return false
	default:
		x.Emit(instRegs(sized(opMovToXMM, t.Size()), dst, x.Use(v)))
	}
	return true
}

// inLowLane returns a register, not to be written, with v in lane 0. Beside an integer
// it holds zeros.
func (x selector) inLowLane(v ir.Value) asm.Reg {
	t := x.F.Type(v)
	if t.IsFloat() {
		return x.Use(v)
	}
	r := x.Temp(ir.V128)
	x.Emit(instRegs(sized(opMovToXMM, t.Size()), r, x.Use(v)))
	return r
}

func (x selector) splat(dst asm.Reg, in *ir.Inst) {
	lane, r := in.Lane(), x.inLowLane(in.A)
	if lane == ir.LaneI8 {
		x.Emit(instRegs(lowUnpacks[lane], r, r))
	}
	if lane <= ir.LaneI16 {
		x.Emit(instRegs(opPshuflw, r, r))
		lane = ir.LaneI32
	}
	x.permute(dst, r, spreadOrder(lane, 0))
}

func (x selector) extractLane(dst asm.Reg, in *ir.Inst) {
	lane, i, src := in.Lane(), int(in.C), x.Use(in.A)
	switch {
	case lane.IsFloat() && i == 0:
		x.Emit(instRegs(opMovaps, dst, src))
	case lane.IsFloat():
		x.permute(dst, src, spreadOrder(lane, i))
	case lane <= ir.LaneI16 || i != 0 && x.has(sse41):
		x.Emit(withImm(instRegs(extractOps[lane], dst, src), int64(i)))
	default:
		if i != 0 {
			src = x.permuted(src, spreadOrder(lane, i))
		}
		x.Emit(instRegs(sized(opMovFromXMM, lane.Size()), dst, src))
	}
}

// insertLanes selects an insertion, together with those before it if they fill the vector.
func (x selector) insertLanes(dst asm.Reg, in *ir.Inst) {
	lane, i := in.Lane(), int64(in.C)
	var lanes [4]ir.Value
	switch {
	case lane.Size() >= 4 && x.gatherLanes(in, lanes[:lane.Count()]):
		x.interleave(dst, lanes[:lane.Count()], lane.Size())
	case lane.Size() >= 4 && i == 0 && x.F.Op(in.A) == ir.OpConst && x.isPositiveZero(in.A) &&
		(!lane.IsFloat() || x.isLoad(in.B, lane.Size())):
		x.moveToLowLane(dst, in.B)
	case lane == ir.LaneF32 && i != 0 && x.has(sse41):
		x.combine(insertOps[lane], dst, in.A, in.B, i<<4)
	case lane <= ir.LaneI16 || !lane.IsFloat() && x.has(sse41):
		x.combine(insertOps[lane], dst, in.A, in.B, i)
	case i == 0:
		x.CopyTo(dst, in.A)
		x.Emit(instRegs(mergeOps[lane], dst, x.inLowLane(in.B)))
	case lane.Size() == 8:
		x.CopyTo(dst, in.A)
		x.Emit(instRegs(lowUnpacks[lane], dst, x.inLowLane(in.B)))
	default:
		exchange := 0b11_10_01_00&^(3<<(2*i)) | i // lanes 0 and i
		r := x.permuted(x.Use(in.A), exchange)
		x.Emit(instRegs(mergeOps[lane], r, x.inLowLane(in.B)))
		x.permute(dst, r, exchange)
	}
}

// gatherLanes reports whether a chain of insertions that ends in last gives every lane.
func (x selector) gatherLanes(last *ir.Inst, lanes []ir.Value) bool {
	for in := last; in != nil && in.Lane() == last.Lane() && lanes[in.C] == 0; in = x.Match(in.A, ir.OpInsert) {
		lanes[in.C] = in.B
	}
	return !slices.Contains(lanes, 0)
}

// interleave puts the scalars, of size bytes each, into the low lanes of dst.
func (x selector) interleave(dst asm.Reg, lanes []ir.Value, size int) {
	half := len(lanes) / 2
	if half == 0 {
		x.moveToLowLane(dst, lanes[0])
		return
	}
	upper := x.Temp(ir.V128)
	x.interleave(dst, lanes[:half], size)
	x.interleave(upper, lanes[half:], size)
	x.Emit(instRegs(lowUnpacks[ir.LaneOf(ir.I64, half*size)], dst, upper))
}

// shuffleMatch is one instruction that does a shuffle. Its sources are 0 for A and 1 for B.
type shuffleMatch struct {
	op            asm.Opcode
	first, second uint8
	order         int64
}

// matchShuffle finds an instruction of SSE2 that picks the bytes at places, if there is one.
func matchShuffle(places ir.VectorBytes) shuffleMatch {
	if zip, ok := places.Interleaving(); ok {
		return shuffleMatch{op: [...]laneOps{lowUnpacks, highUnpacks}[zip.Half][zip.Lane], first: zip.Even, second: zip.Odd}
	}
	m := shuffleMatch{op: opShufps, first: places[0] / ir.VectorSize, second: places[8] / ir.VectorSize}
	for i, place := range places {
		lane := places[i&^3] / 4 & 3 // each half of the result takes whole 32-bit lanes of one source
		if place != places[i&8]&ir.VectorSize+4*lane+uint8(i&3) {
			return shuffleMatch{}
		}
		m.order |= int64(lane) << (i / 4 * 2)
	}
	if m.first == m.second {
		m.op = opPshufd
	}
	return m
}

func (x selector) shuffle(dst asm.Reg, in *ir.Inst) {
	places, _ := x.F.ShuffledBytes(in)
	sources := [...]ir.Value{in.A, in.B}
	switch m := matchShuffle(places); {
	case m.op == opPshufd:
		x.permute(dst, x.Use(sources[m.first]), m.order)
	case m.op != 0:
		x.combine(m.op, dst, sources[m.first], sources[m.second], m.order)
	default:
		x.pickBytes(dst, in.A, places, 0)
		if slices.Max(places[:]) >= ir.VectorSize {
			rest := x.Temp(ir.V128)
			x.pickBytes(rest, in.B, places, ir.VectorSize)
			x.Emit(instRegs(opPor, dst, rest))
		}
	}
}

// pickBytes gives dst those bytes of a shuffle that come from v, which starts at place
// first, and zeros for the others.
func (x selector) pickBytes(dst asm.Reg, v ir.Value, places ir.VectorBytes, first uint8) {
	const zero = 0x80
	for i := range places {
		if places[i] -= first; places[i] >= ir.VectorSize {
			places[i] = zero
		}
	}
	x.CopyTo(dst, v)
	x.Emit(inst(opPshufb, dst, x.vectorLiteral(places)))
}
