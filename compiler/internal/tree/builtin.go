package tree

// Builtin is an operation that has no C operator.
//
// These are all that reach lowering. Semantic analysis turns the __builtin_
// forms of library functions into calls, answers the compile-time queries,
// spells the floating-point classes as comparisons, and reduces the __sync and
// generic __atomic families to the atomic operations below.
type Builtin uint8

// The builtins, with their arguments. The result has the type of the node.
const (
	NoBuiltin Builtin = iota

	// The argument ap is the address of a va_list object.

	VaStart // (ap)
	VaArg   // (ap)
	VaCopy  // (ap, source ap)

	ArgumentPack       // () as the last argument of a call, stands for the function's unnamed ones
	ArgumentPackLength // () yields their number

	Alloca        // (size, constant alignment in bytes)
	Expect        // (long value, constant long expected) yields value
	Unreachable   // ()
	Trap          // ()
	Prefetch      // (address, constant is-write, constant locality)
	ConstantP     // (real x without side effects) yields 1 if x becomes a constant, else 0
	ObjectSize    // (pointer without side effects, constant kind); if unknown, -1 for kinds 0 and 1, else 0
	FrameAddress  // (constant level)
	ReturnAddress // (constant level)
	ThreadPointer // ()

	// The argument of these is an integer of 32 or 64 bits; for ByteSwap, of 16 to 128.

	CountLeadingZeros
	CountTrailingZeros
	CountLeadingSignBits // clrsb
	FindFirstSet
	PopCount
	Parity
	ByteSwap

	// (a, b, pointer to result) yields a bool. The three may have any integer
	// types: the exact result is stored truncated, and compared with that.

	AddOverflow
	SubOverflow
	MulOverflow

	// The arguments of these have any one real floating type.

	FloatAbs // (x)
	CopySign // (magnitude, sign)
	SignBit  // (x) yields the int 0 or 1

	// Shuffle is (a, b, mask): lane i is lane mask[i], modulo twice their length,
	// of a followed by b. The mask is an integer vector as long as the result.
	Shuffle

	// These are (constant index, operands...): one of the target's intrinsics.

	Intrinsic
	IntrinsicWithEffect

	// In the atomic operations, p points to an unsigned integer of 1, 2, 4, 8 or
	// 16 bytes, which is the type of the values too. An order is an int with
	// the value of an __ATOMIC_ macro, and need not be constant.

	AtomicLoad     // (p, order)
	AtomicStore    // (p, value, order)
	AtomicExchange // (p, value, order)
	// AtomicCompareExchange is (p, pointer to expected, desired, order, order
	// on failure) and yields a bool. It is always strong.
	AtomicCompareExchange
	AtomicFetchAdd // (p, value, order) yields the old value, as do the next five
	AtomicFetchSub
	AtomicFetchAnd
	AtomicFetchOr
	AtomicFetchXor
	AtomicFetchNand
	ThreadFence // (order)
	SignalFence // (order)
)
