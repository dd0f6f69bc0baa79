package arm64

import (
	"slices"
	"strconv"

	"github.com/ccc/ccc/compiler/asm"
)

// vectorRow describes an Advanced SIMD instruction on vectors, and on single
// elements where it has such a form.
type vectorRow struct {
	name             string
	operands         format
	bits             uint32
	layout           vectorLayout
	vectors, singles shapes
}

// into makes the first operand one that is read as well.
func into(operands format) format {
	operands = slices.Clone(operands)
	operands[0].role = asm.Modify
	return operands
}

func (r vectorRow) appendVectors(rows []form) []form {
	if r.vectors == 0 {
		return rows
	}
	f := row(r.name, r.operands, r.bits, 0)
	f.layout, f.shapes = r.layout, r.vectors
	return append(rows, f)
}

func (r vectorRow) appendSingles(rows []form) []form {
	const scalar = 0x50000000
	if r.singles == 0 {
		return rows
	}
	r.operands, r.bits, r.vectors = slices.Clone(r.operands), r.bits|scalar, r.singles&full
	for i := range r.operands {
		switch o := &r.operands[i]; o.kind {
		case vector:
			o.kind = element
		case widened:
			o.kind = wideElement
		}
	}
	return r.appendVectors(rows)
}

func vectorForms() (rows []form) {
	for _, r := range vectorRows {
		rows = r.appendSingles(r.appendVectors(rows))
	}
	for _, lower := range halfRows {
		upper := lower
		upper.name, upper.vectors, lower.vectors = lower.name+"2", lower.vectors&full, lower.vectors&^full
		if upper.operands[0].kind == vector {
			upper.operands = into(upper.operands)
		}
		rows = lower.appendSingles(upper.appendVectors(lower.appendVectors(rows)))
	}
	for count := uint8(1); count <= 4; count++ {
		for _, r := range listRows(count) {
			rows = r.appendVectors(rows)
		}
	}
	return rows
}

// listRows returns the instructions on a list of count registers.
func listRows(count uint8) []vectorRow {
	const load, layout = 1 << 22, fullAt30 | sizeAt10
	var (
		n, digit    = uint32(count - 1), strconv.Itoa(int(count))
		address     = other(vectorMemory)
		loads       = format{list(rd(vector), count), address}
		stores      = format{list(rt(vector), count), address}
		lookUp      = format{rd(vector), list(rn(bytes16), count), rm(vector)}
		consecutive = 0x0c000000 | [...]uint32{7, 10, 6, 2}[n]<<12
		interleaved = 0x0c000000 | (3-n)<<14
		single      = 0x0d000000 | n>>1<<13 | n&1<<21
	)
	rows := []vectorRow{
		{"tbl", lookUp, 0x0e000000 | n<<13, fullAt30, ofB, 0},
		{"tbx", into(lookUp), 0x0e001000 | n<<13, fullAt30, ofB, 0},
		{"ld1", loads, consecutive | load, layout, ofAll | 1<<d1, 0},
		{"st1", stores, consecutive, layout, ofAll | 1<<d1, 0},
		{"ld" + digit + "r", loads, single | load | 3<<14, layout, ofAll | 1<<d1, 0},
		{"ld" + digit, format{list(rx(lane), count), other(memoryLane), address}, single | load, 0, full, 0},
		{"st" + digit, format{list(rt(lane), count), other(memoryLane), address}, single, 0, full, 0},
	}
	if count > 1 {
		rows = append(rows,
			vectorRow{"ld" + digit, loads, interleaved | load, layout, ofAll, 0},
			vectorRow{"st" + digit, stores, interleaved, layout, ofAll, 0})
	}
	return rows
}
