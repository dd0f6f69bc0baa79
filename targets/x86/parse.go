package x86

import (
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/gas"
)

// An instruction's operands are read first. Then the rows that its mnemonic can
// mean are tried in turn, and the first that takes them wins.

// reader is the gas.Dialect of AT&T syntax.
type reader struct {
	*codec
	rows     map[string][]candidate // by the name as it is printed
	meanings map[string][]candidate // by mnemonic, as they are met
	operands []written
}

type candidate struct {
	op   asm.Opcode
	cond uint8
}

func newSyntax(isa *asm.ISA) *gas.Syntax {
	c := isa.Codec.(*codec)
	return &gas.Syntax{
		Comment: "#", WordSize: 2, Brackets: true, DataReloc: c.dataReloc,
		NewDialect: func() gas.Dialect { return newReader(c) },
		Column: func(name string) (int, bool) {
			switch r := registersByName[name].reg; {
			case isGeneral(r) && int(r) < len(isa.Unwind.DwarfRegs):
				return int(isa.Unwind.DwarfRegs[r]), true
			case r == rip || name == "eip":
				return int(isa.Unwind.ReturnColumn), true
			}
			return 0, false
		},
	}
}

func newReader(c *codec) *reader {
	r := &reader{codec: c, rows: map[string][]candidate{}, meanings: map[string][]candidate{}}
	for op := firstFamily; int(op) < int(numOpcodes)+len(textRows); op++ {
		switch f := &forms[op]; {
		case !c.has(op):
		case f.Traits&conditional != 0:
			for name, cond := range conditionsByName {
				r.rows[f.Name+name] = append(r.rows[f.Name+name], candidate{op, uint8(cond)})
			}
		default:
			r.rows[f.Name] = append(r.rows[f.Name], candidate{op: op})
		}
	}
	return r
}

// has reports whether op is an instruction at this width.
func (c *codec) has(op asm.Opcode) bool {
	f := textRowOf(op)
	return f.Format != fmtPseudo && (f.only == 0 || f.only == c.word) && (c.word == 8 || f.Bits&rexW == 0 && op != opRex64)
}

// synonyms lists the other names under which a mnemonic is looked up.
var synonyms = map[string]string{
	"mov": "movabsq", "movq": "movabsq", "movd": "movq", "movzx": "movzb movzw", "movsx": "movsb movsw movslq", "movsxd": "movslq",
	"movzxb": "movzb", "movzxw": "movzw", "movsxb": "movsb", "movsxw": "movsw", "movsd": "movsl", "cmpsd": "cmpsl",
	"sal": "shl", "salb": "shlb", "salw": "shlw", "sall": "shll", "salq": "shlq", "loopz": "loope", "loopnz": "loopne",
	"cbw": "cbtw", "cwde": "cwtl", "cdqe": "cltq", "cwd": "cwtd", "cdq": "cltd", "cqo": "cqto", "xlat": "xlatb", "ud2a": "ud2",
	"fildq": "fildll", "fistpq": "fistpll", "fisttpq": "fisttpll", "wait": "fwait", "fcompi": "fcomip", "fucompi": "fucomip",
}

const suffixes = "bwlq"

// candidates returns the rows of a mnemonic: by its name, with a suffix added, and with one taken off.
func (r *reader) candidates(name string) []candidate {
	list := slices.Clone(r.rows[name])
	if name[0] == 'f' {
		return append(list, r.rows[name+"s"]...)
	}
	for _, suffix := range "lqwb" {
		for _, c := range r.rows[name+string(suffix)] {
			if f := &forms[c.op]; f.Size != 0 && f.Traits&conditional == 0 && xmmPlaces(c.op) != [2]bool{true, true} {
				list = append(list, c)
			}
		}
	}
	if i := strings.IndexByte(suffixes, name[len(name)-1]); i >= 0 {
		for _, c := range r.rows[name[:len(name)-1]] {
			if operandSize(&forms[c.op], 0, r.word) == 1<<i && !xmmPlaces(c.op)[0] {
				list = append(list, c)
			}
		}
	}
	return list
}

func (r *reader) meaningsOf(mnemonic string) []candidate {
	list, ok := r.meanings[mnemonic]
	if !ok {
		for name := range strings.FieldsSeq(mnemonic + " " + synonyms[mnemonic]) {
			list = append(list, r.candidates(name)...)
		}
		r.meanings[mnemonic] = list
	}
	return list
}

// prefixes are the words that go before a mnemonic: the byte, and its flag if it has one.
var prefixes = map[string]struct{ code, flag uint8 }{
	"lock": {0xf0, prefixLock}, "rep": {0xf3, prefixRep}, "repe": {0xf3, prefixRep}, "repz": {0xf3, prefixRep},
	"repne": {0xf2, prefixRepne}, "repnz": {0xf2, prefixRepne}, "xrelease": {0xf3, prefixRep}, "xacquire": {0xf2, prefixRepne},
	"es": {0x26, 0}, "cs": {0x2e, 0}, "ss": {0x36, 0}, "ds": {0x3e, 0}, "fs": {0x64, prefixFS}, "gs": {0x65, prefixGS},
	"data16": {0x66, 0}, "addr32": {0x67, 0}, "notrack": {0x3e, 0}, "bnd": {0xf2, 0},
}

// Instruction implements gas.Dialect.
func (r *reader) Instruction(p *gas.Parser, mnemonic string) bool {
	var flags uint8
	for prefix, ok := prefixes[mnemonic]; ok; prefix, ok = prefixes[mnemonic] {
		if prefix.flag == 0 || p.AtEnd() {
			p.Unit().Bytes([]byte{prefix.code})
		}
		if flags |= prefix.flag; p.AtEnd() {
			return true
		}
		mnemonic = strings.ToLower(p.Word())
	}
	r.operands = r.operands[:0]
	list := r.meaningsOf(mnemonic)
	if list == nil {
		list = r.meaningsOf(r.abbreviation(p, mnemonic))
	}
	if list == nil {
		return false
	}
	start := p.Mark()
	for more := !p.AtEnd(); more; more = p.Accept(",") {
		r.operands = append(r.operands, r.operand(p))
	}
	if p.Failed() || !p.AtEnd() {
		return true
	}
	if mnemonic == "int" && len(r.operands) == 1 && r.operands[0] == (written{kind: writtenImmediate, addend: 3}) {
		list, r.operands = r.rows["int3"], nil
	}
	for _, c := range list {
		if m := (match{codec: r.codec, row: textRowOf(c.op), in: asm.Inst{Op: c.op, Cond: c.cond, Flags: flags}}); m.takes(r.operands) {
			if m.segment != 0 {
				p.Unit().Bytes([]byte{m.segment})
			}
			p.Emit(m.in)
			return true
		}
	}
	p.Reset(start)
	p.Fail("'%s' does not take these operands", mnemonic)
	return true
}

var (
	floatComparisons = []string{"eq", "lt", "le", "unord", "neq", "nlt", "nle", "ord"}
	carrylessHalves  = map[string]int64{"pclmullqlqdq": 0x00, "pclmulhqlqdq": 0x01, "pclmullqhqdq": 0x10, "pclmulhqhqdq": 0x11}
	waitingX87       = []string{"fstsw", "fstcw", "fstenv", "fsave", "fclex", "finit"}
)

// abbreviation returns the mnemonic that another stands for, together with an
// immediate or an instruction before it. It adds those.
func (r *reader) abbreviation(p *gas.Parser, mnemonic string) string {
	if slices.Contains(waitingX87, mnemonic) {
		p.Emit(asm.Inst{Op: r.rows["fwait"][0].op})
		return "fn" + mnemonic[1:]
	}
	if halves, ok := carrylessHalves[mnemonic]; ok {
		r.operands = append(r.operands, written{kind: writtenImmediate, addend: halves})
		return "pclmulqdq"
	}
	if rest, ok := strings.CutPrefix(mnemonic, "cmp"); ok && len(rest) > 2 {
		if i := slices.Index(floatComparisons, rest[:len(rest)-2]); i >= 0 {
			r.operands = append(r.operands, written{kind: writtenImmediate, addend: int64(i)})
			return "cmp" + rest[len(rest)-2:]
		}
	}
	return mnemonic
}

// Directive implements gas.Dialect.
func (r *reader) Directive(p *gas.Parser, name string) bool {
	switch name {
	case ".att_syntax":
		p.Accept("prefix")
	case ".intel_syntax":
		p.Fail("Intel syntax is not supported")
	case ".code16", ".code32", ".code64":
		if name == ".code16" || (name == ".code64") != (r.word == 8) {
			p.Fail("code of another width than the target's is not supported")
		}
	default:
		return false
	}
	return true
}
