package riscv64

import (
	"math"
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/targets/internal/rowsearch"
)

// The directive .insn spells out an instruction that the table lacks.

// customLayouts give the widths of the function fields, and the operands.
var customLayouts = [...]struct {
	name      string
	functions []int
	operands  format
}{
	{"r", []int{3, 7}, format{rd(anyRegister), rs1(anyRegister, 1), rs2(anyRegister, 2)}},
	{"r", []int{3, 2}, fmtCustomTernary},
	{"r4", []int{3, 2}, fmtCustomTernary},
	{"i", []int{3}, format{rd(anyRegister), rs1(anyRegister, 1), imm12}},
	{"i", []int{3}, format{rd(anyRegister), address(loadMemory)}},
	{"s", []int{3}, format{rs2(anyRegister, 0), address(storeMemory)}},
	{"u", nil, format{rd(anyRegister), fmtU[1]}},
}

var fmtCustomTernary = format{rd(anyRegister), rs1(anyRegister, 1), rs2(anyRegister, 2), source(anyRegister, 3, 1<<rs3Shift)}

// majorNames are those of the major opcodes, in the order of their bits 6 to 2.
const majorNames = "LOAD LOAD_FP CUSTOM_0 MISC_MEM OP_IMM AUIPC OP_IMM_32 - STORE STORE_FP CUSTOM_1 AMO OP LUI OP_32 - " +
	"MADD MSUB NMSUB NMADD OP_FP OP_V CUSTOM_2 - BRANCH JALR - JAL SYSTEM - CUSTOM_3"

func (r *reader) custom() {
	start, name, known := r.Mark(), r.Word(), false
	search := rowsearch.Begin(r.Parser)
	for _, layout := range &customLayouts {
		if layout.name != name {
			continue
		}
		search.Restart()
		r.in, known = asm.Inst{}, true
		w, ok := r.customOpcode(layout.functions)
		if !r.operands(layout.operands, &search) || !search.Complete() {
			continue
		}
		for i := range layout.operands {
			field, fits := encodeOperand(&r.in, &layout.operands[i])
			w, ok = w|field, ok && fits
		}
		if ok && r.in.Sym == 0 {
			r.Unit().Word(4, asm.Expr{Addend: int64(w)})
			return
		}
	}
	if known {
		search.Fail(".insn " + name)
		return
	}
	if r.Reset(start); slices.Contains(strings.Fields("b sb j uj cr ci ciw css cl cs ca cb cj"), name) {
		r.Fail("'.insn %s' is not supported; give the instruction as a number", name)
	}
	r.customNumber()
}

// customOpcode takes the major opcode and the function fields, each with its comma.
func (r *reader) customOpcode(functions []int) (w uint32, ok bool) {
	start := r.Mark()
	if major := slices.Index(strings.Fields(majorNames), r.Word()); major >= 0 {
		w = uint32(major)<<2 | 3
	} else {
		r.Reset(start)
		w = uint32(r.ConstantIn(0, 0x7f))
	}
	ok = w&3 == 3
	for i, width := range functions {
		r.Expect(",")
		n := r.Constant()
		w, ok = w|uint32(n)<<[...]int{12, 25}[i], ok && n>>width == 0
	}
	r.Expect(",")
	return w, ok
}

// customNumber takes the instruction's bits, which may follow its size.
func (r *reader) customNumber() {
	w, stated := r.ConstantIn(0, math.MaxUint32), int64(0)
	if r.Accept(",") {
		stated, w = w, r.ConstantIn(0, math.MaxUint32)
	}
	size := int64(2)
	if w&3 == 3 {
		size = 4
	}
	if stated != 0 && stated != size || w>>(8*size) != 0 || w&0x1f == 0x1f {
		r.Fail("the low bits of %#x give the instruction another size", w)
	}
	r.Unit().Word(int(size), asm.Expr{Addend: w})
}
