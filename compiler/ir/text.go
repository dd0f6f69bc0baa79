package ir

// The text form has one declaration or instruction on each line. A semicolon
// starts a comment.
//
//	pointer i64
//	symbol @puts function
//	data @text private readonly align=1 size=3 {
//	  bytes 0 "hi"
//	}
//	func @f (i32 reg=7) -> (i32 reg=1) internal {
//	  slot $0 size=4 align=4
//	b1:
//	  %1 = param i32 #0
//	  %2 = cmp slt i32 %1, 10
//	  branch %2, b2, b3 likely
//	b2:
//	  store i32 $0+2, %1 size=2
//	  call @puts(@text)
//	  jump b3
//	b3:
//	  %3 = phi i32 [b1 0] [b2 %1]
//	  return %3
//	}
//
// An instruction states the type of its result, except that a comparison or a
// store states that of its operands. Floating values are written in place:
// @symbol, $slot, &block, undef:i32, 1.5:f64, and the bits 0x3fff8000000000000000:f80.
// A bare integer has the stated type if that is an integer type, and is an i32
// otherwise, as it always is in a call. A call's signature follows its arguments,
// and is left out where it says no more than they do. A vector operation ends in its lanes:
// "lanewise add f128 %1, %2 i32x4", "extract i32 %3 i16x8 #5".
//
// The tables in this file are the words that the printer and the parser share.

var (
	linkageNames    = [...]string{"", "internal", "private", "weak", "common", "inlineonly"}
	visibilityNames = [...]string{"", "internalvisibility", "hidden", "protected"}
	tlsNames        = [...]string{"", "globaldynamic", "localdynamic", "initialexec", "localexec"}
	hintNames       = [...]string{"", "likely", "unlikely"}
	orderNames      = [...]string{"relaxed", "acquire", "release", "acqrel", "seqcst"}
	rmwNames        = [...]string{"exchange", "add", "and", "or", "xor", "nand"}

	// These name bits, from the lowest.
	attrNames = [...]string{
		"function", "used", "readonly", "cstring", "inline", "alwaysinline", "noinline",
		"noreturn", "returnstwice", "cold", "naked", "pure", "const", "nobuiltin", "unoptimized",
	}
	blockFlagNames  = [...]string{"addresstaken", "cold"}
	accessFlagNames = [...]string{"volatile", "signed", "unaligned", "fs", "gs"}
	wrapFlagNames   = [...]string{"nsw"}
	paramFlagNames  = [...]string{"restrict"}
	callFlagNames   = [...]string{"tail"}
)

// flagNames names the bits of the Flags of an operation that is not atomic.
func (op Op) flagNames() []string {
	switch op {
	case OpLoad, OpStore, OpMemCopy, OpMemSet, OpIntrinsic:
		return accessFlagNames[:]
	case OpCall:
		return callFlagNames[:]
	case OpParam:
		return paramFlagNames[:]
	}
	return wrapFlagNames[:]
}

// auxKey is the word for an Aux that holds a number. One named "align" holds the
// logarithm of the number shown.
func (op Op) auxKey() string {
	switch op {
	case OpSext, OpZext:
		return "bits"
	case OpMemCopy, OpMemSet, OpAlloca:
		return "align"
	}
	return "size"
}

// impliedType returns the type of a bare integer among an instruction's operands.
func impliedType(op Op, stated Type) Type {
	if stated.IsInt() && op != OpCall {
		return stated
	}
	return I32
}

// impliedSignature returns the signature of a call for which none is written.
func (f *Func) impliedSignature(call Value) *Signature {
	sig := &Signature{}
	for _, arg := range f.List(call)[1:] {
		sig.Params = append(sig.Params, Param{Type: f.Type(arg)})
	}
	if t := f.Type(call); t != Void {
		sig.Results = []Param{{Type: t}}
	}
	return sig
}
