package mach

import (
	"fmt"
	"slices"

	"github.com/ccc/ccc/compiler/asm"
)

// checker proves an allocation right: on every path, each operand finds in its
// location the value that its register had before allocation.
//
// It runs the allocated code on names instead of numbers. A location holds the
// names of all original registers, virtual or physical, whose current value it
// has; where paths join, only what holds on all of them stays. It knows nothing
// of ranges, pieces or coalescing, and sees only the original instructions and
// a record of what the rewriter did.
type checker struct {
	fn        *function // nil unless checking
	tracked   asm.RegSet
	original  []asm.Inst
	asmRegs   [][]asm.Reg // the original operands of each asm statement
	steps     []step
	blockEnds []int
}

// step is an original instruction, a move, or the repetition of a constant.
type step struct {
	inst      int32 // -1 if it was inserted
	locations [4]location
	constant  asm.Reg
}

// holding says that a location has the value of a register.
type holding struct {
	place location
	name  asm.Reg
}

type knowledge []holding

func (c *checker) start(fn *function, tracked asm.RegSet) {
	*c = checker{}
	if fn.options.Verify {
		*c = checker{fn: fn, tracked: tracked, original: slices.Clone(fn.insts)}
		for _, a := range fn.code.Asms {
			c.asmRegs = append(c.asmRegs, slices.Clone(a.regs))
		}
	}
}

func (c *checker) record(s step) {
	if c.fn != nil {
		c.steps = append(c.steps, s)
	}
}

func (c *checker) instruction(i int32, locations [4]location) { c.record(step{i, locations, 0}) }

func (c *checker) move(to, from location) { c.record(step{-1, [4]location{to, from}, 0}) }

func (c *checker) constant(to location, v vregIndex) {
	c.record(step{-1, [4]location{to}, v.reg()})
}

func (c *checker) endBlock() {
	if c.fn != nil {
		c.blockEnds = append(c.blockEnds, len(c.steps))
	}
}

// finish panics if the recorded allocation is wrong. What is known only
// shrinks as more paths are seen, so a fault found on the way is real.
func (c *checker) finish() {
	if c.fn == nil {
		return
	}
	blocks := c.fn.blocks
	atStart := make([]knowledge, len(blocks))
	seen, stale := make([]bool, len(blocks)), make([]bool, len(blocks))
	for set := c.tracked; set != 0; set = set.Rest() {
		atStart[0] = append(atStart[0], holding{location(set.First()), set.First()})
	}
	for stale[0] = true; slices.Contains(stale, true); {
		for b := range blocks {
			if !stale[b] {
				continue
			}
			stale[b] = false
			known := c.runBlock(b, slices.Clone(atStart[b]))
			for _, succ := range blocks[b].succs {
				common := known
				if seen[succ] {
					common = intersect(atStart[succ], known)
				}
				if !seen[succ] || len(common) < len(atStart[succ]) {
					atStart[succ], seen[succ], stale[succ] = common, true, true
				}
			}
		}
	}
}

func compareHoldings(x, y holding) int {
	if x.place != y.place {
		return int(x.place - y.place)
	}
	return int(x.name - y.name)
}

func intersect(x, y knowledge) knowledge {
	return slices.DeleteFunc(slices.Clone(x), func(h holding) bool {
		_, found := slices.BinarySearchFunc(y, h, compareHoldings)
		return !found
	})
}

// runBlock returns, sorted, what is known at the end of block b.
func (c *checker) runBlock(b int, known knowledge) knowledge {
	first := 0
	if b > 0 {
		first = c.blockEnds[b-1]
	}
	for _, s := range c.steps[first:c.blockEnds[b]] {
		switch {
		case s.inst >= 0:
			c.runInstruction(&known, &c.original[s.inst], s.locations[:])
		case s.constant != 0:
			known.overwrite(s.locations[0])
			known = append(known, holding{s.locations[0], s.constant})
		default:
			known.move(s.locations[0], s.locations[1])
		}
	}
	known = slices.DeleteFunc(known, func(h holding) bool { return !h.name.IsVirtual() })
	slices.SortFunc(known, compareHoldings)
	return slices.Compact(known)
}

func (c *checker) isTracked(r asm.Reg) bool { return r.IsVirtual() || r != 0 && c.tracked.Has(r) }

func (c *checker) runInstruction(known *knowledge, in *asm.Inst, at []location) {
	form := c.fn.form(in)
	regs, roles := c.fn.operands(in)
	if in.Op == asm.Inline {
		regs, at = c.asmRegs[in.Disp], nil
		for _, r := range c.fn.code.Asms[in.Disp].placed {
			at = append(at, location(r))
		}
	}
	effects := c.fn.implicit(in, form)
	coalesced := in.Op == asm.Copy && at[0] == 0 && at[1] == 0

	for k, r := range regs {
		if roles[k]&asm.Early != 0 && c.isTracked(r) {
			known.overwrite(at[k])
		}
	}
	for set := effects.Uses & c.tracked; set != 0; set = set.Rest() {
		c.expect(*known, form, location(set.First()), set.First())
	}
	for set := effects.Early; set != 0; set = set.Rest() {
		known.overwrite(location(set.First()))
	}
	for k, r := range regs {
		if roles[k]&asm.Use != 0 && c.isTracked(r) && !coalesced {
			c.expect(*known, form, at[k], r)
		}
		if roles[k]&asm.Restricted != 0 && at[k] > 0 && !c.fn.target.Registers.Restricted.Has(asm.Reg(at[k])) {
			panic(fmt.Sprintf("register allocation gives %s a register that it cannot take", form.Name))
		}
	}

	if in.Op == asm.Copy && c.isTracked(in.R[1]) && (coalesced || at[1] != 0) {
		known.copy(in.R[0], in.R[1], at[0], at[1])
		return
	}
	for set := (effects.Defs | effects.Early) & c.tracked; set != 0; set = set.Rest() {
		known.define(location(set.First()), set.First())
	}
	for k, r := range regs {
		if roles[k]&asm.Def != 0 && c.isTracked(r) {
			known.define(at[k], r)
		}
	}
	if in.Op == asm.Reload {
		*known = append(*known, holding{inFrame(in.Frame), in.R[0]})
	}
}

func (c *checker) expect(known knowledge, form *asm.Form, place location, name asm.Reg) {
	constant := place == 0 && name.IsVirtual() && c.fn.vreg(name).remat
	if !constant && !slices.Contains(known, holding{place, name}) {
		panic(fmt.Sprintf("register allocation is wrong: %s reads r%d from location %d, which does not hold it", form.Name, name, place))
	}
}

func (k *knowledge) overwrite(place location) {
	*k = slices.DeleteFunc(*k, func(h holding) bool { return h.place == place })
}

// define gives a register a new value, which is only in place.
func (k *knowledge) define(place location, name asm.Reg) {
	*k = append(slices.DeleteFunc(*k, func(h holding) bool { return h.place == place || h.name == name }), holding{place, name})
}

func (k *knowledge) move(to, from location) {
	if to == from {
		return
	}
	k.overwrite(to)
	for _, h := range *k {
		if h.place == from {
			*k = append(*k, holding{to, h.name})
		}
	}
}

// copy runs an original copy: wherever the source's value is, that is now the
// destination's too.
func (k *knowledge) copy(dst, src asm.Reg, to, from location) {
	k.move(to, from)
	if dst == src {
		return
	}
	*k = slices.DeleteFunc(*k, func(h holding) bool { return h.name == dst })
	for _, h := range *k {
		if h.name == src {
			*k = append(*k, holding{h.place, dst})
		}
	}
}
