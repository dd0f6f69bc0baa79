package main

import (
	"bytes"
	"encoding/binary"
	"errors"
)

// From the WebAssembly specification's binary format.
const (
	preamble    = "\x00asm\x01\x00\x00\x00"
	dataSection = 11
	opI32Const  = 0x41
	opEnd       = 0x0b
)

// widestGap is the shortest run of zeros that still separates two segments.
const widestGap = 512

// reader takes a module apart. Past the end it yields zeros and sets short.
type reader struct {
	rest  []byte
	short bool
}

func (r *reader) bytes(n int) []byte {
	if n > len(r.rest) {
		r.rest, r.short = nil, true
		return nil
	}
	taken := r.rest[:n]
	r.rest = r.rest[n:]
	return taken
}

// number reads a LEB128 number that is not negative, whether its field is signed or not.
func (r *reader) number() int {
	value, size := binary.Uvarint(r.rest)
	if size <= 0 || value >= 1<<31 {
		r.rest, r.short = nil, true
		return 0
	}
	r.rest = r.rest[size:]
	return int(value)
}

// rewriteMemory returns the module with its initial memory edited, and in few segments.
func rewriteMemory(module []byte, edit func(memory []byte)) ([]byte, error) {
	sections, ok := bytes.CutPrefix(module, []byte(preamble))
	if !ok {
		return nil, errors.New("not a WebAssembly module")
	}
	r, out := reader{rest: sections}, []byte(preamble)
	for len(r.rest) > 0 {
		id := r.number()
		body := r.bytes(r.number())
		if r.short {
			return nil, errors.New("a section is cut short")
		}
		if id == dataSection {
			memory, err := decodeSegments(body)
			if err != nil {
				return nil, err
			}
			edit(memory)
			body = encodeSegments(memory)
		}
		out = append(binary.AppendUvarint(append(out, byte(id)), uint64(len(body))), body...)
	}
	return out, nil
}

func decodeSegments(section []byte) (memory []byte, err error) {
	r := reader{rest: section}
	for range r.number() {
		kind, start, offset, end := r.number(), r.number(), r.number(), r.number()
		data := r.bytes(r.number())
		if r.short || kind != 0 || start != opI32Const || end != opEnd {
			return nil, errors.New("a data segment is not of the kind that Go's linker writes")
		}
		memory = append(memory, make([]byte, max(0, offset+len(data)-len(memory)))...)
		copy(memory[offset:], data)
	}
	return memory, nil
}

func encodeSegments(memory []byte) []byte {
	var segments []byte
	count, gap := 0, make([]byte, widestGap)
	for rest := memory; ; count++ {
		for len(rest) > 0 && rest[0] == 0 {
			rest = rest[1:]
		}
		if len(rest) == 0 {
			return append(binary.AppendUvarint(nil, uint64(count)), segments...)
		}
		data, _, _ := bytes.Cut(rest, gap)
		segments = appendSigned(append(segments, 0, opI32Const), len(memory)-len(rest))
		segments = append(binary.AppendUvarint(append(segments, opEnd), uint64(len(data))), data...)
		rest = rest[len(data):]
	}
}

// appendSigned appends n, which is not negative, as a signed LEB128 number.
func appendSigned(out []byte, n int) []byte {
	for ; n >= 0x40; n >>= 7 {
		out = append(out, byte(n)|0x80)
	}
	return append(out, byte(n))
}
