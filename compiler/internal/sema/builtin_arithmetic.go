package sema

import (
	"cmp"
	"math"
	"math/bits"
	"strconv"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/softfloat"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// countBits checks the builtins that count or swap the bits of one integer.
func (c *Checker) countBits(call *builtinCall) *tree.Expr {
	x := call.args[0]
	if x.Op != tree.Const || x.Type.Size() > 8 {
		return c.pureBuiltin(call.op, call.pos, call.result, x)
	}
	width := x.Type.Bits()
	v := x.Int << (64 - width) >> (64 - width)
	var n int
	switch call.op {
	case tree.ByteSwap:
		return c.intConst(call.pos, call.result, bits.ReverseBytes64(v)>>(64-width))
	case tree.CountLeadingZeros:
		n = width - bits.Len64(v)
	case tree.CountTrailingZeros:
		n = min(bits.TrailingZeros64(v), width)
	case tree.CountLeadingSignBits:
		n = width - 1 - bits.Len64(x.Int^x.High())
	case tree.FindFirstSet:
		n = (bits.TrailingZeros64(v) + 1) % 65
	case tree.PopCount:
		n = bits.OnesCount64(v)
	default:
		n = bits.OnesCount64(v) & 1
	}
	return c.intConst(call.pos, call.result, uint64(n))
}

// overflow checks __builtin_add_overflow and its kin.
func (c *Checker) overflow(call *builtinCall) *tree.Expr {
	a, b, target := call.args[0], call.args[1], call.args[2]
	t := target.Type.Elem
	if !a.Type.IsInteger() || !b.Type.IsInteger() || target.Type.Kind != types.Pointer ||
		!t.IsInteger() || t.Kind == types.Bool || t.Qual&types.Const != 0 {
		return c.rejectArguments(call)
	}
	return c.plainBuiltin(call)
}

// wouldOverflow checks __builtin_add_overflow_p and its kin, whose third
// argument gives only its type, or its width if it is a bit-field.
func (c *Checker) wouldOverflow(call *builtinCall) *tree.Expr {
	a, b, model, pos := call.args[0], call.args[1], call.args[2], call.pos
	t := model.Type
	if !a.Type.IsInteger() || !b.Type.IsInteger() || !t.IsInteger() || t.Kind == types.Bool {
		return c.rejectArguments(call)
	}
	field := sourceBitField(model)
	if a.Op == tree.Const && b.Op == tree.Const && field == nil {
		exact := foldBig(call.operator, bigValue(a), bigValue(b))
		return c.afterEffects(c.Boolean(pos, bigValue(c.bigConst(pos, t, exact)).Cmp(exact) != 0), call.args[2:])
	}
	result := c.variable(pos, c.temporary(pos, t))
	e := c.builtin(call.op, pos, call.result, a, b, c.address(pos, result, t))
	if field != nil {
		wide := c.convert(c.load(result), c.u.Promoted(t))
		spare := c.intConst(pos, wide.Type, uint64(wide.Type.Bits()-int(field.Width)))
		kept := c.arithmetic(tree.Shr, pos, wide.Type, c.arithmetic(tree.Shl, pos, wide.Type, wide, spare), spare)
		e = c.convert(c.logical(tree.LogicalOr, pos, e, c.compare(tree.Ne, pos, kept, wide)), call.result)
	}
	return c.afterEffects(e, call.args[2:])
}

func (c *Checker) infinity(call *builtinCall) *tree.Expr {
	return c.floatConst(call.pos, call.result, softfloat.Inf(call.result.Format.Soft()))
}

func (c *Checker) nan(call *builtinCall) *tree.Expr {
	text, ok := c.constantString(call.args[0])
	payload, err := strconv.ParseUint(cmp.Or(text, "0"), 0, 64)
	if !ok || err != nil {
		return c.reject(call.pos, diag.NaNPayload, call.spelling)
	}
	if call.name == "_nans#" {
		return c.floatConst(call.pos, call.result, softfloat.SignalingNaN(call.result.Format.Soft(), payload))
	}
	return c.floatConst(call.pos, call.result, softfloat.NaN(call.result.Format.Soft(), payload))
}

func (c *Checker) floatAbs(pos diag.Pos, x *tree.Expr) *tree.Expr {
	if x.Op == tree.Const {
		return c.floatConst(pos, x.Type, x.Float().Abs())
	}
	return c.pureBuiltin(tree.FloatAbs, pos, x.Type, x)
}

func (c *Checker) copySign(pos diag.Pos, x, sign *tree.Expr) *tree.Expr {
	if x.Op == tree.Const && sign.Op == tree.Const {
		return c.floatConst(pos, x.Type, x.Float().WithSign(sign.Float().Signbit()))
	}
	return c.pureBuiltin(tree.CopySign, pos, x.Type, x, sign)
}

func (c *Checker) signBit(pos diag.Pos, x *tree.Expr) *tree.Expr {
	if x.Op == tree.Const {
		return c.boolConst(pos, x.Float().Signbit())
	}
	return c.pureBuiltin(tree.SignBit, pos, c.u.Int, x)
}

// signBuiltin checks fabs, copysign and signbit.
func (c *Checker) signBuiltin(call *builtinCall) *tree.Expr {
	switch x := call.args[0]; {
	case !x.Type.IsFloat():
		return c.rejectArguments(call)
	case call.op == tree.FloatAbs:
		return c.floatAbs(call.pos, x)
	case call.op == tree.CopySign:
		return c.copySign(call.pos, x, call.args[1])
	}
	return c.signBit(call.pos, call.args[0])
}

// integerPower checks __builtin_powi, which is a function of the run-time library.
func (c *Checker) integerPower(call *builtinCall) *tree.Expr {
	symbol := "__powi" + call.result.Format.ModeLetter() + "f2"
	return c.callLibrary(call.pos, symbol, c.signatureType(call.signature, call.result), call.args...)
}

// classify spells a test for a floating-point class as comparisons of the
// magnitude.
func (c *Checker) classify(call *builtinCall) *tree.Expr {
	pos, x := call.pos, call.args[len(call.args)-1]
	t := x.Type
	if !t.IsFloat() {
		return c.rejectArguments(call)
	}
	save, x := c.share(x)
	magnitude, format := c.floatAbs(pos, x), t.Format.Soft()
	isNaN := c.compare(tree.Ne, pos, x, x)
	isInf := c.compare(tree.Eq, pos, magnitude, c.floatConst(pos, t, softfloat.Inf(format)))
	isFinite := c.not(pos, c.logical(tree.LogicalOr, pos, isNaN, isInf))
	isLarge := c.compare(tree.Ge, pos, magnitude, c.floatConst(pos, t, softfloat.MinNormal(format)))
	var e *tree.Expr
	switch call.name {
	case "_isnan#":
		e = isNaN
	case "_isinf#":
		e = isInf
	case "_isfinite", "_finite#":
		e = isFinite
	case "_isnormal":
		e = c.logical(tree.LogicalAnd, pos, isFinite, isLarge)
	case "_isinf_sign":
		sign := c.choose(pos, c.signBit(pos, x), c.intConst(pos, c.u.Int, math.MaxUint64), c.boolConst(pos, true))
		e = c.choose(pos, isInf, sign, c.boolConst(pos, false))
	default: // fpclassify(nan, infinite, normal, subnormal, zero, x)
		class := call.args
		e = c.choose(pos, c.compare(tree.Eq, pos, x, c.zero(pos, t)), class[4], class[3])
		e = c.choose(pos, isNaN, class[0], c.choose(pos, isInf, class[1], c.choose(pos, isLarge, class[2], e)))
	}
	return c.sequence(save, e)
}

// compareQuietly checks isgreater and its kin, which compare only once they
// know that doing so raises no exception. Without an operator it is isunordered.
func (c *Checker) compareQuietly(call *builtinCall) *tree.Expr {
	pos, x, y := call.pos, call.args[0], call.args[1]
	if !x.Type.IsReal() || !y.Type.IsReal() || !x.Type.IsFloat() && !y.Type.IsFloat() {
		return c.rejectArguments(call)
	}
	x, y, _ = c.balance(x, y)
	saveX, x := c.share(x)
	saveY, y := c.share(y)
	e := c.logical(tree.LogicalOr, pos, c.compare(tree.Ne, pos, x, x), c.compare(tree.Ne, pos, y, y))
	if call.operator != tree.Bad {
		e = c.logical(tree.LogicalAnd, pos, c.not(pos, e), c.compare(call.operator, pos, x, y))
	}
	return c.sequence(c.sequence(saveX, saveY), e)
}

func (c *Checker) makeComplex(call *builtinCall) *tree.Expr {
	re, im := call.args[0], call.args[1]
	if !re.Type.IsFloat() || re.Type.Kind != im.Type.Kind {
		return c.rejectArguments(call)
	}
	return c.node(tree.MakeComplex, call.pos, c.u.ComplexOf(re.Type), re, im)
}
