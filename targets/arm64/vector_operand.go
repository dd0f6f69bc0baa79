package arm64

import "github.com/ccc/ccc/compiler/asm"

// The arrangements, in Inst.Cond: the logarithm of an element's size, then a bit
// for a vector of 128 bits. An instruction that widens or narrows has that of its
// narrow operands; one on single elements has the full vector's.
const (
	b8 uint8 = iota
	b16
	h4
	h8
	s2
	s4
	d1
	d2
)

var arrangementNames = [...]string{".8b", ".16b", ".4h", ".8h", ".2s", ".4s", ".1d", ".2d", "", ".1q"}

// shapes is a set of arrangements.
type shapes uint8

const (
	ofB   shapes = 1<<b8 | 1<<b16
	ofH   shapes = 1<<h4 | 1<<h8
	ofS   shapes = 1<<s2 | 1<<s4
	ofD   shapes = 1 << d2
	ofHS         = ofH | ofS
	ofSD         = ofS | ofD
	ofBHS        = ofB | ofHS
	ofAll        = ofBHS | ofD
	full  shapes = 1<<b16 | 1<<h8 | 1<<s4 | 1<<d2
)

// vectorLayout says where the arrangement goes in the encoding.
type vectorLayout uint8

const (
	sizeAt22     vectorLayout = 1 + iota // in two bits
	sizeAt10                             // likewise
	sizeAt16                             // by the place of one bit
	sizeAt19                             // likewise
	oddSizeAt22                          // one bit tells doubles from singles
	evenSizeAt22                         // one bit tells singles from halves
	doublesAt30                          // one bit tells doubles from the rest

	fullAt30 vectorLayout = 8 // goes with any of them

	integers = fullAt30 | sizeAt22
	floats   = fullAt30 | oddSizeAt22
)

func (l vectorLayout) bits(arrangement uint8) (w uint32) {
	size := uint32(arrangement >> 1)
	switch l &^ fullAt30 {
	case sizeAt22:
		w = size << 22
	case sizeAt10:
		w = size << 10
	case sizeAt16:
		w = 1 << 16 << size
	case sizeAt19:
		w = 1 << 19 << size
	case oddSizeAt22:
		w = size & 1 << 22
	case evenSizeAt22:
		w = ^size & 1 << 22
	case doublesAt30:
		w = size / 3 << 30
	}
	if l&fullAt30 != 0 {
		w |= uint32(arrangement&1) << 30
	}
	return w
}

func vectorSpelling(arrangement uint8, kind operandKind) (letter byte, suffix string) {
	const letters = "bhsdq"
	switch size := arrangement >> 1; kind {
	case bytes8:
		arrangement = b8
	case bytes16:
		arrangement = b16
	case widened:
		arrangement = arrangement + 2 | 1
	case paired:
		arrangement += 2
	case quartered:
		arrangement &= 1
	case element:
		return letters[size], ""
	case wideElement:
		return letters[size+1], ""
	case lane:
		return 'v', [...]string{".b", ".h", ".s", ".d"}[size]
	case laneGeneral:
		return "wwwx"[size], ""
	}
	return 'v', arrangementNames[arrangement]
}

func encodeVectorImmediate(in *asm.Inst, o *operand) (field uint32, ok bool) {
	x, size := o.value(in), in.Cond>>1
	k, bits, shift := uint32(x), uint32(8)<<size, uint32(in.Shift)
	isLane := uint64(x) < 16>>size
	switch o.kind {
	case vectorLeft:
		return (bits + k) << 16, uint64(x) < uint64(bits)
	case vectorRight:
		return (2*bits - k) << 16, x > 0 && x <= int64(bits)
	case elementBits:
		return 0, x == int64(bits)
	case byteNumber:
		return k << 11, uint64(x) < 8<<(in.Cond&1)
	case shiftedByte:
		return splitByte(k) | shift/8<<13, x >= -128 && x < 256 && shift%8 == 0 && shift < bits
	case filledByte:
		return splitByte(k) | shift/16<<12, x >= -128 && x < 256 && (shift == 8 || shift == 16)
	case byteMask:
		lowBits := uint64(x) & 0x0101010101010101
		return splitByte(uint32(lowBits * 0x0102040810204080 >> 56)), lowBits*0xff == uint64(x)
	case vectorFloat:
		return splitByte(k), x>>8 == 0
	case sizedLane:
		return (2*k + 1) << size << 16, isLane
	case sourceLane:
		return k << size << 11, isLane
	case factorLane: // the fields H, L and M; with halfwords, M leaves the register four bits
		k <<= size - 1
		return k>>2<<11 | k&3<<20, isLane && (size > 1 || number(in.R[2]) < 16)
	case memoryLane: // the fields Q, S and size
		k = k<<size | uint32(size)/3
		return k>>3<<30 | k&7<<10 | uint32(min(size, 2))<<14, isLane
	}
	return 0, x == 1
}

func splitByte(k uint32) uint32 { return k>>5&7<<16 | k&31<<5 }

// encodeVectorStep encodes the write-back of a load or store of a list.
func encodeVectorStep(in *asm.Inst) (field uint32, ok bool) {
	const after = 1 << 23
	switch index := in.R[asm.Index]; {
	case in.Flags&postIndex == 0:
		return 0, in.Flags&preIndex == 0 && in.Disp == 0 && index == 0
	case index != 0:
		return after | number(index)<<16, true
	}
	return after | 31<<16, in.Disp == listBytes(in)
}

// listBytes returns how much memory a load or store of a list touches.
func listBytes(in *asm.Inst) int32 {
	const single = 1 << 24 // one element for each register
	f := &forms[in.Op]
	if f.Bits&single != 0 {
		return int32(f.operands[0].width) << (in.Cond >> 1)
	}
	return int32(f.operands[0].width) * 8 << (in.Cond & 1)
}
