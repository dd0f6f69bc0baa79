package diag

// The messages of the parser.
var (
	NestedFunction                     = newError("nested functions are not supported")
	Expected                           = newError("expected %s %s")
	NestedTooDeeply                    = newFatal("constructs are nested more than %d levels deep")
	UnsupportedType                    = newError("the type '%s' is not supported")
	NoSemicolonInRecord                = newPedantic(nil, "no semicolon at the end of a struct or union")
	StatementExpressionOutsideFunction = newError("a statement expression is allowed only inside a function")
	ElseWithoutIf                      = newError("'else' without a previous 'if'")
)
