package tree

import "github.com/ccc/ccc/compiler/diag"

// StmtKind is the kind of a statement.
type StmtKind uint8

// The kinds of statement. A Body or an Else is one statement, or nil if empty.
const (
	ExprStmt StmtKind = iota // evaluates the value Expr and discards it
	DeclStmt                 // Decl()
	// Block runs the list that starts at Body. If control reaches its end, it
	// leaves the guards from Guard up to, but not including, Outer().
	Block
	If // if (Expr) Body else Else
	// While is while (Expr) Body, or a for statement with Loop().Step. Expr may
	// be nil. The first clause of a for precedes it in an enclosing Block.
	While
	DoWhile    // do Body while (Expr), with Loop()
	SwitchStmt // switch (Expr) Body, with Switch(); Expr is a promoted integer
	LabelStmt  // places Label(), be it named, a case or a default
	// Goto leaves the guards from Guard up to the nearest that it shares with
	// Label().Guard, and jumps there. Break and continue are gotos too.
	Goto
	ComputedGoto // goto *Expr, to any label whose address is taken; leaves no guard
	// Return evaluates Expr, if there is one, leaves all guards from Guard up,
	// and returns. Expr has the function's result type, even if that is void.
	Return
	AsmStmt // Asm()
)

// Stmt is a statement. Kind says which fields and accessors apply.
type Stmt struct {
	Kind       StmtKind
	Pos        diag.Pos
	Next       *Stmt // the next statement of the enclosing Block
	Expr       *Expr
	Body, Else *Stmt
	Guard      *Guard // the innermost guard at a jump, or at the end of a Block
	// Aux is the operand that few kinds have. Read it with the accessors.
	Aux any
}

// Decl returns the declaration of a DeclStmt.
func (s *Stmt) Decl() *Decl { return s.Aux.(*Decl) }

// Outer returns the innermost guard outside a Block, or nil.
func (s *Stmt) Outer() *Guard {
	g, _ := s.Aux.(*Guard)
	return g
}

// Loop returns the details of a While or a DoWhile.
func (s *Stmt) Loop() *Loop { return s.Aux.(*Loop) }

// Switch returns the details of a SwitchStmt.
func (s *Stmt) Switch() *Switch { return s.Aux.(*Switch) }

// Label returns the label of a LabelStmt or a Goto.
func (s *Stmt) Label() *Label { return s.Aux.(*Label) }

// Asm returns the details of an AsmStmt.
func (s *Stmt) Asm() *Asm { return s.Aux.(*Asm) }

// Decl is the point where an automatic object is declared. A jump may bypass
// it, except for a variable-length array. Hidden variables have none. A static
// local has one that does nothing but tell its scope.
type Decl struct {
	Object *Object
	// If Initialized, the object gets Init, and zero wherever that is silent.
	Initialized bool
	Init        []Init
	// Size is the size in bytes of a variable-length array, to be allocated
	// here, and nil for other objects.
	Size  *Expr
	Guard *Guard // the guard that starts here, or nil
}

// Guard is something to undo when control leaves the scope of a variable: call
// its cleanup function, free it if it is a variable-length array, or both in
// that order. The guards in force at any point form a chain, innermost first.
type Guard struct {
	Outer   *Guard
	Depth   int // 1 for the outermost
	Object  *Object
	Cleanup *Expr // the call, or nil
	// HoldsAlloca says that alloca is called in its scope. What that returns lasts as
	// long as the function, so an array below it is not freed.
	HoldsAlloca bool
	IsVLA       bool
}

// Common returns the innermost guard that is in both chains. Either may be nil.
func (g *Guard) Common(h *Guard) *Guard {
	for g != h && g != nil && h != nil {
		if g.Depth >= h.Depth {
			g = g.Outer
		} else {
			h = h.Outer
		}
	}
	if g != h {
		return nil
	}
	return g
}

// Label is the target of jumps.
type Label struct {
	Name         string // empty unless the user named it
	Pos          diag.Pos
	Index        int32 // the place in Function.Labels
	AddressTaken bool
	Guard        *Guard  // the innermost guard at the label
	Owner        *Object // the function
}

// Loop holds the details of a loop. Its labels have no LabelStmt, and are nil
// if nothing jumps to them.
type Loop struct {
	Step     *Expr  // or nil
	Continue *Label // after the body
	Break    *Label // after the loop
}

// Switch holds the details of a switch statement.
type Switch struct {
	Cases   []Case // sorted in the order of the controlling type, without overlap
	Default *Label // or nil
	Break   *Label // after the statement, without a LabelStmt; nil if nothing jumps to it
}

// Case sends the values from Low to High, both included, to Label. They are
// extended to 64 bits by the sign of the controlling type. A switch on a
// 128-bit value has been rewritten to one on a narrower type. Consecutive case
// labels share one Label.
type Case struct {
	Low, High uint64
	Label     *Label
	Pos       diag.Pos
}

// Asm is an inline assembly statement.
type Asm struct {
	// Template is as written, but with each [name] replaced by its operand's
	// number. As in gcc, labels are numbered after the outputs, the inputs, and
	// one hidden input for each output with "+".
	Template string
	Basic    bool // it has no colon, so % is not special
	Volatile bool // also set if there are no outputs, and for asm goto
	Outputs  []AsmOperand
	Inputs   []AsmOperand
	Clobbers []string
	Labels   []*Label
}

// AsmOperand is an operand of inline assembly. The Expr of an output is a
// place. That of an input is a place if the constraint allows only memory, and
// else a value.
type AsmOperand struct {
	Constraint string // as written, with = + & and %; a [name] has become a number
	Memory     bool   // Expr is a place, which is passed by its address
	Expr       *Expr
}
