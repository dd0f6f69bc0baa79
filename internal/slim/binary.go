package main

import (
	"bytes"
	"encoding/binary"
	"errors"
)

// From the WebAssembly specification's binary format.
const (
	preamble    = "\x00asm\x01\x00\x00\x00"
	codeSection = 10
	dataSection = 11
	noResult    = 0x40 // the type of a block

	opUnreachable    = 0x00
	opNop            = 0x01
	opBlock          = 0x02
	opLoop           = 0x03
	opIf             = 0x04
	opEnd            = 0x0b
	opBr             = 0x0c
	opBrIf           = 0x0d
	opBrTable        = 0x0e
	opReturn         = 0x0f
	opCall           = 0x10
	opCallIndirect   = 0x11
	opLocalGet       = 0x20
	opLocalSet       = 0x21
	opGlobalGet      = 0x23
	opGlobalSet      = 0x24
	opFirstLoad      = 0x28
	opFirstStore     = 0x36
	opLastStore      = 0x3e
	opMemorySize     = 0x3f
	opI32Const       = 0x41
	opI64Const       = 0x42
	opF32Const       = 0x43
	opF64Const       = 0x44
	opI32Eqz         = 0x45
	opI32Sub         = 0x6b
	opI64Add         = 0x7c
	opI64RotateRight = 0x8a
	opI32Wrap        = 0xa7
	opI64Extend      = 0xad
	opLastNumeric    = 0xc4
	opPrefix         = 0xfc

	lastTruncation = 7 // these three follow opPrefix
	memoryCopy     = 10
	memoryFill     = 11
)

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

// skipNumbers moves past LEB128 numbers of any size and sign.
func (r *reader) skipNumbers(count int) {
	for count > 0 && !r.short {
		if b := r.bytes(1); len(b) == 1 && b[0] < 0x80 {
			count--
		}
	}
}

// instruction is the encoding of one.
type instruction []byte

func (in instruction) op() byte { return in[0] }

// operand returns the first immediate.
func (in instruction) operand() int { return (&reader{rest: in[1:]}).number() }

// instructions cuts up the rest. It knows those that Go writes, and returns nil if it meets another.
func (r *reader) instructions() (list []instruction) {
	for len(r.rest) > 0 {
		start := r.rest
		if !r.skipOperands(r.bytes(1)[0]) || r.short {
			return nil
		}
		list = append(list, start[:len(start)-len(r.rest)])
	}
	return list
}

func (r *reader) skipOperands(op byte) (known bool) {
	const drop, choose = 0x1a, 0x1b
	switch {
	case op == opBlock, op == opLoop, op == opIf, op == opBr, op == opBrIf, op == opCall,
		opLocalGet <= op && op <= opGlobalSet, opMemorySize <= op && op <= opI64Const:
		r.skipNumbers(1)
	case op == opCallIndirect, opFirstLoad <= op && op <= opLastStore:
		r.skipNumbers(2)
	case op == opBrTable:
		r.skipNumbers(r.number() + 1)
	case op == opF32Const:
		r.bytes(4)
	case op == opF64Const:
		r.bytes(8)
	case op == opPrefix:
		switch second := r.number(); second {
		case memoryCopy:
			r.skipNumbers(2)
		case memoryFill:
			r.skipNumbers(1)
		default:
			return second <= lastTruncation
		}
	default:
		return op <= opNop || op == opEnd || op == opReturn || op == drop || op == choose || opI32Eqz <= op && op <= opLastNumeric
	}
	return true
}

// rewriteSections returns the module with the contents of each section as edit leaves them.
func rewriteSections(module []byte, edit func(id int, contents []byte) ([]byte, error)) ([]byte, error) {
	sections, ok := bytes.CutPrefix(module, []byte(preamble))
	if !ok {
		return nil, errors.New("not a WebAssembly module")
	}
	r, out := reader{rest: sections}, []byte(preamble)
	for len(r.rest) > 0 {
		id := r.number()
		contents := r.bytes(r.number())
		if r.short {
			return nil, errors.New("a section is cut short")
		}
		contents, err := edit(id, contents)
		if err != nil {
			return nil, err
		}
		out = appendSized(append(out, byte(id)), contents)
	}
	return out, nil
}

func appendNumber(out []byte, n int) []byte { return binary.AppendUvarint(out, uint64(n)) }

func appendSized(out, data []byte) []byte { return append(appendNumber(out, len(data)), data...) }

// appendSigned appends n, which is not negative, as a signed LEB128 number.
func appendSigned(out []byte, n int) []byte {
	for ; n >= 0x40; n >>= 7 {
		out = append(out, byte(n)|0x80)
	}
	return append(out, byte(n))
}
