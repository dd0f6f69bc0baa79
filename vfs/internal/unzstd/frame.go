// Package unzstd decompresses Zstandard (RFC 8878) from memory to memory, without
// dictionaries. The whole output serves as the window.
//
// ccc-sysroot compresses with klauspost/compress, and the tests check this package
// against it. Its decoder stays out of ccc because it adds a quarter of a megabyte to
// the compressed WebAssembly module.
package unzstd

import (
	"bytes"
	"errors"
)

// The reasons why Decompress fails.
var (
	ErrDamaged    = errors.New("invalid zstd data")
	ErrTooLarge   = errors.New("the data is too large")
	ErrDictionary = errors.New("zstd dictionaries are not supported")
)

const (
	frameMagic     = 0xfd2fb528
	skippableMagic = 0x184d2a50 // with any low four bits
	maxBlockSize   = 128 << 10
)

// IsCompressed reports whether data starts like a zstd stream.
func IsCompressed(data []byte) bool {
	in := input{data: data}
	magic := in.number(4)
	return magic == frameMagic || magic&^15 == skippableMagic
}

// input is bytes that are read from the front. Reading past the end yields nothing
// and sets short, so that callers check once.
type input struct {
	data  []byte
	short bool
}

func (in *input) take(n uint64) []byte {
	if n > uint64(len(in.data)) {
		in.data, in.short = nil, true
		return nil
	}
	taken := in.data[:n]
	in.data = in.data[n:]
	return taken
}

// number reads a little-endian number of n bytes.
func (in *input) number(n uint64) (x uint64) {
	for i, b := range in.take(n) {
		x |= uint64(b) << (8 * i)
	}
	return x
}

// frame is the state that a block inherits from those before it.
type frame struct {
	out     []byte
	start   int // of this frame in out
	huffman huffmanTable
	tables  [3]fseTable // as in sequenceFields
	offsets [3]int      // the latest distances of matches
	scratch []byte
}

// Decompress returns the content of all frames in data, if it has at most limit bytes.
func Decompress(data []byte, limit int) ([]byte, error) {
	in := &input{data: data}
	var out []byte
	for len(in.data) > 0 {
		switch magic := in.number(4); {
		case magic&^15 == skippableMagic:
			in.take(in.number(4))
		case magic == frameMagic:
			f := frame{out: out, start: len(out), offsets: [3]int{1, 4, 8}}
			if err := f.read(in, limit); err != nil {
				return nil, err
			}
			out = f.out
		default:
			return nil, ErrDamaged
		}
	}
	if in.short {
		return nil, ErrDamaged
	}
	return out, nil
}

func (f *frame) read(in *input, limit int) error {
	const singleSegment, reserved, hasChecksum = 0x20, 0x08, 0x04
	flags := in.number(1)
	sizeBytes := [4]uint64{flags / singleSegment & 1, 2, 4, 8}[flags>>6]
	if flags&singleSegment == 0 {
		in.take(1) // the size of the window
	}
	if in.number([4]uint64{0, 1, 2, 4}[flags&3]) != 0 {
		return ErrDictionary
	}
	size := in.number(sizeBytes)
	if sizeBytes == 2 {
		size += 256
	}
	if size > uint64(limit-f.start) {
		return ErrTooLarge
	}
	f.reserve(int(size), limit)
	for last := false; !last; {
		header := in.number(3)
		f.reserve(maxBlockSize, limit)
		if !f.block(in, header>>1&3, header>>3) || in.short {
			return ErrDamaged
		}
		if len(f.out) > limit {
			return ErrTooLarge
		}
		last = header&1 != 0
	}
	content := f.out[f.start:]
	if flags&reserved != 0 || sizeBytes != 0 && size != uint64(len(content)) ||
		flags&hasChecksum != 0 && uint32(in.number(4)) != uint32(xxhash64(content)) {
		return ErrDamaged
	}
	return nil
}

// reserve makes room for n more bytes, and never takes much more than the limit.
func (f *frame) reserve(n, limit int) {
	if len(f.out)+n > cap(f.out) {
		room := min(max(len(f.out)+n, 2*cap(f.out)), limit) + maxBlockSize
		f.out = append(make([]byte, 0, room), f.out...)
	}
}

// block appends the content of one block, and reports whether it was valid.
func (f *frame) block(in *input, kind, size uint64) bool {
	const raw, repeated, compressed = 0, 1, 2
	switch {
	case size > maxBlockSize:
		return false
	case kind == raw:
		f.out = append(f.out, in.take(size)...)
	case kind == repeated:
		f.out = append(f.out, bytes.Repeat(in.take(1), int(size))...)
	case kind == compressed:
		body := &input{data: in.take(size)}
		literals, ok := f.literals(body)
		return ok && f.sequences(body, literals) && !body.short
	default:
		return false
	}
	return true
}
