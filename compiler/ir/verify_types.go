package ir

// wellTyped checks the types of an instruction and its operands, and the fields
// that go with them.
func (c *verifier) wellTyped(v Value) bool {
	in := &c.Insts[v]
	var operands [3]Type
	for i, x := range [...]Value{in.A, in.B, in.C} {
		if in.Op.has(usesA << i) {
			operands[i] = c.Type(x)
		}
	}
	t, a, b := in.Type, operands[0], operands[1]
	switch in.Op {
	case OpAdd, OpSub, OpMul, OpSDiv, OpUDiv, OpSRem, OpURem, OpSMulHi, OpUMulHi, OpAnd, OpOr, OpXor:
		return t.IsInt() && a == t && b == t
	case OpPtrAdd:
		return t == c.Module.Ptr && a == t && b == t
	case OpShl, OpLShr, OpAShr, OpRotR:
		return t.IsInt() && a == t && b.IsInt()
	case OpNeg, OpNot, OpClz, OpCtz, OpPopcount, OpBswap:
		return t.IsInt() && a == t
	case OpFAdd, OpFSub, OpFMul, OpFDiv:
		return t.IsFloat() && a == t && b == t
	case OpFNeg, OpFAbs, OpFSqrt:
		return t.IsFloat() && a == t
	case OpCmp:
		return t == I32 && a == b && in.Cond() < NumConds && a.IsFloat() == in.Cond().IsFloat()
	case OpSelect:
		return a.IsInt() && b == t && operands[2] == t
	case OpExpect:
		return t.IsInt() && a == t && b == t
	case OpIsConstant:
		return t == I32
	}
	switch {
	case in.Op.IsVector():
		return vectorWellTyped(in, a, b, operands[2])
	case in.Op >= OpSext && in.Op <= OpFToU:
		return convertsWell(in, a, b)
	case in.Op >= OpLoad && in.Op <= OpAtomicCAS:
		return a == c.Module.Ptr && c.accessesWell(in, b, operands[2])
	case in.Op >= OpFence && in.Op <= OpTLSAddr:
		return c.usesFrameWell(in, a)
	}
	return c.transfersWell(v, a)
}

func convertsWell(in *Inst, a, b Type) bool {
	t := in.Type
	switch in.Op {
	case OpSext, OpZext:
		bits := int(in.Aux)
		return t.IsInt() && a.IsInt() && a <= t && bits >= 8 && bits&(bits-1) == 0 && bits <= a.Bits()
	case OpTrunc: // an asm statement may leave binary128 in a pair of registers
		return t.IsInt() && (a.IsInt() && t < a || a == F128 && t == I64)
	case OpConcat:
		return a.IsInt() && a == b && t.Size() == 2*a.Size()
	case OpHigh:
		return t.IsInt() && a.Size() == 2*t.Size()
	case OpBitcast:
		return t.Size() == a.Size() && t.IsInt() != a.IsInt()
	case OpFConv:
		return t.IsFloat() && a.IsFloat() && t != a
	case OpSToF, OpUToF:
		return t.IsFloat() && a.IsInt()
	}
	return t.IsInt() && a.IsFloat()
}

func (c *verifier) accessesWell(in *Inst, b, third Type) bool {
	value := in.Type
	switch in.Op {
	case OpMemCopy:
		return value == Void && b == c.Module.Ptr && c.Op(in.C) == OpConst && third.IsInt()
	case OpMemSet:
		return value == Void && b == I32 && c.Op(in.C) == OpConst && third.IsInt()
	case OpStore, OpAtomicStore:
		if value != Void {
			return false
		}
		value = b
	case OpAtomicRMW, OpAtomicCAS:
		if b != value || in.Op == OpAtomicCAS && third != value {
			return false
		}
	}
	size := int(in.Aux)
	return value.Size() > 0 && (size == 0 || value.IsInt() && size&(size-1) == 0 && size <= value.Size())
}

func (c *verifier) usesFrameWell(in *Inst, a Type) bool {
	ptr := c.Module.Ptr
	switch in.Op {
	case OpFence:
		return in.Type == Void
	case OpStackRestore:
		return in.Type == Void && a == ptr
	case OpAlloca:
		return in.Type == ptr && a == ptr
	case OpTLSAddr:
		return in.Type == ptr && c.Module.Symbols[in.A].TLS != NotTLS
	}
	return in.Type == ptr
}

// transfersWell covers what passes values or control in and out of blocks and functions.
func (c *verifier) transfersWell(v Value, a Type) bool {
	in := &c.Insts[v]
	switch in.Op {
	case OpParam:
		return int(in.A) < len(c.Sig.Params) && c.Sig.Params[in.A].Type == in.Type
	case OpPhi:
		return in.Type.Size() > 0
	case OpResult:
		if c.Op(in.A) != OpCall {
			return in.Type.Size() > 0
		}
		results := c.CallSig(in.A).Results
		return int(in.B) < len(results) && results[in.B].Type == in.Type
	case OpCall:
		sig, list := c.CallSig(v), c.List(v)
		return in.Type == sig.ResultType() && c.Type(list[0]) == c.Module.Ptr && c.matches(list[1:], sig.Params)
	case OpAsm:
		return in.Type == Tuple
	case OpIntrinsic:
		return in.Type != Tuple
	case OpReturn:
		return c.matches(c.List(v), c.Sig.Results)
	case OpBranch, OpSwitch:
		return a.IsInt()
	case OpJumpTable, OpIndirectJump:
		return a == c.Module.Ptr
	}
	return in.Type == Void
}

func (c *verifier) matches(values []Value, params []Param) bool {
	if len(values) != len(params) {
		return false
	}
	for i, v := range values {
		if c.Type(v) != params[i].Type {
			return false
		}
	}
	return true
}
