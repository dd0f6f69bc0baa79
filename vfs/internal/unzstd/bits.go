package unzstd

import (
	"encoding/binary"
	"math/bits"
)

// bitsAt returns n bits, at most 32, from the given bit of data on. Those outside data are 0.
func bitsAt(data []byte, at, n int) int {
	var word uint64
	switch i := at >> 3; {
	case at < 0:
		return bitsAt(data, 0, max(n+at, 0)) << min(-at, n)
	case i+8 <= len(data):
		word = binary.LittleEndian.Uint64(data[i:])
	case i < len(data):
		var padded [8]byte
		copy(padded[:], data[i:])
		word = binary.LittleEndian.Uint64(padded[:])
	}
	return int(word >> (at & 7) & (1<<n - 1))
}

// backwardBits reads an entropy-coded stream, which starts below the highest set bit
// of its last byte. left is negative once more was read than there is.
type backwardBits struct {
	data []byte
	left int
}

func newBackwardBits(data []byte) backwardBits {
	if len(data) == 0 || data[len(data)-1] == 0 {
		return backwardBits{left: -1}
	}
	return backwardBits{data, 8*(len(data)-1) + bits.Len8(data[len(data)-1]) - 1}
}

func (b *backwardBits) read(n int) int {
	b.left -= n
	return bitsAt(b.data, b.left, n)
}
