package diag

// The messages of lowering.
var (
	CannotLower            = newError("%s is not supported")
	ArgumentsTooLarge      = newError("the arguments reach the limit of 1 GiB of stack")
	ArgumentPackNotInlined = newError("'%s' uses '__builtin_va_arg_pack', so it can only be called, and only from this file")
	ArgumentPackNotLast    = newError("'__builtin_va_arg_pack' must be the last argument of a variadic call")
	CallWithError          = newError("call to '%s', which is declared with the attribute error: %s")
	CallWithWarning        = newWarning(WAttributeWarning, "call to '%s', which is declared with the attribute warning: %s")
	SymbolDefinedTwice     = newError("symbol '%s' is already defined")
	SymbolDefinedHere      = newNote("it was defined here")
)
