package ir

import "slices"

// Loc is where a value travels in a call: in a register or on the stack.
type Loc struct {
	Reg    uint8 // the target's number of the register, or 0 for the stack
	Offset int32 // from the stack pointer before the call instruction
}

// Param is a parameter or a result, as the calling convention sees it.
type Param struct {
	Type Type
	Loc  Loc

	// High is where the upper half goes if the target splits values of the type.
	High Loc

	// If CopySize is not zero the value is the address of that many bytes, aligned
	// to CopyAlign, which the call copies to Loc on the stack. The callee's
	// parameter is the address of that copy.
	CopySize, CopyAlign int32
}

// Signature says where the arguments and results of a call are. That of a call
// lists the arguments given; that of a variadic function's body also lists the
// registers that unnamed arguments may fill. Signatures are immutable.
type Signature struct {
	Params    []Param
	Results   []Param
	Variadic  bool
	StackSize int32 // the bytes of arguments on the stack
	CalleePop int32 // how many of them the callee removes

	// Lends says that some argument is the address of a copy that the caller made and
	// the callee may overwrite, even if it is pure.
	Lends bool
}

// ResultType returns the type of a call with this signature.
func (s *Signature) ResultType() Type {
	switch len(s.Results) {
	case 0:
		return Void
	case 1:
		return s.Results[0].Type
	}
	return Tuple
}

// Equal reports whether the two signatures say the same.
func (s *Signature) Equal(t *Signature) bool {
	return s == t || slices.Equal(s.Params, t.Params) && slices.Equal(s.Results, t.Results) &&
		s.Variadic == t.Variadic && s.StackSize == t.StackSize && s.CalleePop == t.CalleePop && s.Lends == t.Lends
}

// CopiesArguments reports whether any parameter has a CopySize.
func (s *Signature) CopiesArguments() bool {
	return slices.ContainsFunc(s.Params, func(p Param) bool { return p.CopySize != 0 })
}
