package riscv64

import "github.com/ccc/ccc/compiler/asm"

// A format is a list of operands. Each says where asm.Inst keeps it, how it is
// written and which bits it fills, so that one table serves allocation, printing,
// encoding and parsing.
type format []operand

type operandKind uint8

const (
	general operandKind = iota
	floating
	anyRegister

	// Disp(Base), where Disp may be a part of Sym.
	loadMemory
	storeMemory
	baseOnly

	signedImm       // 12 bits, or the low part of Sym
	upperImm        // 20 bits, or the high part of Sym
	unsigned        // of the operand's width
	controlRegister // by name or number
	accessSets      // the two operands of a fence
	rounding        // the complement of a rounding mode; the dynamic one, 0, may be left out
	towardZero      // the mode rtz, which the row's bits hold
	threadOffset    // marks the add of the thread pointer to Sym's offset

	// Sym, by its distance.
	branchLabel
	jumpLabel
	farLabel // of an auipc and a jalr; the row's bits are the jalr's
)

type operand struct {
	kind   operandKind
	place  uint8 // a register's in Inst.R
	role   asm.Role
	width  uint8  // of an immediate
	small  bool   // the immediate is kept in Inst.Shift, not in Inst.Imm
	fields uint32 // the lowest bit of each field that holds the operand
}

func (o *operand) value(in *asm.Inst) int64 {
	if o.small {
		return int64(in.Shift)
	}
	return in.Imm
}

// The places of the register fields.
const (
	rdShift  = 7
	rs1Shift = 15
	rs2Shift = 20
	rs3Shift = 27
)

// The operands, by the names of their fields; place is that in Inst.R.
func rd(kind operandKind) operand { return operand{kind: kind, role: asm.Def, fields: 1 << rdShift} }

func source(kind operandKind, place uint8, fields uint32) operand {
	return operand{kind: kind, place: place, role: asm.Use, fields: fields}
}

func rs1(kind operandKind, place uint8) operand { return source(kind, place, 1<<rs1Shift) }
func rs2(kind operandKind, place uint8) operand { return source(kind, place, 1<<rs2Shift) }
func address(kind operandKind) operand          { return rs1(kind, asm.Base) }
func other(kind operandKind) operand            { return operand{kind: kind} }

var (
	imm12        = other(signedImm)
	count6       = operand{kind: unsigned, width: 6, fields: 1 << 20}
	count5       = operand{kind: unsigned, width: 5, fields: 1 << 20}
	roundingMode = operand{kind: rounding, width: 3, small: true, fields: 1 << 12}
)

// The formats that several rows share.
var (
	fmtPlain   = format{}
	fmtR       = format{rd(general), rs1(general, 1), rs2(general, 2)}
	fmtUnary   = format{rd(general), rs1(general, 1)}
	fmtUnary2  = format{rd(general), rs2(general, 1)}
	fmtI       = format{rd(general), rs1(general, 1), imm12}
	fmtShift   = format{rd(general), rs1(general, 1), count6}
	fmtShift32 = format{rd(general), rs1(general, 1), count5}
	fmtLi      = format{rd(general), imm12}
	fmtU       = format{rd(general), {kind: upperImm, width: 20, fields: 1 << 12}}
	fmtLoad    = format{rd(general), address(loadMemory)}
	fmtStore   = format{rs2(general, 0), address(storeMemory)}
	fmtBranch  = format{rs1(general, 0), rs2(general, 1), other(branchLabel)}
	fmtIfZero  = format{rs1(general, 0), other(branchLabel)}
	fmtJump    = format{other(jumpLabel)}
	fmtFar     = format{other(farLabel)}
	fmtFarVia  = format{other(farLabel), rs1(general, 0)}
	fmtJumpReg = format{rs1(general, 0)}
	fmtReserve = format{rd(general), address(baseOnly)}
	fmtAtomic  = format{rd(general), rs2(general, 1), address(baseOnly)}
	fmtFence   = format{other(accessSets)}

	fmtLoadFloat        = format{rd(floating), address(loadMemory)}
	fmtStoreFloat       = format{rs2(floating, 0), address(storeMemory)}
	fmtFloatUnary       = format{rd(floating), rs1(floating, 1)}
	fmtFloatBinary      = format{rd(floating), rs1(floating, 1), rs2(floating, 2)}
	fmtSign             = format{rd(floating), source(floating, 1, 1<<rs1Shift|1<<rs2Shift)}
	fmtFloatTest        = format{rd(general), rs1(floating, 1), rs2(floating, 2)}
	fmtToFloat          = format{rd(floating), rs1(general, 1)}
	fmtFromFloat        = format{rd(general), rs1(floating, 1)}
	fmtTruncate         = format{rd(general), rs1(floating, 1), other(towardZero)}
	fmtRoundedUnary     = format{rd(floating), rs1(floating, 1), roundingMode}
	fmtRoundedBinary    = format{rd(floating), rs1(floating, 1), rs2(floating, 2), roundingMode}
	fmtRoundedTernary   = format{rd(floating), rs1(floating, 1), rs2(floating, 2), source(floating, 3, 1<<rs3Shift), roundingMode}
	fmtRoundedToFloat   = format{rd(floating), rs1(general, 1), roundingMode}
	fmtRoundedFromFloat = format{rd(general), rs1(floating, 1), roundingMode}
)

// Inst.Flags. The first two are in the order of their bits in an atomic instruction.
const (
	release uint8 = 1 << iota
	acquire
	uncompressed // by .option norvc
)

var (
	orderSuffixes = [...]string{release: ".rl", acquire: ".aq", acquire | release: ".aqrl"}
	roundingNames = [...]string{"dyn", 3: "rmm", "rup", "rdn", "rtz", "rne"}
)

// accessLetters name the bits of an access set, from the highest down.
const accessLetters = "iorw"
