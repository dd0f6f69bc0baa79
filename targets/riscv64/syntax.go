package riscv64

import (
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/gas"
	"github.com/ccc/ccc/targets/internal/rowsearch"
)

func syntax() *gas.Syntax {
	return &gas.Syntax{
		Comment: "#", WordSize: 4, AlignIsPower: true, InstAlign: 2,
		Column: func(name string) (int, bool) {
			r := registerNamed(name)
			return int(r - zero), r != 0
		},
		NewDialect: func() gas.Dialect { return &dialect{} },
	}
}

// dialect implements gas.Dialect.
type dialect struct {
	opcodes map[string][]asm.Opcode
	options
	pushed []options
}

// options are what .option sets.
type options struct {
	noCompression bool
	noGOT         bool // la is lla
}

// Directive implements gas.Dialect.
func (d *dialect) Directive(p *gas.Parser, name string) bool {
	switch name {
	case ".option":
		d.option(p)
	case ".attribute":
		if tag := p.Word(); (tag == "arch" || tag == "5") && p.Accept(",") {
			d.architecture(p, p.Quoted())
		}
		p.Accept(p.Rest())
	case ".insn":
		(&reader{Parser: p}).custom()
	case ".half":
		p.Words(2)
	case ".dword":
		p.Words(8)
	default:
		return false
	}
	return true
}

// option reads .option. Nothing is ever marked for the linker to relax.
func (d *dialect) option(p *gas.Parser) {
	start := p.Mark()
	switch word, last := p.Word(), len(d.pushed)-1; {
	case word == "rvc" || word == "norvc":
		d.noCompression = word == "norvc"
	case word == "pic" || word == "nopic":
		d.noGOT = word == "nopic"
	case word == "relax" || word == "norelax" || word == "csr" && p.Accept("-check") || word == "no" && p.Accept("-csr-check"):
	case word == "push":
		d.pushed = append(d.pushed, d.options)
	case word == "pop" && last >= 0:
		d.options, d.pushed = d.pushed[last], d.pushed[:last]
	case word == "pop":
		p.Fail("'.option pop' has no '.option push'")
	case word == "arch":
		for p.Accept(",") {
			if removes := p.Accept("-"); !removes && !p.Accept("+") {
				d.architecture(p, p.Word())
			} else if p.Word() == "c" {
				d.noCompression = removes
			}
		}
	default:
		p.Reset(start)
		p.Fail("unknown option '%s'", word)
	}
}

// architecture takes from a name such as rv64imac_zicsr whether to compress. The
// other instructions of the table are always accepted.
func (d *dialect) architecture(p *gas.Parser, name string) {
	extensions, ok := strings.CutPrefix(name, "rv64")
	if !ok {
		p.Fail("the architecture '%s' is not RV64", name)
	}
	d.noCompression = true
	for part := range strings.SplitSeq(extensions, "_") {
		if letters := part[:strings.IndexAny(part+"z", "zsx")]; strings.Contains(letters, "c") {
			d.noCompression = false
		}
	}
}

// Instruction implements gas.Dialect.
func (d *dialect) Instruction(p *gas.Parser, mnemonic string) bool {
	opcodes, order := d.lookUp(mnemonic)
	search := rowsearch.Begin(p)
	for _, op := range opcodes {
		search.Restart()
		r := reader{p, asm.Inst{Op: op, Flags: order}}
		if !r.operands(forms[op].operands, &search) || !search.Complete() {
			continue
		}
		if _, size := encode(&r.in); size != 0 {
			d.emit(p, r.in)
			return true
		}
	}
	known := opcodes != nil
	if m, ok := macroOf(mnemonic, opcodes); ok {
		search.Restart()
		if r := (reader{Parser: p}); r.operands(m.operands, &search) && search.Complete() {
			m.expand(expander{d, p, r.in})
			return true
		}
		known = true
	}
	if known {
		search.Fail(mnemonic)
	}
	return known
}

// lookUp returns the rows of a mnemonic, and the order that it may end in.
func (d *dialect) lookUp(mnemonic string) (opcodes []asm.Opcode, order uint8) {
	if d.opcodes == nil {
		d.opcodes = rowsearch.Index(len(forms), func(op asm.Opcode) string {
			if forms[op].operands == nil {
				return ""
			}
			return forms[op].Name
		})
	}
	for order = release; order <= acquire|release; order++ {
		if stem, ok := strings.CutSuffix(mnemonic, orderSuffixes[order]); ok {
			if opcodes = d.opcodes[stem]; opcodes != nil && forms[opcodes[0]].Traits&ordered != 0 {
				return opcodes, order
			}
		}
	}
	return d.opcodes[mnemonic], 0
}

func (d *dialect) emit(p *gas.Parser, in asm.Inst) {
	if d.noCompression {
		if in.Flags |= uncompressed; forms[in.Op].short != 0 {
			p.Fail("'%s' is a compressed instruction, and those are switched off", forms[in.Op].Name)
		}
	}
	p.Emit(in)
}
