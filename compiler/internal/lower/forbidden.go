package lower

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/ir"
)

// Forbidden lists, by symbol, the functions with the attribute error or warning. A
// call of one is reported only if it survives optimization.
type Forbidden map[string]forbiddenCall

type forbiddenCall struct {
	message    *diag.Message
	name, text string
}

// ForbiddenCalls returns those that a unit refers to.
func ForbiddenCalls(source *tree.Unit) Forbidden {
	found := Forbidden{}
	for _, o := range source.Globals {
		switch a := o.Attrs; {
		case a == nil || !o.Has(tree.Referenced):
		case a.Error != "":
			found[o.Symbol()] = forbiddenCall{diag.CallWithError, o.Name, a.Error}
		case a.Warning != "":
			found[o.Symbol()] = forbiddenCall{diag.CallWithWarning, o.Name, a.Warning}
		}
	}
	return found
}

// Report reports the calls that the optimized module still makes.
func (forbidden Forbidden) Report(module *ir.Module, reporter *diag.Reporter) {
	if len(forbidden) == 0 {
		return
	}
	for _, symbol := range module.Symbols[1:] {
		f := symbol.Func
		if f == nil || !symbol.Defined() {
			continue
		}
		for v := range ir.Value(len(f.Insts)) {
			if f.BlockOf(v) == nowhere || f.Op(v) != ir.OpCall || f.Callee(v) == 0 {
				continue
			}
			if call, ok := forbidden[module.Symbols[f.Callee(v)].Name]; ok {
				reporter.Report(f.Pos[v], call.message, call.name, call.text)
			}
		}
	}
}
