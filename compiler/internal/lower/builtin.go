package lower

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
	"github.com/ccc/ccc/compiler/ir"
)

// builtin evaluates a CallBuiltin.
func (f *function) builtin(e *tree.Expr) value {
	switch e.Builtin {
	case tree.VaArg:
		return f.vaArg(e)
	case tree.Shuffle:
		return f.shuffle(e)
	case tree.ArgumentPack:
		f.reporter.Report(e.Pos, diag.ArgumentPackNotLast)
		return f.undefined(e.Type)
	case tree.ArgumentPackLength:
		return value{x: f.b.Int(ir.I32, int64(len(f.pack.params)))}
	case tree.ConstantP:
		return value{x: f.constantP(e.Args()[0])}
	case tree.ObjectSize:
		return value{x: f.b.Int(f.ptr, objectSize(e.Args()[0], e.Args()[1].Int))}
	}
	var buffer [5]ir.Value
	args := buffer[:0]
	for _, arg := range e.Args() {
		args = append(args, f.scalar(arg))
	}
	if !f.reachable() {
		return f.undefined(e.Type)
	}
	f.b.At = e.Pos
	switch b := e.Builtin; {
	case b >= tree.CountLeadingZeros && b <= tree.ByteSwap:
		return value{x: f.b.Resize(scalarType(e.Type), f.bitBuiltin(b, args[0], e.Args()[0].Type), false)}
	case b >= tree.AddOverflow && b <= tree.MulOverflow:
		return value{x: f.checkedArithmetic(e, args[0], args[1], args[2])}
	case b >= tree.FloatAbs && b <= tree.SignBit:
		return value{x: f.signBuiltin(b, args, e.Args()[0].Type)}
	case b == tree.Intrinsic || b == tree.IntrinsicWithEffect:
		return value{x: f.intrinsic(e, args)}
	case b >= tree.AtomicLoad && b <= tree.AtomicFetchNand:
		return value{x: f.atomicBuiltin(e, args)}
	}
	return value{x: f.controlBuiltin(e, args)}
}

// controlBuiltin lowers the builtins that concern the frame, the flow of control or ordering.
func (f *function) controlBuiltin(e *tree.Expr, args []ir.Value) ir.Value {
	switch e.Builtin {
	case tree.VaStart:
		if f.vaStart == nil {
			f.unsupported(e.Pos, "va_start in a naked function")
			break
		}
		f.vaStart(&f.b, args[0])
	case tree.VaCopy:
		f.vaCopy(args[0], args[1])
	case tree.Alloca:
		f.callsAlloca = true
		return f.allocate(args[0], int64(e.Args()[1].Int))
	case tree.Expect:
		return f.b.Binary(ir.OpExpect, args[0], args[1])
	case tree.Unreachable:
		f.stop(ir.OpUnreachable)
	case tree.Trap:
		f.stop(ir.OpTrap)
	case tree.Prefetch: // a hint for which the IR has no operation
	case tree.FrameAddress:
		return f.frameQuery(e, ir.OpFrameAddr)
	case tree.ReturnAddress:
		return f.frameQuery(e, ir.OpReturnAddr)
	case tree.ThreadPointer:
		return f.b.Emit(ir.Inst{Op: ir.OpThreadPtr, Type: f.ptr})
	case tree.ThreadFence:
		if order := f.memoryOrder(args[0]); order != ir.Relaxed {
			f.b.Emit(ir.Inst{Op: ir.OpFence, Flags: ir.Flags(order)})
		}
	case tree.SignalFence: // a relaxed fence binds only the compiler
		f.b.Emit(ir.Inst{Op: ir.OpFence, Flags: ir.Flags(ir.Relaxed)})
	default:
		f.unsupported(e.Pos, "this builtin")
		return f.undefined(e.Type).x
	}
	return 0
}

// frameQuery follows the chain of frame pointers, which as with gcc holds only
// if the callers keep theirs.
func (f *function) frameQuery(e *tree.Expr, op ir.Op) ir.Value {
	level, link := e.Args()[0].Int, int64(f.model.FrameLink)
	switch {
	case level == 0:
		return f.b.Emit(ir.Inst{Op: op, Type: f.ptr})
	case op == ir.OpReturnAddr && !f.model.ReturnAddressChain:
		return f.b.Int(f.ptr, 0)
	}
	frame, access := f.b.Emit(ir.Inst{Op: ir.OpFrameAddr, Type: f.ptr}), ir.Access{Flags: ir.Volatile}
	for range level {
		frame = f.b.Load(f.ptr, f.b.Offset(frame, link), access)
	}
	if op == ir.OpFrameAddr {
		return frame
	}
	return f.b.Load(f.ptr, f.b.Offset(frame, link+int64(f.model.PointerSize)), access)
}

func (f *function) vaArg(e *tree.Expr) value {
	list := f.scalar(e.Args()[0])
	if !f.reachable() {
		return f.undefined(e.Type)
	}
	f.b.At = e.Pos
	f.requireFixedSize(e.Type)
	p := place{
		addr: f.Convention.VaArg(&f.b, list, f.describeType(passedType(e.Type))),
		typ:  e.Type, align: int32(min(e.Type.Align(), f.model.PointerSize)), punned: true,
	}
	if !inMemory(e.Type) {
		p.align = int32(e.Type.Align())
	}
	return f.loadPlain(p)
}

func (f *function) vaCopy(to, from ir.Value) {
	t := f.universe.VaList
	if t.Kind == types.Array {
		t = t.Elem
	}
	source := place{addr: from, typ: t, align: int32(t.Align()), punned: true}
	destination := source
	destination.addr = to
	f.initialize(destination, f.loadPlain(source))
}

// constantP leaves the answer to the optimizer. The operand must not be evaluated, so
// that is possible only where evaluating it is harmless.
func (f *function) constantP(e *tree.Expr) ir.Value {
	const effort = 64
	if budget := effort; !isHarmless(e, &budget) {
		return f.b.Int(ir.I32, 0)
	}
	return f.b.Unary(ir.OpIsConstant, ir.I32, f.scalar(e))
}

// isHarmless reports whether e can neither trap nor have an effect, looking at no more
// nodes than the budget allows.
func isHarmless(e *tree.Expr, budget *int) bool {
	if e == nil {
		return true
	}
	if *budget--; *budget < 0 || e.Type.Qual&(types.Volatile|types.Atomic) != 0 {
		return false
	}
	switch e.Op {
	case tree.Var:
		return !e.Object().Has(tree.Weak | tree.WeakRef)
	case tree.Div, tree.Rem:
		return e.Y.Op == tree.Const && int64(e.Y.Int) > 0 && isHarmless(e.X, budget)
	case tree.Cond:
		return isHarmless(e.X, budget) && isHarmless(e.Y, budget) && isHarmless(e.Else(), budget)
	case tree.Deref, tree.Literal, tree.Assign, tree.Modify, tree.Call, tree.CallBuiltin, tree.StmtExpr:
		return false
	}
	return isHarmless(e.X, budget) && isHarmless(e.Y, budget)
}

// bitBuiltin counts or swaps the bits of x, of type t.
func (f *function) bitBuiltin(builtin tree.Builtin, x ir.Value, t *types.Type) ir.Value {
	b, word := &f.b, scalarType(t)
	switch builtin {
	case tree.CountLeadingZeros:
		return b.Unary(ir.OpClz, word, x)
	case tree.CountTrailingZeros:
		return b.Unary(ir.OpCtz, word, x)
	case tree.CountLeadingSignBits:
		// The shift drops the sign bit itself, and the one bit keeps the operand from being zero.
		magnitude := b.Binary(ir.OpXor, x, f.signMask(x))
		return b.Unary(ir.OpClz, word, b.BinaryInt(ir.OpOr, b.BinaryInt(ir.OpShl, magnitude, 1), 1))
	case tree.FindFirstSet:
		return b.Select(f.isNonzero(x), b.BinaryInt(ir.OpAdd, b.Unary(ir.OpCtz, word, x), 1), f.zeroLike(x))
	case tree.PopCount:
		return b.Unary(ir.OpPopcount, word, x)
	case tree.Parity:
		return b.BinaryInt(ir.OpAnd, b.Unary(ir.OpPopcount, word, x), 1)
	}
	return f.shiftInto(word, b.Unary(ir.OpBswap, word, x), t.Bits()-word.Bits())
}

// signBuiltin reads or changes the sign of args[0], of the floating type t.
func (f *function) signBuiltin(builtin tree.Builtin, args []ir.Value, t *types.Type) ir.Value {
	if builtin == tree.SignBit {
		return f.signBit(args[0], t)
	}
	float := scalarType(t)
	magnitude := f.b.Unary(ir.OpFAbs, float, args[0])
	if builtin == tree.FloatAbs {
		return magnitude
	}
	return f.b.Select(f.signBit(args[1], t), f.b.Unary(ir.OpFNeg, float, magnitude), magnitude)
}

func (f *function) signBit(x ir.Value, t *types.Type) ir.Value {
	if size := f.b.Type(x).Size(); size <= 8 {
		x = f.reinterpret(x, ir.IntType(size))
	} else {
		x = f.loadScalar(f.at(f.materialize(value{x: x}, t), int64(size-1), f.universe.Basic(types.SChar)))
	}
	return f.b.Cmp(ir.SLt, x, f.zeroLike(x))
}
