package sema

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// warnOfLocalUse looks, at the end of its scope, at what was done with a variable.
func (c *Checker) warnOfLocalUse(s *symbol) {
	o := s.object
	if o == nil || o.Has(tree.Unused|tree.Used) || o.Linkage != tree.NoLinkage || c.fn == nil || c.fn.hasError {
		return
	}
	unused, setOnly := diag.UnusedVariable, diag.SetButUnusedVariable
	if o.Has(tree.Parameter) {
		unused, setOnly = diag.UnusedParameter, diag.SetButUnusedParameter
	}
	switch {
	case !s.used:
		c.report(s.pos, unused, s.name)
	case o.Has(tree.AddressTaken) || o.Type.Qual&types.Volatile != 0 || o.Attrs != nil && o.Attrs.Register != "":
	case o.Has(tree.Written):
		if !o.Has(tree.Read) {
			c.report(s.pos, setOnly, s.name)
		}
	case s.firstUse != diag.NoPos && !s.initialized && o.Storage == tree.Automatic && !o.Has(tree.Parameter) && o.Type.IsScalar():
		c.report(s.firstUse, diag.Uninitialized, s.name).Note(s.pos, diag.DeclaredHere, o.Name)
	}
}

// warnIfShadows takes a symbol that has just been bound. As in gcc, a variable
// may take the name of a function.
func (c *Checker) warnIfShadows(s *symbol) {
	old := s.shadowed
	if old == nil || s.kind > enumeratorSymbol || old.depth == s.depth || old.pos == diag.NoPos || s.typ.Kind == types.Function ||
		old.kind == objectSymbol && old.typ.Kind == types.Function || c.reporter.Sources.InSystemHeader(old.pos) {
		return
	}
	what := "an outer local declaration"
	if old.depth == 0 {
		what = "a global declaration"
	} else if old.object != nil && old.object.Has(tree.Parameter) {
		what = "a parameter"
	}
	c.redeclared(s.pos, old.pos, diag.Shadows, s.name, what)
}

func (c *Checker) warnOfDefinitionStyle(s *symbol, d *Declarator, prototyped bool) {
	if !d.Parameters().signature.Prototype {
		c.report(d.Pos, diag.OldStyleDefinition)
	}
	if o := s.object; !prototyped && o.Linkage == tree.External && !o.Has(tree.Inline) && o.Name != "main" {
		c.report(d.Pos, diag.NoPreviousPrototype, s.name)
	}
}
