package arm64

import (
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/gas"
	"github.com/ccc/ccc/targets/internal/rowsearch"
)

func syntax() *gas.Syntax {
	return &gas.Syntax{
		Comment: "//", WordSize: 4, AlignIsPower: true, InstAlign: 4,
		Column: func(name string) (int, bool) {
			r, ok := parseRegisterName(name)
			return int(dwarfNumber(r.reg)), ok && r.reg != zr
		},
		NewDialect: func() gas.Dialect { return &dialect{aliases: map[string]writtenRegister{}} },
	}
}

// dialect implements gas.Dialect.
type dialect struct {
	opcodes    map[string][]asm.Opcode
	aliases    map[string]writtenRegister // of .req
	descriptor asm.Sym                    // of a .tlsdesccall that waits for its blr
	pools      []pool
}

// Directive implements gas.Dialect. All instructions of the table are always
// accepted, so the directives that choose among them have no effect.
func (d *dialect) Directive(p *gas.Parser, name string) bool {
	switch name {
	case ".arch", ".arch_extension", ".cpu":
		p.Accept(p.Rest())
	case ".inst":
		p.Unit().AlignCode(4)
		p.Words(4)
	case ".xword", ".dword":
		p.Words(8)
	case ".ltorg", ".pool":
		d.poolOf(p).place(p.Unit())
	case ".unreq":
		delete(d.aliases, strings.ToLower(p.Word()))
	case ".tlsdesccall":
		if d.descriptor = p.Expr().Sym; d.descriptor == 0 {
			p.Fail("expected a symbol")
		}
	default:
		return false
	}
	return true
}

// Instruction implements gas.Dialect.
func (d *dialect) Instruction(p *gas.Parser, mnemonic string) bool {
	if p.Accept(".req") {
		r, ok := d.register(p.Word())
		if d.aliases[mnemonic] = r; !ok {
			p.Fail("expected a register")
		}
		return true
	}
	opcodes, cond := d.lookUp(mnemonic)
	if opcodes == nil {
		return false
	}
	search := rowsearch.Begin(p)
	for _, op := range opcodes {
		for n := range uint8(maxVariants) {
			in, ok := variant(op, n)
			if !ok {
				continue
			}
			search.Restart()
			r := reader{Parser: p, dialect: d, in: in}
			if r.in.Cond |= cond; r.operands(&search) && search.Complete() && d.emit(p, &r.in) {
				return true
			}
		}
	}
	search.Fail(mnemonic)
	return true
}

// lookUp returns the rows of a mnemonic, and the condition that it may end in.
func (d *dialect) lookUp(mnemonic string) (opcodes []asm.Opcode, cond uint8) {
	if d.opcodes == nil {
		d.opcodes = rowsearch.Index(len(forms), func(op asm.Opcode) string {
			if f := &forms[op]; f.operands != nil && f.Traits&conditional == 0 {
				return f.Name
			}
			return ""
		})
	}
	if rest, ok := strings.CutPrefix(mnemonic, "b"); ok {
		if cond, ok = parseCondition(strings.TrimPrefix(rest, ".")); ok {
			return []asm.Opcode{opBCond}, cond
		}
	}
	return d.opcodes[mnemonic], 0
}

func (d *dialect) emit(p *gas.Parser, in *asm.Inst) bool {
	if _, ok := encode(in); !ok {
		return false
	}
	if d.descriptor != 0 {
		if in.Op != opBlr {
			p.Fail("'.tlsdesccall' must stand before a 'blr'")
		}
		in.Sym, in.Mod, d.descriptor = d.descriptor, modDescriptorCall, 0
	}
	p.Emit(*in)
	return true
}

const maxVariants = 8

// variant returns the nth choice of widths or arrangement, if the row has it.
func variant(op asm.Opcode, n uint8) (in asm.Inst, ok bool) {
	f := &forms[op]
	if f.shapes != 0 {
		return asm.Inst{Op: op, Cond: n}, f.shapes>>n&1 != 0
	}
	var flags uint8
	if f.Traits&(wideAt31|wideAt30|anyWidth) != 0 {
		flags |= wide
	}
	if f.Traits&doubleAt22 != 0 {
		flags |= double
	}
	return asm.Inst{Op: op, Flags: n}, n&^flags == 0
}

func parseCondition(name string) (cond uint8, ok bool) {
	switch name {
	case "hs":
		return cs, true
	case "lo":
		return cc, true
	}
	return indexOf(conditionNames[:], name)
}

func indexOf(names []string, name string) (index uint8, ok bool) {
	i := slices.Index(names, name)
	return uint8(max(i, 0)), i >= 0
}
