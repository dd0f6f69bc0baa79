package cpp

import (
	"errors"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
)

// value is an intmax_t or a uintmax_t, the only types of #if (C17 6.10.1p4).
type value struct {
	bits     uint64
	unsigned bool
}

func truth(b bool) value {
	if b {
		return value{bits: 1}
	}
	return value{}
}

var precedences = [token.NumKinds]uint8{
	token.Comma: 1, token.Question: 2, token.OrOr: 3, token.AndAnd: 4,
	token.Pipe: 5, token.Caret: 6, token.Amp: 7, token.Eq: 8, token.NotEq: 8,
	token.Less: 9, token.Greater: 9, token.LessEq: 9, token.GreaterEq: 9,
	token.Shl: 10, token.Shr: 10, token.Plus: 11, token.Minus: 11,
	token.Star: 12, token.Slash: 12, token.Percent: 12,
}

// evaluator computes one expression by precedence climbing. After its first
// error it sees only EOF, so that every rule returns.
type evaluator struct {
	*Preprocessor
	next      token.Token
	unreached bool // within the operand that &&, || or ?: does not evaluate
	failed    bool
}

// evaluate reads an expression and the token of kind end after it. An invalid
// expression is reported and counts as 0.
func (p *Preprocessor) evaluate(end token.Kind) value {
	e := evaluator{Preprocessor: p, next: p.expand()}
	v := e.binary(1)
	if e.next.Kind != end {
		e.fail(e.next.Pos, diag.ExpectedInDirective, "an operator", p.describe(e.next))
	}
	if e.failed {
		return value{}
	}
	return v
}

func (e *evaluator) fail(pos diag.Pos, m *diag.Message, args ...any) {
	if !e.failed {
		e.reporter.Report(pos, m, args...)
	}
	e.failed, e.next = true, token.Token{}
}

func (e *evaluator) advance() {
	if !e.failed {
		e.next = e.expand()
	}
}

func (e *evaluator) skip(kind token.Kind) {
	if e.next.Kind != kind {
		e.fail(e.next.Pos, diag.ExpectedInDirective, "'"+kind.String()+"'", e.describe(e.next))
	}
	e.advance()
}

// binary reads operands joined by operators of at least the given precedence.
func (e *evaluator) binary(least uint8) value {
	left := e.unary()
	for precedences[e.next.Kind] >= least {
		op := e.next
		e.advance()
		tighter, holds := precedences[op.Kind]+1, left.bits != 0
		switch op.Kind {
		case token.Question:
			left = e.choice(holds)
		case token.AndAnd:
			left = truth(e.operand(tighter, holds).bits != 0 && holds)
		case token.OrOr:
			left = truth(e.operand(tighter, !holds).bits != 0 || holds)
		default:
			left = e.apply(op, left, e.binary(tighter))
		}
	}
	return left
}

// choice reads the arms of ?: and of any that are chained to its last arm.
func (e *evaluator) choice(holds bool) value {
	var result value
	for decided := false; ; e.advance() {
		chosen := holds && !decided
		arm := e.operand(1, chosen)
		e.skip(token.Colon)
		if result.unsigned = result.unsigned || arm.unsigned; chosen {
			result.bits, decided = arm.bits, true
		}
		arm = e.operand(precedences[token.OrOr], !decided)
		if holds = arm.bits != 0; e.next.Kind != token.Question {
			if result.unsigned = result.unsigned || arm.unsigned; !decided {
				result.bits = arm.bits
			}
			return result
		}
	}
}

// operand is binary for a nested expression that may not be evaluated.
func (e *evaluator) operand(least uint8, reached bool) value {
	if e.nesting >= maxNesting {
		e.fail(e.next.Pos, diag.ConditionTooDeep, maxNesting)
		return value{}
	}
	outer := e.unreached
	e.unreached = outer || !reached
	e.nesting++
	v := e.binary(least)
	e.nesting--
	e.unreached = outer
	return v
}

func (e *evaluator) unary() value {
	var prefixes []token.Kind
	for k := e.next.Kind; k == token.Plus || k == token.Minus || k == token.Tilde || k == token.Not; k = e.next.Kind {
		prefixes = append(prefixes, k)
		e.advance()
	}
	v := e.primary()
	for i := len(prefixes) - 1; i >= 0; i-- {
		switch prefixes[i] {
		case token.Minus:
			v.bits = -v.bits
		case token.Tilde:
			v.bits = ^v.bits
		case token.Not:
			v = truth(v.bits == 0)
		}
	}
	return v
}

func (e *evaluator) primary() (v value) {
	switch t := e.next; {
	case t.Kind == token.LParen:
		e.advance()
		v = e.operand(1, true)
		e.skip(token.RParen)
		return v
	case t.Kind == token.Number:
		v = e.integer(t)
	case t.Kind == token.Char:
		v = e.character(t)
	case t.Kind != token.Ident:
		e.fail(t.Pos, diag.ExpectedInDirective, "an expression", e.describe(t))
	case t.Name == e.known.defined:
		v = e.defined()
	case e.config.Dialect.Standard >= token.C23 && e.names.Text(t.Name) == "true":
		v = truth(true)
	default:
		if e.advance(); e.next.Kind == token.LParen {
			e.fail(t.Pos, diag.UndefinedFunctionMacro, e.names.Text(t.Name))
		} else if !e.unreached && e.macroFor(t) == nil {
			e.reporter.Report(t.Pos, diag.UndefinedInCondition, e.names.Text(t.Name))
		}
		return v
	}
	e.advance()
	return v
}

// defined reads the operand of that operator, unexpanded.
func (e *evaluator) defined() value {
	name := e.read()
	parenthesized := name.Kind == token.LParen
	if parenthesized {
		name = e.read()
	}
	if name.Kind != token.Ident {
		e.fail(name.Pos, diag.ExpectedInDirective, "a macro name after 'defined'", e.describe(name))
	} else if parenthesized {
		if t := e.read(); t.Kind != token.RParen {
			e.fail(t.Pos, diag.ExpectedInDirective, "')'", e.describe(t))
		}
	}
	return truth(e.macroFor(name) != nil && !e.reportPoisoned(name))
}

func (e *evaluator) integer(t token.Token) value {
	spelling := e.names.Text(t.Name)
	digits := strings.TrimRight(spelling, "uUlL")
	suffix := spelling[len(digits):]
	digits = strings.ReplaceAll(digits, "'", "")
	bits, err := strconv.ParseUint(digits, 0, 64)
	length := strings.Trim(suffix, "uU")
	validSuffix := len(suffix)-len(length) <= 1 && (len(length) < 2 || length == "ll" || length == "LL")
	switch {
	case errors.Is(err, strconv.ErrRange):
		e.fail(t.Pos, diag.ConditionConstantTooLarge, spelling)
	case err != nil || !validSuffix || strings.ContainsAny(digits, "_oO"): // forms that only Go has
		e.fail(t.Pos, diag.ConditionNeedsInteger, spelling)
	}
	return value{bits, len(suffix) > len(length) || int64(bits) < 0}
}

func (e *evaluator) character(t token.Token) value {
	prefix, body, _ := strings.Cut(e.names.Text(t.Name), "'")
	size, signed := 1, false
	switch prefix {
	case "":
		signed = e.config.Model.CharSigned
	case "u":
		size = 2
	case "U":
		size = 4
	case "L":
		size, signed = 4, e.config.Model.WCharSigned
	}
	units := token.DecodeLiteral(body[:len(body)-1], size, t.Pos, e.reporter)
	if len(units) == 0 {
		e.fail(t.Pos, diag.ConditionNeedsInteger, e.names.Text(t.Name))
	}
	var bits uint64
	for _, unit := range units {
		bits = bits<<(8*size) | uint64(unit)
	}
	if len(units) > 1 && prefix == "" {
		size, signed = 4, true
	}
	unused := 64 - 8*size
	if signed {
		return value{bits: uint64(int64(bits<<unused) >> unused)}
	}
	return value{bits << unused >> unused, true}
}

// apply computes a binary operator that evaluates both of its operands.
func (e *evaluator) apply(op token.Token, left, right value) value {
	a, b, unsigned := left.bits, right.bits, left.unsigned || right.unsigned
	less := unsigned && a < b || !unsigned && int64(a) < int64(b)
	switch op.Kind {
	case token.Comma:
		return right
	case token.Shl, token.Shr:
		return shift(left, right, op.Kind == token.Shl)
	case token.Eq, token.NotEq:
		return truth((a == b) == (op.Kind == token.Eq))
	case token.Less, token.GreaterEq:
		return truth(less == (op.Kind == token.Less))
	case token.LessEq, token.Greater:
		return truth((less || a == b) == (op.Kind == token.LessEq))
	case token.Pipe:
		a |= b
	case token.Caret:
		a ^= b
	case token.Amp:
		a &= b
	case token.Plus:
		a += b
	case token.Minus:
		a -= b
	case token.Star:
		a *= b
	default:
		a = e.divide(op, a, b, unsigned)
	}
	return value{a, unsigned}
}

func (e *evaluator) divide(op token.Token, a, b uint64, unsigned bool) uint64 {
	if b == 0 {
		if !e.unreached {
			e.fail(op.Pos, diag.ConditionDividesByZero)
		}
		return 0
	}
	quotient := a / b
	if !unsigned {
		quotient = uint64(int64(a) / int64(b))
	}
	if op.Kind == token.Percent {
		return a - quotient*b
	}
	return quotient
}

// shift takes a negative count for a shift the other way, as gcc does.
func shift(v, count value, left bool) value {
	if !count.unsigned && int64(count.bits) < 0 {
		left, count.bits = !left, -count.bits
	}
	switch {
	case left:
		v.bits <<= count.bits
	case v.unsigned:
		v.bits >>= count.bits
	default:
		v.bits = uint64(int64(v.bits) >> count.bits)
	}
	return v
}
