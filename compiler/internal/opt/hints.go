package opt

import "github.com/ccc/ccc/compiler/ir"

// __builtin_expect and __builtin_constant_p stay in the IR as OpExpect and OpIsConstant
// for as long as inlining may bring them a branch or a constant.

// simplifyHint removes an OpExpect or OpIsConstant that has nothing more to wait for.
func (s *simplifier) simplifyHint(in ir.Inst) ir.Value {
	switch operand := s.Op(in.A); {
	case in.Op == ir.OpExpect && (operand == ir.OpConst || operand == ir.OpExpect || s.Op(in.B) != ir.OpConst):
		return in.A
	case in.Op == ir.OpIsConstant && operand == ir.OpConst:
		return truthValue(s.Func, yes)
	}
	return 0
}

// settleHints removes the OpExpects and OpIsConstants that are left once no inlining can follow.
func settleHints(w *Workspace) bool {
	f, changed := w.f, false
	for v := range ir.Value(len(f.Insts)) {
		switch in := f.Insts[v]; in.Op {
		case ir.OpExpect:
			f.Replace(v, in.A)
		case ir.OpIsConstant:
			f.Replace(v, truthValue(f, verdictOf(f.Op(in.A) == ir.OpConst)))
		default:
			continue
		}
		changed = true
	}
	if changed {
		f.ResolveAliases()
	}
	return changed
}

// passExpectation moves an OpExpect from the first operand to the result, and so
// towards the branch that it is meant for.
func (s *simplifier) passExpectation(in ir.Inst) ir.Value {
	expect := s.Insts[in.A]
	in.A = expect.B
	expected := foldConstants(s.Func, in)
	in.A = expect.A
	x := s.emit(in)
	if expected == 0 || !in.Type.IsInt() {
		return x
	}
	return s.binary(ir.OpExpect, x, expected)
}
