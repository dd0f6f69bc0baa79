// Package tree is the typed tree of a translation unit: what semantic analysis
// produces and lowering consumes.
//
// A tree from a unit without errors is fully checked and leaves nothing to
// infer. Every expression has its type, every conversion is a node, constant
// operations are folded, and initializers are flat. Much of C's surface is
// gone: subscripts and arrows are pointer arithmetic, increments are Modify,
// break, continue and case are gotos and labels, and the sizes of
// variable-length arrays are hidden variables with ordinary assignments.
//
// Nesting is capped by the parser, with two exceptions that a walker must
// follow by a loop: the X operands of a chain such as a+b+c, a&&b&&c or a,b,c
// (with the conversions between them), and the Else of an else-if chain or a
// chain of conditional expressions.
package tree

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/types"
)

// Unit is a translation unit.
type Unit struct {
	Types *types.Universe
	// Globals lists every function and every object of static or thread
	// storage, declared or defined, in order of first declaration. Static
	// locals, string literals and static compound literals are among them.
	// Globals[i].Index is i.
	Globals []*Object
	Asms    []TopLevelAsm
	// SizeVars lists the hidden variables that types.Type.SizeVar names. The first is nil.
	SizeVars []*Object
}

// TopLevelAsm is an asm declaration outside any function.
type TopLevelAsm struct {
	Pos  diag.Pos
	Text string
}

// Storage is the storage duration of an object. Functions are Static.
type Storage uint8

// The storage durations.
const (
	Automatic Storage = iota
	Static
	Thread
)

// Linkage says which declarations name the same object.
type Linkage uint8

// The linkages (C17 6.2.2).
const (
	NoLinkage Linkage = iota
	Internal
	External
)

// Object is a variable, a parameter, a function or the storage of a literal.
// All declarations of one entity share one Object.
type Object struct {
	Name string      // empty for literals and hidden variables
	Type *types.Type // the composite of all declarations
	Pos  diag.Pos    // of the definition, or else the first declaration
	// Index is the place in Function.Locals if Automatic, else in Unit.Globals.
	Index   int32
	Align   int32 // in bytes, with _Alignas and the ABI's rule for arrays applied
	Storage Storage
	Linkage Linkage
	Flags   Flags
	Attrs   *Attributes // nil if it has none of them

	// Init is the initial value of a defined object that is not Automatic.
	Init []Init
	// FlexibleSize is the number of bytes beyond Type.Size that an initializer
	// of the flexible array member needs.
	FlexibleSize int64
	Body         *Function // of a defined function
	Owner        *Object   // the function around a static local
}

// Flags holds the yes-or-no facts about an object.
type Flags uint64

// The facts about an object.
const (
	// Defined says that this unit has the body or the storage, be it through a
	// tentative definition. It is not set for an alias.
	Defined Flags = 1 << iota
	// InlineOnly marks a body that may be inlined but defines no symbol: a C99
	// inline definition, or a gnu89 extern inline one.
	InlineOnly
	Tentative     // defined without an initializer at file scope
	Referenced    // named in some expression, perhaps a dead or unevaluated one
	AddressTaken  // the operand of an Addr or of an asm memory operand, whole or in part
	ReadOnly      // never written: const and not volatile, or a string literal
	StringLiteral // may share its storage with equal ones
	Read          // its value, or a part of it, is loaded somewhere
	Written       // assigned to somewhere, apart from its initializer
	Parameter
	ArrayParameter // written as an array
	Register       // declared with register
	Inline         // declared with inline
	Constexpr      // declared with constexpr; it is Static wherever it is declared
	BuiltinAlias   // a library function named as __builtin_name; another object may have its symbol

	// The attributes of these names.

	Weak
	Used
	Unused
	Common // also set by -fcommon, and only on tentative definitions
	NoCommon
	NoReturn
	NoInline
	AlwaysInline
	GNUInline
	Naked
	StackProtect
	NoStackProtector
	ReturnsTwice // also set on setjmp, vfork and their kin
	ConstFunction
	PureFunction
	Cold
	Constructor
	Destructor
	WarnUnusedResult
	Deprecated
	WrapSigned       // optimize("-fwrapv")
	NoStrictAliasing // optimize("-fno-strict-aliasing")
	Unoptimized      // optimize("O0"), or a use of __builtin_setjmp
	WeakRef          // a local name for a weak reference to Attrs.AsmLabel
)

// Visibility is the ELF visibility that an attribute or a pragma asked for.
type Visibility uint8

// The visibilities.
const (
	VisibilityUnset Visibility = iota
	VisibilityDefault
	VisibilityHidden
	VisibilityProtected
	VisibilityInternal
)

// DefaultPriority is the priority of a constructor or destructor without one.
const DefaultPriority = 65535

// Attributes holds the attributes that have arguments.
type Attributes struct {
	AsmLabel   string // the symbol's name
	Register   string // the register of a local variable declared with asm("name")
	Section    string
	Alias      *Object // the defined object or function that this one is another name for
	TLSModel   string  // "global-dynamic", "local-dynamic", "initial-exec" or "local-exec"
	Visibility Visibility

	ConstructorPriority, DestructorPriority int

	// Error and Warning are to be reported for a call that survives optimization.
	Error, Warning string
	Deprecation    string // the message of the deprecated attribute
	Format         FormatCheck
}

// FormatCheck is the format attribute. Parameters are numbered from 1.
type FormatCheck struct {
	Family        string // "printf", "scanf", or empty
	String, First int
}

// Has reports whether the object has any of the flags.
func (o *Object) Has(f Flags) bool { return o.Flags&f != 0 }

// IsFunction reports whether the object is a function.
func (o *Object) IsFunction() bool { return o.Type.Kind == types.Function }

// Symbol returns the name for the linker. That of an object without linkage
// may be empty or shared with others, and lowering must make it unique.
//
// Through asm labels, several objects with linkage may have one symbol.
func (o *Object) Symbol() string {
	if o.Attrs != nil && o.Attrs.AsmLabel != "" {
		return o.Attrs.AsmLabel
	}
	return o.Name
}

// IsRoot reports whether the object must be emitted even if nothing refers to
// it. All others are needed only if a root reaches them. An alias is a root.
func (o *Object) IsRoot() bool {
	if o.Attrs != nil && o.Attrs.Alias != nil {
		return true
	}
	return o.Has(Defined) && !o.Has(InlineOnly) && (o.Linkage == External || o.Has(Used|Constructor|Destructor))
}

// Function is the body of a function.
type Function struct {
	// Params have the types in which the arguments arrive. An old-style
	// definition has hidden parameters of the promoted types, and Body starts by
	// converting them into the declared variables.
	Params []*Object
	// Locals lists every automatic object, parameters and hidden ones included.
	Locals []*Object
	Labels []*Label // Labels[i].Index is i
	// Body is a Block. Control may reach its end, where the result is
	// undefined; that of main ends in an explicit return of 0.
	Body *Stmt
	// Setup is the last of the statements at the start of Body that convert
	// parameters and compute the sizes of their types, or nil.
	Setup *Stmt
	End   diag.Pos // the closing brace
	// UsesArgumentPack says that the body has an ArgumentPack or its length, and
	// so has a meaning only for one call at a time.
	UsesArgumentPack bool
}

// InitKind says what an Init holds.
type InitKind uint8

// The kinds of Init. A static object never has an InitExpr; an automatic one
// has only InitExpr and InitBytes.
const (
	InitBytes     InitKind = iota // Bytes, in the target's order
	InitExpr                      // the value of Expr, of any object type but array
	InitAddress                   // the address of Object, plus Addend
	InitLabel                     // the address of Label, plus Addend
	InitLabelDiff                 // the address of Label less that of Base, plus Addend
)

// Init is a part of an object's initial value. A list of them is sorted by
// position and free of overlap, and every bit that it leaves out is zero.
// In a static object, neighbouring constants and bit-fields are merged into
// runs of bytes.
type Init struct {
	Kind InitKind
	// If Width is not 0, an InitExpr goes to a bit-field: see types.Field.
	BitOffset, Width uint8
	Offset           int64
	Size             int64 // the bytes that are touched

	Bytes       []byte
	Expr        *Expr
	Object      *Object
	Label, Base *Label
	Addend      int64
}
