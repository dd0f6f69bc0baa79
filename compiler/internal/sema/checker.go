// Package sema gives C its meaning. The parser calls a Checker with each
// construct as it completes it; the Checker tests the standard's constraints
// and builds the typed tree.
//
// Expressions are folded as they are built, so an arithmetic constant
// expression is simply a tree.Const. Something that was reported as wrong has
// the invalid type, and whatever is built from it is dropped without a word.
// Where gcc 12 only warns about a constraint violation, so does this package.
package sema

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// Options holds what the command line says about the language.
type Options struct {
	Model       *abi.Model
	Intrinsics  []abi.Intrinsic
	Dialect     token.Dialect
	Common      bool // -fcommon
	GNU89Inline bool // -fgnu89-inline; C89 implies it
	ShortEnums  bool // -fshort-enums
	NoBuiltin   bool // -fno-builtin
	Optimize    bool // __builtin_constant_p may wait for the optimizer
}

// Checker holds the state of the analysis of one translation unit.
type Checker struct {
	options    Options
	names      *token.Names
	reporter   *diag.Reporter
	muted      bool
	extensions bool // __extension__ is in force
	u          *types.Universe
	unit       *tree.Unit

	meanings []meaning // by name
	declared []*symbol // the symbols of all open scopes, outermost first
	scopes   []scope
	entities []*entity // everything with linkage
	fn       *function // nil outside a function definition

	// locals collects the automatic objects of the function or the parameter
	// list in progress.
	locals    []*tree.Object
	constants map[*tree.Object]*tree.Expr // the values of automatic const scalars, where they are constant
	members   map[*types.Record]map[string]int
	pragmas   pragmas

	suggestions int // the searches for a similar name so far

	// unevaluated counts the enclosing operands that will not be evaluated, in
	// which a division by zero or an overflow deserves no warning.
	unevaluated int
	// constantRequired counts the enclosing integer constant expressions, in which
	// __builtin_constant_p cannot wait for the optimizer.
	constantRequired int
	// foldAll is set in the initializer of a static object, where const objects
	// are read and floating-point exceptions do not matter.
	foldAll bool

	exprs    tree.Arena[tree.Expr]
	stmts    tree.Arena[tree.Stmt]
	objects  tree.Arena[tree.Object]
	labels   tree.Arena[tree.Label]
	decls    tree.Arena[tree.Decl]
	inits    tree.Arena[tree.Init]
	symbols  tree.Arena[symbol]
	operands tree.Arena[*tree.Expr]
	idle     []*Initializer // for reuse
}

// NewChecker returns a checker at the start of a translation unit.
func NewChecker(names *token.Names, reporter *diag.Reporter, options Options) *Checker {
	u := types.NewUniverse(options.Model)
	c := &Checker{
		options: options, names: names, reporter: reporter, u: u, unit: &tree.Unit{Types: u, SizeVars: []*tree.Object{nil}},
		scopes:    []scope{{}},
		constants: map[*tree.Object]*tree.Expr{}, members: map[*types.Record]map[string]int{},
	}
	c.predefineType("__builtin_va_list", u.VaList)
	if u.Model.HasInt128() {
		c.predefineType("__int128_t", u.Basic(types.Int128))
		c.predefineType("__uint128_t", u.Basic(types.UInt128))
	}
	if u.Model.GNUFloatNames {
		c.predefineType("__float80", u.Basic(types.LongDouble))
		c.predefineType("__float128", u.Basic(types.Float128))
	}
	return c
}

func (c *Checker) predefineType(name string, t *types.Type) {
	c.declare(typedefSymbol, c.names.Intern(name), diag.NoPos, t.Named(name))
}

// Mute turns diagnostics off while the parser backs out of a syntax error.
func (c *Checker) Mute(muted bool) {
	c.muted = muted
	if c.fn != nil {
		c.fn.damaged, c.fn.hasError = true, true
	}
}

// report issues a diagnostic, unless a type among args shows that it follows
// from an earlier error. Types and names among args are quoted.
func (c *Checker) report(pos diag.Pos, m *diag.Message, args ...any) diag.Reported {
	if c.muted || !c.reporter.Enabled(pos, m) {
		return diag.Reported{}
	}
	if c.fn != nil && m.IsError() {
		c.fn.hasError = true
	}
	for i, arg := range args {
		switch arg := arg.(type) {
		case *types.Type:
			if isInvalid(arg) {
				return diag.Reported{}
			}
			args[i] = quoteType(arg)
		case token.Name:
			args[i] = "'" + cmp.Or(c.names.Text(arg), "<anonymous>") + "'"
		}
	}
	return c.reporter.Report(pos, m, args...)
}

// reject reports an error and returns an expression that stands for it.
func (c *Checker) reject(pos diag.Pos, m *diag.Message, args ...any) *tree.Expr {
	c.report(pos, m, args...)
	return c.Bad(pos)
}

// warnEvaluated warns of something that matters only if it is evaluated.
func (c *Checker) warnEvaluated(pos diag.Pos, m *diag.Message, args ...any) {
	if c.unevaluated == 0 {
		c.report(pos, m, args...)
	}
}

// BeginUnevaluated starts an operand that is not evaluated, as that of sizeof.
func (c *Checker) BeginUnevaluated() { c.unevaluated++ }

// EndUnevaluated ends what BeginUnevaluated started.
func (c *Checker) EndUnevaluated() { c.unevaluated-- }

// BeginConstant starts an expression that must be an integer constant.
func (c *Checker) BeginConstant() { c.constantRequired++ }

// EndConstant ends what BeginConstant started.
func (c *Checker) EndConstant() { c.constantRequired-- }

// isInvalid reports whether t is, or is derived from, the invalid type.
func isInvalid(t *types.Type) bool {
	for t.Elem != nil {
		t = t.Elem
	}
	return t.Kind == types.Invalid
}

func quoteType(t *types.Type) string {
	written, resolved := t.String(), t.Resolved()
	if written == resolved || strings.Contains(resolved, "<anonymous>") {
		return "'" + written + "'"
	}
	return "'" + written + "' {aka '" + resolved + "'}"
}

func (c *Checker) since(s token.Standard) bool { return c.options.Dialect.Standard >= s }

// maxObjectSize is PTRDIFF_MAX.
func (c *Checker) maxObjectSize() int64 { return math.MaxInt64 >> (64 - c.u.PtrDiff.Bits()) }

// StaticAssert checks a static assertion (C17 6.7.10).
func (c *Checker) StaticAssert(pos diag.Pos, condition *tree.Expr, message string) {
	if value, ok := c.IntegerConstant(condition, "the expression in a static assertion"); ok && value == 0 {
		if message != "" {
			message = ": " + strconv.Quote(message)
		}
		c.report(pos, diag.StaticAssertionFailed, message)
	}
}
