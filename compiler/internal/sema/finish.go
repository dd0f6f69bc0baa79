package sema

import (
	"slices"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// Finish settles what only the end of the unit decides, and returns the tree.
func (c *Checker) Finish() *tree.Unit {
	c.applyNamePragmas()
	for _, e := range c.entities {
		if e.alias != nil {
			c.resolveAlias(e)
		}
	}
	for _, e := range c.entities {
		if c.isInlineOnly(e) {
			e.object.Flags |= tree.InlineOnly
		}
		if e.object.Has(tree.Tentative) {
			c.completeTentative(e)
		}
		if e.object.Linkage == tree.Internal {
			c.checkInternal(e)
		}
	}
	for _, o := range c.unit.Globals {
		c.settle(o)
	}
	return c.unit
}

// settle derives the facts about o that need its final type.
func (c *Checker) settle(o *tree.Object) {
	if o.IsFunction() {
		return
	}
	t := o.Type
	if o.Align == 0 {
		o.Align = int32(t.PreferredAlign())
		if least := c.u.Model.ArrayAlign; t.Kind == types.Array && t.Size() >= int64(least) && !o.Has(tree.StringLiteral) {
			o.Align = max(o.Align, int32(least))
		}
	} else {
		o.Align = max(o.Align, int32(t.Align())) // no more than was asked for, so that a section can be a table
	}
	if o.Storage != tree.Automatic && isReadOnly(t) {
		o.Flags |= tree.ReadOnly
	}
	common := o.Has(tree.Common) || c.options.Common && !o.Has(tree.NoCommon)
	o.Flags &^= tree.Common
	if common && o.Has(tree.Tentative) && o.Linkage == tree.External && o.Storage == tree.Static &&
		!o.Has(tree.Weak) && (o.Attrs == nil || o.Attrs.Section == "") {
		o.Flags |= tree.Common
	}
}

// completeTentative implements C17 6.9.2p2.
func (c *Checker) completeTentative(e *entity) {
	switch o := e.object; {
	case o.Type.IsComplete():
	case o.Type.Kind == types.Array:
		c.report(o.Pos, diag.AssumedOneElement, e.name)
		o.Type = types.ArrayOf(o.Type.Elem, 1)
	default:
		c.report(o.Pos, diag.IncompleteObject, e.name, o.Type)
	}
}

func (c *Checker) checkInternal(e *entity) {
	switch o := e.object; {
	case e.alias != nil || o.Has(tree.WeakRef):
	case o.Has(tree.Referenced):
		if !o.Has(tree.Defined) {
			c.report(o.Pos, diag.UsedButNeverDefined, e.name)
			o.Linkage = tree.External
		}
	case o.Has(tree.Unused | tree.Used | tree.Inline | tree.Constructor | tree.Destructor), c.reporter.ErrorCount() > 0:
	case o.IsFunction():
		c.report(o.Pos, diag.UnusedFunction, e.name)
	case o.Type.Qual&(types.Const|types.Volatile) == 0:
		c.report(o.Pos, diag.UnusedVariable, e.name)
	}
}

// resolveAlias finds the definition at the end of a chain of aliases.
func (c *Checker) resolveAlias(e *entity) {
	o := e.object
	if o.Has(tree.WeakRef) {
		o.Flags &^= tree.Defined | tree.Tentative
		attributesOf(o).AsmLabel = e.alias.Text
		return
	}
	if o.Has(tree.Defined) && !o.Has(tree.Tentative) {
		c.report(e.alias.Pos, diag.DefinedAndAlias, e.name)
		return
	}
	o.Flags &^= tree.Defined | tree.Tentative
	target := e
	for steps := 0; target != nil && target.alias != nil && steps <= len(c.entities); steps++ {
		target = c.entityWithSymbol(target.alias.Text)
	}
	if target == nil || target.alias != nil || !target.object.Has(tree.Defined) {
		c.report(e.alias.Pos, diag.AliasUndefined, e.name, e.alias.Text)
		return
	}
	target.object.Flags |= tree.Referenced | tree.AddressTaken | tree.NoCommon
	attributesOf(o).Alias = target.object
}

func (c *Checker) entityWithSymbol(symbol string) *entity {
	if e := c.meaning(c.names.Intern(symbol)).entity; e != nil && e.object.Symbol() == symbol {
		return e
	}
	if i := slices.IndexFunc(c.entities, func(e *entity) bool { return e.object.Symbol() == symbol }); i >= 0 {
		return c.entities[i]
	}
	return nil
}
