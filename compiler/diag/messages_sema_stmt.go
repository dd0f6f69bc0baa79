package diag

// The messages about statements.
var (
	DuplicateAsmName        = newError("duplicate asm operand name %s")
	TooManyAsmOperands      = newError("more than %d operands in an asm statement")
	UndefinedAsmName        = newError("no asm operand is named '%s'")
	OutputConstraint        = newError("the constraint of an output lacks '=' or '+'")
	InputConstraint         = newError("the constraint of an input has '=' or '+'")
	AsmMatchesOtherMemory   = newError("an input that matches an output in memory must be the same object")
	AsmMemoryNotAddressable = newError("a memory operand must be addressable")

	DuplicateLabel       = newError("duplicate label %s")
	ComputedGotoType     = newError("a computed goto needs a pointer, not %s")
	LabelOutsideFunction = newError("the label %s is named outside any function")
	UndefinedLabel       = newError("the label %s is used but not defined")
	UnusedLabel          = newWarning(WUnusedLabel, "unused label %s")
	JumpIntoScope        = newError("jump into %s")
	StartsHere           = newNote("it starts here")

	AssignmentAsCondition     = newWarning(WParentheses, "an assignment is used as a condition; put it in parentheses if that is meant")
	DanglingElse              = newWarning(WDanglingElse, "the 'else' belongs to the inner 'if'; add braces to make that plain")
	EmptyBody                 = newWarning(WEmptyBody, "this ';' is the whole body of the '%s'")
	DeclarationAfterStatement = newWarning(WDeclarationAfterStatement, "a declaration follows a statement")
	StrayBreak                = newError("'break' is not within a loop or switch")
	StrayContinue             = newError("'continue' is not within a loop")
	ReturnWithoutValue        = newPedantic(nil, "'return' without a value in a function that returns %s")
	ReturnWithValue           = newPedantic(nil, "'return' with a value in a function that returns 'void'")

	SwitchType          = newError("a switch needs an integer, not %s")
	StrayCase           = newError("'%s' is not within a switch")
	EmptyCaseRange      = newWarning(nil, "the case range is empty")
	DuplicateDefault    = newError("multiple default labels in one switch")
	PreviousLabel       = newNote("the previous label is here")
	DuplicateCase       = newError("duplicate or overlapping case value")
	CaseNotInEnum       = newWarning(WSwitch, "the case value %v is none of the enumerators")
	UnhandledEnumerator = newWarning(WSwitch, "the enumerator '%s' is not handled in the switch")
)
