package opt

// prune is all that -O0 does to a function: it folds operations on constants, and
// removes the code that they rule out, which may name symbols that do not exist.
func prune(w *Workspace) bool {
	f := w.f
	folded, cut := false, false
	for _, b := range w.flow.CFG().Order {
		for v := f.Blocks[b].First; v != 0; v = f.Next(v) {
			if folded {
				f.ResolveOperands(v)
			}
			if x := foldConstants(f, f.Insts[v]); x != 0 {
				f.Replace(v, x)
				folded = true
			}
		}
		if to := constantTarget(f, b, f.Insts[f.Blocks[b].Last].A); to != 0 {
			f.SetJump(b, to)
			cut = true
		}
	}
	if folded {
		f.ResolveAliases()
	}
	if cut {
		w.flowChanged()
	}
	return folded || cut
}
