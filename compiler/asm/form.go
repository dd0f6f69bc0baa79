package asm

// Opcode names an instruction form: a row of the common table or of the ISA's.
type Opcode uint16

// The opcodes that all targets share.
const (
	Nop   Opcode = iota // nothing at all
	Label               // defines Sym
	Align               // pads to Imm bytes, unless that takes more than a nonzero Disp
	Loc                 // what follows comes from line Disp and column Imm of source file number Frame

	// Call frame information, with the meaning of the directives of GNU as.

	CFIStart
	CFIEnd
	CFIDefCFA       // the frame address is R[0] + Imm
	CFIDefCFAOffset // the frame address is the same register as before + Imm
	CFIOffset       // R[0] is saved at the frame address + Imm
	CFIRestore      // R[0] has the rule that it had at the start
	CFIRemember
	CFIRecall

	// These exist only during code generation. Cond holds the moved value's ir.Type.

	Copy   // R[0] = R[1]
	Spill  // stores R[0] to Frame
	Reload // loads R[0] from Frame
	Undef  // gives R[0] any value
	Jump   // to Sym

	Inline     // the function's asm statement number Disp
	InlineExit // the edge from the Inline before it to Sym

	// FirstOpcode is where a target's own opcodes start.
	FirstOpcode
)

// Role says what an instruction does with one of its register operands.
type Role uint8

// The roles. A register that is only defined may be the same as one that is
// only used, unless it is Early.
const (
	Use Role = 1 << iota
	Def
	Early      // with Def: written before all uses are read
	Restricted // only some registers will do; the target's Registers say which

	Modify   = Use | Def // the tied operand of a two-address instruction
	EarlyDef = Def | Early
)

// Traits are facts about a form.
type Traits uint16

const (
	// Branch forms go to the label Sym, or fall through.
	Branch Traits = 1 << iota

	// Relaxed forms have encodings of several sizes, chosen by the distance to Sym.
	Relaxed

	// Call forms take their Uses, Defs and Clobbers from a record of the function
	// that Imm names during code generation.
	Call

	// Exit forms leave the function, so the epilogue goes before them. They are
	// Call forms too.
	Exit

	// FirstTrait and the bits above it are the target's own.
	FirstTrait
)

// Form is one row of an instruction table. It drives register allocation,
// encoding and printing alike.
type Form struct {
	Name   string
	Format uint8 // picks the target's operand syntax and encoder
	Size   uint8 // the operand or access width in bytes, where the target needs one
	Reach  uint8 // a Branch spans less than 1<<Reach bytes; 0 for any distance
	Traits Traits
	Bits   uint32 // the fixed part of the encoding

	// Roles are those of Inst.R. An operand that is no register is passed over.
	Roles [4]Role

	// Implicit operands. Defs are written after all uses are read; they stay live
	// if a later instruction of the block reads them. No operand of the
	// instruction, nor any value that outlives it, is put into its Clobbers.
	Uses, Defs, Clobbers RegSet
}

var commonForms = [FirstOpcode]Form{
	Nop:             {Name: "nothing"},
	Label:           {Name: "label"},
	Align:           {Name: ".p2align"},
	Loc:             {Name: ".loc"},
	CFIStart:        {Name: ".cfi_startproc"},
	CFIEnd:          {Name: ".cfi_endproc"},
	CFIDefCFA:       {Name: ".cfi_def_cfa"},
	CFIDefCFAOffset: {Name: ".cfi_def_cfa_offset"},
	CFIOffset:       {Name: ".cfi_offset"},
	CFIRestore:      {Name: ".cfi_restore"},
	CFIRemember:     {Name: ".cfi_remember_state"},
	CFIRecall:       {Name: ".cfi_restore_state"},
	Copy:            {Name: "copy", Roles: [4]Role{Def, Use}},
	Spill:           {Name: "spill", Roles: [4]Role{Use}},
	Reload:          {Name: "reload", Roles: [4]Role{Def}},
	Undef:           {Name: "undef", Roles: [4]Role{Def}},
	Jump:            {Name: "jump", Traits: Branch},
	Inline:          {Name: "asm", Traits: Call},
	InlineExit:      {Name: "asm goto", Traits: Branch},
}

// IsCFI reports whether op is call frame information.
func (op Opcode) IsCFI() bool { return op >= CFIStart && op <= CFIRecall }
