package main

import (
	"bytes"
	"encoding/binary"
)

// The layout of the Go runtime's function table, from pcHeader and _func in
// its sources. The magic number changes whenever the layout does.
const (
	tableMagic = "\xf1\xff\xff\xff\x00\x00\x01\x08"

	headerFunctionCount = 8
	headerValueTables   = 56
	headerFunctions     = 64

	functionStackTable = 16
	functionFileTable  = 20
	functionLineTable  = 24
	functionTableCount = 28
	functionStartLine  = 36
	functionTables     = 44

	preemptionTable = 0 // WebAssembly has no signals to preempt with
	argumentTable   = 3 // says which arguments a traceback can show
)

// clearLineTables makes the runtime answer "?" for every file and line, as it
// does for a function without tables. It leaves an unknown layout alone.
//
// Equal tables are stored once, so a line table may also be another function's
// stack table. Hence the tables that are still referred to are kept, and all
// else is cleared.
func clearLineTables(memory []byte) {
	if bytes.Count(memory, []byte(tableMagic)) != 1 {
		return
	}
	header := memory[bytes.Index(memory, []byte(tableMagic)):]
	clearInlining(header)
	functions := header[word(header, headerFunctions):]
	tables := header[word(header, headerValueTables):word(header, headerFunctions)]
	kept := make([]byte, len(tables))
	keep := func(offset int) {
		if offset != 0 {
			copy(kept[offset:], tables[offset:offset+tableSize(tables[offset:])])
		}
	}
	for i := range word(header, headerFunctionCount) {
		function := functions[word(functions, 8*i+4):]
		keep(word(function, functionStackTable))
		for k := range word(function, functionTableCount) {
			if offset := function[functionTables+4*k:][:4]; k == preemptionTable || k == argumentTable {
				clear(offset)
			} else {
				keep(word(offset, 0))
			}
		}
		for _, field := range []int{functionFileTable, functionLineTable, functionStartLine} {
			clear(function[field : field+4])
		}
	}
	copy(tables, kept)
	clearNames(header[word(header, headerNames):word(header, headerUnits)])
}

// clearNames keeps those of the standard library's core, some of which the runtime looks at.
func clearNames(names []byte) {
	for name := range bytes.SplitSeq(names, []byte{0}) {
		if bytes.Contains(name, []byte("github.com/")) {
			clear(name)
		}
	}
}

func word(data []byte, offset int) int { return int(binary.LittleEndian.Uint32(data[offset:])) }

// tableSize measures a table: pairs of varints, up to a zero in place of any pair but the first.
func tableSize(table []byte) int {
	r := reader{rest: table}
	for first := true; first || r.rest[0] != 0; first = false {
		r.skipNumbers(2)
	}
	return len(table) - len(r.rest) + 1
}
