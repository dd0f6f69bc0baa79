package unzstd

import (
	"bytes"
	"math/bits"
	"slices"
)

// literals reads the bytes of a block that no match covers (RFC 8878, 3.1.1.3.1).
func (f *frame) literals(in *input) ([]byte, bool) {
	const raw, repeated, newCode = 0, 1, 2 // the fourth kind keeps the code
	header := in.number(1)
	kind, format := header&3, header>>2&3
	if kind <= repeated {
		size := header >> 3
		if format&1 != 0 {
			size = header>>4 | in.number((format+1)/2)<<4
		}
		if kind == raw {
			return in.take(size), true
		}
		return bytes.Repeat(in.take(1), int(size)), true
	}
	width := [4]uint64{10, 10, 14, 18}[format]
	sizes := header>>4 | in.number((2*width-4)/8)<<4
	size, body := int(sizes&(1<<width-1)), &input{data: in.take(sizes >> width)}
	if kind == newCode {
		f.huffman = newHuffmanTable(readWeights(body))
	}
	if f.huffman == nil {
		return nil, false
	}
	f.scratch = slices.Grow(f.scratch[:0], size)[:size]
	out := f.scratch
	if format != 0 { // four streams
		quarter := (size + 3) / 4
		for _, length := range [3]uint64{body.number(2), body.number(2), body.number(2)} {
			if len(out) < quarter || !f.huffman.decode(out[:quarter], body.take(length)) {
				return nil, false
			}
			out = out[quarter:]
		}
	}
	return f.scratch, f.huffman.decode(out, body.data)
}

// huffmanTable is indexed by as many bits as the longest code has.
type huffmanTable []struct{ symbol, bits uint8 }

const (
	maxCodeBits = 11
	maxWeights  = 255
)

// readWeights returns the weights of all symbols but the last, or nil.
func readWeights(in *input) (weights []uint8) {
	header := in.number(1)
	if header >= 128 {
		count := header - 127
		for _, pair := range in.take((count + 1) / 2) {
			weights = append(weights, pair>>4, pair&15)
		}
		return weights[:min(int(count), len(weights))]
	}
	body := &input{data: in.take(header)}
	table := readFSETable(body, 6, maxCodeBits+2)
	if table == nil {
		return nil
	}
	// Two states take turns until the stream runs out.
	stream := newBackwardBits(body.data)
	a, b := table.first(&stream), table.first(&stream)
	for len(weights) < maxWeights-1 {
		weights = append(weights, a.symbol)
		if a, b = b, table.next(a, &stream); stream.left < 0 {
			return append(weights, a.symbol)
		}
	}
	return nil
}

// newHuffmanTable gives a symbol of weight w 1<<(w-1) entries, the lightest first. The
// last symbol's weight is what fills the table. It returns nil if none does.
func newHuffmanTable(weights []uint8) huffmanTable {
	var total uint
	for _, w := range weights {
		total += 1 << w >> 1
	}
	log := bits.Len(total)
	rest := uint(1)<<log - total
	if total == 0 || log > maxCodeBits || rest&(rest-1) != 0 {
		return nil
	}
	weights = append(weights, uint8(bits.Len(rest)))
	table := make(huffmanTable, 1<<log)
	at := 0
	for weight := 1; weight <= log; weight++ {
		for symbol, w := range weights {
			for end := at + 1<<(weight-1); int(w) == weight && at < end; at++ {
				table[at].symbol, table[at].bits = uint8(symbol), uint8(log+1-weight)
			}
		}
	}
	return table
}

// decode fills out, and reports whether that took exactly the whole stream.
func (t huffmanTable) decode(out, data []byte) bool {
	in, log := newBackwardBits(data), bits.Len(uint(len(t)))-1
	for i := range out {
		entry := t[bitsAt(data, in.left-log, log)]
		out[i] = entry.symbol
		in.left -= int(entry.bits)
	}
	return in.left == 0
}
