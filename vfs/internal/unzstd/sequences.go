package unzstd

// A block is a list of sequences (RFC 8878, 3.1.1.3.2): so many literals, then so many
// bytes copied from so far back. Each of the three numbers is an entropy-coded symbol,
// which stands for a range, and extra bits that choose within it.

const (
	literalField = iota
	offsetField
	matchField
)

// sequenceFields holds each field's limits, and its predefined table.
var sequenceFields = [3]struct {
	maxLog, symbols, log int
	counts               []int16
}{
	literalField: {9, 36, 6, []int16{
		4, 3, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 3, 2, 1, 1, 1, 1, 1, rare, rare, rare, rare,
	}},
	offsetField: {8, 31, 5, []int16{
		1, 1, 1, 1, 1, 1, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, rare, rare, rare, rare, rare,
	}},
	matchField: {9, 53, 6, []int16{
		1, 4, 3, 2, 2, 2, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
		1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, rare, rare, rare, rare, rare, rare, rare,
	}},
}

// lengthRange is the lengths that one symbol stands for.
type lengthRange struct{ least, bits int }

var (
	literalLengths = lengthRanges(0, 16, 1, 1, 1, 1, 2, 2, 3, 3, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16)
	matchLengths   = lengthRanges(3, 32, 1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16)
)

// lengthRanges returns adjoining ranges: some single lengths, then those with extra bits.
func lengthRanges(least, singles int, extraBits ...int) (ranges []lengthRange) {
	for _, bits := range append(make([]int, singles), extraBits...) {
		ranges = append(ranges, lengthRange{least, bits})
		least += 1 << bits
	}
	return ranges
}

func (r lengthRange) read(in *backwardBits) int { return r.least + in.read(r.bits) }

// sequences appends the block's content, and reports whether it was valid.
func (f *frame) sequences(in *input, literals []byte) bool {
	count := in.number(1)
	if count == 255 {
		count = in.number(2) + 0x7f00
	} else if count >= 128 {
		count = (count-128)<<8 + in.number(1)
	}
	if count == 0 {
		f.out = append(f.out, literals...)
		return len(in.data) == 0 && len(literals) <= maxBlockSize
	}
	if !f.readTables(in) {
		return false
	}
	stream, tables := newBackwardBits(in.data), &f.tables
	l, o, m := tables[literalField].first(&stream), tables[offsetField].first(&stream), tables[matchField].first(&stream)
	room := maxBlockSize - len(literals)
	for ; count > 0; count-- {
		offset := 1<<o.symbol + stream.read(int(o.symbol))
		match := matchLengths[m.symbol].read(&stream)
		literal := literalLengths[l.symbol].read(&stream)
		distance := f.distance(offset, literal == 0)
		if room -= match; room < 0 || literal > len(literals) || distance <= 0 || distance > len(f.out)+literal-f.start {
			return false
		}
		f.out, literals = append(f.out, literals[:literal]...), literals[literal:]
		// A match may overlap its own output, which then doubles with each copy.
		for from := len(f.out) - distance; match > 0; {
			n := min(match, len(f.out)-from)
			f.out, match = append(f.out, f.out[from:from+n]...), match-n
		}
		if count > 1 {
			l, m, o = tables[literalField].next(l, &stream), tables[matchField].next(m, &stream), tables[offsetField].next(o, &stream)
		}
	}
	f.out = append(f.out, literals...)
	return stream.left == 0
}

func (f *frame) readTables(in *input) bool {
	const predefined, oneSymbol, described = 0, 1, 2 // the fourth mode keeps the table
	modes := in.number(1)
	for i, field := range sequenceFields {
		switch modes >> (6 - 2*i) & 3 {
		case predefined:
			f.tables[i] = newFSETable(field.counts, field.log)
		case oneSymbol:
			if f.tables[i] = (fseTable{{symbol: uint8(in.number(1))}}); int(f.tables[i][0].symbol) >= field.symbols {
				return false
			}
		case described:
			f.tables[i] = readFSETable(in, field.maxLog, field.symbols)
		}
		if f.tables[i] == nil {
			return false
		}
	}
	return modes&3 == 0
}

// distance turns an offset's value into a distance, and makes that the latest. The
// values 1 to 3 name recent distances, shifted by one after no literals.
func (f *frame) distance(value int, noLiterals bool) int {
	recent := &f.offsets
	distance, rank := value-3, 2
	if value <= 3 {
		if rank = value - 1; noLiterals {
			rank++
		}
		if rank == 3 {
			distance, rank = recent[0]-1, 2
		} else {
			distance = recent[rank]
		}
	}
	for ; rank > 0; rank-- {
		recent[rank] = recent[rank-1]
	}
	recent[0] = distance
	return distance
}
