package opt

import "github.com/ccc/ccc/compiler/ir"

// argument is what all the calls of a static function pass for one parameter.
type argument struct {
	constant ir.Inst // an OpConst or OpSymAddr; OpNop before the first call is seen
	varies   bool
	used     bool
}

// propagateArguments looks at the functions whose calls are all known. A parameter
// that always gets the same constant becomes that constant, and the callers no longer
// compute one that is not used. Signatures stay as they are.
func (p *program) propagateArguments(g *symbolGraph, functions []ir.SymbolID) {
	m := g.module
	arguments := make([][]argument, len(m.Symbols))
	for _, id := range functions {
		if s := m.Symbols[id]; !g.usage[id].escapes && s.Attrs&(ir.Naked|ir.NoInline) == 0 && !s.Func.Sig.Variadic && !isBlockHelper(s) {
			arguments[id] = make([]argument, len(s.Func.Sig.Params))
		}
	}
	type site struct {
		f    *ir.Func
		call ir.Value
	}
	var sites []site
	for _, id := range functions {
		f := m.Symbols[id].Func
		for v := range ir.Value(len(f.Insts)) {
			if f.Op(v) != ir.OpCall || arguments[f.Callee(v)] == nil {
				continue
			}
			if callee := f.Callee(v); agree(f.CallSig(v), m.Symbols[callee].Func.Sig) {
				noteArguments(f, v, arguments[callee])
				sites = append(sites, site{f, v})
			} else {
				arguments[callee] = nil
			}
		}
	}
	for _, id := range functions {
		if arguments[id] != nil {
			p.symbols[id].rebound = bindParameters(m.Symbols[id].Func, arguments[id])
		}
	}
	for _, s := range sites {
		for i, a := range arguments[s.f.Callee(s.call)] {
			if param := s.f.CallSig(s.call).Params[i]; !a.used && param.CopySize == 0 {
				s.f.List(s.call)[1+i] = s.f.Undef(param.Type)
			}
		}
	}
}

// isBlockHelper reports whether s has a name that the back end calls for large copies
// and fills. Those calls reach a static function too.
func isBlockHelper(s *ir.Symbol) bool { return s.Name == "memcpy" || s.Name == "memset" }

func noteArguments(f *ir.Func, call ir.Value, arguments []argument) {
	for i, x := range f.List(call)[1:] {
		switch a, in := &arguments[i], f.Insts[x]; {
		case in.Op == ir.OpParam && int(in.A) == i && f.Callee(call) == f.Symbol: // passed on unchanged
		case in.Op != ir.OpConst && in.Op != ir.OpSymAddr, in.Type.Size() > 8, f.CallSig(call).Params[i].CopySize != 0,
			a.constant.Op != ir.OpNop && a.constant != in:
			a.varies = true
		default:
			a.constant = in
		}
	}
}

// bindParameters puts in the constants, and notes which parameters remain in use.
func bindParameters(f *ir.Func, arguments []argument) (bound bool) {
	for v := f.Blocks[ir.Entry].First; f.Op(v) == ir.OpParam; v = f.Next(v) {
		switch a := &arguments[f.Insts[v].A]; {
		case a.varies || a.constant.Op == ir.OpNop:
			a.used = true
		case a.constant.Op == ir.OpSymAddr:
			f.Replace(v, f.SymAddr(a.constant.Symbol(), a.constant.Int()))
			bound = true
		default:
			f.Replace(v, f.Const(a.constant.Type, uint64(a.constant.Int()), 0))
			bound = true
		}
	}
	if bound {
		f.ResolveAliases()
	}
	return bound
}
