package tree

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/softfloat"
	"github.com/ccc/ccc/compiler/internal/types"
)

// Op is the operation of an expression.
//
// An expression is a place or a value. Places designate storage, keep their
// qualifiers, and are not read by being evaluated. They occur only as the X of
// Load, Addr, Assign, Modify, Member, Real and Imag, and as asm operands.
// Values have unqualified types, and are never arrays or functions.
//
// A truth value is any scalar but a complex one, and is true if it is not zero.
type Op uint8

// The operations.
const (
	Bad Op = iota // an error was reported; never reaches lowering

	// Places.

	Var   // Object(): a variable, a function or a string literal
	Deref // *X
	// Member is Field() of X. If X is a value, as in f().a, it is first put in
	// a temporary. Anonymous members each get their own node.
	Member
	Real // the real part of the complex X, which may be a value as for Member
	Imag // the imaginary part, likewise
	// Literal is an automatic compound literal: it runs Decl() and designates
	// its object. A static compound literal is a Var.
	Literal

	// Values.

	// Const is an integer, pointer or real floating constant, in Int and High().
	// An integer or pointer is extended to 128 bits by its own sign, a float is
	// its encoding in Type.Format.
	Const
	// Load reads the place X, with the meaning of its volatile or _Atomic
	// qualifier. A bit-field is extended to its declared type.
	Load
	Addr      // the address of the place X; also the decay of an array or function
	LabelAddr // &&Label()
	// Convert converts X to Type, between any two scalar types (complex and
	// bool included), between vectors of equal length lane by lane, or from
	// anything to void.
	Convert
	Bitcast     // the bits of X as Type, of the same size; one of the two is a vector
	Splat       // a vector with X, of its element type, in every lane
	MakeComplex // X + Y i; complex constants are this over two Const

	// The operands of these have the type of the result: a promoted arithmetic
	// type or a vector. In complex Add, Sub, Mul and Div, one operand may have
	// the real type Type.Elem instead (C17 G.5).

	Neg
	Complement // ~X; the conjugate of a complex number
	Add
	Sub
	Mul
	Div
	Rem
	And
	Or
	Xor
	Shl // the count Y also has been converted to the type of the result
	Shr

	// The operands of a comparison have one type, or are both pointers. The
	// result is an int, or for vectors a vector with -1 in the true lanes.

	Eq
	Ne
	Lt
	Le
	Gt
	Ge

	Not        // !X, of a truth value
	LogicalAnd // X && Y, of truth values
	LogicalOr
	// PtrAdd is the pointer X plus Y, a ptrdiff_t, times int64(Int) bytes. For a
	// subtraction that scale is negative.
	PtrAdd
	PtrDiff // the bytes from the pointer Y to the pointer X, divided exactly by Int
	Cond    // X ? Y : Else(), where X is a truth value and both arms have Type
	Comma   // X, Y
	// Assign stores Y, which has the unqualified type of the place X. It yields
	// the value that X then has, so for a bit-field the truncated one.
	Assign
	// Modify is a compound assignment, increment or decrement. It evaluates the
	// place X and the value Y once, reads X, and stores Update() to it: an
	// expression over OldValue and Operand that spells out the computation type
	// and has no side effects. If X is _Atomic, so is the whole. It yields what
	// Assign would, or with the flag Postfix the value that was read.
	Modify
	OldValue // in an Update, the value read from X
	Operand  // in an Update, the value of Y
	// Call calls the function pointer X with Args(), which are converted or
	// promoted. The callee of a direct call is an Addr of a Var. A transparent
	// union argument has been built as that union.
	Call
	CallBuiltin // Builtin with Args()
	// StmtExpr runs the statements of Block(), then evaluates X, if there is
	// one, for the result, and only then leaves the block's guards.
	StmtExpr
)

// IsComparison reports whether op is one of Eq to Ge.
func (op Op) IsComparison() bool { return op >= Eq && op <= Ge }

// ExprFlags holds the yes-or-no facts about an expression.
type ExprFlags uint8

// The facts about an expression. Lowering needs only Postfix.
const (
	Postfix       ExprFlags = 1 << iota // see Modify
	Parenthesized                       // written in parentheses
	// Folded marks a Const that is no constant expression by the letter of the
	// standard, such as 0 && f().
	Folded
	Explicit  // the result of a cast
	NotLvalue // a place that C does not count as an lvalue, such as f().a
	Effects   // evaluating it may have side effects
)

// Expr is an expression. Op says which fields and accessors apply.
type Expr struct {
	Op      Op
	Flags   ExprFlags
	Builtin Builtin
	Pos     diag.Pos
	Type    *types.Type
	X, Y    *Expr
	Int     uint64
	// Aux is the operand that few operations have. Read it with the accessors.
	Aux any
}

// IsPlace reports whether e designates storage.
func (e *Expr) IsPlace() bool { return e.Op >= Var && e.Op <= Literal }

// Object returns the object of a Var.
func (e *Expr) Object() *Object { return e.Aux.(*Object) }

// Field returns the member of a Member.
func (e *Expr) Field() *types.Field { return e.Aux.(*types.Field) }

// BitField returns the bit-field that e designates, or nil.
func (e *Expr) BitField() *types.Field {
	if e.Op == Member && e.Field().IsBitField {
		return e.Field()
	}
	return nil
}

// Decl returns the object and initializer of a Literal.
func (e *Expr) Decl() *Decl { return e.Aux.(*Decl) }

// High returns the upper 64 bits of a Const.
func (e *Expr) High() uint64 {
	if high, ok := e.Aux.(uint64); ok {
		return high
	}
	if e.Type.IsSigned() {
		return uint64(int64(e.Int) >> 63)
	}
	return 0
}

// Float returns the value of a Const of floating type.
func (e *Expr) Float() softfloat.Float {
	return softfloat.FromBits(e.Type.Format.Soft(), e.Int, e.High())
}

// IsFalse reports whether e is a Const equal to zero.
func (e *Expr) IsFalse() bool {
	switch {
	case e.Op != Const:
		return false
	case e.Type.IsFloat():
		return e.Float().IsZero()
	}
	return e.Int|e.High() == 0
}

// IsTrue reports whether e is a Const other than zero.
func (e *Expr) IsTrue() bool { return e.Op == Const && !e.IsFalse() }

// Label returns the label of a LabelAddr.
func (e *Expr) Label() *Label { return e.Aux.(*Label) }

// Else returns the third operand of a Cond.
func (e *Expr) Else() *Expr { return e.Aux.(*Expr) }

// Update returns the new value of a Modify.
func (e *Expr) Update() *Expr { return e.Aux.(*Expr) }

// Args returns the arguments of a Call or a CallBuiltin.
func (e *Expr) Args() []*Expr {
	args, _ := e.Aux.([]*Expr)
	return args
}

// Block returns the Block of a StmtExpr.
func (e *Expr) Block() *Stmt { return e.Aux.(*Stmt) }

// Callee returns the function that a Call names directly, or nil.
func (e *Expr) Callee() *Object {
	if f := e.X; f.Op == Addr && f.X.Op == Var && f.X.Type.Kind == types.Function {
		return f.X.Object()
	}
	return nil
}

// CallsNoReturn reports whether the callee of a Call is declared not to return.
func (e *Expr) CallsNoReturn() bool {
	callee := e.Callee()
	return e.X.Type.Elem.Func.NoReturn || callee != nil && callee.Has(NoReturn)
}
