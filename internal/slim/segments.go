package main

import (
	"bytes"
	"errors"
)

// widestGap is the shortest run of zeros that still separates two segments.
const widestGap = 512

// rewriteMemory returns the data section with the initial memory in few segments.
func rewriteMemory(section []byte, noLines bool) ([]byte, error) {
	memory, err := decodeSegments(section)
	if err != nil {
		return nil, err
	}
	if noLines {
		clearLineTables(memory)
	}
	return encodeSegments(memory), nil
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
			return append(appendNumber(nil, count), segments...)
		}
		data, _, _ := bytes.Cut(rest, gap)
		segments = appendSigned(append(segments, 0, opI32Const), len(memory)-len(rest))
		segments = appendSized(append(segments, opEnd), data)
		rest = rest[len(data):]
	}
}
