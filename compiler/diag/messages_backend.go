package diag

// The messages of code generation.
var (
	UnsupportedByTarget = newError("%s is not supported for %s")
	FrameTooLarge       = newError("the local variables of '%s' need more than the limit of 1 GiB of stack")
	OutOfRegisters      = newError("an instruction of '%s' needs more registers than the target has")
	AssemblyFailed      = newError("%s")
	InvalidAsm          = newError("invalid asm statement: %s")
	AssemblyWarning     = newWarning(nil, "%s")
	AssemblyRunsAway    = newFatal("macros and included files nest more than %d deep, or come to more than %d MiB")
	InAssemblyStatement = newNote("in the statement '%s'")
)
