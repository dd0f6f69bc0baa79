package diag

// The messages of code generation.
var (
	UnsupportedByTarget = newError("%s is not supported for %s")
	FrameTooLarge       = newError("the local variables of '%s' need more than the limit of 1 GiB of stack")
	OutOfRegisters      = newError("an instruction of '%s' needs more registers than the target has")
	AssemblyFailed      = newError("%s")
)
