package x86

import (
	"strings"

	"github.com/ccc/ccc/compiler/asm"
)

// The rows here are those that only assembly text asks for, so they have no
// opcodes by name. They follow all others in the table.

// textRow is a form, and what its format does not say about its text.
type textRow struct {
	asm.Form
	first, last string // registers that are always written before and after the operands
	only        int    // the one size of word for which it exists, or 0
	vex         uint8
}

// Where a VEX encoding has its third register, which is kept in Inst.Cond.
const (
	vexNowhere = 1 + iota
	vexFirst
	vexMiddle
	vexLast
)

// maxTextRows is the room that the table has for them.
const maxTextRows = 560

var textRows = newTextRows()

// textRowOf returns the row of op, which for a named opcode adds nothing to its form.
func textRowOf(op asm.Opcode) textRow {
	if op < numOpcodes {
		return textRow{Form: forms[op]}
	}
	return textRows[op-numOpcodes]
}

func (t *table) addTextRows() {
	for i, r := range textRows {
		t[int(numOpcodes)+i] = r.Form
	}
}

type textTable []textRow

func newTextRows() textTable {
	var t textTable
	t.addPlain()
	t.addArithmetic()
	t.addBits()
	t.addStack()
	t.addSystem()
	t.addX87Arithmetic()
	t.addX87Others()
	return t
}

func (t *textTable) add(name string, format uint8, bits uint32, traits asm.Traits) *textRow {
	*t = append(*t, textRow{Form: row(name, format, bits, reads, traits)})
	return &(*t)[len(*t)-1]
}

// integer is table.integer, and returns the new rows.
func (t *textTable) integer(sizes int, name string, format uint8, bits uint32, traits asm.Traits) []textRow {
	start := len(*t)
	for size := 1; size <= sizes; size *= 2 {
		if sizes&size != 0 {
			*t = append(*t, textRow{Form: ofSize(size, row(name, format, bits, reads, traits))})
		}
	}
	return (*t)[start:]
}

// addPlain adds the instructions without operands.
func (t *textTable) addPlain() {
	type plain struct {
		name string
		bits uint32
	}
	for _, p := range [...]plain{
		{"nop", 0x90}, {"pause", 0xf390}, {"int3", 0xcc}, {"int1", 0xf1}, {"hlt", 0xf4}, {"xlatb", 0xd7},
		{"cbtw", 0x98 | prefix66}, {"cwtl", 0x98}, {"cltq", 0x98 | rexW}, {"cwtd", 0x99 | prefix66},
		{"cmc", 0xf5}, {"clc", 0xf8}, {"stc", 0xf9}, {"cli", 0xfa}, {"sti", 0xfb}, {"cld", 0xfc}, {"std", 0xfd},
		{"pushf", 0x9c}, {"popf", 0x9d}, {"pushfw", 0x9c | prefix66}, {"popfw", 0x9d | prefix66}, {"sahf", 0x9e}, {"lahf", 0x9f},
		{"syscall", 0x0f05}, {"sysenter", 0x0f34}, {"cpuid", 0x0fa2}, {"rdtsc", 0x0f31}, {"rdtscp", 0x0f01f9}, {"rdpmc", 0x0f33},
		{"xgetbv", 0x0f01d0}, {"xend", 0x0f01d5}, {"xtest", 0x0f01d6}, {"serialize", 0x0f01e8},
		{"rdpkru", 0x0f01ee}, {"wrpkru", 0x0f01ef}, {"emms", 0x0f77}, {"vzeroupper", 0xc5f877},
		{"endbr64", 0x0f1efa | alsoF3}, {"endbr32", 0x0f1efb | alsoF3}, {"iretl", 0xcf}, {"iretq", 0xcf | rexW}, {"lretl", 0xcb}, {"lretq", 0xcb | rexW},
	} {
		t.add(p.name, fmtPlain, p.bits, 0)
	}
	for _, p := range [...]plain{{"pusha", 0x60}, {"popa", 0x61}, {"daa", 0x27}, {"das", 0x2f}, {"aaa", 0x37}, {"aas", 0x3f}, {"aam", 0xd40a}, {"aad", 0xd50a}, {"into", 0xce}} {
		t.add(p.name, fmtPlain, p.bits, 0).only = 4
	}
	for _, p := range [...]plain{{"movs", 0xa5}, {"cmps", 0xa7}, {"stos", 0xab}, {"lods", 0xad}, {"scas", 0xaf}} {
		t.integer(anySize, p.name, fmtPlain, p.bits, 0)
	}
	t.integer(1|2|4, "ins", fmtPlain, 0x6d, 0)
	t.integer(1|2|4, "outs", fmtPlain, 0x6f, 0)
}

func (t *textTable) addArithmetic() {
	for i, name := range [...]string{"mul", "imul", "div", "idiv"} {
		t.integer(1, name, fmtM, 0xf7|uint32(4+i)*digit, 0)
	}
	for i, name := range [...]string{"rcl", "rcr"} {
		t.integer(anySize, name, fmtMI8, 0xc1|uint32(2+i)*digit, 0)
		t.integer(anySize, name, fmtMCL, 0xd3|uint32(2+i)*digit, 0)
	}
	t.integer(2, "lea", fmtRM, 0x8d, memoryOnly)
	t.integer(anySize, "xchg", fmtMR, 0x87, registerOnly)
	t.integer(anySize, "xadd", fmtMR, 0x0fc1, registerOnly)
	t.integer(anySize, "cmpxchg", fmtMR, 0x0fb1, registerOnly)
	t.add("cmpxchg16b", fmtM, 0x0fc7|1*digit|rexW, memoryOnly)
	t.integer(wide, "adcx", fmtRM, 0x38f6|prefix66, 0)
	t.integer(wide, "adox", fmtRM, 0x38f6|prefixF3, 0)
	t.integer(notByte, "movbe", fmtRM, 0x38f0, memoryOnly)
	t.integer(notByte, "movbe", fmtMR, 0x38f1, memoryOnly)
	t.integer(notByte, "nop", fmtM, 0x0f1f, 0)
}

func (t *textTable) addBits() {
	t.integer(notByte, "bsf", fmtRM, 0x0fbc, 0)
	t.integer(notByte, "lzcnt", fmtRM, 0x0fbd|prefixF3, 0)
	t.integer(2, "tzcnt", fmtRM, 0x0fbc|prefixF3, 0)
	t.integer(2, "popcnt", fmtRM, 0x0fb8|prefixF3, 0)
	t.integer(notByte, "bt", fmtMR, 0x0fa3, memoryOnly)
	for i, name := range [...]string{"bts", "btr", "btc"} {
		t.integer(notByte, name, fmtMR, 0x0fab+8*uint32(i), 0)
		t.integer(notByte, name, fmtMI8, 0x0fba|uint32(5+i)*digit, 0)
	}
	for _, v := range [...]struct {
		name        string
		format, vex uint8
		bits        uint32
	}{
		{"andn", fmtRM, vexMiddle, 0x38f2}, {"mulx", fmtRM, vexMiddle, 0x38f6 | prefixF2},
		{"pdep", fmtRM, vexMiddle, 0x38f5 | prefixF2}, {"pext", fmtRM, vexMiddle, 0x38f5 | prefixF3},
		{"bextr", fmtRM, vexFirst, 0x38f7}, {"bzhi", fmtRM, vexFirst, 0x38f5}, {"shlx", fmtRM, vexFirst, 0x38f7 | prefix66},
		{"sarx", fmtRM, vexFirst, 0x38f7 | prefixF3}, {"shrx", fmtRM, vexFirst, 0x38f7 | prefixF2},
		{"blsr", fmtM, vexLast, 0x38f3 | 1*digit}, {"blsmsk", fmtM, vexLast, 0x38f3 | 2*digit}, {"blsi", fmtM, vexLast, 0x38f3 | 3*digit},
		{"rorx", fmtRMI8, vexNowhere, 0x3af0 | prefixF2},
	} {
		rows := t.integer(wide, v.name, v.format, v.bits, 0)
		rows[0].vex, rows[1].vex = v.vex, v.vex
	}
}

func (t *textTable) addStack() {
	t.add("push", fmtM, 0xff|6*digit, memoryOnly)
	t.add("pop", fmtM, 0x8f, memoryOnly)
	t.add("push", fmtI8, 0x6a, 0)
	t.add("push", fmtI32, 0x68, 0)
	t.integer(2, "push", fmtO, 0x50, 0)
	t.integer(2, "pop", fmtO, 0x58, 0)
	t.integer(2, "push", fmtM, 0xff|6*digit, memoryOnly)
	t.integer(2, "pop", fmtM, 0x8f, memoryOnly)
	t.add("enter", fmtEnter, 0xc8, 0)
	for i, name := range [...]string{"loopne", "loope", "loop"} {
		t.add(name, fmtRelative, 0xe0+uint32(i), 0).Size = 1
	}
	for _, j := range [...]textRow{
		{Form: asm.Form{Name: "jrcxz"}, only: 8}, {Form: asm.Form{Name: "jecxz"}, only: 4},
		{Form: asm.Form{Name: "jecxz", Bits: 0x6700}, only: 8}, {Form: asm.Form{Name: "jcxz", Bits: 0x6700}, only: 4},
	} {
		r := t.add(j.Name, fmtRelative, 0xe3|j.Bits, 0)
		r.Size, r.only = 1, j.only
	}
}

var segmentNames = [...]string{"es", "cs", "ss", "ds", "fs", "gs"}

func (t *textTable) addSystem() {
	t.add("int", fmtI8, 0xcd, 0).Size = 1
	for i, name := range segmentNames {
		n := uint32(i) * digit
		for _, size := range [...]int{2, 4} {
			t.integer(size, "mov", fmtM, 0x8c|n, registerOnly)[0].first = name
		}
		r := t.add("movw", fmtM, 0x8c|n, memoryOnly)
		r.Size, r.first = 2, name
		if name != "cs" {
			t.integer(4, "mov", fmtM, 0x8e|n, registerOnly)[0].last = name
			r = t.add("movw", fmtM, 0x8e|n, 0)
			r.Size, r.last = 2, name
		}
		if i >= 4 {
			t.add("push", fmtPlain, 0x0f80+8*uint32(i), 0).first = name
			t.add("pop", fmtPlain, 0x0f81+8*uint32(i), 0).first = name
		}
	}
	for _, size := range [...]int{1, 2, 4} {
		data := regName(rax, size)
		t.integer(size, "in", fmtI8, 0xe5, 0)[0].last = data
		t.integer(size, "out", fmtI8, 0xe7, 0)[0].first = data
		in := &t.integer(size, "in", fmtPlain, 0xed, 0)[0]
		in.first, in.last = "dx", data
		out := &t.integer(size, "out", fmtPlain, 0xef, 0)[0]
		out.first, out.last = data, "dx"
	}
	t.integer(notByte, "rdrand", fmtM, 0x0fc7|6*digit, registerOnly)
	t.integer(notByte, "rdseed", fmtM, 0x0fc7|7*digit, registerOnly)
	for i, name := range [...]string{"rdfsbase", "rdgsbase", "wrfsbase", "wrgsbase"} {
		rows := t.integer(wide, name, fmtM, 0x0fae|prefixF3|uint32(i)*digit, registerOnly)
		rows[0].only = 8
	}
	for i := range *t { // GNU as takes no suffix on these
		if r := &(*t)[i]; r.Format == fmtM && (strings.HasPrefix(r.Name, "rd") || strings.HasPrefix(r.Name, "wr")) {
			r.Name = r.Name[:len(r.Name)-1]
		}
	}
	for i, name := range [...]string{"fxsave", "fxrstor", 4: "xsave", "xrstor", "xsaveopt"} {
		if name != "" {
			t.add(name, fmtM, 0x0fae|uint32(i)*digit, memoryOnly)
			t.add(name+"64", fmtM, 0x0fae|uint32(i)*digit|rexW, memoryOnly)
		}
	}
	t.add("xsavec", fmtM, 0x0fc7|4*digit, memoryOnly)
	t.add("clwb", fmtM, 0x0fae|prefix66|6*digit, memoryOnly)
	t.add("clflushopt", fmtM, 0x0fae|prefix66|7*digit, memoryOnly)
	t.add("prefetch", fmtM, 0x0f0d, memoryOnly)
	t.add("prefetchw", fmtM, 0x0f0d|1*digit, memoryOnly)
	t.add("ud1", fmtRM, 0x0fb9, 0).Size = 4
}

func (t *textTable) addX87Arithmetic() {
	for i, name := range [...]string{"add", "mul", "com", "comp", "sub", "subr", "div", "divr"} {
		n := uint32(i)
		t.add("f"+name+"s", fmtM, 0xd8|n*digit, memoryOnly)
		t.add("f"+name+"l", fmtM, 0xdc|n*digit, memoryOnly)
		t.add("fi"+name+"s", fmtM, 0xde|n*digit, memoryOnly)
		t.add("fi"+name+"l", fmtM, 0xda|n*digit, memoryOnly)
		if strings.HasPrefix(name, "com") {
			t.add("f"+name, fmtST, 0xd8c0+8*n, 0)
			continue
		}
		t.add("f"+name, fmtFromST, 0xd8c0+8*n, 0)
		t.add("f"+name, fmtToST, 0xdcc0+8*n, 0)
		if name == "sub" || name == "div" {
			t.add("f"+name+"p", fmtToST, 0xdec0+8*n, 0)
		}
	}
	for i, name := range [...]string{"b", "e", "be", "u"} {
		t.add("fcmov"+name, fmtFromST, 0xdac0+8*uint32(i), 0)
		t.add("fcmovn"+name, fmtFromST, 0xdbc0+8*uint32(i), 0)
	}
	// The operations on the top of the stack have consecutive codes, but for those with a name.
	for i, name := range strings.Fields(`- - - - ftst fxam - - - fldl2t fldl2e fldpi fldlg2 fldln2 - -
		f2xm1 fyl2x fptan fpatan fxtract fprem1 fdecstp fincstp fprem fyl2xp1 - fsincos frndint fscale fsin fcos`) {
		if name != "-" {
			t.add(name, fmtPlain, 0xd9e0+uint32(i), 0)
		}
	}
}

func (t *textTable) addX87Others() {
	for _, r := range [...]struct {
		name   string
		format uint8
		bits   uint32
	}{
		{"fsts", fmtM, 0xd9 | 2*digit}, {"fstl", fmtM, 0xdd | 2*digit}, {"filds", fmtM, 0xdf},
		{"fists", fmtM, 0xdf | 2*digit}, {"fistl", fmtM, 0xdb | 2*digit}, {"fistps", fmtM, 0xdf | 3*digit},
		{"fisttps", fmtM, 0xdf | 1*digit}, {"fisttpl", fmtM, 0xdb | 1*digit}, {"fisttpll", fmtM, 0xdd | 1*digit},
		{"fbld", fmtM, 0xdf | 4*digit}, {"fbstp", fmtM, 0xdf | 6*digit},
		{"fldenv", fmtM, 0xd9 | 4*digit}, {"fnstenv", fmtM, 0xd9 | 6*digit},
		{"frstor", fmtM, 0xdd | 4*digit}, {"fnsave", fmtM, 0xdd | 6*digit}, {"fnstsw", fmtM, 0xdd | 7*digit},
		{"fld", fmtST, 0xd9c0}, {"fst", fmtST, 0xddd0}, {"fxch", fmtST, 0xd9c8}, {"ffree", fmtST, 0xddc0}, {"ffreep", fmtST, 0xdfc0},
		{"fucom", fmtST, 0xdde0}, {"fucomp", fmtST, 0xdde8}, {"fucomi", fmtFromST, 0xdbe8}, {"fcomi", fmtFromST, 0xdbf0},
		{"fcompp", fmtPlain, 0xded9}, {"fucompp", fmtPlain, 0xdae9}, {"fnop", fmtPlain, 0xd9d0},
		{"fnclex", fmtPlain, 0xdbe2}, {"fninit", fmtPlain, 0xdbe3}, {"fwait", fmtPlain, 0x9b},
	} {
		if added := t.add(r.name, r.format, r.bits, 0); r.format == fmtM {
			added.Traits = memoryOnly
		}
	}
	t.add("fnstsw", fmtPlain, 0xdfe0, 0).first = "ax"
}
