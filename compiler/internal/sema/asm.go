package sema

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// AsmStatement is an asm statement as it was written.
type AsmStatement struct {
	Pos                   diag.Pos
	Template              string
	Basic, Volatile, Goto bool
	Outputs, Inputs       []AsmOperand
	Clobbers              []string
	Labels                []token.Token
}

// AsmOperand is an operand of an asm statement as it was written.
type AsmOperand struct {
	Name       token.Token // from [name], if there is one
	Constraint string
	Expr       *tree.Expr
}

const maxAsmOperands = 30

// TopLevelAsm records an asm declaration.
func (c *Checker) TopLevelAsm(pos diag.Pos, text string) {
	c.unit.Asms = append(c.unit.Asms, tree.TopLevelAsm{Pos: pos, Text: text})
}

// Asm emits an asm statement.
func (c *Checker) Asm(a *AsmStatement) {
	names := c.asmOperandNames(a)
	asm := &tree.Asm{Template: a.Template, Basic: a.Basic, Clobbers: a.Clobbers}
	asm.Volatile = a.Volatile || a.Goto || len(a.Outputs) == 0
	if !a.Basic {
		asm.Template = c.numberTemplate(a.Pos, a.Template, names)
	}
	for _, operand := range a.Outputs {
		asm.Outputs = append(asm.Outputs, c.asmOutput(operand))
	}
	for _, operand := range a.Inputs {
		input := c.asmInput(operand, names)
		c.checkMatchedMemory(input, asm.Outputs)
		asm.Inputs = append(asm.Inputs, input)
	}
	for _, name := range a.Labels {
		asm.Labels = append(asm.Labels, c.gotoTarget(a.Pos, name))
	}
	c.emit(tree.AsmStmt, a.Pos).Aux = asm
}

// asmOperandNames returns the names of the operands, by number.
func (c *Checker) asmOperandNames(a *AsmStatement) []string {
	var names []string
	add := func(name token.Token) {
		text := c.names.Text(name.Name)
		if text != "" && slices.Contains(names, text) {
			c.report(name.Pos, diag.DuplicateAsmName, name.Name)
		}
		names = append(names, text)
	}
	if len(a.Outputs)+len(a.Inputs)+len(a.Labels) > maxAsmOperands {
		c.report(a.Pos, diag.TooManyAsmOperands, maxAsmOperands)
	}
	for _, operand := range slices.Concat(a.Outputs, a.Inputs) {
		add(operand.Name)
	}
	for _, operand := range a.Outputs {
		if strings.Contains(operand.Constraint, "+") {
			add(token.Token{})
		}
	}
	for _, label := range a.Labels {
		add(label)
	}
	return names
}

// numberTemplate replaces each %[name] and %m[name] by the operand's number.
func (c *Checker) numberTemplate(pos diag.Pos, template string, names []string) string {
	var out strings.Builder
	for {
		i := strings.IndexByte(template, '%') + 1
		if i == 0 || i == len(template) {
			return out.String() + template
		}
		escaped := template[i] == '%'
		if escaped || isLetter(template[i]) {
			i++
		}
		out.WriteString(template[:i])
		if template = template[i:]; !escaped {
			template = c.numberName(pos, template, names)
		}
	}
}

// numberName replaces a leading [name] in text by the operand's number.
func (c *Checker) numberName(pos diag.Pos, text string, names []string) string {
	if !strings.HasPrefix(text, "[") {
		return text
	}
	name, rest, _ := strings.Cut(text[1:], "]")
	n := slices.Index(names, name)
	if n < 0 || name == "" {
		c.report(pos, diag.UndefinedAsmName, name)
	}
	return strconv.Itoa(n) + rest
}

// staysInMemory reports whether the operand x is passed by its address: the
// constraint allows nothing else, or no register would hold it.
func (c *Checker) staysInMemory(constraint string, x *tree.Expr) bool {
	allows, only := c.options.Model.AllowsMemory(constraint)
	t := x.Type
	isBulky := !t.IsReal() && !t.IsPointer() && t.Kind != types.Vector && t.Kind != types.Array && (t.Size() > 8 || t.Size() == 0)
	return only || allows && x.IsPlace() && t.Kind != types.Function && isBulky
}

// uncast returns the place that x reads through casts which change no bit, or else x.
// gcc lets an operand that must be an lvalue have those.
func uncast(x *tree.Expr) *tree.Expr {
	inner := x
	for inner.Op == tree.Convert && inner.Type.Size() == inner.X.Type.Size() && inner.Type.IsFloat() == inner.X.Type.IsFloat() {
		inner = inner.X
	}
	if inner.Op == tree.Load {
		return inner.X
	}
	return x
}

func (c *Checker) asmOutput(operand AsmOperand) tree.AsmOperand {
	x := uncast(operand.Expr)
	memory := c.staysInMemory(operand.Constraint, x)
	switch {
	case !strings.ContainsAny(operand.Constraint, "=+"):
		c.report(x.Pos, diag.OutputConstraint)
	case memory:
		c.asmMemory(x)
	default:
		c.checkModifiable(x.Pos, x, "an asm output")
		noteAccess(x, tree.Read) // an output is often only a scratch register
	}
	return tree.AsmOperand{Constraint: operand.Constraint, Expr: x, Memory: memory}
}

func (c *Checker) asmInput(operand AsmOperand, names []string) tree.AsmOperand {
	x, constraint := operand.Expr, operand.Constraint
	for strings.Contains(constraint, "[") {
		i := strings.IndexByte(constraint, '[')
		constraint = constraint[:i] + c.numberName(x.Pos, constraint[i:], names)
	}
	memory := c.staysInMemory(constraint, x)
	switch {
	case strings.ContainsAny(constraint, "=+"):
		c.report(x.Pos, diag.InputConstraint)
	case memory:
		x = uncast(x)
		c.asmMemory(x)
	default:
		x = c.value(x)
	}
	return tree.AsmOperand{Constraint: constraint, Expr: x, Memory: memory}
}

func (c *Checker) asmMemory(x *tree.Expr) {
	if x.Op != tree.Bad && (!x.IsPlace() || x.BitField() != nil) {
		c.report(x.Pos, diag.AsmMemoryNotAddressable)
	} else if o := rootObject(x); o != nil {
		o.Flags |= tree.AddressTaken
	}
}

// checkMatchedMemory refuses an input that is to share the memory of another object,
// since nothing would copy it there.
func (c *Checker) checkMatchedMemory(input tree.AsmOperand, outputs []tree.AsmOperand) {
	n, err := strconv.ParseUint(strings.TrimPrefix(input.Constraint, "%"), 10, 8)
	if err == nil && int(n) < len(outputs) && outputs[n].Memory && !isBad(input.Expr) && !spelledAlike(uncast(input.Expr), outputs[n].Expr) {
		c.report(input.Expr.Pos, diag.AsmMatchesOtherMemory)
	}
}

// spelledAlike reports whether a and b, which may be nil, are the same expression and call nothing.
func spelledAlike(a, b *tree.Expr) bool {
	for ; a != nil && b != nil; a, b = a.X, b.X {
		a, b = withoutPointerCasts(a), withoutPointerCasts(b)
		_, hasList := a.Aux.([]*tree.Expr)
		if a.Op != b.Op || a.Int != b.Int || hasList || a.Aux != b.Aux || !spelledAlike(a.Y, b.Y) {
			return false
		}
	}
	return a == b
}

func withoutPointerCasts(x *tree.Expr) *tree.Expr {
	for x.Op == tree.Convert && x.Type.IsPointer() && x.X.Type.IsPointer() {
		x = x.X
	}
	return x
}
