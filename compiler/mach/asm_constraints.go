package mach

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// asmChoices is what one alternative of a constraint allows for a value.
type asmChoices struct {
	registers asm.RegSet
	pair      [2]asm.Reg
	special   string
	tiedTo    int // or -1
	memory    bool
	constant  bool // the value, as it is
	symbol    bool
	early     bool
}

// readConstraint decodes one alternative. The value v is none for an output.
func (s *Selector) readConstraint(text string, v ir.Value) (c asmChoices) {
	target := s.fn.target
	general := asm.SetOf(target.Registers.ByType[s.F.Module.Ptr]...)
	n, isInteger := s.asmInteger(v)
	isSymbol := s.F.Op(v) == ir.OpSymAddr || s.F.Op(v) == ir.OpBlockAddr
	for c.tiedTo = -1; text != ""; {
		code := target.Model.AsmMemoryCode(text)
		own := target.InlineAsm.constraintAt(text)
		switch digits := len(text) - len(strings.TrimLeft(text, "0123456789")); {
		case digits > 0:
			code = text[:digits]
			c.tiedTo, _ = strconv.Atoi(code)
		case code != "":
			c.memory = true
		case own != nil:
			code = own.Code
			if own.TakesRest {
				code = text
			}
			if own.Special {
				c.special = code
			}
			if own.Pair[0] != 0 {
				c.pair = own.Pair
			}
			c.registers |= own.Registers
			c.symbol = c.symbol || own.Symbol && isSymbol
			c.constant = c.constant || own.Integer != nil && isInteger && own.Integer(n) || own.FloatZero && s.isFloatZero(v)
		case text[0] == '#':
			code = text
		default:
			code = text[:1]
			if !strings.Contains("=+%&?!*^$ \trpgXinsEF", code) {
				s.failAsm("unknown constraint '%s'", code)
			}
			c.early = c.early || code == "&"
			c.memory = c.memory || strings.Contains("gX", code)
			c.constant = c.constant || strings.Contains("gXin", code) && isInteger
			c.symbol = c.symbol || strings.Contains("Xis", code) && isSymbol
			if strings.Contains("rpgX", code) {
				c.registers |= general
			}
			if code == "X" {
				c.registers |= s.allocatable
			}
		}
		text = text[len(code):]
	}
	// Few instructions take a symbol or a long constant where they would take a register.
	if c.registers != 0 && c.registers != s.allocatable {
		c.symbol, c.constant = false, c.constant && n >= math.MinInt32 && n <= math.MaxInt32
	}
	return c
}

// asmInteger is IntValue for an operand, which may have been split into halves.
func (s *Selector) asmInteger(v ir.Value) (int64, bool) {
	in := s.Inst(v)
	if in.Op != ir.OpConcat {
		return s.F.IntValue(v)
	}
	low, lowKnown := s.F.IntValue(in.A)
	high, highKnown := s.F.IntValue(in.B)
	if in.Type == ir.I64 {
		return high<<32 | int64(uint32(low)), lowKnown && highKnown
	}
	return low, lowKnown && highKnown && high == low>>63
}

// constraintAt returns the target's longest constraint that text starts with.
func (a *InlineAsm) constraintAt(text string) (best *Constraint) {
	for i := range a.Constraints {
		if c := &a.Constraints[i]; strings.HasPrefix(text, c.Code) && (best == nil || len(c.Code) > len(best.Code)) {
			best = c
		}
	}
	return best
}

func (s *Selector) isFloatZero(v ir.Value) bool {
	if s.F.Op(v) != ir.OpConst || !s.F.Type(v).IsFloat() {
		return false
	}
	low, high := s.F.ConstBits(v)
	return low|high == 0
}

// chooseAlternative gives the operands their choices under the first alternative
// that costs the fewest trips through memory.
func (s *Selector) chooseAlternative(operands []asmOperand) {
	const impossible = 100
	read := func(alternative int) (cost int) {
		for i := range operands {
			o := &operands[i]
			texts := strings.Split(o.source.Constraint, ",")
			o.asmChoices = s.readConstraint(texts[min(alternative, len(texts)-1)], o.in)
			switch {
			case o.source.Memory || o.constant || o.symbol || o.registers != 0 || o.special != "" || o.tiedTo >= 0:
			case o.memory:
				cost++
			default:
				cost += impossible
			}
		}
		return cost
	}
	if len(operands) == 0 {
		return
	}
	best, least := 0, math.MaxInt
	for alternative := range 1 + strings.Count(operands[0].source.Constraint, ",") {
		if cost := read(alternative); cost < least {
			best, least = alternative, cost
		}
	}
	read(best)
}

// namedRegister returns the register of a clobber or a register variable.
func (s *Selector) namedRegister(name string) asm.Reg {
	r := s.fn.target.InlineAsm.Register(strings.ToLower(strings.TrimLeft(name, "%#")))
	if r == 0 {
		s.failAsm("unknown register name '%s'", name)
		return s.fn.target.Registers.StackPointer
	}
	return r
}

func (s *Selector) failAsm(format string, args ...any) {
	if s.err == nil {
		s.err = asmError(s.pos, fmt.Sprintf(format, args...))
	}
}
