package sema

import (
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// targetBuiltin stands for the builtins that the target's IntrinsicPrefix makes.
var targetBuiltin = builtinInfo{signature: "v", check: func(c *Checker, call *builtinCall) *tree.Expr {
	index := c.intConst(call.pos, c.u.Int, uint64(c.prefixedIntrinsic(call.spelling)))
	return c.builtin(tree.IntrinsicWithEffect, call.pos, call.result, index)
}}

// prefixedIntrinsic returns the place in the target's list of the intrinsic that a name
// such as __builtin_ia32_pause stands for, or -1.
func (c *Checker) prefixedIntrinsic(spelling string) int {
	prefix := c.u.Model.IntrinsicPrefix
	name, ok := strings.CutPrefix(spelling, prefix)
	if !ok || prefix == "" {
		return -1
	}
	return slices.IndexFunc(c.options.Intrinsics, func(row abi.Intrinsic) bool { return row.Name == name && row.Signature == "v" })
}

// intrinsic checks __builtin_intrinsic(name, operands...) against the target's list.
func (c *Checker) intrinsic(call *builtinCall) *tree.Expr {
	name, _ := c.constantString(call.args[0])
	index := slices.IndexFunc(c.options.Intrinsics, func(row abi.Intrinsic) bool { return row.Name == name })
	if index < 0 || name == "" {
		return c.reject(call.pos, diag.UnknownIntrinsic, name)
	}
	row, args := &c.options.Intrinsics[index], call.args
	if !c.checkArgumentCount(call.pos, destination{callee: name}, len(args)-1, len(row.Signature)-1, false) {
		return c.Bad(call.pos)
	}
	args[0] = c.intConst(call.pos, c.u.Int, uint64(index))
	vector := c.u.VectorOf(c.letterType('q', nil), 2)
	for i := 1; i < len(args); i++ {
		switch letter, t := row.Signature[i], args[i].Type; {
		case letter != 'x':
			args[i] = c.assignable(args[i], c.letterType(letter, nil), destination{callee: name, argument: i})
		case t.Kind == types.Vector && t.Size() == vector.Size():
			args[i] = c.bitcast(args[i], vector)
		default:
			return c.reject(args[i].Pos, diag.BuiltinArguments, name)
		}
	}
	result := vector
	if letter := row.Signature[0]; letter != 'x' {
		result = c.letterType(letter, nil)
	}
	if row.HasEffect {
		return c.builtin(tree.IntrinsicWithEffect, call.pos, result, args...)
	}
	return c.pureBuiltin(tree.Intrinsic, call.pos, result, args...)
}
