package legalize

import (
	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// The run-time helpers have the names and meanings of libgcc's.

var modeNames = [ir.NumTypes]string{
	ir.I32: "si", ir.I64: "di", ir.I128: "ti", ir.F32: "sf", ir.F64: "df", ir.F80: "xf", ir.F128: "tf",
}

var quadHelpers = [...]string{
	ir.OpFAdd: "__addtf3", ir.OpFSub: "__subtf3", ir.OpFMul: "__multf3", ir.OpFDiv: "__divtf3", ir.OpFSqrt: "sqrtf128",
}

// quadComparisons has a row for each float relation and its negation, in their
// order: the helper, and how its result then compares with zero.
var quadComparisons = [...]struct {
	helper string
	test   ir.Cond
}{
	{"__eqtf2", ir.Eq}, {"__lttf2", ir.SLt}, {"__letf2", ir.SLe},
	{"__gttf2", ir.SGt}, {"__getf2", ir.SGe}, {"__unordtf2", ir.Eq},
}

func divisionHelper(op ir.Op, t ir.Type) string {
	return [...]string{"__div", "__udiv", "__mod", "__umod"}[op-ir.OpSDiv] + modeNames[t] + "3"
}

func conversionHelper(op ir.Op, from, to ir.Type) string {
	modes := modeNames[from] + modeNames[to]
	switch {
	case op != ir.OpFConv:
		return [...]string{"__float", "__floatun", "__fix", "__fixuns"}[op-ir.OpSToF] + modes
	case from < to:
		return "__extend" + modes + "2"
	}
	return "__trunc" + modes + "2"
}

// DeclareHelpers adds to the module every symbol that the back end may come to
// use, so that the module stays as it is while functions are compiled in parallel.
func DeclareHelpers(m *ir.Module, target *mach.Target) {
	declare := func(names ...string) {
		for _, name := range names {
			m.Declare(name)
		}
	}
	declare("memcpy", "memset", quadHelpers[ir.OpFSqrt])
	declare(target.Helpers...)
	declare(quadHelpers[ir.OpFAdd : ir.OpFDiv+1]...)
	for _, row := range quadComparisons {
		declare(row.helper)
	}
	for integer := ir.I32; integer <= ir.I128; integer++ {
		for op := ir.OpSDiv; op <= ir.OpURem; op++ {
			declare(divisionHelper(op, integer))
		}
		for float := ir.F32; float <= ir.F128; float++ {
			declare(conversionHelper(ir.OpSToF, integer, float), conversionHelper(ir.OpUToF, integer, float),
				conversionHelper(ir.OpFToS, float, integer), conversionHelper(ir.OpFToU, float, integer))
		}
	}
	for float := ir.F32; float < ir.F128; float++ {
		declare(conversionHelper(ir.OpFConv, float, ir.F128), conversionHelper(ir.OpFConv, ir.F128, float))
	}
}

// helperSig remembers the signature for a result type and up to three parameter types.
type helperSig struct {
	types [4]ir.Type
	sig   *ir.Signature
}

// callHelper calls a helper whose operands all travel as they are.
func (l *Legalizer) callHelper(name string, result ir.Type, args ...ir.Value) ir.Value {
	types := [4]ir.Type{result}
	for i, arg := range args {
		types[i+1] = l.Type(arg)
	}
	symbol, sig := l.Module.Lookup(name), l.helperSignature(types, len(args))
	plain := symbol != 0 && len(sig.Params) == len(args) && sig.ResultType() == result
	for i := 0; plain && i < len(args); i++ {
		plain = sig.Params[i].Type == types[i+1]
	}
	if !plain {
		return l.unsupported("an operation that needs "+name, result)
	}
	return l.Call(sig, append([]ir.Value{l.SymAddr(symbol, 0)}, args...))
}

func (l *Legalizer) helperSignature(types [4]ir.Type, params int) *ir.Signature {
	for _, known := range l.helperSigs {
		if known.types == types {
			return known.sig
		}
	}
	sig := ScalarSignature(l.target, types[0], types[1:params+1]...)
	l.helperSigs = append(l.helperSigs, helperSig{types, sig})
	return sig
}

// ScalarSignature plans the call of a function that takes and gives only scalars.
func ScalarSignature(target *mach.Target, result ir.Type, params ...ir.Type) *ir.Signature {
	call := abi.Call{Named: len(params)}
	if result != ir.Void {
		call.Result = target.Model.ScalarType(result)
	}
	for _, t := range params {
		call.Params = append(call.Params, target.Model.ScalarType(t))
	}
	return target.Convention.Plan(&call).Sig
}
