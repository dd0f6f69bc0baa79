package asm

import "encoding/binary"

// AppendSLEB appends x in DWARF's signed variable-length encoding.
func AppendSLEB(b []byte, x int64) []byte {
	for x < -0x40 || x >= 0x40 {
		b = append(b, byte(x)|0x80)
		x >>= 7
	}
	return append(b, byte(x)&0x7f)
}

// AppendLEB appends x in either of DWARF's variable-length encodings.
func AppendLEB(b []byte, x int64, signed bool) []byte {
	if signed {
		return AppendSLEB(b, x)
	}
	return binary.AppendUvarint(b, uint64(x))
}

// putPaddedLEB fills a field that may be longer than the encoding of x needs.
func putPaddedLEB(field []byte, x int64, signed bool) {
	for i := range field {
		bits := byte(uint64(x) >> (7 * i))
		if signed {
			bits = byte(x >> (7 * i))
		}
		field[i] = bits | 0x80
	}
	field[len(field)-1] &^= 0x80
}
