package x86

import (
	"strings"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/asm"
)

// vectorRow is an instruction of SSE or its successors, which is also an intrinsic.
type vectorRow struct {
	name string // the mnemonic, and after a dot what tells it from others of that name
	bits uint32 // as in Form.Bits
	*shape
}

// shape is what rows with the same kinds of operands share.
type shape struct {
	format    uint8
	signature string // as in abi.Intrinsic

	// places says, for each letter of the signature, where that value is:
	//
	//	0, 1     that place in Inst.R; an operand there and a result share one register
	//	m        it is the address of the memory operand
	//	k        the immediate
	//	n        the immediate, or if it is no constant, the source of the row before
	//	f, c     the result is whether the flags meet the condition code c
	//	A C D I  rax, rcx, rdx, rdi
	//	X        xmm0
	//	-        nowhere
	places string
	traits asm.Traits
}

// fixedPlace returns the register that a letter of shape.places names, or none.
func fixedPlace(place byte) asm.Reg {
	return [...]asm.Reg{0, rax, rcx, rdx, rdi, xmm0}[1+strings.IndexByte("ACDIX", place)]
}

var (
	binaryShape    = &shape{fmtRM, "xxx", "001", 0}
	mergeShape     = &shape{fmtRM, "xxx", "001", registerOnly}
	unaryShape     = &shape{fmtRM, "xx", "01", 0}
	binaryImmShape = &shape{fmtRMI8, "xxxi", "001k", 0}
	unaryImmShape  = &shape{fmtRMI8, "xxi", "01k", 0}
	shiftShape     = &shape{fmtMI8, "xxi", "00n", registerOnly}
	byteShiftShape = &shape{fmtMI8, "xxi", "00k", registerOnly}
	blendShape     = &shape{fmtRM, "xxxx", "001X", 0}
	testShape      = &shape{fmtRM, "ixxi", "f01c", writesFlags}

	toIntShape      = &shape{fmtRM, "ix", "01", 0}
	toLongShape     = &shape{fmtRM, "qx", "01", 0}
	maskShape       = &shape{fmtRM, "ix", "01", registerOnly}
	fromIntShape    = &shape{fmtRM, "xxi", "001", 0}
	fromLongShape   = &shape{fmtRM, "xxq", "001", 0}
	insertShape     = &shape{fmtRMI8, "xxii", "001k", 0}
	insertLongShape = &shape{fmtRMI8, "xxqi", "001k", 0}
	extractShape    = &shape{fmtMRI8, "ixi", "01k", 0}

	loadShape      = &shape{fmtRM, "xP", "0m", memoryOnly}
	loadHalfShape  = &shape{fmtRM, "xxP", "00m", memoryOnly}
	storeShape     = &shape{fmtMR, "vPx", "-m1", memoryOnly}
	addressShape   = &shape{fmtM, "vP", "-m", memoryOnly}
	noOperandShape = &shape{fmtPlain, "v", "-", 0}
)

// vectorRowOf returns the row behind an opcode from firstVectorOpcode on.
func vectorRowOf(op asm.Opcode) *vectorRow { return &vectorRows[op-firstVectorOpcode] }

// vectorOp returns the opcode of the row with that name.
func vectorOp(name string) asm.Opcode {
	for i := range vectorRows {
		if vectorRows[i].name == name {
			return firstVectorOpcode + asm.Opcode(i)
		}
	}
	panic("x86: no vector row is named " + name)
}

// isXMM reports whether place k of Inst.R holds a vector register, if it holds any.
func (s *shape) isXMM(k int) bool {
	i := strings.IndexByte(s.places, '0'+byte(k))
	return i >= 0 && s.signature[i] == 'x'
}

func (s *shape) hasEffect() bool { return s.signature[0] == 'v' || strings.Contains(s.places, "m") }

func (r *vectorRow) form() asm.Form {
	mnemonic, _, _ := strings.Cut(r.name, ".")
	f := withSize(16, row(mnemonic, r.format, r.bits, reads, r.traits))
	if strings.HasPrefix(r.places, "00") {
		f.Roles = modifies
	} else if r.places[0] == '0' {
		f.Roles = defines
	}
	if r.format == fmtRM8 {
		f.Roles[1] |= asm.Restricted
	}
	for i, place := range []byte(r.places) {
		switch fixed, isOperand := fixedPlace(place), place == '0' || place == '1'; {
		case isOperand && r.signature[i] == 'i':
			f.Size = 4
		case isOperand && r.signature[i] == 'q':
			f.Size = 8
		case fixed != 0 && i == 0:
			f.Defs = fixed.Bit()
		case fixed != 0:
			f.Uses |= fixed.Bit()
		case place == 'f' && r.format == fmtRMI8:
			f.Defs = rcx.Bit() // the string comparisons yield an index besides
		}
	}
	return f
}

func (t *table) addVectors() {
	for i := range vectorRows {
		t[firstVectorOpcode+asm.Opcode(i)] = vectorRows[i].form()
	}
}

// intrinsics lists the rows, of which those that the width lacks have no name.
func intrinsics(word int) []abi.Intrinsic {
	list := make([]abi.Intrinsic, len(vectorRows))
	for i := range vectorRows {
		if r := &vectorRows[i]; word == 8 || r.bits&rexW == 0 {
			list[i] = abi.Intrinsic{Name: r.name, Signature: r.signature, HasEffect: r.hasEffect()}
		}
	}
	return list
}
