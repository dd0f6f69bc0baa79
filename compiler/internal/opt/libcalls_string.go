package opt

import (
	"bytes"

	"github.com/ccc/ccc/compiler/ir"
)

// The expansions of the string and output functions, where some argument is constant.

// constantBytes returns the first bytes of the constant data at an address, or nil.
func (e *libcallExpander) constantBytes(address ir.Value) []byte {
	symbol, offset := e.w.constantData(address), e.Insts[address].Int()
	if symbol == nil || len(symbol.Data.Relocs) > 0 || offset < 0 || offset >= symbol.Size {
		return nil
	}
	data := make([]byte, min(maxFoldedString, symbol.Size-offset))
	readData(symbol.Data, offset, data)
	return data
}

// constantString returns the string at an address, without its zero byte, if it is known.
func (e *libcallExpander) constantString(address ir.Value) (string, bool) {
	text, _, ended := bytes.Cut(e.constantBytes(address), []byte{0})
	return string(text), ended
}

func (e *libcallExpander) stringLength(address ir.Value) ir.Value {
	if text, ok := e.constantString(address); ok {
		return e.Int(e.Module.Ptr, int64(len(text)))
	}
	return 0
}

func (e *libcallExpander) copyString(to, from ir.Value) ir.Value {
	text, ok := e.constantString(from)
	if !ok || e.w.level == Os {
		return 0
	}
	return e.blockOperation(callMemcpy, to, from, e.Int(e.Module.Ptr, int64(len(text)+1)))
}

func (e *libcallExpander) loadByte(address ir.Value) ir.Value {
	return e.Load(ir.I32, address, ir.Access{Size: 1})
}

// compareStrings expands strcmp, or strncmp if there is a limit.
func (e *libcallExpander) compareStrings(a, b, limit ir.Value) ir.Value {
	n, limited := e.IntValue(limit)
	if limit != 0 && !limited {
		return 0
	}
	if !limited || uint64(n) > maxFoldedString {
		n = maxFoldedString
	}
	x, xKnown := e.constantString(a)
	y, yKnown := e.constantString(b)
	switch {
	case n == 0 || xKnown && yKnown:
		return e.Int(ir.I32, int64(bytes.Compare([]byte(x)[:min(len(x), int(n))], []byte(y)[:min(len(y), int(n))])))
	case n == 1 || xKnown && x == "" || yKnown && y == "":
		return e.Binary(ir.OpSub, e.loadByte(a), e.loadByte(b))
	}
	return 0
}

// compareMemory expands a short memcmp. One word is compared as such if only equality matters.
func (e *libcallExpander) compareMemory(call, a, b, length ir.Value) ir.Value {
	n, constant := e.IntValue(length)
	if !constant || uint64(n) > maxFoldedString {
		return 0
	}
	switch x, y := e.constantBytes(a), e.constantBytes(b); {
	case int(n) <= min(len(x), len(y)):
		return e.Int(ir.I32, int64(bytes.Compare(x[:n], y[:n])))
	case n == 1:
		return e.Binary(ir.OpSub, e.loadByte(a), e.loadByte(b))
	case int(n) > e.Module.Ptr.Size() || n&(n-1) != 0 || e.w.config.Target.SlowUnaligned || !e.isOnlyTested(call):
		return 0
	}
	t, access := ir.IntType(int(n)), pieceAccess(0, 0, uint8(n))
	return e.Cmp(ir.Ne, e.Load(t, a, access), e.Load(t, b, access))
}

// usesOf counts the uses of a call that the function had before the pass.
func (e *libcallExpander) usesOf(call ir.Value) int32 {
	if len(e.w.uses) == 0 {
		e.ResolveAliases()
		e.w.uses = e.CountUses(e.w.uses)
	}
	return e.w.uses[call]
}

// isOnlyTested reports whether all that matters of a call's result is whether it is zero.
func (e *libcallExpander) isOnlyTested(call ir.Value) bool {
	if e.usesOf(call) != 1 {
		return false
	}
	for v, n := e.Next(call), 0; v != 0 && n < 4; v, n = e.Next(v), n+1 {
		in := &e.Insts[v]
		if zero, ok := constantOperand(e.Func, in); in.A == call && (in.Op == ir.OpBranch || in.Op == ir.OpCmp && in.Cond().IsEquality() && ok && zero == 0) {
			return true
		}
	}
	return false
}

// simplifyPrintf calls a simpler function where the format allows and the result is not used.
func (e *libcallExpander) simplifyPrintf(call ir.Value, args []ir.Value) ir.Value {
	format, ok := e.constantString(args[0])
	var kind libcall
	var operand ir.Value
	switch {
	case !ok:
	case len(args) == 1 && len(format) == 1 && format != "%":
		kind, operand = callPutchar, e.Int(ir.I32, int64(format[0]))
	case len(args) == 2 && format == "%c" && e.Type(args[1]) == ir.I32:
		kind, operand = callPutchar, args[1]
	case len(args) == 2 && format == "%s\n" && e.Type(args[1]) == e.Module.Ptr:
		kind, operand = callPuts, args[1]
	}
	simpler := e.w.program.library[kind]
	if simpler.symbol == 0 || e.usesOf(call) != 0 {
		return 0
	}
	return e.Call(simpler.sig, []ir.Value{e.SymAddr(simpler.symbol, 0), operand})
}
