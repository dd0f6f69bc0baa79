package sema

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

type symbolKind uint8

const (
	objectSymbol symbolKind = iota // a variable or a function
	typedefSymbol
	enumeratorSymbol
	tagSymbol
	localLabelSymbol // declared with __label__
)

// symbol is what a declaration makes a name mean in one scope.
type symbol struct {
	kind        symbolKind
	used        bool
	initialized bool
	deprecated  bool
	defining    bool // a tag whose body has been opened
	name        token.Name
	pos         diag.Pos
	firstUse    diag.Pos // in an expression that is evaluated
	depth       int32    // of its scope; 0 for the file
	typ         *types.Type
	object      *tree.Object
	value       *tree.Expr // of an enumerator
	label       *namedLabel
	shadowed    *symbol
}

// meaning holds what a name means now, in each name space (C17 6.2.3). Scopes
// are no tables: a declaration replaces the meaning, and the end of its scope
// puts the shadowed one back.
type meaning struct {
	ordinary, tag, localLabel *symbol

	label   *namedLabel // of the current function
	entity  *entity     // what the name denotes where it has linkage
	literal *tree.Expr  // the value of a number or string with this spelling
	builtin int16       // one more than its place in the table; -1 for none, 0 if not looked up

	undeclaredIn *function // where it was last reported as undeclared
}

type scope struct {
	start     int // of its symbols in Checker.declared
	prototype bool
}

// meaning returns the meaning of name. It is valid until another is asked for.
func (c *Checker) meaning(name token.Name) *meaning {
	if int(name) >= len(c.meanings) {
		c.meanings = dense.Extended(c.meanings, c.names.Len()+256)
	}
	return &c.meanings[name]
}

func (c *Checker) slot(s *symbol) **symbol {
	m := c.meaning(s.name)
	switch s.kind {
	case tagSymbol:
		return &m.tag
	case localLabelSymbol:
		return &m.localLabel
	}
	return &m.ordinary
}

func (c *Checker) lookup(name token.Name) *symbol {
	if int(name) >= len(c.meanings) {
		return nil
	}
	return c.meanings[name].ordinary
}

// IsTypedef reports whether name is a typedef name here.
func (c *Checker) IsTypedef(name token.Name) bool {
	s := c.lookup(name)
	return s != nil && s.kind == typedefSymbol
}

// IsDeclared reports whether name is an ordinary identifier here.
func (c *Checker) IsDeclared(name token.Name) bool { return c.lookup(name) != nil }

func (c *Checker) depth() int32 { return int32(len(c.scopes) - 1) }

func (c *Checker) atFileScope() bool { return len(c.scopes) == 1 }

func (c *Checker) inPrototype() bool { return c.scopes[len(c.scopes)-1].prototype }

// inThisScope returns s if it was declared in the innermost scope, else nil.
func (c *Checker) inThisScope(s *symbol) *symbol {
	if s == nil || s.depth != c.depth() {
		return nil
	}
	return s
}

// declare adds a symbol to the innermost scope.
func (c *Checker) declare(kind symbolKind, name token.Name, pos diag.Pos, t *types.Type) *symbol {
	s := c.symbols.New()
	s.kind, s.name, s.pos, s.typ = kind, name, pos, t
	c.bind(s)
	return s
}

func (c *Checker) bind(s *symbol) {
	if s.name == token.NoName {
		return
	}
	slot := c.slot(s)
	s.depth, s.shadowed, *slot = c.depth(), *slot, s
	c.declared = append(c.declared, s)
}

func (c *Checker) pushScope(prototype bool) {
	c.scopes = append(c.scopes, scope{start: len(c.declared), prototype: prototype})
}

// scopeSymbols returns the symbols of the innermost scope.
func (c *Checker) scopeSymbols() []*symbol { return c.declared[c.scopes[len(c.scopes)-1].start:] }

func (c *Checker) popScope() {
	symbols := c.scopeSymbols()
	if !c.inPrototype() {
		for _, s := range symbols {
			c.warnOfLocalUse(s)
		}
	}
	for i := len(symbols) - 1; i >= 0; i-- {
		*c.slot(symbols[i]) = symbols[i].shadowed
	}
	c.declared = c.declared[:len(c.declared)-len(symbols)]
	c.scopes = c.scopes[:len(c.scopes)-1]
}

// redeclared reports a declaration that clashes with the one at previous.
func (c *Checker) redeclared(pos, previous diag.Pos, m *diag.Message, args ...any) {
	if r := c.report(pos, m, args...); previous != diag.NoPos {
		r.Note(previous, diag.PreviousDeclaration)
	}
}

// checkFresh reports whether name is new to the innermost scope, as a name
// without linkage must be (C17 6.7p3).
func (c *Checker) checkFresh(kind symbolKind, name token.Name, pos diag.Pos) bool {
	old := c.inThisScope(c.lookup(name))
	switch {
	case old == nil:
		return true
	case old.kind != kind:
		c.redeclared(pos, old.pos, diag.DifferentKindOfSymbol, name)
	default:
		c.redeclared(pos, old.pos, diag.Redeclaration, name)
	}
	return false
}
