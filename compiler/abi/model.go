// Package abi states what a platform's C ABI decides: the layout of the basic
// types, and how arguments and results travel.
//
// It is exported so that back ends can be written. It is no stable API.
package abi

// FloatFormat names the encoding of long double.
type FloatFormat uint8

// The encodings of long double.
const (
	X87Extended FloatFormat = iota + 1 // 80 bits, with an explicit integer bit
	Binary128                          // IEEE 754 quadruple precision
)

// VaListKind names the shape of __builtin_va_list.
type VaListKind uint8

// The shapes of __builtin_va_list.
const (
	VaListCharPointer VaListKind = iota // char *
	VaListVoidPointer                   // void *
	VaListRecord                        // a struct of Model.VaListFields
	VaListRecordArray                   // an array of one such struct
)

// VaListField is a member of the va_list struct: a void * or else an int.
type VaListField struct {
	Name    string
	Pointer bool
}

// Model holds the facts about C's basic types that differ between targets.
// Every target is little-endian, with 16-bit short, 32-bit int, 64-bit long
// long, and IEEE float and double. Sizes and alignments are in bytes.
type Model struct {
	// AsmMemory lists the constraints of inline assembly that mean memory, besides m, o, V, < and >.
	AsmMemory []string

	PointerSize int // also the size of long, size_t and a general register

	// Align8 is the alignment of long long and double as members and for
	// _Alignof. Variables of those types, and __alignof__, always get 8.
	Align8 int

	LongDouble      FloatFormat
	LongDoubleSize  int
	LongDoubleAlign int

	CharSigned  bool
	WCharSigned bool // wchar_t has 32 bits
	WCharIsLong bool // wchar_t is long rather than int

	// UnnamedBitFieldsAlign says that the type of an unnamed bit-field, of
	// zero width too, counts toward the alignment of its record.
	UnnamedBitFieldsAlign bool

	// ArrayAlign is the least alignment of an array variable at least that
	// large, or 0 where the ABI asks for none.
	ArrayAlign int

	// MaxVectorAlign is the greatest alignment of a GNU vector, or 0 if every
	// vector is aligned to its size.
	MaxVectorAlign int

	MaxAtomicSize int // the widest object that atomic instructions can update

	// StackGuardOffset is where, from the thread pointer, the C library keeps the
	// guard of the stack protector; 0 if in the variable __stack_chk_guard.
	StackGuardOffset int

	// FrameLink is the offset from a frame pointer to the saved one of the caller.
	// With ReturnAddressChain, __builtin_return_address reads the word after that
	// for a level above 0; without, it yields null.
	FrameLink          int
	ReturnAddressChain bool

	// The extensions of gcc that only some targets have.
	CallAttributes bool // regparm, fastcall and stdcall take effect
	SegmentSpaces  bool // the address spaces __seg_fs and __seg_gs
	GNUFloatNames  bool // __float80 is long double, and __float128 is _Float128

	// IntrinsicPrefix, if there is one, makes a builtin of each Intrinsic that has
	// neither operands nor a result, as in __builtin_ia32_pause.
	IntrinsicPrefix string

	VaList       VaListKind
	VaListFields []VaListField
}

// MaxAlign is the alignment of max_align_t, of the stack at a call, and of
// __attribute__((aligned)) with no argument.
const MaxAlign = 16

// HasInt128 reports whether __int128 exists.
func (m *Model) HasInt128() bool { return m.PointerSize == 8 }
