package sema

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// builtinInfo is a row of the table of builtins that are no library functions.
type builtinInfo struct {
	// name may end in "#", which stands for any suffix of a floating type.
	name string
	// signature is as in libraryFunctions. There, "?" is an argument that keeps
	// its type, and as a result it leaves the type to check.
	signature string
	check     func(*Checker, *builtinCall) *tree.Expr
	op        tree.Builtin
	operator  tree.Op // for the checks that serve several operators
}

// builtinCall is a call of a builtin, with the arguments converted.
type builtinCall struct {
	*builtinInfo
	pos      diag.Pos
	spelling string
	args     []*tree.Expr
	result   *types.Type
}

// findBuiltin returns the place of a name in builtins, or -1.
func findBuiltin(name string) int {
	if !strings.HasPrefix(name, "__") {
		return -1
	}
	name, _ = cutAtomicSize(name)
	name = strings.TrimPrefix(name, builtinPrefix[:len(builtinPrefix)-1])
	for i := range builtins {
		stem, generic := strings.CutSuffix(builtins[i].name, "#")
		if suffix, ok := strings.CutPrefix(name, stem); ok && (suffix == "" || generic && floatKind(suffix) != types.Invalid) {
			return i
		}
	}
	return -1
}

// HasBuiltin answers __has_builtin.
func HasBuiltin(name string) bool {
	rest, prefixed := strings.CutPrefix(name, builtinPrefix)
	signature, _ := librarySignature(rest)
	return findBuiltin(name) >= 0 || signature != "" ||
		prefixed && slices.Contains([]string{"choose_expr", "convertvector", "offsetof", "types_compatible_p", "va_arg"}, rest)
}

// IsBuiltin reports whether a call of name is one for CallBuiltin.
func (c *Checker) IsBuiltin(name token.Name) bool {
	m := c.meaning(name)
	if m.builtin == 0 {
		text := c.names.Text(name)
		if c.prefixedIntrinsic(text) >= 0 {
			return true
		}
		m.builtin = cmp.Or(int16(findBuiltin(text)+1), -1)
	}
	if m.builtin < 0 || m.ordinary == nil {
		return m.builtin > 0
	}
	o := m.ordinary.object // merely declaring the function does not hide the builtin
	return o != nil && o.IsFunction() && !o.Has(tree.Defined)
}

// CallBuiltin returns the call of a builtin. It overwrites args.
func (c *Checker) CallBuiltin(name token.Token, args []*tree.Expr) *tree.Expr {
	info := &targetBuiltin
	if place := c.meaning(name.Name).builtin; place > 0 {
		info = &builtins[place-1]
	}
	call := builtinCall{builtinInfo: info, pos: name.Pos, spelling: c.names.Text(name.Name), args: args}
	var real *types.Type
	letters, variadic := strings.CutSuffix(info.signature[1:], ".")
	if stem, generic := strings.CutSuffix(info.name, "#"); generic {
		suffix := call.spelling[len(builtinPrefix)-1+len(stem):]
		if real = c.u.Basic(floatKind(suffix)); suffix != "" && letters == "?" {
			letters = "r" // isinf takes any floating type, but isinff a float
		}
	}
	if !c.checkArgumentCount(call.pos, destination{callee: call.spelling}, len(args), len(letters), variadic) {
		return c.Bad(call.pos)
	}
	for i, arg := range args {
		switch {
		case i >= len(letters) || letters[i] == '?':
			args[i] = c.value(arg)
		case letters[i] == 'V':
			args[i] = c.vaListAddress(arg)
		default:
			args[i] = c.assignable(arg, c.letterType(letters[i], real), destination{callee: call.spelling, argument: i + 1})
		}
	}
	if slices.ContainsFunc(args, isBad) {
		return c.Bad(call.pos)
	}
	call.result = c.letterType(info.signature[0], real)
	return info.check(c, &call)
}

func (c *Checker) rejectArguments(call *builtinCall) *tree.Expr {
	return c.reject(call.pos, diag.BuiltinArguments, call.spelling)
}

// constantArgument returns x as an int, which must be constant and in a range.
func (c *Checker) constantArgument(call *builtinCall, x *tree.Expr, low, high int64) *tree.Expr {
	n, ok := c.IntegerConstant(x, "an argument of '"+call.spelling+"'")
	if ok && (n < low || n > high) {
		c.report(x.Pos, diag.BuiltinArgumentRange, call.spelling, low, high)
	}
	return c.intConst(x.Pos, c.u.Int, uint64(n))
}

// plainBuiltin passes the arguments on as they are.
func (c *Checker) plainBuiltin(call *builtinCall) *tree.Expr {
	return c.builtin(call.op, call.pos, call.result, call.args...)
}

// afterEffects returns x, evaluated after the side effects of the others.
func (c *Checker) afterEffects(x *tree.Expr, others []*tree.Expr) *tree.Expr {
	for _, other := range slices.Backward(others) {
		if hasEffects(other) {
			x = c.sequence(other, x)
		}
	}
	return x
}

func (c *Checker) firstArgument(call *builtinCall) *tree.Expr {
	return c.afterEffects(c.Cast(call.pos, TypeName{Type: call.result}, call.args[0]), call.args[1:])
}

func (c *Checker) expect(call *builtinCall) *tree.Expr {
	if call.args[0].Op == tree.Const || call.args[1].Op != tree.Const {
		return c.firstArgument(call)
	}
	return c.pureBuiltin(tree.Expect, call.pos, call.result, call.args[:2]...)
}

func (c *Checker) constantP(call *builtinCall) *tree.Expr {
	x := call.args[0]
	known := isConstant(x) || x.Op == tree.Addr && isStringLiteral(x.X)
	if known || !c.options.Optimize || c.foldAll || c.constantRequired > 0 || !c.InFunction() || hasEffects(x) || !x.Type.IsReal() {
		return c.boolConst(call.pos, known)
	}
	return c.pureBuiltin(tree.ConstantP, call.pos, call.result, x)
}

func (c *Checker) objectSize(call *builtinCall) *tree.Expr {
	pointer, kind := call.args[0], c.constantArgument(call, call.args[1], 0, 3)
	if hasEffects(pointer) {
		return c.intConst(call.pos, c.u.Size, kind.Int>>1-1) // unknown: -1 for kinds 0 and 1, else 0
	}
	return c.pureBuiltin(tree.ObjectSize, call.pos, call.result, pointer, kind)
}

func (c *Checker) classifyType(call *builtinCall) *tree.Expr {
	class := -1 // the numbers are those of gcc's typeclass.h
	switch t := call.args[0].Type; {
	case t.IsInteger():
		class = 1
	case t.IsPointer():
		class = 5
	case t.IsFloat():
		class = 8
	case t.Kind == types.Complex:
		class = 9
	case t.IsRecord():
		class = 12 + int(t.Kind-types.Struct)
	}
	return c.intConst(call.pos, c.u.Int, uint64(class))
}

func (c *Checker) prefetch(call *builtinCall) *tree.Expr {
	args := []*tree.Expr{call.args[0], c.intConst(call.pos, c.u.Int, 0), c.intConst(call.pos, c.u.Int, 3)}
	greatest := [...]int64{1: 1, 2: 3} // of is-write and of locality
	for i := 1; i < min(len(call.args), 3); i++ {
		args[i] = c.constantArgument(call, call.args[i], 0, greatest[i])
	}
	return c.builtin(tree.Prefetch, call.pos, call.result, args...)
}

func (c *Checker) frameQuery(call *builtinCall) *tree.Expr {
	return c.builtin(call.op, call.pos, call.result, c.constantArgument(call, call.args[0], 0, math.MaxInt16))
}

// setjmp builds __builtin_setjmp on the library's. The program's buffer has only
// five words, so it gets the address of a jmp_buf in the frame.
func (c *Checker) setjmp(call *builtinCall) *tree.Expr {
	const jumpBufferSize = 512 // more than any target needs
	if !c.InFunction() {
		return c.reject(call.pos, diag.BuiltinOutsideFunction, call.spelling)
	}
	// Unlike setjmp, the builtin keeps the values of variables that are not volatile.
	c.fn.object.Flags |= tree.Unoptimized
	state := c.variable(call.pos, c.temporary(call.pos, types.ArrayOf(c.u.Char, jumpBufferSize).Aligned(abi.MaxAlign)))
	noted := c.assign(call.pos, c.jumpState(call), c.address(call.pos, state, c.u.Void))
	return c.callLibrary(call.pos, "_setjmp", c.signatureType("ip", nil), noted)
}

func (c *Checker) longjmp(call *builtinCall) *tree.Expr {
	t := c.signatureType("vpi", nil)
	t.Func.NoReturn = true
	return c.callLibrary(call.pos, "_longjmp", t, c.jumpState(call), c.constantArgument(call, call.args[1], 1, 1))
}

// jumpState returns the first word of the buffer of __builtin_setjmp.
func (c *Checker) jumpState(call *builtinCall) *tree.Expr {
	return c.deref(call.pos, c.convert(call.args[0], c.u.PointerTo(c.u.VoidPointer.Aliasing())))
}

func (c *Checker) alloca(pos diag.Pos, size *tree.Expr, align uint64) *tree.Expr {
	if c.fn != nil {
		for g := c.fn.guard; g != nil && !g.HoldsAlloca; g = g.Outer {
			g.HoldsAlloca = true
		}
	}
	return c.builtin(tree.Alloca, pos, c.u.VoidPointer, c.convert(size, c.u.Size), c.intConst(pos, c.u.Size, align))
}

func (c *Checker) alignedAlloca(call *builtinCall) *tree.Expr {
	return c.alloca(call.pos, call.args[0], uint64(max(c.alignment(call.args[1])/8, abi.MaxAlign)))
}

// sourceLocation answers __builtin_LINE, __builtin_FILE and __builtin_FUNCTION.
func (c *Checker) sourceLocation(call *builtinCall) *tree.Expr {
	text, line := c.reporter.Sources.Line(call.pos)
	switch {
	case call.name == "_LINE":
		return c.intConst(call.pos, call.result, uint64(line))
	case call.name == "_FUNCTION" && c.fn != nil:
		text = c.fn.object.Name
	case call.name == "_FUNCTION":
		text = ""
	}
	return c.value(c.variable(call.pos, c.stringObject(call.pos, call.result.Elem, []byte(text))))
}
