package lower

import (
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
	"github.com/ccc/ccc/compiler/ir"
)

// asmOutput is a register output of an asm statement, on its way to its place.
type asmOutput struct {
	place
	register ir.Type
	result   ir.Value
}

// asm lowers an inline assembly statement.
func (f *function) asm(s *tree.Stmt) {
	if !f.reachable() {
		return
	}
	source := s.Asm()
	a := &ir.Asm{Template: source.Template, Basic: source.Basic, Volatile: source.Volatile, Clobbers: source.Clobbers, Pos: s.Pos}
	for _, l := range source.Labels {
		a.Labels = append(a.Labels, l.Name)
	}
	inputs, outputs := f.asmOperands(source, a)

	f.b.At = s.Pos
	f.b.Asms = append(f.b.Asms, a)
	tuple := f.b.EmitList(ir.Inst{Op: ir.OpAsm, Type: ir.Tuple, C: ir.Value(len(f.b.Asms) - 1)}, inputs)
	for i := range outputs {
		outputs[i].result = f.b.Result(outputs[i].register, tuple, i)
	}
	if len(source.Labels) > 0 && f.reachable() {
		f.asmGoto(s, outputs)
	}
	f.storeAsmOutputs(outputs)
}

// asmOperands evaluates the operands of source, and describes them in a.
func (f *function) asmOperands(source *tree.Asm, a *ir.Asm) (inputs []ir.Value, outputs []asmOutput) {
	for i, o := range slices.Concat(source.Outputs, source.Inputs) {
		t, isOutput := o.Expr.Type, i < len(source.Outputs)
		operand := ir.AsmOperand{
			Constraint: o.Constraint, Register: registerOf(o.Expr), Size: int32(t.Size()), Input: -1, Result: -1,
			Memory: o.Memory,
		}
		var input ir.Value
		switch {
		case operand.Memory:
			p := f.place(o.Expr)
			input, operand.Register = p.addr, segmentOf(p)
		case isOutput:
			out := asmOutput{place: f.place(o.Expr), register: f.registerType(o.Expr)}
			if strings.Contains(o.Constraint, "+") {
				input = f.toRegister(f.load(out.place), t, out.register)
			}
			operand.Result = int32(len(outputs))
			outputs = append(outputs, out)
		default:
			input = f.toRegister(f.value(o.Expr), t, f.registerType(o.Expr))
		}
		if input != 0 {
			operand.Input = int32(len(inputs))
			inputs = append(inputs, input)
		}
		a.Operands = append(a.Operands, operand)
	}
	return inputs, outputs
}

func segmentOf(p place) string {
	switch {
	case p.flags&ir.SegFS != 0:
		return "fs"
	case p.flags&ir.SegGS != 0:
		return "gs"
	}
	return ""
}

// readRegister gives a register variable that has no initializer what its
// register holds. That is how programs ask for the stack pointer.
func (f *function) readRegister(o *tree.Object) {
	t := scalarType(o.Type)
	operand := ir.AsmOperand{Constraint: "=X", Register: o.Attrs.Register, Size: int32(o.Type.Size()), Input: -1}
	f.b.Asms = append(f.b.Asms, &ir.Asm{Volatile: true, Operands: []ir.AsmOperand{operand}, Pos: o.Pos})
	tuple := f.b.EmitList(ir.Inst{Op: ir.OpAsm, Type: ir.Tuple, C: ir.Value(len(f.b.Asms) - 1)}, nil)
	f.storeAsmOutputs([]asmOutput{{f.variable(o), t, f.b.Result(t, tuple, 0)}})
}

// registerOf returns the register of the variable that e names or reads, if it has one.
func registerOf(e *tree.Expr) string {
	if e.Op == tree.Load {
		e = e.X
	}
	if e.Op == tree.Var && e.Object().Attrs != nil {
		return e.Object().Attrs.Register
	}
	return ""
}

// registerType returns the IR type that holds the operand e in a register.
func (f *function) registerType(e *tree.Expr) ir.Type {
	switch t := e.Type; {
	case t.IsReal() || t.IsPointer():
		return scalarType(t)
	case t.Kind == types.Vector && t.Size() == 16:
		return ir.F128
	case t.Kind == types.Vector && t.Size() == 8:
		return ir.F64
	case t.Size() == 0 || t.Size() > 8 || t.Kind == types.Array:
		f.unsupported(e.Pos, "an asm operand of type '"+t.String()+"' in a register")
		return ir.I64
	}
	return ir.IntType(int(e.Type.Size()))
}

func wholePiece(t *types.Type) []abi.Piece { return []abi.Piece{{Size: int(t.Size())}} }

func (f *function) toRegister(v value, t *types.Type, register ir.Type) ir.Value {
	var out [1]ir.Value
	f.toPieces(v, t, wholePiece(t), []ir.Param{{Type: register}}, out[:])
	return out[0]
}

func (f *function) storeAsmOutputs(outputs []asmOutput) {
	for _, out := range outputs {
		if t, in := out.typ, []ir.Value{out.result}; inMemory(t) {
			f.storePieces(out.place, wholePiece(t), in)
		} else {
			f.store(out.place, f.fromPieces(t, wholePiece(t), in))
		}
	}
}

// asmGoto ends the block after an asm with labels, and continues where it falls through.
// The outputs are valid at the labels too, so each gets a block that stores them.
func (f *function) asmGoto(s *tree.Stmt, outputs []asmOutput) {
	labels := s.Asm().Labels
	exits := make([]target, 1+len(labels))
	f.b.Terminate(ir.Inst{Op: ir.OpAsmGoto}, make([]ir.BlockID, len(exits))...)
	for i := range exits {
		f.link(i, &exits[i])
	}
	f.b.SetBlock(nowhere)
	for i, l := range labels {
		f.reach(&exits[1+i])
		f.storeAsmOutputs(outputs)
		f.goTo(l, s.Guard)
	}
	f.reach(&exits[0])
}
