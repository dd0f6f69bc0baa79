// Package x86 is the back end for x86-64 and i686. Both use SSE2 for float and
// double, and the x87 unit for long double.
//
// The package is exported for the list of targets. It is no stable API.
package x86

import (
	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// New64 returns the target x86_64-linux-gnu.
func New64() *mach.Target {
	t := newTarget(8,
		"__x86_64", "__x86_64__", "__amd64", "__amd64__", "__k8", "__k8__", "__code_model_small__")
	t.Triple, t.Aliases = "x86_64-linux-gnu", []string{"amd64", "x86-64", "x64"}
	t.Model = abi.Model{
		PointerSize: 8, Align8: 8, StackGuardOffset: 0x28,
		LongDouble: abi.X87Extended, LongDoubleSize: 16, LongDoubleAlign: 16,
		CharSigned: true, WCharSigned: true, ArrayAlign: 16, MaxAtomicSize: 8, ReturnAddressChain: true,
		SegmentSpaces: true, GNUFloatNames: true, IntrinsicPrefix: "__builtin_ia32_",
		VaList: abi.VaListRecordArray,
		VaListFields: []abi.VaListField{
			{Name: "gp_offset"}, {Name: "fp_offset"},
			{Name: "overflow_arg_area", Pointer: true}, {Name: "reg_save_area", Pointer: true},
		},
	}
	t.Convention, t.Registers, t.ISA = convention64{}, registers64(), isa64()
	t.Syntax, t.InlineAsm = newSyntax(t.ISA), newInlineAsm(t)
	t.Linking = linking64(t.ISA)
	t.Helpers = []string{tlsHelper64}
	t.RedZone = 128
	return t
}

// New32 returns the target i686-linux-gnu.
func New32() *mach.Target {
	t := newTarget(4,
		"__i386", "__i386__", "__i686", "__i686__", "__pentiumpro", "__pentiumpro__", "__code_model_32__")
	t.Triple, t.Aliases = "i686-linux-gnu", []string{"i386", "i486", "i586", "x86"}
	t.Model = abi.Model{
		PointerSize: 4, Align8: 4, StackGuardOffset: 0x14,
		LongDouble: abi.X87Extended, LongDoubleSize: 12, LongDoubleAlign: 4,
		CharSigned: true, WCharSigned: true, WCharIsLong: true, MaxAtomicSize: 8, ReturnAddressChain: true,
		CallAttributes: true, SegmentSpaces: true, GNUFloatNames: true, IntrinsicPrefix: "__builtin_ia32_",
		VaList: abi.VaListCharPointer,
	}
	t.DebianArch = "i386"
	t.Convention, t.Registers, t.ISA = convention32{}, registers32(), isa32()
	t.Syntax, t.InlineAsm = newSyntax(t.ISA), newInlineAsm(t)
	t.Linking = linking32(t.ISA)
	t.Helpers = []string{tlsHelper32, globalOffsetTable}
	return t
}

// The symbols that generated code names by itself.
const (
	tlsHelper64       = "__tls_get_addr"
	tlsHelper32       = "___tls_get_addr" // takes its argument in eax
	globalOffsetTable = "_GLOBAL_OFFSET_TABLE_"
)

// newTarget returns what the two widths share.
func newTarget(word int, macros ...string) *mach.Target {
	return &mach.Target{
		Family:        "x86",
		Macros:        append(macros, "__MMX__", "__SSE__", "__SSE2__", "__SSE_MATH__", "__SSE2_MATH__", "__SEG_FS", "__SEG_GS"),
		Backend:       backend{word: word},
		Features:      features(word),
		Intrinsics:    intrinsics(word),
		FunctionAlign: 1,
		HotAlign:      16,
		Indexing:      ir.IndexWithOffset,
	}
}
