package abi

import "github.com/ccc/ccc/compiler/ir"

// Convention is a target's calling convention. It works on IR, so that the
// optimizer sees the pieces of every argument.
type Convention interface {
	// Plan says where the arguments and the result of a call travel.
	Plan(call *Call) *Plan

	// EnterVariadic emits, in the entry block of a variadic function, the code
	// that saves the registers that may hold unnamed arguments. The builder stands
	// after the OpParams of the named ones. EnterVariadic adds those of the
	// registers, and replaces the function's signature by one that lists them.
	// The function it returns emits va_start on the va_list at address list.
	EnterVariadic(b *ir.Builder, plan *Plan) (vaStart func(b *ir.Builder, list ir.Value))

	// VaArg emits the code that steps the va_list at address list over an
	// argument of type t, and returns an address that holds the argument. It may
	// add slots and blocks, and leaves the builder at the end of the last.
	VaArg(b *ir.Builder, list ir.Value, t *Type) ir.Value
}

// Call is the shape of a call, or of a function's head.
type Call struct {
	Params   []*Type
	Result   *Type // nil for void
	Variadic bool
	Named    int // how many of Params precede the ellipsis; all of them if there is none

	// Unprototyped says that the callee's parameters are unknown, so that it may
	// be variadic.
	Unprototyped bool

	RegParm  int // from the attribute, on targets that have it
	FastCall bool
	StdCall  bool
}
