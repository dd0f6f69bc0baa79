package diag

// The messages of lowering.
var (
	CannotLower        = newError("%s is not supported")
	SymbolDefinedTwice = newError("symbol '%s' is already defined")
	SymbolDefinedHere  = newNote("it was defined here")
)
