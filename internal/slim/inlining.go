package main

import "encoding/binary"

// More of the function table: which of a function's tables describe what was
// inlined into it, and the layout of their entries.
const (
	headerNames     = 32
	headerUnits     = 40
	functionDataLen = 43

	inlineIndexTable = 2
	inlineTreeData   = 3
	inlinedCallSize  = 16
	inlinedCallName  = 4
	noData           = 1<<32 - 1
)

// clearInlining makes the runtime see only real frames. That is enough for
// recover, since a function that calls it is never inlined. It leaves the table
// alone unless every tree is where it is expected.
func clearInlining(header []byte) {
	const maxPadding = 32
	for padding := 0; padding < maxPadding && !clearTrees(header, padding); padding += 4 {
	}
}

// clearTrees takes the functions' data to start so many bytes after the last function's record.
func clearTrees(header []byte, padding int) bool {
	functions := header[word(header, headerFunctions):]
	names := header[word(header, headerNames):word(header, headerUnits)]
	tables := header[word(header, headerValueTables):]
	count := word(header, headerFunctionCount)
	dataOf := func(function []byte) []byte {
		return function[functionTables+4*word(function, functionTableCount):][:4*int(function[functionDataLen])]
	}
	last := functions[word(functions, 8*(count-1)+4):]
	data := last[functionTables+4*word(last, functionTableCount)+len(dataOf(last))+padding:]

	var cleared, absent [][]byte
	for i := range count {
		function := functions[word(functions, 8*i+4):]
		offsets := dataOf(function)
		if len(offsets) <= 4*inlineTreeData || word(offsets, 4*inlineTreeData) == noData || word(function, functionTableCount) <= inlineIndexTable {
			continue
		}
		index := function[functionTables+4*inlineIndexTable:][:4]
		tree := data[word(offsets, 4*inlineTreeData):][:inlinedCallSize*(largestValue(tables[word(index, 0):])+1)]
		for at := 0; at < len(tree); at += inlinedCallSize {
			if name := word(tree, at+inlinedCallName); name == 0 || name >= len(names) || names[name-1] != 0 {
				return false
			}
		}
		cleared, absent = append(cleared, tree, index), append(absent, offsets[4*inlineTreeData:])
	}
	for _, part := range cleared {
		clear(part)
	}
	for _, offset := range absent {
		binary.LittleEndian.PutUint32(offset, noData)
	}
	return true
}

// largestValue returns that of a table, whose pairs start with a step from -1 on.
func largestValue(table []byte) (largest int) {
	value := -1
	for table = table[:tableSize(table)-1]; len(table) > 0; {
		step, size := binary.Varint(table)
		_, more := binary.Uvarint(table[size:])
		value, table = value+int(step), table[size+more:]
		largest = max(largest, value)
	}
	return largest
}
