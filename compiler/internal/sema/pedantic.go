package sema

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/types"
)

// This file gives the warnings of -Wpedantic.

// AllowsExtensions reports whether __extension__ is in force.
func (c *Checker) AllowsExtensions() bool { return c.extensions }

// AllowExtensions starts or ends the reach of __extension__.
func (c *Checker) AllowExtensions(allowed bool) { c.extensions = allowed }

// Extension notes the use of something that no edition of ISO C has.
func (c *Checker) Extension(pos diag.Pos, what string) {
	if !c.extensions {
		c.report(pos, diag.Extension, what)
	}
}

var editionNames = [...]string{token.C99: "C99", token.C11: "C11", token.C23: "C23"}

// Since notes the use of something that came with an edition of ISO C.
func (c *Checker) Since(pos diag.Pos, edition token.Standard, what string) {
	if !c.since(edition) && !c.extensions {
		c.report(pos, diag.LaterEdition, what, editionNames[edition])
	}
}

// LateDeclaration notes a declaration that follows a statement in its block.
func (c *Checker) LateDeclaration(pos diag.Pos) {
	switch {
	case c.extensions:
	case !c.since(token.C99) && c.reporter.Enabled(pos, diag.LaterEdition):
		c.Since(pos, token.C99, "a declaration after a statement")
	default:
		c.report(pos, diag.DeclarationAfterStatement)
	}
}

// noteSizeUsed warns if t is void or a function, which have a size only in GNU C.
func (c *Checker) noteSizeUsed(pos diag.Pos, t *types.Type) {
	if (t.Kind == types.Void || t.Kind == types.Function) && !c.extensions {
		c.report(pos, diag.SizelessArithmetic, t)
	}
}

func (c *Checker) noteKeyword(pos diag.Pos, spec Specifier) {
	switch spec {
	case SpecInt128:
		c.Extension(pos, "'__int128'")
	case specLongLong:
		c.Since(pos, token.C99, "'long long'")
	case SpecBool:
		c.Since(pos, token.C99, "'_Bool'")
	case SpecComplex:
		c.Since(pos, token.C99, "complex types")
	case SpecAtomic:
		c.Since(pos, token.C11, "'_Atomic'")
	case SpecNoreturn:
		c.Since(pos, token.C11, "'_Noreturn'")
	}
}

// notePointerConversion takes the types that two pointers refer to.
func (c *Checker) notePointerConversion(pos diag.Pos, from, to *types.Type) {
	if (from.Kind == types.Function) != (to.Kind == types.Function) {
		c.Extension(pos, "a conversion between pointers to a function and to an object")
	}
}
