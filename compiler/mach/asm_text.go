package mach

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/ir"
)

// AsmStatement is what an asm.Inline instruction stands for.
type AsmStatement struct {
	source   *ir.Asm
	operands []AsmOperand
	tiedTo   []int // by operand: the one that it stands for, or -1
	labels   []asm.Sym

	// The virtual registers of the operands, in order.
	regs, placed []asm.Reg
	roles        []asm.Role
}

func asmError(pos diag.Pos, text string) *Error { return &Error{pos, diag.InvalidAsm, []any{text}} }

// Rename replaces each symbol that the statement names.
func (a *AsmStatement) Rename(rename func(asm.Sym) asm.Sym) {
	for i := range a.operands {
		a.operands[i].Sym = rename(a.operands[i].Sym)
	}
	for i := range a.labels {
		a.labels[i] = rename(a.labels[i])
	}
}

// Text returns the template with its operands filled in, and with unique for %=.
func (a *AsmStatement) Text(target *Target, names *asm.Names, unique int) (string, *Error) {
	text := a.source.Template
	if a.source.Basic {
		return text, nil
	}
	special := "%"
	if target.InlineAsm.Dialects {
		special = "%{|}"
	}
	p := asm.NewPrinter(target.ISA, names)
	preamble := len(p.Text())
	for inBraces := false; ; {
		i := strings.IndexAny(text, special)
		if i < 0 {
			p.Put(text)
			return string(p.Text()[preamble:]), nil
		}
		p.Put(text[:i])
		c := text[i]
		switch text = text[i+1:]; {
		case c == '{' || c == '}' && inBraces:
			inBraces = c == '{'
		case c == '|' && inBraces:
			_, text, _ = strings.Cut(text, "}")
			inBraces = false
		case c != '%':
			p.Put(string(c))
		case strings.HasPrefix(text, "="):
			p.PutInt(int64(unique))
			text = text[1:]
		case text != "" && strings.Contains("%{|}", text[:1]):
			p.Put(text[:1])
			text = text[1:]
		default:
			var problem string
			if text, problem = a.putOperand(p, target, text); problem != "" {
				return "", asmError(a.source.Pos, problem)
			}
		}
	}
}

// putOperand prints the operand that text starts by naming.
func (a *AsmStatement) putOperand(p *asm.Printer, target *Target, text string) (rest, problem string) {
	var modifier byte
	if text != "" && text[0]|0x20 >= 'a' && text[0]|0x20 <= 'z' {
		modifier, text = text[0], text[1:]
	}
	rest = strings.TrimLeft(text, "0123456789")
	n, err := strconv.Atoi(text[:len(text)-len(rest)])
	if err != nil {
		return "", "an operand's number is missing after '%' (write '%%' for a percent sign)"
	}
	switch o := a.operand(n); {
	case o == nil:
		problem = fmt.Sprintf("there is no operand %d", n)
	case o.Kind == AsmInteger && modifier == 'c':
		p.PutInt(o.Imm)
	case o.Kind == AsmInteger && modifier == 'n':
		p.PutInt(-o.Imm)
	case o.Kind == AsmSymbol && (modifier == 'c' || modifier == 'l'):
		p.PutSym(o.Sym)
		p.PutAddend(int64(o.Disp))
	case !target.InlineAsm.Print(p, o, modifier):
		problem = fmt.Sprintf("operand %d cannot be printed with the modifier '%c'", n, max(modifier, ' '))
	}
	return rest, problem
}

// operand returns that of number n. After those that are written come the
// inputs that '+' implies, and then the labels.
func (a *AsmStatement) operand(n int) *AsmOperand {
	if n < len(a.operands) {
		if a.tiedTo[n] < 0 {
			return &a.operands[n]
		}
		tied := a.operands[a.tiedTo[n]]
		tied.Size = a.operands[n].Size
		return &tied
	}
	n -= len(a.operands)
	for i, o := range a.source.Operands {
		if strings.Contains(o.Constraint, "+") {
			if n--; n < 0 {
				return &a.operands[i]
			}
		}
	}
	if n >= len(a.labels) {
		return nil
	}
	return &AsmOperand{Kind: AsmSymbol, Inst: asm.Inst{Sym: a.labels[n]}}
}
