package sema

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// The size of a variable-length array is a hidden variable, which is set where the
// type is written. GNU C lets a record that is declared in a function have members of
// variable size. Its size and the offsets of the later members are then such variables too.

// variableArray makes an array type with a hidden variable for its size, and
// adds the assignment of that variable to sizes.
func (c *Checker) variableArray(elem *types.Type, n int64, length *tree.Expr, sizes **tree.Expr) *types.Type {
	pos := length.Pos
	size := c.arithmetic(tree.Mul, pos, c.u.Size, c.convert(length, c.u.Size), c.sizeOf(pos, elem))
	return types.VariableArrayOf(elem, n, c.newSizeVar(size, sizes))
}

// newSizeVar returns the number of a new hidden variable, and adds the
// assignment of its value to sizes.
func (c *Checker) newSizeVar(value *tree.Expr, sizes **tree.Expr) int32 {
	variable := c.temporary(value.Pos, c.u.Size)
	c.unit.SizeVars = append(c.unit.SizeVars, variable)
	*sizes = c.sequence(*sizes, c.store(variable, value))
	return int32(len(c.unit.SizeVars) - 1)
}

func (c *Checker) sizeVar(pos diag.Pos, number int32) *tree.Expr {
	return c.load(c.variable(pos, c.unit.SizeVars[number]))
}

// sizeOf returns the size of a complete type as an expression.
func (c *Checker) sizeOf(pos diag.Pos, t *types.Type) *tree.Expr {
	switch {
	case t.Record != nil && t.Record.SizeVar != 0:
		return c.sizeVar(pos, t.Record.SizeVar)
	case t.IsVLA() && t.SizeVar != 0:
		return c.sizeVar(pos, t.SizeVar)
	}
	return c.intConst(pos, c.u.Size, uint64(t.Size()))
}

// layOutAtRunTime emits the code that lays out t, whose alignments are known.
func (c *Checker) layOutAtRunTime(pos diag.Pos, t *types.Type) {
	var code *tree.Expr
	number := func(n int64) *tree.Expr { return c.intConst(pos, c.u.Size, uint64(n)) }
	add := func(x, y *tree.Expr) *tree.Expr { return c.arithmetic(tree.Add, pos, c.u.Size, x, y) }
	var end int32 // the variable that holds the end of the members so far, but for some bits
	var bits int64
	alignedEnd := func(align int) *tree.Expr {
		x := add(c.sizeVar(pos, end), number((bits+7)/8+int64(align-1)))
		return c.arithmetic(tree.And, pos, c.u.Size, x, number(-int64(align)))
	}
	if t.Kind == types.Union {
		end = c.newSizeVar(number(t.Size()), &code)
	}
	for i := range t.Record.Fields {
		switch f := &t.Record.Fields[i]; {
		case t.Kind == types.Union:
			size, greatest := c.sizeOf(pos, f.Type), c.sizeVar(pos, end)
			if f.Type.HasVariableSize() {
				end = c.newSizeVar(c.choose(pos, c.compare(tree.Gt, pos, size, greatest), size, greatest), &code)
			}
		case end == 0:
			if f.Type.HasVariableSize() {
				end = c.newSizeVar(add(number(f.Offset), c.sizeOf(pos, f.Type)), &code)
			}
		case f.Width != 0: // at an unknown offset, gcc lets a bit-field cross any boundary
			f.OffsetVar, f.Offset, f.BitOffset = end, bits/8, uint8(bits%8)
			bits += int64(f.Width)
		case f.IsBitField:
			end, bits = c.newSizeVar(alignedEnd(f.Align), &code), 0
		default:
			f.OffsetVar, f.Offset = c.newSizeVar(alignedEnd(f.Align), &code), 0
			end, bits = c.newSizeVar(add(c.sizeVar(pos, f.OffsetVar), c.sizeOf(pos, f.Type)), &code), 0
		}
	}
	t.Record.Size, t.Record.SizeVar = 0, c.newSizeVar(alignedEnd(t.Record.Align), &code)
	c.emitExpr(code)
}

// displaced returns the record x moved by the variable part of the offset of f,
// so that the constant part leads to f.
func (c *Checker) displaced(pos diag.Pos, x *tree.Expr, f *types.Field) *tree.Expr {
	align := f.Align
	if f.IsBitField {
		align = 1
	}
	address := c.address(pos, x, x.Type.Aligned(align))
	return c.deref(pos, c.pointerAdd(pos, address, c.convert(c.sizeVar(pos, f.OffsetVar), c.u.PtrDiff), 1))
}

// copyVariableSize returns the assignment of one place to another.
func (c *Checker) copyVariableSize(pos diag.Pos, to, from *tree.Expr) *tree.Expr {
	copied := c.callLibrary(pos, "memmove", c.libraryType("memmove"),
		c.address(pos, to, c.u.Void), c.address(pos, from, c.u.Void), c.sizeOf(pos, to.Type))
	return c.load(c.deref(pos, c.convert(copied, c.u.PointerTo(to.Type))))
}
