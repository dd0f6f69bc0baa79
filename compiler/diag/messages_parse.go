package diag

// The messages of the parser.
var (
	NestedFunction                     = newError("nested functions are not supported")
	MaybeUnclosed                      = newNote("if the function is not meant to be nested, a '}' is missing before it")
	ToMatch                            = newNote("to match this '%s'")
	Expected                           = newError("expected %s %s")
	NestedTooDeeply                    = newFatal("constructs are nested more than %d levels deep")
	UnsupportedType                    = newError("the type '%s' is not supported")
	NoSemicolonInRecord                = newPedantic(nil, "no semicolon at the end of a struct or union")
	StatementExpressionOutsideFunction = newError("a statement expression is allowed only inside a function")
	ElseWithoutIf                      = newError("'else' without a previous 'if'")
)
