package opt

import "github.com/ccc/ccc/compiler/ir"

// maxRotatedSize bounds the header that rotation copies.
const maxRotatedSize = 14

// rotateLoops moves the test of a loop from its top to its bottom, by giving the
// way in a copy of the header. That saves a jump on each turn, and tells the later
// passes that the body runs at least once.
func rotateLoops(w *Workspace) bool {
	c, loops := w.beginCloning(), w.findLoops()
	chosen := loops[:0]
	for i := range loops {
		if w.shouldRotate(&loops[i]) {
			chosen = append(chosen, loops[i])
		}
	}
	for _, l := range chosen {
		c.clone(l.blocks[:1], l.preheader, 0)
	}
	return c.finish()
}

func (w *Workspace) shouldRotate(l *loop) bool {
	f := w.f
	body, exit := l.exitOf(f, l.Header)
	if body == 0 || body == l.Header || copyCost(f, l.Header) > maxRotatedSize || len(w.flow.CFG().Preds(body)) > 1 {
		return false
	}
	// A test at the bottom will do, unless the one at the top counts the turns.
	if _, leaves := l.exitOf(f, l.latch); leaves != 0 && (!l.testsCounter(f, l.Header) || l.testsCounter(f, l.latch)) {
		return false
	}
	if w.level == Os || f.Blocks[l.Header].Flags&ir.Cold != 0 {
		t := threader{&w.cloner, w.flow.CFG()}
		return copyCost(f, l.Header) <= 2 && t.outcome(l.preheader, l.Header) != 0
	}
	return f.Op(f.Blocks[exit].Last) != ir.OpUnreachable || l.testsCounter(f, l.Header)
}

func (l *loop) testsCounter(f *ir.Func, b ir.BlockID) bool {
	_, ok := l.exitTestOf(f, b)
	return ok
}
