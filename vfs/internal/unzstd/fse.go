package unzstd

import "math/bits"

// fseTable decodes finite state entropy (RFC 8878, 4.1). Each state names a symbol,
// and how the next state is read. A symbol has states in proportion to its frequency.
type fseTable []fseState

type fseState struct {
	symbol, bits uint8
	base         uint16
}

func (t fseTable) first(in *backwardBits) fseState { return t[in.read(bits.Len(uint(len(t)))-1)] }

func (t fseTable) next(s fseState, in *backwardBits) fseState {
	return t[int(s.base)+in.read(int(s.bits))]
}

// rare is the count of a symbol that is less frequent than one state stands for.
const rare = -1

// newFSETable spreads the symbols over 1<<log states, which their counts add up to.
func newFSETable(counts []int16, log int) fseTable {
	size := 1 << log
	table, next := make(fseTable, size), make([]int, len(counts))
	free := size
	for symbol, count := range counts {
		if next[symbol] = int(count); count == rare {
			free--
			table[free].symbol, next[symbol] = uint8(symbol), 1
		}
	}
	at := 0
	for symbol, count := range counts {
		for range count {
			table[at].symbol = uint8(symbol)
			for taken := true; taken; taken = at >= free {
				at = (at + size>>1 + size>>3 + 3) & (size - 1)
			}
		}
	}
	for i := range table {
		s := &table[i]
		n := next[s.symbol]
		next[s.symbol]++
		s.bits = uint8(log + 1 - bits.Len(uint(n)))
		s.base = uint16(n<<s.bits - size)
	}
	return table
}

// readFSETable reads the counts of a table's symbols. It returns nil if they are invalid.
func readFSETable(in *input, maxLog, maxSymbols int) fseTable {
	log, at := 5+bitsAt(in.data, 0, 4), 4
	if log > maxLog {
		return nil
	}
	var counts []int16
	for left := 1 << log; left > 0 && len(counts) <= maxSymbols; {
		// One more than the count is stored; the least values take a bit less.
		width := bits.Len(uint(left + 1))
		short := 1<<width - 1 - (left + 1)
		value, low := bitsAt(in.data, at, width), bitsAt(in.data, at, width-1)
		if low < short {
			value, width = low, width-1
		} else if value != low {
			value -= short
		}
		at += width
		count := value - 1
		counts, left = append(counts, int16(count)), left-max(count, -count)
		for more := count == 0; more && len(counts) <= maxSymbols; at += 2 {
			zeros := bitsAt(in.data, at, 2)
			counts, more = append(counts, make([]int16, zeros)...), zeros == 3
		}
	}
	if in.take(uint64(at+7) / 8); in.short || len(counts) > maxSymbols {
		return nil
	}
	return newFSETable(counts, log)
}
