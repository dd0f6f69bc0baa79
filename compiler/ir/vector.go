package ir

import le "encoding/binary"

// V128 is the type of a vector. It is F128 under another name: both are 16 bytes that
// registers, memory and calls treat alike, and only an operation gives them a meaning.
// So a cast between vectors is no instruction, and each operation names its Lane.
const V128 = F128

// VectorSize is the number of bytes in a vector.
const VectorSize = 16

// Lane says how an operation divides its vectors. Lane 0 has the lowest address.
type Lane uint8

// The kinds of lane.
const (
	LaneI8 Lane = iota
	LaneI16
	LaneI32
	LaneI64
	LaneF32
	LaneF64
	NumLanes
)

var laneNames = [NumLanes]string{"i8x16", "i16x8", "i32x4", "i64x2", "f32x4", "f64x2"}

// LaneOf returns the lane that holds size bytes of a scalar of type t.
func LaneOf(t Type, size int) Lane {
	if t.IsFloat() {
		return LaneF32 + Lane(t-F32)
	}
	return [...]Lane{1: LaneI8, 2: LaneI16, 4: LaneI32, 8: LaneI64}[size]
}

// Size returns the number of bytes in one lane.
func (l Lane) Size() int { return int([NumLanes]uint8{1, 2, 4, 8, 4, 8}[l]) }

// Count returns the number of lanes in a vector.
func (l Lane) Count() int { return VectorSize / l.Size() }

// Scalar returns the type of a lane's value outside the vector.
func (l Lane) Scalar() Type { return [NumLanes]Type{I32, I32, I32, I64, F32, F64}[l] }

// IsFloat reports whether the lanes are floats.
func (l Lane) IsFloat() bool { return l >= LaneF32 }

// Integer returns the integer lane of the same size.
func (l Lane) Integer() Lane { return LaneOf(I64, l.Size()) }

// IsVector reports whether the operation works on lanes.
func (op Op) IsVector() bool { return op >= OpLanewise && op <= OpShuffle }

// Lane returns the lane of a vector operation.
func (in *Inst) Lane() Lane { return Lane(in.Aux) }

// VectorInst returns a vector operation, whose c is as the operation describes.
func VectorInst(op Op, lane Lane, a, b Value, c int) Inst {
	in := Inst{Op: op, Type: V128, Aux: uint8(lane), A: a, B: b, C: Value(c)}
	if op == OpExtract {
		in.Type = lane.Scalar()
	}
	return in
}

// Lanewise applies a scalar operation to each pair of lanes.
func (b *Builder) Lanewise(op Op, lane Lane, x, y Value) Value {
	return b.Emit(VectorInst(OpLanewise, lane, x, y, int(op)))
}

// ExtractLane returns lane i of a vector.
func (b *Builder) ExtractLane(lane Lane, vector Value, i int) Value {
	return b.Emit(VectorInst(OpExtract, lane, vector, 0, i))
}

// InsertLane returns the vector with x in lane i.
func (b *Builder) InsertLane(lane Lane, vector, x Value, i int) Value {
	return b.Emit(VectorInst(OpInsert, lane, vector, x, i))
}

// BuildVector returns the vector whose lanes compute gives.
func (b *Builder) BuildVector(lane Lane, compute func(i int) Value) Value {
	vector := b.Const(V128, 0, 0)
	for i := range lane.Count() {
		vector = b.InsertLane(lane, vector, compute(i), i)
	}
	return vector
}

// VectorBytes is the content of a vector.
type VectorBytes [VectorSize]byte

// Get returns the bits of lane i.
func (v *VectorBytes) Get(lane Lane, i int) uint64 {
	var word [8]byte
	copy(word[:lane.Size()], v[i*lane.Size():])
	return le.LittleEndian.Uint64(word[:])
}

// Set puts the low bits of x into lane i.
func (v *VectorBytes) Set(lane Lane, i int, x uint64) {
	for b := range lane.Size() {
		v[i*lane.Size()+b] = byte(x >> (8 * b))
	}
}

// Halves returns the content as two numbers.
func (v VectorBytes) Halves() (low, high uint64) { return v.Get(LaneI64, 0), v.Get(LaneI64, 1) }

// Repeat returns the vector with x in every lane.
func Repeat(lane Lane, x uint64) (v VectorBytes) {
	for i := range lane.Count() {
		v.Set(lane, i, x)
	}
	return v
}

// VectorConst returns the constant with that content.
func (f *Func) VectorConst(content VectorBytes) Value {
	low, high := content.Halves()
	return f.Const(V128, low, high)
}

// VectorValue returns the content of v if it is a constant.
func (f *Func) VectorValue(v Value) (content VectorBytes, ok bool) {
	if f.Op(v) != OpConst {
		return content, false
	}
	low, high := f.ConstBits(v)
	content.Set(LaneI64, 0, low)
	content.Set(LaneI64, 1, high)
	return content, true
}

// UniformValue returns the bits in each lane of v if it is a constant whose lanes are equal.
func (f *Func) UniformValue(v Value, lane Lane) (uint64, bool) {
	content, ok := f.VectorValue(v)
	first := content.Get(lane, 0)
	return first, ok && content == Repeat(lane, first)
}

// ShuffledBytes returns, for an OpShuffle with a constant mask, the place of each
// byte of the result among those of A followed by B.
func (f *Func) ShuffledBytes(in *Inst) (places VectorBytes, ok bool) {
	mask, ok := f.VectorValue(in.C)
	size, sources := in.Lane().Size(), 2*VectorSize
	if in.A == in.B {
		sources = VectorSize
	}
	for i := range places {
		places[i] = byte((int(mask[i/size*size])*size + i%size) % sources)
	}
	return places, ok
}

// Interleaving is a shuffle whose lanes come in turns from the same half of two sources.
type Interleaving struct {
	Lane      Lane
	Half      int   // 0 for the low one
	Even, Odd uint8 // the source of those lanes: 0 for A, 1 for B
}

// Interleaving returns the interleaving that ShuffledBytes describes, if it is one.
func (v VectorBytes) Interleaving() (Interleaving, bool) {
	for lane := range LaneI64 + 1 {
		size := lane.Size()
		zip := Interleaving{lane, int(v[0]) / 8 & 1, v[0] / VectorSize, v[size] / VectorSize}
		var want VectorBytes
		for i := range want {
			want[i] = v[i&size]&VectorSize + byte(8*zip.Half+i/(2*size)*size+i%size)
		}
		if v == want {
			return zip, true
		}
	}
	return Interleaving{}, false
}

// vectorWellTyped checks a vector operation whose operands have the types a, b and c.
func vectorWellTyped(in *Inst, a, b, c Type) bool {
	lane := in.Lane()
	if lane >= NumLanes {
		return false
	}
	isLane, isPair := in.C >= 0 && int(in.C) < lane.Count(), in.Type == V128 && a == V128 && b == V128
	switch op := Op(in.C); in.Op {
	case OpLanewise:
		if lane.IsFloat() {
			return isPair && op >= OpFAdd && op <= OpFDiv
		}
		return isPair && op >= OpAdd && op <= OpAShr && op != OpPtrAdd && op != OpSMulHi && op != OpUMulHi
	case OpLaneCmp:
		return isPair && Cond(in.C) < NumConds && Cond(in.C).IsFloat() == lane.IsFloat()
	case OpSplat:
		return in.Type == V128 && a == lane.Scalar()
	case OpExtract:
		return in.Type == lane.Scalar() && a == V128 && isLane
	case OpInsert:
		return in.Type == V128 && a == V128 && b == lane.Scalar() && isLane
	}
	return isPair && c == V128
}

// Complemented returns the vector of which v inverts every bit, or none.
func (f *Func) Complemented(v Value) Value {
	if in := &f.Insts[v]; in.Op == OpLanewise && Op(in.C) == OpXor {
		if bits, ok := f.UniformValue(in.B, LaneI8); ok && bits == 0xff {
			return in.A
		}
	}
	return 0
}
